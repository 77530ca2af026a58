import type { Compiler } from '../../gpu/compiler.js';

export function defineCullStages(compiler: Compiler) {
  return {
    cullPages: compiler.compute({
      shader: 'culling/cull-pages',
      entries: ['withoutDepth', 'withDepth'],
      resources: ['view', 'slots', 'pages', 'quads', 'hiZ', 'coveredTiles', 'pageQueue', 'totals'],
      stepUniform: 'phase',
    }),
    smallQuads: compiler.compute({
      shader: 'culling/small-quads',
      entries: ['main'],
      resources: ['view', 'slots', 'pages', 'quads', 'depth', 'hiZ', 'pageQueue'],
    }),
    orderPages: compiler.compute({
      shader: 'culling/order-pages',
      entries: ['count', 'place', 'scatter'],
      resources: ['view', 'slotOrder', 'slotRanks', 'lists', 'pages', 'pageOrder', 'itemSums', 'blockSums'],
    }),
    listDraws: compiler.compute({
      shader: 'culling/list-draws',
      entries: ['count', 'place', 'list'],
      resources: ['pages', 'pageOrder', 'itemSums', 'blockSums', 'drawnQuads', 'phaseDraws', 'totals'],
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
