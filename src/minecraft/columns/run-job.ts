import { NO_HEIGHT } from '../../voxels/space.js';
import type { ChunkPosition } from '../anvil/region.js';
import { isInvisible } from '../game/states.js';
import { ChunkReader, LAYER_CELLS, topOf } from './chunk-reader.js';
import { detailColumn } from './detail-column.js';
import { farColumn } from './far-column.js';
import type { ChunkFetcher, Job, JobResult, Jobs, Survey } from './jobs.js';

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

async function survey(reader: ChunkReader, positions: ChunkPosition[]): Promise<Survey> {
  let fullest: Survey['fullest'];
  let highestScore = 0;
  const isVisible = (id: number): boolean => !isInvisible(reader.table.infoOf(id));
  await reader.forEach(positions, (chunk) => {
    const tops = Array.from({ length: LAYER_CELLS }, (_, column) => topOf(chunk, column, isVisible)).filter(
      (top) => top !== NO_HEIGHT,
    );
    // Where someone has built, there are many kinds of block.
    const score = tops.length * chunk.sections.reduce((kinds, { stateCount }) => kinds + stateCount, 0);
    if (score <= highestScore) return;
    highestScore = score;
    fullest = { position: chunk.position, top: Math.max(...tops) };
  });
  return { fullest, hasUnfinished: reader.unfinished.length > 0 };
}
