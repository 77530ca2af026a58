import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export interface LightBatch {
  resources: Resources;
  /** Not counting job 0, which is nothing. */
  jobCount: number;
}

export const seedLight = computeStage('seed-light', ['main'], (batch: LightBatch) => [
  { entry: 'main', workgroups: [1, batch.jobCount] },
]);
