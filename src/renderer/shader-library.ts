import { type Declarations, wgslOf } from '../gpu/declarations.js';
import { ShaderLibrary } from '../gpu/shader-library.js';
import { airDeclarations } from './air/layouts.js';
import { bounceDeclarations } from './bounce/layouts.js';
import { chunkDeclarations } from './chunks/layouts.js';
import { cullDeclarations } from './culling/layouts.js';
import { editDeclarations } from './editing/layouts.js';
import { farLampDeclarations } from './far-lamps/layouts.js';
import { frameDeclarations } from './frame/layouts.js';
import { lightDeclarations } from './lighting/layouts.js';
import { materialDeclarations } from './materials/layouts.js';
import { meshDeclarations } from './meshing/layouts.js';
import { outlineDeclarations } from './outlines/layouts.js';
import { pointLightDeclarations } from './point-lights/layouts.js';
import { postDeclarations } from './post/layouts.js';
import { propDeclarations } from './props/layouts.js';
import { seaDeclarations } from './sea/layouts.js';
import { shadingDeclarations } from './shading/layouts.js';
import { shadowDeclarations } from './shadows/layouts.js';
import { tracingDeclarations } from './tracing/layouts.js';
import { userDeclarations } from './user/layouts.js';
import { visibilityDeclarations } from './visibility/layouts.js';
import { volumeDeclarations } from './volume/layouts.js';

/** The voxelizer, the path tracer and `voxelight/three` bring their own shaders. */
const FILES = import.meta.glob<string>(['../../wgsl/**/*.wgsl', '!../../wgsl/{voxelize,photo,three}/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The modules that are generated from each feature's `layouts.ts`. */
export const DECLARATIONS: Record<string, Declarations> = {
  'chunks/layouts': chunkDeclarations,
  'materials/layouts': materialDeclarations,
  'meshing/layouts': meshDeclarations,
  'lighting/layouts': lightDeclarations,
  'editing/layouts': editDeclarations,
  'frame/layouts': frameDeclarations,
  'culling/layouts': cullDeclarations,
  'visibility/layouts': visibilityDeclarations,
  'shading/layouts': shadingDeclarations,
  'shadows/layouts': shadowDeclarations,
  'far-lamps/layouts': farLampDeclarations,
  'outlines/layouts': outlineDeclarations,
  'post/layouts': postDeclarations,
  'point-lights/layouts': pointLightDeclarations,
  'props/layouts': propDeclarations,
  'tracing/layouts': tracingDeclarations,
  'bounce/layouts': bounceDeclarations,
  'air/layouts': airDeclarations,
  'sea/layouts': seaDeclarations,
  'user/layouts': userDeclarations,
  'volume/layouts': volumeDeclarations,
};

export const RENDERER_SHADERS = new ShaderLibrary(
  FILES,
  Object.fromEntries(Object.entries(DECLARATIONS).map(([name, declarations]) => [name, wgslOf(declarations)])),
);
