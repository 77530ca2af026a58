/**
 * Fractions of the quality's own resolution and detail distance, from the best picture to the cheapest. The first step
 * down keeps both, and gives up bounce light.
 */
const SCALES = [1, 1, 0.85, 0.72, 0.6, 0.5];
/** How many times as long a frame is expected to take with bounce light. */
const BOUNCE_COST = 1.35;

/**
 * The scale drops when frames take longer than `SLOW_MILLISECONDS`, and rises if they would then take less than
 * `FAST_MILLISECONDS`.
 */
const [SLOW_MILLISECONDS, FAST_MILLISECONDS] = [19, 14];
/** The governor judges by the median of a window of frames. A window closes after so many frames, or so much time. */
const [WINDOW_FRAMES, WINDOW_MILLISECONDS, MIN_WINDOW_FRAMES] = [45, 1500, 5];
/**
 * The number of fast windows in a row that a step up needs. It is multiplied by `BACKOFF` whenever a step up is undone.
 */
const [FIRST_PATIENCE, BACKOFF] = [4, 4];
/** Times within this factor count as the same. */
const SAME = 1.15;

/** Picks the best scale at which frames keep up with 60 Hz, from the times that they take. */
export class Governor {
  private index = 0;
  private times: number[] = [];
  private fastWindows = 0;
  private patience = FIRST_PATIENCE;
  /** The number of windows since the last step, if that step was up. */
  private windowsSinceRise = Infinity;
  /** The scale and the frame time at which the current run of steps down began. */
  private descent: { index: number; milliseconds: number } | undefined;
  /** A frame time that no scale improves on, as when something else keeps the machine busy. */
  private floorMilliseconds = 0;

  get scale(): number {
    return SCALES[this.index];
  }

  get hasBounceLight(): boolean {
    return this.index === 0;
  }

  /** Goes back to the best picture. */
  reset(): void {
    Object.assign(this, new Governor());
  }

  noteFrame(milliseconds: number): void {
    const count = this.times.push(milliseconds);
    const elapsed = this.times.reduce((sum, time) => sum + time);
    if (count < WINDOW_FRAMES && (count < MIN_WINDOW_FRAMES || elapsed < WINDOW_MILLISECONDS)) return;
    const median = takeMedian(this.times);
    this.windowsSinceRise++;
    if (median * SAME < this.floorMilliseconds) this.floorMilliseconds = 0;
    if (median > Math.max(SLOW_MILLISECONDS, this.floorMilliseconds * SAME)) this.stepDown(median);
    else this.considerStepUp(median);
  }

  private stepDown(milliseconds: number): void {
    if (this.windowsSinceRise <= FIRST_PATIENCE) this.patience *= BACKOFF;
    this.windowsSinceRise = Infinity;
    this.fastWindows = 0;
    const descent = (this.descent ??= { index: this.index, milliseconds });
    if (this.index < SCALES.length - 1) {
      // Bounce light alone cannot make up for frames that are slower still.
      this.index += this.index === 0 && milliseconds > SLOW_MILLISECONDS * BOUNCE_COST ? 2 : 1;
      return;
    }
    // If lowering the scale all the way gained nothing, return to the better picture.
    if (
      descent.index === 0 &&
      Math.max(milliseconds / descent.milliseconds, descent.milliseconds / milliseconds) < SAME
    ) {
      this.index = 0;
      this.floorMilliseconds = Math.max(milliseconds, descent.milliseconds);
    }
    this.descent = undefined;
  }

  private considerStepUp(milliseconds: number): void {
    this.descent = undefined;
    if (this.index === 0) return;
    const expected = milliseconds * (this.index === 1 ? BOUNCE_COST : (SCALES[this.index - 1] / this.scale) ** 2);
    this.fastWindows = expected < FAST_MILLISECONDS ? this.fastWindows + 1 : 0;
    if (this.fastWindows < this.patience) return;
    this.index--;
    this.fastWindows = this.windowsSinceRise = 0;
  }
}

/** Empties the list. */
export function takeMedian(times: number[]): number {
  const middle = times.length >> 1;
  return times.splice(0).sort((a, b) => a - b)[middle];
}
