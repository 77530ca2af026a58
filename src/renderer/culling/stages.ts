import type { Compiler } from '../../gpu/compiler.js';

export function defineCullStages(compiler: Compiler) {
  return {
    cullPages: compiler.compute({
      shader: 'culling/cull-pages',
      entries: ['withoutDepth', 'withDepth'],
      resources: ['view', 'slots', 'pages', 'quads', 'depth', 'hiZ', 'coveredTiles', 'rasterQueue', 'totals'],
      stepUniform: 'phase',
    }),
    listDraws: compiler.compute({
      shader: 'culling/list-draws',
      entries: ['count', 'place', 'list'],
      resources: ['view', 'slotOrder', 'lists', 'pages', 'counts', 'offsets', 'drawnQuads', 'phaseDraws', 'totals'],
      stepUniform: 'phase',
    }),
    buildHiZ: compiler.compute({
      shader: 'culling/build-hi-z',
      entries: ['fromDepth', 'fromFiner'],
      resources: ['view', 'depth', 'rasterPixels', 'hiZ'],
      stepUniform: 'mip',
    }),
  };
}

export type CullStages = ReturnType<typeof defineCullStages>;
