// The module of a worker thread. It is sent a recipe, and then answers each job.
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../errors.js';
import { PackBaker } from './pack-baker.js';
import type { Job, JobResult, Recipe } from './recipe.js';

export type ToWorker = { recipe: Recipe } | { job: Job };
export type FromWorker = JobResult | { failure: string };

let baker: PackBaker;
const answer = (message: FromWorker): void => parentPort!.postMessage(message);
parentPort!.on('message', (message: ToWorker) => {
  if ('recipe' in message) baker = new PackBaker(message.recipe);
  else baker.run(message.job).then(answer, (error: unknown) => answer({ failure: messageOf(error) }));
});
