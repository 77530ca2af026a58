import { ADD, KEEP, MULTIPLY, OVER, UNDER } from '../../gpu/blending.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import type { CompilerFor } from '../frame/layouts.js';
import { Specialized } from '../frame/specialized.js';
import { POINT_RESOURCES, QUAD_RESOURCES } from '../visibility/stages.js';
import { CLOUD_MAP_FORMAT } from './layouts.js';

/** The resources that `shading/smooth-light` binds. */
export const LIT_POINT_RESOURCES = [...POINT_RESOURCES, 'voxels', 'light', 'atmosphere'] as const;

/** The resources that `shadows/sample-shadows` binds. */
export const SHADOW_RESOURCES = ['shadows', 'shadowMaps', 'shadowSampler', 'nearestSampler'] as const;
/** The further resources that `shading/daylight` binds. */
export const DAYLIGHT_RESOURCES = [...SHADOW_RESOURCES, 'cloudMap', 'linearSampler'] as const;
/** The resources that `bounce/sample-patches` adds to those. */
export const PATCH_RESOURCES = ['bounce', 'patchKeys', 'patchCorners'] as const;
const SHADED_RESOURCES = [
  ...LIT_POINT_RESOURCES,
  ...DAYLIGHT_RESOURCES,
  'litAir',
  'lampField',
  'lampMap',
  'pointLights',
  'lightChunks',
] as const;
const TRANSLUCENT_RESOURCES = [...QUAD_RESOURCES, ...POINT_RESOURCES, 'voxels', 'atmosphere', 'layeredTiles'] as const;

/**
 * Passes that cover the screen are at depth 0, as the sky is. So 'less' picks the solid pixels.
 */
export function defineShadingStages(compilerFor: CompilerFor, format: TargetFormat) {
  const compiler = compilerFor(format.sampleCount);
  const translucent = {
    vertex: ['visibility/expand-quads', 'translucent'],
    depth: { depthCompare: 'greater', depthWriteEnabled: false },
    blend: { color: OVER, alpha: OVER },
  } as const;
  const drawTranslucent = (entry: string) =>
    new Specialized(compilerFor, format, {
      ...translucent,
      fragment: ['shading/draw-translucent', entry],
      resources: [...TRANSLUCENT_RESOURCES, ...SHADED_RESOURCES, 'kBuffer', 'depth', 'visibilityBuffer', 'solidColor'],
    });
  return {
    shadeSolid: new Specialized(compilerFor, format, {
      vertex: ['culling/cover-tiles', 'main'],
      fragment: ['shading/shade-solid', format.sampleCount > 1 ? 'multisampled' : 'single'],
      resources: [...SHADED_RESOURCES, ...PATCH_RESOURCES, 'coveredTiles', 'visibilityBuffer'],
      depth: { depthCompare: 'less', depthWriteEnabled: false },
    }),
    drawCloudMap: compiler.draw(
      { color: CLOUD_MAP_FORMAT, sampleCount: 1 },
      {
        vertex: ['frame/cover-screen', 'main'],
        fragment: ['shading/draw-cloud-map', 'main'],
        resources: ['view', 'atmosphere'],
      },
    ),
    drawSky: compiler.draw(format, {
      vertex: ['shading/cover-sky', 'main'],
      fragment: ['shading/draw-sky', 'main'],
      resources: ['view', 'atmosphere', 'litAir', 'linearSampler'],
      depth: { depthCompare: 'greater-equal', depthWriteEnabled: false },
      blend: { color: UNDER, alpha: UNDER },
    }),
    drawRelief: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['shading/draw-relief', 'main'],
      resources: ['view', 'atmosphere', 'depth'],
      depth: { depthCompare: 'less', depthWriteEnabled: false },
      blend: { color: MULTIPLY, alpha: KEEP },
    }),
    keepSolidColor: compiler.compute({
      shader: 'shading/reflections',
      entries: ['main'],
      resources: ['shadedColor', 'solidColor'],
    }),
    clearKBuffer: compiler.compute({
      shader: 'shading/clear-k-buffer',
      entries: ['main'],
      resources: ['view', 'layeredTiles', 'kBuffer'],
    }),
    sortTranslucent: compiler.draw(format, {
      ...translucent,
      fragment: ['shading/sort-translucent', 'main'],
      resources: [...TRANSLUCENT_RESOURCES, 'kBuffer', 'depth'],
      colorFormats: [],
    }),
    dimTranslucent: compiler.draw(format, {
      ...translucent,
      fragment: ['shading/dim-translucent', 'main'],
      resources: TRANSLUCENT_RESOURCES,
    }),
    drawTranslucent: drawTranslucent('plain'),
    drawWithReflections: drawTranslucent('mirrors'),
    debugView: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['shading/debug-view', 'main'],
      resources: [...LIT_POINT_RESOURCES, 'visibilityBuffer'],
      depth: { depthCompare: 'less', depthWriteEnabled: false },
    }),
    debugOverdraw: compiler.draw(format, {
      // The vertex shader for cutout quads can place any quad.
      vertex: ['visibility/expand-quads', 'cutout'],
      fragment: ['shading/debug-view', 'overdraw'],
      resources: [...QUAD_RESOURCES, ...LIT_POINT_RESOURCES, 'visibilityBuffer'],
      cullMode: 'back',
      depth: { depthCompare: 'always', depthWriteEnabled: false },
      blend: { color: ADD, alpha: ADD },
    }),
  };
}

export type ShadingStages = ReturnType<typeof defineShadingStages>;
