import type { Compiler } from '../../gpu/compiler.js';

/** The resources that `culling/quad-footprint` and `culling/page-queue` bind. */
const QUAD_RESOURCES = ['view', 'pageQueue', 'slots', 'pages', 'quads', 'materials', 'shapeFaces'] as const;

export function defineCullStages(compiler: Compiler) {
  return {
    cullPages: compiler.compute({
      shader: 'culling/cull-pages',
      entries: ['withoutDepth', 'withDepth'],
      resources: ['view', 'slots', 'pages', 'quads', 'hiZ', 'coveredTiles', 'pageQueue', 'seeThroughQueue', 'totals'],
      stepUniform: 'phase',
    }),
    cullQuads: compiler.compute({
      shader: 'culling/cull-quads',
      entries: ['main'],
      resources: [...QUAD_RESOURCES, 'hiZ', 'tileTable'],
      stepUniform: 'phase',
    }),
    findLayers: compiler.compute({
      shader: 'culling/find-layers',
      entries: ['markPlanes', 'findTiles', 'divert'],
      resources: [...QUAD_RESOURCES, 'layers'],
    }),
    smallQuads: compiler.compute({
      shader: 'culling/small-quads',
      entries: ['main'],
      resources: ['view', 'slots', 'pages', 'quads', 'depth', 'hiZ', 'pageQueue'],
    }),
    prefixSum: compiler.compute({
      shader: 'culling/prefix-sum',
      entries: ['main'],
      resources: ['sums'],
      stepUniform: 'scanStep',
    }),
    orderPages: compiler.compute({
      shader: 'culling/order-pages',
      entries: ['count', 'scatter'],
      resources: ['view', 'slotOrder', 'slotRanks', 'lists', 'pages', 'pageOrder', 'sums'],
    }),
    listDraws: compiler.compute({
      shader: 'culling/list-draws',
      entries: ['count', 'list'],
      resources: ['pages', 'pageOrder', 'sums', 'drawnQuads', 'listDraws', 'totals'],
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
