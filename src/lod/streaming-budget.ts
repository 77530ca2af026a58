import type { Streaming } from './residency.js';

/** The weight of each new measurement in the moving average. */
const LEARNING_RATE = 0.25;

/**
 * Turns `streamingMilliseconds` into a number of chunks for each frame, from a moving average of what a chunk costs.
 */
export class StreamingBudget {
  private millisecondsPerChunk = 0.25;
  private lastPose = '';

  /** `load` gets the number of chunks that it may load, and returns the number that it loaded. */
  run(streaming: Streaming, load: (chunkBudget: number) => number): void {
    const { position, direction, isExact, chunksPerFrame, streamingMilliseconds } = streaming;
    const pose = [position, direction].join();
    // A late frame shows only in motion, so a camera at rest catches up at full speed.
    const isMoving = !isExact && this.lastPose !== '' && pose !== this.lastPose;
    this.lastPose = pose;

    const start = performance.now();
    const loaded = load(
      Math.min(chunksPerFrame, isMoving ? streamingMilliseconds / this.millisecondsPerChunk : Infinity),
    );
    if (loaded < 1) return;
    this.millisecondsPerChunk += LEARNING_RATE * ((performance.now() - start) / loaded - this.millisecondsPerChunk);
  }
}
