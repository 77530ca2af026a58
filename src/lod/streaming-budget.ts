import type { Streaming } from './residency.js';

/** The weight of each new measurement in the moving average. */
const LEARNING_RATE = 0.25;

/**
 * Turns `streamingMilliseconds` into a number of chunks for each frame, from a moving average of what a chunk costs.
 */
export class StreamingBudget {
  private millisecondsPerChunk = 0.25;
  private lastPose = '';

  /** The number of chunks that this frame may load. Call it once for each update. */
  chunksFor(streaming: Streaming): number {
    const { position, direction, isExact, chunksPerFrame, streamingMilliseconds } = streaming;
    const pose = [position, direction].join();
    // A late frame shows only in motion, so a camera at rest catches up at full speed.
    const isMoving = !isExact && this.lastPose !== '' && pose !== this.lastPose;
    this.lastPose = pose;
    return Math.min(chunksPerFrame, isMoving ? streamingMilliseconds / this.millisecondsPerChunk : Infinity);
  }

  /**
   * Runs and times the uploads of `chunkCount` chunks. Planning is not timed, as it grows with the backlog: charged to
   * the chunks, it would shrink the budget just when loading has fallen behind, and loading would never catch up.
   */
  measure(chunkCount: number, upload: () => void): void {
    const start = performance.now();
    upload();
    if (chunkCount < 1) return;
    this.millisecondsPerChunk += LEARNING_RATE * ((performance.now() - start) / chunkCount - this.millisecondsPerChunk);
  }
}
