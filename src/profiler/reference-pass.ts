// A compute pass of fixed work, which a scenario runs between its frames. If it takes longer in one report than in
// another, the machine itself was slower: busy with other work, or at a lower clock.

import { Compiler } from '../gpu/compiler.js';
import type { ComputeStage } from '../gpu/compute-stage.js';
import { GpuContext } from '../gpu/context.js';
import { isSoftwareAdapter } from '../gpu/device.js';
import { RENDERER_SHADERS } from '../renderer/shader-library.js';
import { PassMeter } from './pass-meter.js';
import { percentile } from './summarize.js';

/** Like a frame, the pass has many short dispatches, as a busy machine delays each of them. */
const DISPATCHES = 16;
/** The pass must be long beside the clock's resolution, and short beside a frame. */
const WORKGROUPS = { software: 8, hardware: 4096 };

export function defineReferenceStage(device: GPUDevice): ComputeStage<'sink', 'main'> {
  const compiler = new Compiler(device, RENDERER_SHADERS);
  return compiler.compute({ shader: 'profiler/reference-pass', entries: ['main'], resources: ['sink'] });
}

export class ReferencePass {
  private readonly gpu: GpuContext;
  private readonly meter: PassMeter;
  private readonly stage: ComputeStage<'sink', 'main'>;
  private readonly sink;
  private readonly times: Promise<number>[] = [];

  constructor(device: GPUDevice) {
    this.gpu = new GpuContext(device, () => {});
    this.gpu.watcher = this.meter = new PassMeter(this.gpu, (submission) =>
      this.times.push(
        submission.then(
          ({ passes: [{ durationMs }] }) => durationMs,
          () => 0,
        ),
      ),
    );
    this.stage = defineReferenceStage(device);
    this.sink = this.gpu.storage('scratch', 'reference pass');
  }

  async run(): Promise<void> {
    const { gpu, stage, sink } = this;
    const workgroups = [WORKGROUPS[isSoftwareAdapter(gpu.device) ? 'software' : 'hardware']] as const;
    const calls = Array.from({ length: DISPATCHES }, () => ({ entry: 'main', workgroups }) as const);
    gpu.submit('reference', (commands) => stage.run(commands, { sink }, ...calls));
    await this.times.at(-1);
  }

  /** Undefined without timestamps. */
  async medianMs(): Promise<number | undefined> {
    return percentile(await Promise.all(this.times), 0.5) || undefined;
  }

  destroy(): void {
    this.meter.destroy();
    this.gpu.memory.destroy();
  }
}
