import type { ChunkFetcher, Job, JobResult, Jobs } from './jobs.js';
import { runJob } from './run-job.js';
import type { FromWorker, ToWorker } from './worker.js';

const MAX_WORKERS = 8;
/** A worker that has had nothing to do for this long is ended. */
const IDLE_MILLISECONDS = 10_000;

/** Runs jobs in workers. In Node, and on a page whose policy forbids workers from a blob, it runs them itself. */
export class JobRunner {
  /** How many jobs are worth running at a time. With two, one decodes while the other waits for the disk. */
  readonly capacity = Math.min(MAX_WORKERS, Math.max(2, (globalThis.navigator?.hardwareConcurrency ?? 0) - 1));
  private readonly idle = new Map<Worker, ReturnType<typeof setTimeout>>();
  private hasWorkers = typeof Worker === 'function' && 'location' in globalThis;

  constructor(private readonly fetch: ChunkFetcher) {}

  /** A job that is aborted ends at its next fetch. */
  async run<Kind extends keyof Jobs>(job: Job<Kind>, signal?: AbortSignal): Promise<JobResult<Kind>> {
    const fetch: ChunkFetcher = async (positions, isRetry) => (
      signal?.throwIfAborted(),
      this.fetch(positions, isRetry)
    );
    const worker = this.takeIdle() ?? (await this.start());
    if (!worker) return runJob(job as Job, fetch) as Promise<JobResult<Kind>>;
    try {
      let answer = await ask(worker, { job: job as Job });
      while ('wanted' in answer) answer = await ask(worker, { fetched: await fetch(answer.wanted, answer.isRetry) });
      if (!('result' in answer)) throw new Error('failure' in answer ? answer.failure : 'a worker started again');
      this.keep(worker);
      return answer.result as JobResult<Kind>;
    } catch (error) {
      // A worker that waits for a fetch can take another job, but one that has failed may be broken.
      if (signal?.aborted) this.keep(worker);
      else worker.terminate();
      throw error;
    }
  }

  rest(): void {
    while (this.idle.size > 0) this.takeIdle()!.terminate();
  }

  private takeIdle(): Worker | undefined {
    const [[worker, timer] = []] = this.idle;
    clearTimeout(timer);
    this.idle.delete(worker!);
    return worker;
  }

  private keep(worker: Worker): void {
    const timer = setTimeout(() => (this.idle.delete(worker), worker.terminate()), IDLE_MILLISECONDS);
    this.idle.set(worker, timer);
  }

  private async start(): Promise<Worker | undefined> {
    if (!this.hasWorkers) return undefined;
    try {
      // Its code is inlined as text, as bundlers disagree on how to find a worker's file inside a package.
      const { default: InlineWorker } = await import('./worker.js?worker&inline');
      const worker = new InlineWorker();
      await ask(worker);
      return worker;
    } catch {
      this.hasWorkers = false;
      return undefined;
    }
  }
}

/** The worker's next message. */
function ask(worker: Worker, message?: ToWorker): Promise<FromWorker> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message: reason }) => reject(new Error(reason || 'a worker stopped'));
    if (message) worker.postMessage(message);
  });
}
