import { computeStage } from '../gpu/stage.js';
import type { MeshBatch } from './mesh-batch.js';

export const linkPages = computeStage('link-pages', ['describe', 'commit', 'swap'], (batch: MeshBatch) => [
  { entry: 'describe', workgroups: [1, batch.jobCount] },
  { entry: 'commit', workgroups: [1] },
  { entry: 'swap', workgroups: [1, batch.listJobCount] },
]);
