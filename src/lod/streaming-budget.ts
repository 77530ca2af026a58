import type { Streaming } from './residency.js';

/** The weight of each new measurement in the moving average. */
const LEARNING_RATE = 0.25;
/** Frames take their budget on average, so one may take this much of it without counting as an overrun. */
const OVERRUN = 1.5;

/**
 * Turns `streamingMilliseconds` into a number of chunks for each frame, from a moving average of what a chunk costs.
 */
export class StreamingBudget {
  private millisecondsPerChunk = 0.25;
  private lastPose = '';
  private unfinished = { milliseconds: 0, chunkCount: 0 };
  /** The number of chunks that fit in this frame's time. It is infinite while the camera rests. */
  private affordable = Infinity;

  /** The number of chunks that this frame may load. Call it once for each update. */
  chunksFor(streaming: Streaming): number {
    const { position, direction, isExact, chunksPerFrame, streamingMilliseconds } = streaming;
    const pose = [position, direction].join();
    // A late frame shows only in motion, so a camera at rest catches up at full speed.
    const isMoving = !isExact && this.lastPose !== '' && pose !== this.lastPose;
    this.lastPose = pose;
    this.affordable = isMoving ? streamingMilliseconds / this.millisecondsPerChunk : Infinity;
    return Math.min(chunksPerFrame, this.affordable);
  }

  /** Whether so many chunks take clearly more than this frame's time. */
  isExceededBy(chunkCount: number): boolean {
    return chunkCount > this.affordable * OVERRUN;
  }

  /**
   * Runs and times the uploads of `chunkCount` chunks. Planning is not timed, as it grows with the backlog: charged to
   * the chunks, it would shrink the budget just when loading has fallen behind, and loading would never catch up.
   * Work that the next frame finishes is measured together with that frame's.
   */
  measure(chunkCount: number, upload: () => void, isFinished = true): void {
    const { unfinished } = this;
    const start = performance.now();
    upload();
    unfinished.milliseconds += performance.now() - start;
    unfinished.chunkCount += chunkCount;
    if (!isFinished) return;
    if (unfinished.chunkCount >= 1)
      this.millisecondsPerChunk +=
        LEARNING_RATE * (unfinished.milliseconds / unfinished.chunkCount - this.millisecondsPerChunk);
    this.unfinished = { milliseconds: 0, chunkCount: 0 };
  }
}
