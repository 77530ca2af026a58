import { checkNumber, VoxelightError } from '../base/errors.js';
import { describeAdapter } from '../gpu/device.js';
import { PassTimer } from '../gpu/pass-timer.js';
import type { Renderer } from '../renderer/renderer.js';
import { type FrameRecord, type ProfileReport, summarize } from './report.js';
import { toTrace } from './trace.js';

/** Measures a renderer's stages until it is destroyed. Results come back late, and no frame waits for them. */
export class Profiler {
  /** @internal The last frames, oldest first. */
  readonly frames: FrameRecord[] = [];
  private readonly maxFrames: number;
  private readonly arriving = new Set<Promise<void>>();
  private readonly unsubscribe: () => void;
  private open: FrameRecord = { cpu: [], gpu: [] };
  private timer: PassTimer | undefined;
  private wasIdle = false;

  /** The profiler keeps the last `frames` frames, for its report and its trace. */
  constructor(
    readonly renderer: Renderer,
    { frames = 600 }: { frames?: number } = {},
  ) {
    this.maxFrames = checkNumber('frames', frames, 1, 1e6);
    if (renderer.observer)
      throw new VoxelightError('invalid-argument', 'This renderer already has a profiler. Destroy that first.');
    renderer.observer = { measure: (name, work) => this.measure(name, work) };
    this.unsubscribe = renderer.on('restored', () => this.attachTimer());
    this.attachTimer();
  }

  get hasTimestamps(): boolean {
    return this.renderer.device.features.has('timestamp-query');
  }

  /** Makes the next frame mesh every chunk, as an idle world runs no compute. */
  meshAgain(): void {
    this.renderer.engine.gpuWorld.invalidateMeshes();
  }

  lightAgain(): void {
    this.renderer.engine.gpuWorld.lighting.invalidateAll();
  }

  /** Forgets the frames so far. */
  reset(): void {
    this.frames.length = 0;
    this.open = { cpu: [], gpu: [] };
  }

  async report(): Promise<ProfileReport> {
    const [stats] = await Promise.all([this.renderer.stats(), ...this.arriving]);
    return {
      adapter: describeAdapter(this.renderer.device),
      hasTimestamps: this.hasTimestamps,
      gpu: summarize(this.frames.map(({ gpu }) => gpu)),
      cpu: summarize(this.frames.map(({ cpu }) => cpu)),
      stats,
    };
  }

  /** The kept frames, as the JSON that Perfetto and Chrome's performance panel open. */
  async trace(): Promise<string> {
    await Promise.all(this.arriving);
    return toTrace(this.frames);
  }

  destroy(): void {
    this.unsubscribe();
    this.renderer.observer = this.renderer.engine.gpu.timer = undefined;
    this.timer?.destroy();
  }

  private attachTimer(): void {
    const { gpu } = this.renderer.engine;
    this.timer?.destroy();
    if (!this.hasTimestamps) return;
    gpu.timer = this.timer = new PassTimer(gpu, (times) => {
      const frame = this.open;
      const arrival = times
        .then(
          (passes) => void frame.gpu.push(...passes),
          () => {},
        )
        .finally(() => this.arriving.delete(arrival));
      this.arriving.add(arrival);
    });
  }

  private measure<Result>(stage: 'update' | 'draw', work: () => Result): Result {
    const [startMs, submissions] = [performance.now(), this.renderer.engine.gpu.submissions];
    const result = work();
    const time = { stage, startMs, durationMs: performance.now() - startMs };
    // An idle loop updates without drawing, and only its last such update belongs to the frame.
    const isIdle = submissions === this.renderer.engine.gpu.submissions;
    if (this.wasIdle && stage === 'update') this.open.cpu.pop();
    this.wasIdle = isIdle;
    this.open.cpu.push(time);
    if (stage === 'draw') {
      if (this.frames.push(this.open) > this.maxFrames) this.frames.shift();
      this.open = { cpu: [], gpu: [] };
    }
    return result;
  }
}
