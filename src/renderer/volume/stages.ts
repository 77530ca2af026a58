import { allOf, type Compiler } from '../../gpu/compiler.js';

export function compileVolumeStages(compiler: Compiler) {
  return allOf({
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
  });
}

export type VolumeStages = Awaited<ReturnType<typeof compileVolumeStages>>;
