import type { Compiler } from '../../gpu/compiler.js';

export function defineChunkStages(compiler: Compiler) {
  return {
    buildMasks: compiler.compute({
      shader: 'chunks/build-masks',
      entries: ['filled', 'mixed', 'walls'],
      resources: ['chunks', 'voxels', 'materials'],
    }),
  };
}

export type ChunkStages = ReturnType<typeof defineChunkStages>;
