import type { Commands } from './commands.js';
import type { GpuContext } from './context.js';

/** When a pass ran, on the GPU's own clock. */
export interface PassTime {
  stage: string;
  startMs: number;
  durationMs: number;
}

const MAX_PASSES = 32;
const QUERY_BYTES = 8;

interface Queries {
  set: GPUQuerySet;
  results: GPUBuffer;
}

/** Times passes with timestamp queries. Each submission borrows its own, so none ever waits for another's results. */
export class PassTimer {
  private readonly all: Queries[] = [];
  private readonly spare: Queries[] = [];
  private readonly open = new Map<Commands, { queries: Queries; stages: string[] }>();

  /** `onSubmit` is called at each submission with the times to come. */
  constructor(
    private readonly gpu: GpuContext,
    private readonly onSubmit: (times: Promise<PassTime[]>) => void,
  ) {}

  timestampWrites(commands: Commands, stage: string): GPURenderPassTimestampWrites | undefined {
    let entry = this.open.get(commands);
    if (!entry) this.open.set(commands, (entry = { queries: this.spare.pop() ?? this.createQueries(), stages: [] }));
    if (entry.stages.length === MAX_PASSES) return undefined;
    const first = (entry.stages.push(stage) - 1) * 2;
    return { querySet: entry.queries.set, beginningOfPassWriteIndex: first, endOfPassWriteIndex: first + 1 };
  }

  /** Call after a submission's last pass. */
  finish(commands: Commands): void {
    const entry = this.open.get(commands);
    if (!entry) return;
    this.open.delete(commands);
    const { queries, stages } = entry;
    commands.encoder.resolveQuerySet(queries.set, 0, stages.length * 2, queries.results, 0);
    const times = commands.read(queries.results, 0, stages.length * 2 * QUERY_BYTES).then(({ buffer }) => {
      this.spare.push(queries);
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
    for (const { set, results } of this.all.splice(0)) {
      set.destroy();
      this.gpu.memory.free(results);
    }
  }

  private createQueries(): Queries {
    const usage = GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC;
    const queries = {
      set: this.gpu.device.createQuerySet({ label: 'timestamps', type: 'timestamp', count: MAX_PASSES * 2 }),
      results: this.gpu.memory.buffer('scratch', 'timestamps', MAX_PASSES * 2 * QUERY_BYTES, usage),
    };
    this.all.push(queries);
    return queries;
  }
}
