import { computeStage } from '../gpu/stage.js';
import { GROUPS, type LightBatch, stripWorkgroups } from './light-batch.js';

export const seedLight = computeStage('seed-light', GROUPS, (batch: LightBatch) => [
  { entry: batch.group, workgroups: stripWorkgroups(batch.gaps.length, 1) },
]);
