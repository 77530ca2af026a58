import { Worker } from 'node:worker_threads';
import { WorkerClient } from '../../base/worker-calls.js';
import { usableCores } from './cores.js';
import { PackBaker } from './pack-baker.js';
import type { Job, JobResult, Recipe } from './recipe.js';

/** The build puts `worker.ts` here. */
const WORKER_SCRIPT = './worker.js';

/** While one of a thread's jobs waits for the disk, or for the next to be handed out, the other goes on. */
const JOBS_PER_THREAD = 2;

/** Runs a job on one particular thread. */
export type Runner = (job: Job) => Promise<JobResult>;

/** The threads of one bake: this one, and workers that are started as they are needed. */
export class Pool {
  private readonly runners: Runner[] = [];
  private readonly workers: WorkerClient<Runner>[] = [];
  private recipe: Recipe | undefined;

  constructor(private readonly threadCount = usableCores()) {}

  /** Gives the threads their recipe. Call it once, before any work. */
  follow(recipe: Recipe): void {
    this.recipe = recipe;
  }

  /** Each thread takes the next item when it is free. After a failure, those that are under way still finish. */
  async forEach<Item>(items: Item[], work: (item: Item, run: Runner) => Promise<void>): Promise<void> {
    let next = 0;
    const keepBusy = async (run: Runner): Promise<void> => {
      try {
        while (next < items.length) await work(items[next++], run);
      } finally {
        next = items.length;
      }
    };
    const lanes = Array.from({ length: Math.min(JOBS_PER_THREAD * this.threadCount, items.length) }, (_, lane) => {
      const thread = lane % this.threadCount;
      return keepBusy((this.runners[thread] ??= this.start(thread)));
    });
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private start(thread: number): Runner {
    if (thread === 0) {
      const baker = new PackBaker(this.recipe!);
      return (job) => baker.run(job);
    }
    const script = new URL(/* @vite-ignore */ WORKER_SCRIPT, import.meta.url);
    const worker = new WorkerClient<Runner>(new Worker(script, { workerData: this.recipe }));
    this.workers.push(worker);
    return (job) => worker.call(job);
  }
}
