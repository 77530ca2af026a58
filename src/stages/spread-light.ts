import { computeStage } from '../gpu/stage.js';
import { MAX_LIGHT } from '../world/voxel.js';
import { LIGHT_GROUPS, type LightBatch, stripWorkgroups } from './light-batch.js';

/** One dispatch for each level below the full one, from the brightest down, over the jobs that light may be in by then. */
export const spreadLight = computeStage(
  'spread-light',
  ['clear', 'absorbing'],
  ({ group, gaps, absorbs }: LightBatch) =>
    Array.from({ length: MAX_LIGHT - 1 }, (_, index) => ({
      entry: absorbs ? 'absorbing' : 'clear',
      workgroups: stripWorkgroups(gaps.findLastIndex((gap) => gap <= index + 1) + 1, LIGHT_GROUPS[group].slabCount),
      step: MAX_LIGHT - 1 - index,
    })),
);
