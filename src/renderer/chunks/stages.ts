import { allOf, type Compiler } from '../../gpu/compiler.js';

export function compileChunkStages(compiler: Compiler) {
  return allOf({
    buildMasks: compiler.compute({
      shader: 'chunks/build-masks',
      entries: ['filled', 'mixed', 'walls'],
      resources: ['chunks', 'voxels', 'materials'],
    }),
  });
}

export type ChunkStages = Awaited<ReturnType<typeof compileChunkStages>>;
