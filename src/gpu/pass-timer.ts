import type { Commands } from './commands.js';
import type { GpuContext } from './context.js';

/** When a pass ran, on the GPU's own clock. */
export interface PassTime {
  stage: string;
  startMs: number;
  durationMs: number;
}

/** The passes that are timed in one submission. A frame has about 20, and the rest is room for the caller's own. */
const MAX_PASSES = 256;
const QUERY_BYTES = 8;

/**
 * Times passes with timestamp queries. Metal allows only 32 query sets in all, so every submission uses the same one:
 * each ends by copying its results out, and the queue runs submissions in order.
 */
export class PassTimer {
  private readonly querySet: GPUQuerySet;
  private readonly results: GPUBuffer;
  private readonly stagesOf = new WeakMap<Commands, string[]>();

  /** `onSubmit` is called at each submission with a promise of its passes' times. */
  constructor(
    private readonly gpu: GpuContext,
    private readonly onSubmit: (times: Promise<PassTime[]>) => void,
  ) {
    const usage = GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC;
    this.querySet = gpu.device.createQuerySet({ label: 'timestamps', type: 'timestamp', count: MAX_PASSES * 2 });
    this.results = gpu.memory.buffer('scratch', 'timestamps', MAX_PASSES * 2 * QUERY_BYTES, usage);
  }

  timestampWrites(commands: Commands, stage: string): GPURenderPassTimestampWrites | undefined {
    const stages = this.stagesOf.get(commands) ?? [];
    this.stagesOf.set(commands, stages);
    if (stages.length === MAX_PASSES) return undefined;
    const first = (stages.push(stage) - 1) * 2;
    return { querySet: this.querySet, beginningOfPassWriteIndex: first, endOfPassWriteIndex: first + 1 };
  }

  /** Call after a submission's last pass. */
  finish(commands: Commands): void {
    const stages = this.stagesOf.get(commands);
    if (!stages) return;
    commands.encoder.resolveQuerySet(this.querySet, 0, stages.length * 2, this.results, 0);
    const times = commands.read(this.results, 0, stages.length * 2 * QUERY_BYTES).then(({ buffer }) => {
      const stamps = new BigUint64Array(buffer);
      return stages.map((stage, pass) => ({
        stage,
        startMs: Number(stamps[pass * 2] / 1000n) / 1000,
        // Browsers blur timestamps, so a short pass may seem to end before it began.
        durationMs: Math.max(0, Number(stamps[pass * 2 + 1] - stamps[pass * 2]) / 1e6),
      }));
    });
    this.onSubmit(times);
  }

  destroy(): void {
    const { memory } = this.gpu;
    memory.queue.whenSent(() => this.querySet.destroy());
    memory.free(this.results);
  }
}
