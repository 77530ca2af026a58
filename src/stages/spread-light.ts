import { computeStage } from '../gpu/stage.js';
import { MAX_LIGHT } from '../world/voxel.js';
import { type LightBatch, stripWorkgroups } from './light-batch.js';

/** One dispatch for each level below the full one, from the brightest down. */
export const spreadLight = computeStage('spread-light', ['clear', 'absorbing'], (batch: LightBatch) =>
  Array.from({ length: MAX_LIGHT - 1 }, (_, index) => ({
    entry: batch.absorbs ? 'absorbing' : 'clear',
    workgroups: stripWorkgroups(batch),
    step: MAX_LIGHT - 1 - index,
  })),
);
