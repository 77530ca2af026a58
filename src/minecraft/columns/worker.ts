// The module of a worker that runs jobs. It asks the page for the bytes of the chunks that a job needs.

import { serveCalls } from '../../base/worker-calls.js';
import type { JobWork } from './jobs.js';
import { runJob } from './run-job.js';

serveCalls<JobWork>((job, ask) => runJob(job, (...question) => ask(question)));
