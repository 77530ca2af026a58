import { computeStage } from '../gpu/stage.js';
import type { MeshBatch } from './mesh-batch.js';

export const turnFaces = computeStage('turn-faces', ['main'], (batch: MeshBatch) => [
  { entry: 'main', workgroups: [1, 1, batch.jobCount] },
]);
