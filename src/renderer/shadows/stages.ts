import { OVER } from '../../gpu/blending.js';
import type { DrawDefinition, TargetFormat } from '../../gpu/draw-stage.js';
import { type CompilerFor, HDR_FORMAT } from '../frame/layouts.js';
import { SURFACE_RESOURCES } from '../props/stages.js';
import { SHADOW_RESOURCES } from '../shading/stages.js';
import { CORNER_RESOURCES } from '../visibility/stages.js';
import { SHADOW_FORMAT } from './layouts.js';

export function defineShadowStages(compilerFor: CompilerFor, sceneFormat: TargetFormat) {
  const compiler = compilerFor(1);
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
      },
    );
  return {
    cullCasters: compiler.compute({
      shader: 'shadows/cull-casters',
      entries: ['main'],
      resources: ['view', 'mapJob', 'pages', 'quads', 'slots', 'materials', 'tileTable', 'casterDraws', 'drawnQuads'],
    }),
    cullProps: compiler.compute({
      shader: 'shadows/cull-casting-props',
      entries: ['main'],
      resources: ['view', 'mapJob', 'props', 'models', 'propDraw', 'drawnProps'],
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
      resources: [...CORNER_RESOURCES, 'casterDraws'],
    }),
    drawCutout: draw({
      vertex: ['shadows/expand-casters', 'cutout'],
      fragment: ['shadows/draw-cutout-casters', 'main'],
      resources: [...CORNER_RESOURCES, 'casterDraws'],
      cullMode: 'back',
    }),
    drawGround: compiler.draw(sceneFormat, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['shadows/draw-ground', 'main'],
      resources: ['view', 'atmosphere', ...SHADOW_RESOURCES],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: OVER, alpha: OVER },
    }),
    drawProps: draw({
      vertex: ['props/expand-props', 'unclipped'],
      fragment: ['shadows/draw-casting-props', 'main'],
      resources: SURFACE_RESOURCES,
      cullMode: 'front',
    }),
  };
}

export type ShadowStages = ReturnType<typeof defineShadowStages>;
