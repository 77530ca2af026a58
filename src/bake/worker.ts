// The module of a worker thread. It is started with a recipe, and answers each job.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../errors.js';
import { PackBaker } from './pack-baker.js';
import type { Job, Recipe } from './recipe.js';

const baker = new PackBaker(workerData as Recipe);
parentPort!.on('message', (job: Job) => {
  baker.run(job).then(
    (result) => parentPort!.postMessage(result),
    (error: unknown) => parentPort!.postMessage({ failure: messageOf(error) }),
  );
});
