// The module of a worker thread that bakes packs. Its `workerData` is the recipe.

import { parentPort, workerData } from 'node:worker_threads';
import { serveCalls } from '../../base/worker-calls.js';
import { PackBaker } from './pack-baker.js';
import type { Job, Recipe } from './recipe.js';

const baker = new PackBaker(workerData as Recipe);
serveCalls((job: Job) => baker.run(job), { port: parentPort! });
