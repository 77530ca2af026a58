// Users' uniforms in WGSL. Each takes one `vec4f` of memory, whatever its size.

import { sizeOfUniform, type Uniforms } from '../../world/uniforms.js';

/** The names that `declareUniforms` declares. */
export const UNIFORM_NAMES = ['uniforms', 'Uniforms'];

export function declareUniforms(uniforms: Uniforms, prefix = ''): string {
  const fields = Object.entries(uniforms).map(([name, value]) =>
    sizeOfUniform(value) === 1 ? `${name}: f32` : `${name}: vec${sizeOfUniform(value)}f`,
  );
  if (fields.length === 0) return '';
  return `struct ${prefix}Uniforms { ${fields.join(', ')} }\nvar<private> ${prefix}uniforms: ${prefix}Uniforms;`;
}

/** A statement that fills the uniforms. `vectorAt` gives the expression for the `vec4f` of each. */
export function loadUniforms(uniforms: Uniforms, prefix: string, vectorAt: (index: number) => string): string {
  const values = Object.values(uniforms).map((value, at) => `${vectorAt(at)}.${'xyzw'.slice(0, sizeOfUniform(value))}`);
  return values.length > 0 ? `${prefix}uniforms = ${prefix}Uniforms(${values.join(', ')});` : '';
}

export function writeUniform(vectors: Float32Array, index: number, value: Uniforms[string]): void {
  const numbers = typeof value === 'number' ? [value] : value;
  for (let part = 0; part < 4; part++) vectors[index * 4 + part] = numbers?.[part] ?? 0;
}
