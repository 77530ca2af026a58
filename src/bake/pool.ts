import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PackBaker } from './pack-baker.js';
import type { Job, JobResult, Recipe } from './recipe.js';

/** The build puts `worker.ts` here. */
const WORKER_SCRIPT = './worker.js';

/** Runs jobs in worker threads, which are started as they are needed. With one thread, it runs them itself. */
export class Pool {
  private readonly workers: Worker[] = [];
  private readonly baker: PackBaker | undefined;

  constructor(
    private readonly recipe: Recipe,
    private readonly threadCount: number,
  ) {
    this.baker = threadCount === 1 ? new PackBaker(recipe) : undefined;
  }

  /** A job is made only when its turn comes. After a failure, those that are under way still finish. */
  async runAll<Item>(items: Item[], jobOf: (item: Item) => Job, receive: (result: JobResult) => Promise<void>) {
    let next = 0;
    const work = async (thread: number): Promise<void> => {
      try {
        while (next < items.length) await receive(await this.run(thread, jobOf(items[next++])));
      } finally {
        next = items.length;
      }
    };
    const threads = Array.from({ length: Math.min(this.threadCount, items.length) }, (_, thread) => work(thread));
    await Promise.allSettled(threads);
    await Promise.all(threads);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private async run(thread: number, job: Job): Promise<JobResult> {
    if (this.baker) return this.baker.run(job);
    const script = new URL(/* @vite-ignore */ WORKER_SCRIPT, import.meta.url);
    const worker = (this.workers[thread] ??= new Worker(script, {
      workerData: this.recipe,
    }));
    worker.postMessage(job);
    const [answer] = (await once(worker, 'message')) as [JobResult | { failure: string }];
    if ('failure' in answer) throw new Error(answer.failure);
    return answer;
  }
}
