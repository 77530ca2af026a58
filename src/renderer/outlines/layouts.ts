import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** A box to draw the edges of, relative to the camera. Its colour is linear, and its width is in pixels. */
export const OutlineBox = new Struct('OutlineBox', { low: 'vec3f', width: 'f32', high: 'vec3f', color: 'vec4f' });
/** Two triangles for each of twelve edges. */
export const OUTLINE_VERTICES = 12 * 6;

export const outlineDeclarations: Declarations = { constants: { OUTLINE_VERTICES }, layouts: [OutlineBox] };
