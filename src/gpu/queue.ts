/** A device's queue. It can hold back the command buffers of a frame, and submit them all in one call. */
export class Queue {
  /** Counts the calls to `hold`. */
  holds = 0;
  private isHolding = false;
  private readonly held: GPUCommandBuffer[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(private readonly device: GPUDevice) {}

  submit(commands: GPUCommandBuffer): void {
    this.held.push(commands);
    if (!this.isHolding) this.flush();
  }

  /**
   * Holds back what `work` submits until it returns. `writeBuffer` is not held back, so it takes effect before those
   * commands do. Call `flush` before rewriting a buffer that they read.
   */
  hold<Result>(work: () => Result): Result {
    this.holds++;
    this.isHolding = true;
    try {
      return work();
    } finally {
      this.isHolding = false;
      this.flush();
    }
  }

  /** Calls back once the commands that are held now have been submitted. */
  whenSent(callback: () => void): void {
    if (this.held.length > 0) this.afterwards.push(callback);
    else callback();
  }

  flush(): void {
    if (this.held.length === 0) return;
    this.device.queue.submit(this.held.splice(0));
    for (const callback of this.afterwards.splice(0)) callback();
  }
}
