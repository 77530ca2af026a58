import { checkNumber, VoxelightError } from '../base/errors.js';
import { describeAdapter } from '../gpu/device.js';
import type { Renderer } from '../renderer/renderer.js';
import { conditionsOf } from './conditions.js';
import { PassMeter } from './pass-meter.js';
import { type ChunkCounts, emptyFrame, type FrameRecord, sumOf } from './records.js';
import type { ProfileReport, Scenario } from './report.js';
import { runScenario, type ScenarioOptions } from './scenarios.js';
import { summarize } from './summarize.js';
import { toTrace } from './trace.js';

/** Measures a renderer's stages until it is destroyed. Results come back late, and no frame waits for them. */
export class Profiler {
  /** @internal The last frames, oldest first. */
  readonly frames: FrameRecord[] = [];
  /** @internal */
  meter!: PassMeter;
  private readonly maxFrames: number;
  private readonly arriving = new Set<Promise<void>>();
  private readonly unsubscribe: () => void;
  private open = emptyFrame();
  /** The engine's running totals when the open frame began. */
  private countsBefore!: ChunkCounts;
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
    this.unsubscribe = renderer.on('restored', () => this.attach());
    this.attach();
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
    this.startFrame();
  }

  /**
   * Draws the frames of a scenario from the camera's view, and reports on those alone. The renderer needs a canvas,
   * and must not be running under `start()`. The camera and the voxels are put back afterwards.
   */
  run(scenario: Scenario, options: ScenarioOptions = {}): Promise<ProfileReport> {
    return runScenario(this, scenario, options);
  }

  async report(): Promise<ProfileReport> {
    const frames = [...this.frames];
    const [stats] = await Promise.all([this.renderer.stats(), ...this.arriving]);
    return {
      adapter: describeAdapter(this.renderer.device),
      hasTimestamps: this.hasTimestamps,
      conditions: conditionsOf(this.renderer, frames.at(-1)?.size ?? [0, 0]),
      stats: {
        ...stats,
        framesDrawn: frames.length,
        chunksMeshed: sumOf(frames, ({ chunksMeshed }) => chunksMeshed),
        chunksLit: sumOf(frames, ({ chunksLit }) => chunksLit),
      },
      ...summarize(frames),
    };
  }

  /** The kept frames, as the JSON that Perfetto and Chrome's performance panel open. */
  async trace(): Promise<string> {
    await Promise.all(this.arriving);
    return toTrace(this.frames);
  }

  destroy(): void {
    this.unsubscribe();
    this.renderer.observer = this.renderer.engine.gpu.watcher = undefined;
    this.meter.destroy();
  }

  private get counts(): ChunkCounts {
    const { store, mesher, lighting } = this.renderer.engine.gpuWorld;
    return { chunksMasked: store.maskedCount, chunksMeshed: mesher.meshedCount, chunksLit: lighting.litCount };
  }

  private attach(): void {
    const { gpu } = this.renderer.engine;
    this.meter?.destroy();
    gpu.watcher = this.meter = new PassMeter(gpu, (submission) => {
      const frame = this.open;
      const arrival = submission
        .then(
          ({ passes, transferBytes }) => {
            frame.gpu.push(...passes);
            frame.transferBytes += transferBytes;
          },
          () => {},
        )
        .finally(() => this.arriving.delete(arrival));
      this.arriving.add(arrival);
    });
    this.startFrame();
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
    if (stage === 'draw') this.endFrame();
    return result;
  }

  private startFrame(): void {
    this.open = emptyFrame();
    this.countsBefore = this.counts;
  }

  private endFrame(): void {
    const { open, counts, countsBefore } = this;
    const { gpuWorld, props, painter } = this.renderer.engine;
    const { width, height } = painter.view.targets.size;
    for (const name of Object.keys(counts) as (keyof ChunkCounts)[]) open[name] = counts[name] - countsBefore[name];
    Object.assign(open, { residentQuads: gpuWorld.mesher.pool.quadCount, props: props.count, size: [width, height] });
    if (this.frames.push(open) > this.maxFrames) this.frames.shift();
    this.startFrame();
  }
}
