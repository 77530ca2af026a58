import { Worker } from 'node:worker_threads';
import { usableCores } from './cores.js';
import { PackBaker } from './pack-baker.js';
import type { Job, JobResult, Recipe } from './recipe.js';
import type { Answer, FromWorker, ToWorker } from './worker.js';

/** The build puts `worker.ts` here. */
const WORKER_SCRIPT = './worker.js';

/** While one of a thread's jobs waits for the disk, or for the next to be handed out, the other goes on. */
const JOBS_PER_THREAD = 2;

/** Runs a job on one particular thread. */
export type Runner = (job: Job) => Promise<JobResult>;

/** The threads of one bake: this one, and workers that are started as they are needed. */
export class Pool {
  private readonly runners: Runner[] = [];
  private readonly workers: BakeWorker[] = [];
  private recipe: Recipe | undefined;

  constructor(private readonly threadCount = usableCores()) {}

  /** Call it once, before any work. */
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
    await Promise.all(this.workers.map((worker) => worker.close()));
  }

  private start(thread: number): Runner {
    const recipe = this.recipe!;
    const baker = thread === 0 ? new PackBaker(recipe) : (this.workers[thread - 1] = new BakeWorker()).follow(recipe);
    return (job) => baker.run(job);
  }
}

/** A `PackBaker` on a thread of its own. */
class BakeWorker {
  private readonly worker = new Worker(new URL(/* @vite-ignore */ WORKER_SCRIPT, import.meta.url));
  /** A worker may fail while it has no job, such as when it starts. The next job is then the one to say so. */
  private crash: Error | undefined;
  /** By the job's number. */
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private jobCount = 0;

  constructor() {
    this.worker.on('message', ({ id, answer }: FromWorker) => this.waiting.get(id)!(answer));
    this.worker.on('error', (error) => {
      this.crash = error;
      for (const settle of this.waiting.values()) settle({ failure: error.message });
    });
  }

  follow(recipe: Recipe): this {
    this.worker.postMessage({ recipe } satisfies ToWorker);
    return this;
  }

  async run(job: Job): Promise<JobResult> {
    if (this.crash) throw this.crash;
    const id = this.jobCount++;
    this.worker.postMessage({ id, job } satisfies ToWorker);
    const answer = await new Promise<Answer>((settle) => this.waiting.set(id, settle));
    this.waiting.delete(id);
    if ('failure' in answer) throw new Error(answer.failure);
    return answer;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}
