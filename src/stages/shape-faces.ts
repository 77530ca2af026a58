import { computeStage } from '../gpu/stage.js';
import { type MeshBatch, SLICE_WORKGROUPS } from './mesh-batch.js';

export const shapeFaces = computeStage(
  'shape-faces',
  ['count', 'emit'],
  ({ entry, shapeJobCount }: MeshBatch & { entry: 'count' | 'emit' }) => [
    { entry, workgroups: [SLICE_WORKGROUPS, shapeJobCount] },
  ],
);
