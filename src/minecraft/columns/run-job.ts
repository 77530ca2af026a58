import { ChunkReader } from './chunk-reader.js';
import { detailColumn } from './detail-column.js';
import { farColumn } from './far-column.js';
import type { ChunkFetcher, Job, JobResult, Jobs } from './jobs.js';
import { survey } from './survey.js';

/** Keeps nothing from one job to the next, so any worker can do any job. */
export async function runJob(job: Job, fetch: ChunkFetcher): Promise<JobResult> {
  const reader = new ChunkReader(job.settings, fetch);
  return { output: await outputOf(job, reader), problems: reader.problems };
}

function outputOf(job: Job, reader: ChunkReader): Promise<Jobs[keyof Jobs]['output']> {
  if (job.kind === 'survey') return survey(reader, job.input);
  const { lod, x, z } = job.input;
  return lod === 0 ? detailColumn(reader, x, z) : farColumn(reader, lod, x, z);
}
