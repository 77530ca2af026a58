// The module of a worker thread. It is sent a recipe, and then answers each job.

import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../base/errors.js';
import { PackBaker } from './pack-baker.js';
import type { Job, JobResult, Recipe } from './recipe.js';

export type ToWorker = { recipe: Recipe } | { id: number; job: Job };
export type Answer = JobResult | { failure: string };
export type FromWorker = { id: number; answer: Answer };

let baker: PackBaker;

async function answerJob(id: number, job: Job): Promise<void> {
  const answer = await baker.run(job).catch((error: unknown) => ({ failure: messageOf(error) }));
  parentPort!.postMessage({ id, answer } satisfies FromWorker);
}

parentPort!.on('message', (message: ToWorker) => {
  if ('recipe' in message) baker = new PackBaker(message.recipe);
  else void answerJob(message.id, message.job);
});
