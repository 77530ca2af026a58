import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

interface Input {
  resources: Resources;
  /** Patches, or rays across. */
  count: number;
}

export const voxelizeSurface = computeStage('voxelize-surface', ['main'], ({ count }: Input) => [
  { entry: 'main', workgroups: [Math.ceil(count / 64)] },
]);

export const voxelizeSolid = computeStage(
  'voxelize-solid',
  ['mark', 'vote'],
  ({ entry, count, rows = 1 }: Input & { entry: 'mark' | 'vote'; rows?: number }) => [
    { entry, workgroups: [Math.ceil(count / 64), rows] },
  ],
);
