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

/** Calls `tick` once per screen refresh, for as long as the GPU keeps up. */
export class FrameLoop {
  private request: number | undefined;
  private lastTime: number | undefined;
  private framesInFlight = 0;
  private lastLanding = 0;

  constructor(
    /** Gets the seconds since its last call. If it draws, it returns a promise of the frame's end. */
    private readonly tick: (seconds: number) => Promise<unknown> | undefined,
    /** Gets the GPU's time for each frame, without the wait for the previous frame. */
    private readonly onFrameTime: (milliseconds: number) => void,
  ) {}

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
    const land = (): void => {
      const start = Math.max(submitted, this.lastLanding);
      this.framesInFlight--;
      this.lastLanding = performance.now();
      if (this.request !== undefined) this.onFrameTime(this.lastLanding - start);
    };
    frame.then(land, land);
  };
}
