import { allOf, type Compiler } from '../../gpu/compiler.js';
import type { DrawDefinition } from '../../gpu/draw-stage.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { SURFACE_RESOURCES } from '../props/stages.js';
import { POINT_RESOURCES, QUAD_RESOURCES } from '../visibility/stages.js';
import { SHADOW_FORMAT } from './layouts.js';

/** They are compiled when shadows are first drawn. */
export function compileShadowStages(compiler: Compiler) {
  const draw = <const Name extends string>(
    definition: DrawDefinition<Name>,
    depthCompare: GPUCompareFunction = 'greater',
  ) =>
    compiler.draw(
      { color: HDR_FORMAT, sampleCount: 1 },
      {
        ...definition,
        colorFormats: [],
        depth: { format: SHADOW_FORMAT, depthCompare, depthWriteEnabled: true },
        onDemand: true,
      },
    );
  return allOf({
    cullCasters: compiler.compute({
      shader: 'shadows/cull-casters',
      entries: ['main'],
      resources: ['view', 'mapJob', 'pages', 'quads', 'slots', 'casterDraws', 'drawnQuads'],
      onDemand: true,
    }),
    cullProps: compiler.compute({
      shader: 'shadows/cull-casting-props',
      entries: ['main'],
      resources: ['view', 'mapJob', 'props', 'models', 'propDraw', 'drawnProps'],
      onDemand: true,
    }),
    clearTiles: draw(
      {
        vertex: ['shadows/clear-tiles', 'main'],
        fragment: ['shadows/depth-only', 'clear'],
        resources: ['view', 'mapJob'],
      },
      'always',
    ),
    drawOpaque: draw({
      vertex: ['shadows/expand-casters', 'opaque'],
      fragment: ['shadows/depth-only', 'opaque'],
      resources: [...QUAD_RESOURCES, 'casterDraws'],
    }),
    drawCutout: draw({
      vertex: ['shadows/expand-casters', 'cutout'],
      fragment: ['shadows/draw-cutout-casters', 'main'],
      resources: [...QUAD_RESOURCES, ...POINT_RESOURCES, 'casterDraws'],
      cullMode: 'back',
    }),
    drawProps: draw({
      vertex: ['props/expand-props', 'unclipped'],
      fragment: ['shadows/draw-casting-props', 'main'],
      resources: SURFACE_RESOURCES,
      cullMode: 'front',
    }),
  });
}

export type ShadowStages = Awaited<ReturnType<typeof compileShadowStages>>;
