import { computeStage } from '../gpu/stage.js';
import { type MeshBatch, SLICE_WORKGROUPS } from './mesh-batch.js';

export const emitQuads = computeStage('emit-quads', ['main'], (batch: MeshBatch) => [
  { entry: 'main', workgroups: [SLICE_WORKGROUPS, batch.jobCount] },
]);
