import { computeStage } from '../gpu/stage.js';
import type { MeshBatch } from './mesh-batch.js';

export const reservePages = computeStage('reserve-pages', ['main'], (batch: MeshBatch) => [
  { entry: 'main', workgroups: [1, batch.jobCount] },
]);
