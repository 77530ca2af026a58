import { computeStage } from '../gpu/stage.js';
import { type LightBatch, stripWorkgroups } from './light-batch.js';

export const storeLight = computeStage('store-light', ['main'], (batch: LightBatch) => [
  { entry: 'main', workgroups: stripWorkgroups(batch) },
]);
