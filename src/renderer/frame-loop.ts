/** More frames than this waiting for the GPU would only add lag. */
const MAX_FRAMES_IN_FLIGHT = 2;
/** A longer pause, such as a hidden tab's, counts as this long. */
const MAX_STEP_SECONDS = 0.25;

/** Node has no screen, so there a timer stands in for one of 60 Hz. */
function requestRefresh(callback: (time: number) => void): number {
  if (typeof requestAnimationFrame === 'function') return requestAnimationFrame(callback);
  return Number(setTimeout(() => callback(performance.now()), 1000 / 60));
}

function cancelRefresh(request: number): void {
  (globalThis.cancelAnimationFrame ?? clearTimeout)(request);
}

export interface SubmittedFrame {
  /** Settles when the GPU has finished the frame, with its time by timestamps if there are any. */
  done: Promise<number | undefined>;
  /**
   * Gets the GPU's time for the frame. Without timestamps, that is the delay until it was done, less the wait for the
   * previous frame. Such a delay may include a wait for the screen.
   */
  onTime(milliseconds: number): void;
}

/** Calls `tick` once per screen refresh, for as long as the GPU keeps up. */
export class FrameLoop {
  private request: number | undefined;
  private lastTime: number | undefined;
  private framesInFlight = 0;
  private lastLanding = 0;

  /** `tick` gets the seconds since its last call. It returns the frame, if it draws one. */
  constructor(private readonly tick: (seconds: number) => SubmittedFrame | undefined) {}

  start(): void {
    this.request ??= requestRefresh(this.onRefresh);
  }

  stop(): void {
    if (this.request !== undefined) cancelRefresh(this.request);
    this.request = this.lastTime = undefined;
  }

  private readonly onRefresh = (time: number): void => {
    this.request = requestRefresh(this.onRefresh);
    if (this.framesInFlight >= MAX_FRAMES_IN_FLIGHT) return;
    const seconds = Math.min(MAX_STEP_SECONDS, (time - (this.lastTime ?? time)) / 1000);
    this.lastTime = time;
    const frame = this.tick(seconds);
    if (!frame) return;
    this.framesInFlight++;
    const submitted = performance.now();
    const land = (gpuMilliseconds?: number): void => {
      const start = Math.max(submitted, this.lastLanding);
      this.framesInFlight--;
      this.lastLanding = performance.now();
      if (this.request !== undefined) frame.onTime(gpuMilliseconds ?? this.lastLanding - start);
    };
    frame.done.then(land, () => land());
  };
}
