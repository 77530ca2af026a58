// The module of a worker. It does one job at a time, and asks the page for the bytes of the chunks that it needs.

import { messageOf } from '../../base/errors.js';
import type { ChunkPosition } from '../anvil/region.js';
import type { FetchedChunk, Job, JobResult } from './jobs.js';
import { runJob } from './run-job.js';

export type ToWorker = { job: Job } | { fetched: FetchedChunk[] };
export type FromWorker =
  | { isReady: true }
  | { wanted: ChunkPosition[]; isRetry: boolean }
  | { result: JobResult }
  | { failure: string };

let receive: (fetched: FetchedChunk[]) => void;

function send(message: FromWorker): void {
  postMessage(message);
}

function fetchChunks(wanted: ChunkPosition[], isRetry: boolean): Promise<FetchedChunk[]> {
  send({ wanted, isRetry });
  return new Promise((resolve) => (receive = resolve));
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('fetched' in data) return receive(data.fetched);
  runJob(data.job, fetchChunks).then(
    (result) => send({ result }),
    (error: unknown) => send({ failure: messageOf(error) }),
  );
});
send({ isReady: true });
