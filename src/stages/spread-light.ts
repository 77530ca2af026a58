import { computeStage } from '../gpu/stage.js';
import { MAX_LIGHT } from '../world/voxel.js';
import type { LightBatch } from './light-batch.js';

/** One dispatch for each level, from the brightest down, and one to store the result. */
export const spreadLight = computeStage('spread-light', ['clear', 'absorbing', 'store'], (batch: LightBatch) =>
  Array.from({ length: MAX_LIGHT + 1 }, (_, index) => ({
    entry: index === MAX_LIGHT ? 'store' : batch.absorbs ? 'absorbing' : 'clear',
    workgroups: [1, batch.jobCount],
    step: MAX_LIGHT - index,
  })),
);
