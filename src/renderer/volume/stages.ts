import type { Compiler } from '../../gpu/compiler.js';

export function defineVolumeStages(compiler: Compiler) {
  return {
    fillVolume: compiler.compute({
      shader: 'volume/fill-volume',
      entries: ['main'],
      resources: ['jobs', 'voxels', 'light', 'materials', 'volume'],
    }),
    flattenVolume: compiler.compute({
      shader: 'volume/flatten-volume',
      entries: ['main'],
      resources: ['jobs', 'voxels', 'light', 'materials', 'volume'],
    }),
  };
}

export type VolumeStages = ReturnType<typeof defineVolumeStages>;
