import type { Declarations } from '../../gpu/declarations.js';

/** The width of the texture that holds the materials' uniforms, one to a texel. */
export const VALUES_WIDTH = 1024;
/** In cells, along each axis. */
export const MAX_DISPLACEMENT = 0.5;

/** The types that users' materials are written against. */
export const MATERIAL_TYPES = `
struct Point { position: vec3f, normal: vec3f, uv: vec2f, seconds: f32 }
struct Surface { albedo: vec4f, emission: vec3f }`;

export const userDeclarations: Declarations = {
  constants: { VALUES_WIDTH },
  code: [MATERIAL_TYPES],
};
