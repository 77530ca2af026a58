import { computeStage } from '../gpu/stage.js';
import type { MeshBatch } from './mesh-batch.js';

export const cullFaces = computeStage('cull-faces', ['opaque', 'seeThrough'], (batch: MeshBatch) => [
  { entry: 'opaque', workgroups: [1, batch.jobCount] },
  { entry: 'seeThrough', workgroups: [1, batch.seeThroughJobCount] },
]);
