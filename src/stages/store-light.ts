import { computeStage } from '../gpu/stage.js';
import { LIGHT_GROUPS, type LightBatch, stripWorkgroups } from './light-batch.js';

export const storeLight = computeStage('store-light', ['main'], (batch: LightBatch) => [
  { entry: 'main', workgroups: stripWorkgroups(batch.gaps.length, LIGHT_GROUPS[batch.group].slabCount) },
]);
