/** A device's queue, which can keep a frame's submissions back and send them as one. */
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

  /** Writes overtake what is held, so whoever rewrites a buffer that it uses must `flush` first. */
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
