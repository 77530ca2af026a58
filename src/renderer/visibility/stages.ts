import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { VISIBILITY_FORMAT } from '../frame/layouts.js';

/** The resources that `visibility/cutout-corners` binds. */
export const CORNER_RESOURCES = [
  'view',
  'drawnQuads',
  'quads',
  'pages',
  'slots',
  'materials',
  'shapeFaces',
  'tileTable',
  'blockTextures',
] as const;
/** The resources that `visibility/expand-quads` binds. */
export const QUAD_RESOURCES = [...CORNER_RESOURCES, 'listStarts'] as const;
/** The resources that `visibility/shading-point` binds. */
export const POINT_RESOURCES = [
  'view',
  'quads',
  'pages',
  'slots',
  'materials',
  'shapeFaces',
  'blockTextures',
  'tileTable',
  'textureSampler',
] as const;

export function defineVisibilityStages(compiler: Compiler, format: TargetFormat) {
  const depth = { depthCompare: 'greater', depthWriteEnabled: true } as const;
  const drawSolid = (entry: string) =>
    compiler.draw(format, {
      vertex: ['visibility/expand-quads', entry],
      fragment: ['visibility/draw-solid', entry],
      resources: QUAD_RESOURCES,
      colorFormats: [VISIBILITY_FORMAT],
      cullMode: 'back',
      depth,
    });
  return {
    softwareRaster: compiler.compute({
      shader: 'visibility/software-raster',
      entries: ['main'],
      resources: ['view', 'pageQueue', 'pages', 'quads', 'slots', 'rasterPixels', 'coveredTiles', 'totals'],
      stepUniform: 'rasterStep',
    }),
    // Opaque and cutout quads have separate pipelines, because a shader that may discard loses the early depth test.
    drawOpaque: drawSolid('opaque'),
    drawCutout: drawSolid('cutout'),
    mergeRaster: compiler.draw(format, {
      vertex: ['culling/cover-tiles', 'main'],
      fragment: ['visibility/merge-raster', 'main'],
      resources: ['view', 'coveredTiles', 'rasterPixels'],
      colorFormats: [VISIBILITY_FORMAT],
      depth,
    }),
  };
}

export type VisibilityStages = ReturnType<typeof defineVisibilityStages>;
