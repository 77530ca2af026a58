import { computeStage } from '../gpu/stage.js';
import type { LightBatch } from './light-batch.js';

export const seedLight = computeStage('seed-light', ['main'], (batch: LightBatch) => [
  { entry: 'main', workgroups: [1, batch.jobCount] },
]);
