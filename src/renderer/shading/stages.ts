import { allOf, type Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { POINT_RESOURCES, QUAD_RESOURCES } from '../visibility/stages.js';

/** What `shading/smooth-light` binds. */
const LIT_POINT_RESOURCES = [...POINT_RESOURCES, 'voxels', 'light', 'atmosphere'] as const;

const ADD: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one' };
const DIM: GPUBlendComponent = { srcFactor: 'zero', dstFactor: 'one-minus-src-alpha' };
const KEEP: GPUBlendComponent = { srcFactor: 'zero', dstFactor: 'one' };

/**
 * Passes that cover the screen are at depth 0, as the sky is. So 'less' picks the solid pixels, and 'equal' the others.
 */
export function compileShadingStages(compiler: Compiler, format: TargetFormat) {
  return allOf({
    shadeSolid: compiler.draw(format, {
      vertex: ['culling/cover-tiles', 'main'],
      fragment: ['shading/shade-solid', format.sampleCount > 1 ? 'multisampled' : 'single'],
      resources: [...LIT_POINT_RESOURCES, 'coveredTiles', 'visibilityBuffer'],
      depth: { depthCompare: 'less', depthWriteEnabled: false },
    }),
    drawSky: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['shading/draw-sky', 'main'],
      resources: ['view', 'atmosphere'],
      depth: { depthCompare: 'equal', depthWriteEnabled: false },
    }),
    sortTranslucent: compiler.draw(format, {
      vertex: ['visibility/expand-quads', 'translucent'],
      fragment: ['shading/sort-translucent', 'main'],
      resources: [...QUAD_RESOURCES, ...POINT_RESOURCES, 'atmosphere', 'kBuffer', 'depth'],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: DIM, alpha: KEEP },
    }),
    drawTranslucent: compiler.draw(format, {
      vertex: ['visibility/expand-quads', 'translucent'],
      fragment: ['shading/draw-translucent', 'main'],
      resources: [...QUAD_RESOURCES, ...LIT_POINT_RESOURCES, 'kBuffer'],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: ADD, alpha: KEEP },
    }),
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
  });
}

export type ShadingStages = Awaited<ReturnType<typeof compileShadingStages>>;
