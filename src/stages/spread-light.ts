import { computeStage } from '../gpu/stage.js';
import { MAX_LIGHT } from '../world/voxel.js';
import type { LightBatch } from './seed-light.js';

/** One dispatch for each level, from the brightest down. */
export const spreadLight = computeStage('spread-light', ['main'], (batch: LightBatch) =>
  Array.from({ length: MAX_LIGHT }, (_, index) => ({
    entry: 'main' as const,
    workgroups: [1, batch.jobCount] as const,
    step: MAX_LIGHT - index,
  })),
);
