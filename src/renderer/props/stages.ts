import { ADD, KEEP, OVER } from '../../gpu/blending.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { type CompilerFor, VISIBILITY_FORMAT } from '../frame/layouts.js';
import { Specialized } from '../frame/specialized.js';
import { DAYLIGHT_RESOURCES, PATCH_RESOURCES } from '../shading/stages.js';

/** The resources that the vertex shader and `props/surfaces` bind. */
export const SURFACE_RESOURCES = [
  'view',
  'props',
  'models',
  'drawnProps',
  'materials',
  'shapeFaces',
  'blockTextures',
  'tileTable',
  'textureSampler',
] as const;
/** The further resources that `props/shade-prop` binds. */
const SHADED_RESOURCES = [
  ...SURFACE_RESOURCES,
  ...DAYLIGHT_RESOURCES,
  ...PATCH_RESOURCES,
  'litAir',
  'directory',
  'voxels',
  'light',
  'pointLights',
  'lightChunks',
  'atmosphere',
] as const;

export function definePropStages(compilerFor: CompilerFor, format: TargetFormat) {
  const compiler = compilerFor(format.sampleCount);
  const boxes = { vertex: ['props/expand-props', 'main'], cullMode: 'front' } as const;
  const trace = (entry: string) =>
    compiler.draw(format, {
      ...boxes,
      fragment: ['props/trace-props', entry],
      resources: [...SURFACE_RESOURCES, 'hiZ'],
      colorFormats: [VISIBILITY_FORMAT],
      depth: { depthCompare: 'greater', depthWriteEnabled: true },
    });
  // The early depth test leaves only the pixels that show something in front of the box's back.
  const drawSolid = (entry: string) =>
    new Specialized(compilerFor, format, {
      ...boxes,
      fragment: ['props/draw-props', entry],
      resources: [...SHADED_RESOURCES, 'visibilityBuffer', 'depth'],
      depth: { depthCompare: 'less', depthWriteEnabled: false },
    });
  // The shaders test depth themselves, as the box that is drawn lies behind all of the prop.
  const translucent = {
    ...boxes,
    depth: { depthCompare: 'always', depthWriteEnabled: false },
  } as const;
  return {
    cullProps: compiler.compute({
      shader: 'props/cull-props',
      entries: ['main'],
      resources: ['view', 'props', 'models', 'hiZ', 'propOrder', 'drawnProps', 'propDraw'],
      stepUniform: 'phase',
    }),
    traceCubes: trace('cubes'),
    traceDetailed: trace('detailed'),
    drawCubes: drawSolid('cubes'),
    drawDetailed: drawSolid('detailed'),
    sortTranslucent: compiler.draw(format, {
      ...translucent,
      fragment: ['props/sort-translucent-props', 'main'],
      resources: [...SURFACE_RESOURCES, 'depth', 'kBuffer'],
      colorFormats: [],
    }),
    dimTranslucent: compiler.draw(format, {
      ...translucent,
      fragment: ['props/dim-translucent-props', 'main'],
      resources: [...SURFACE_RESOURCES, 'depth'],
      blend: { color: OVER, alpha: OVER },
    }),
    drawTranslucent: new Specialized(compilerFor, format, {
      ...translucent,
      fragment: ['props/draw-translucent-props', 'main'],
      resources: [...SHADED_RESOURCES, 'depth', 'kBuffer'],
      blend: { color: ADD, alpha: KEEP },
    }),
  };
}

export type PropStages = ReturnType<typeof definePropStages>;
