import { WorkerPool } from '../../base/worker-pool.js';
import type { ChunkResult, TerrainRequest } from '../source/source.js';
import type { TerrainWork } from './serve.js';

const START_SECONDS = 30;

/** Generates in workers. A worker that dies or hangs is replaced, and its request is tried once more. */
export class WorkerGenerator {
  private readonly pool: WorkerPool<TerrainWork>;
  private restCount = 0;

  constructor(
    createWorker: () => Worker,
    readonly capacity: number,
    timeoutSeconds: number,
  ) {
    this.pool = new WorkerPool(() => checkWorker(createWorker()), {
      startDeadline: { seconds: START_SECONDS, problem: 'the worker never called serveTerrain' },
      callDeadline: { seconds: timeoutSeconds, problem: `the worker did not answer within ${timeoutSeconds} s` },
    });
  }

  async load(request: TerrainRequest): Promise<ChunkResult> {
    const { restCount } = this;
    try {
      return await this.pool.call(request);
    } catch (error) {
      if (this.restCount !== restCount) throw error;
      return this.pool.call(request);
    }
  }

  rest(): void {
    this.restCount++;
    this.pool.rest();
  }
}

function checkWorker(worker: Worker): Worker {
  if (typeof worker?.postMessage === 'function') return worker;
  throw new Error('the function given to setTerrain made no Worker');
}
