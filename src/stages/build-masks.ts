import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

/** The chunks that have see-through voxels come first. */
export interface MaskBatch {
  resources: Resources;
  count: number;
  mixedCount: number;
}

export const buildMasks = computeStage('build-masks', ['filled', 'mixed'], (batch: MaskBatch) => [
  { entry: 'filled', workgroups: [1, batch.count] },
  { entry: 'mixed', workgroups: [1, batch.mixedCount] },
]);
