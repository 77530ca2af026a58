import { WorkerPool, WorkerStartError } from '../../base/worker-pool.js';
import type { ChunkFetcher, Job, JobResult, Jobs, JobWork } from './jobs.js';
import { runJob } from './run-job.js';

const MAX_WORKERS = 8;
const IDLE_SECONDS = 10;

/** Runs jobs in workers. In Node, and on a page whose policy forbids workers from a blob, it runs them on this thread. */
export class JobRunner {
  /** How many jobs are worth running at a time. With two, one decodes while the other waits for the disk. */
  readonly capacity = Math.min(MAX_WORKERS, Math.max(2, (globalThis.navigator?.hardwareConcurrency ?? 0) - 1));
  private readonly loadingPool = this.loadPool();
  private pool: WorkerPool<JobWork> | undefined;

  constructor(private readonly fetch: ChunkFetcher) {}

  /** A job that is aborted ends at its next fetch. */
  async run<Kind extends keyof Jobs>(job: Job<Kind>, signal?: AbortSignal): Promise<JobResult<Kind>> {
    const fetch: ChunkFetcher = async (...request) => {
      signal?.throwIfAborted();
      return this.fetch(...request);
    };
    await this.loadingPool;
    const result = (await this.runInWorker(job as Job, fetch)) ?? (await runJob(job as Job, fetch));
    return result as JobResult<Kind>;
  }

  rest(): void {
    this.pool?.rest();
  }

  /** Returns undefined if workers cannot be started. */
  private async runInWorker(job: Job, fetch: ChunkFetcher): Promise<JobResult | undefined> {
    try {
      return await this.pool?.call(job, (question) => fetch(...question));
    } catch (error) {
      if (error instanceof WorkerStartError) return undefined;
      throw error;
    }
  }

  private async loadPool(): Promise<void> {
    if (typeof Worker !== 'function' || !('location' in globalThis)) return;
    // The worker's code is inlined as text, as bundlers disagree on how to find a worker's file inside a package.
    const inlined = await import('./worker.js?worker&inline').catch(() => undefined);
    if (inlined) this.pool = new WorkerPool(() => new inlined.default(), { idleSeconds: IDLE_SECONDS });
  }
}
