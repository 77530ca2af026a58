import { takeMedian } from './governor.js';

/** The frames that each rasteriser draws in a trial. They take turns, so a change of scene affects both alike. */
const TRIAL_FRAMES = 15;
/** The frames between trials: a minute at 60 Hz. */
const RESTING_FRAMES = 3600;
/** The choice changes only for a rasteriser that is faster by this factor. */
const CLEARLY_FASTER = 1.03;

/**
 * Finds out whether the software rasteriser pays on this GPU and in this scene. It wins where small triangles are slow,
 * and may lose on a tiled GPU, to which its merge is a costly write of depth.
 */
export class RasterTrial {
  private choice = true;
  private readonly times = { software: [] as number[], hardware: [] as number[] };
  private restingLeft = 0;
  private turn = 0;

  /** Whether the next frame should use the software rasteriser. */
  next(): boolean {
    return this.restingLeft > 0 ? this.choice : this.turn++ % 2 === 0;
  }

  noteFrame(usedSoftware: boolean, milliseconds: number): void {
    if (this.restingLeft-- > 0) return;
    const { software, hardware } = this.times;
    (usedSoftware ? software : hardware).push(milliseconds);
    if (Math.min(software.length, hardware.length) < TRIAL_FRAMES) return;
    const [chosen, other] = (this.choice ? [software, hardware] : [hardware, software]).map(takeMedian);
    if (other * CLEARLY_FASTER < chosen) this.choice = !this.choice;
    this.restingLeft = RESTING_FRAMES;
  }
}
