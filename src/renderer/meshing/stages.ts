import type { Compiler } from '../../gpu/compiler.js';

/** The stages are listed in the order in which `MeshPasses` runs them. */
export function defineMeshStages(compiler: Compiler) {
  return {
    cullFaces: compiler.compute({
      shader: 'meshing/cull-faces',
      entries: ['opaque', 'seeThrough'],
      resources: ['jobs', 'voxels', 'materials', 'facePlanes'],
    }),
    coverFaces: compiler.compute({
      shader: 'meshing/cover-faces',
      entries: ['main'],
      resources: ['jobs', 'voxels', 'materials', 'facePlanes'],
    }),
    transposeFaces: compiler.compute({
      shader: 'meshing/transpose-faces',
      entries: ['main'],
      resources: ['facePlanes'],
    }),
    countQuads: compiler.compute({
      shader: 'meshing/count-quads',
      entries: ['main'],
      resources: ['jobs', 'facePlanes', 'slices'],
    }),
    shapeFaces: compiler.compute({
      shader: 'meshing/shape-faces',
      entries: ['count', 'emit'],
      resources: ['jobs', 'voxels', 'materials', 'shapeFaces', 'facePlanes', 'pool', 'freePages', 'quads'],
    }),
    shapeRows: compiler.compute({
      shader: 'meshing/shape-rows',
      entries: ['sum', 'place'],
      resources: ['facePlanes', 'slices'],
    }),
    reservePages: compiler.compute({
      shader: 'meshing/reserve-pages',
      entries: ['main'],
      resources: ['slices', 'pool', 'freePages'],
    }),
    emitQuads: compiler.compute({
      shader: 'meshing/emit-quads',
      entries: ['main'],
      resources: ['jobs', 'facePlanes', 'slices', 'pool', 'freePages', 'quads'],
    }),
    linkPages: compiler.compute({
      shader: 'meshing/link-pages',
      entries: ['describe', 'commit', 'swap'],
      resources: ['jobs', 'voxels', 'slices', 'pool', 'freePages', 'quads', 'pages', 'lists'],
    }),
  };
}

export type MeshStages = ReturnType<typeof defineMeshStages>;
