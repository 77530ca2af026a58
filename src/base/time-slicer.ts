/** Runs many small pieces of work on one thread, and yields to the event loop whenever a time slice is used up. */
export class TimeSlicer {
  private sliceEnd = 0;
  private pause: Promise<void> | undefined;

  constructor(private readonly sliceMilliseconds: number) {}

  async run<Result>(work: () => Result): Promise<Result> {
    // The first waiter to wake may use up the new slice, so the others check the clock again.
    while (performance.now() >= this.sliceEnd) await (this.pause ??= this.nextSlice());
    return work();
  }

  /** Runs a generator to its end, with each step as a piece of work. */
  async runSteps<Result>(steps: Iterator<void, Result>): Promise<Result> {
    for (;;) {
      const step = await this.run(() => steps.next());
      if (step.done) return step.value;
    }
  }

  private async nextSlice(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.sliceEnd = performance.now() + this.sliceMilliseconds;
    this.pause = undefined;
  }
}
