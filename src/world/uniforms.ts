import { show, VoxelightError } from '../base/errors.js';

/** In WGSL, a number is an `f32`, and a list of two to four is a `vec2f` to a `vec4f`. */
export type Uniforms = Record<string, number | number[]>;

export const MAX_UNIFORMS = 16;
const NAME = /^[A-Za-z]\w*$/;

export function sizeOfUniform(value: Uniforms[string]): number {
  return typeof value === 'number' ? 1 : value.length;
}

/** Returns a copy. With `size`, the value must have that many numbers. */
export function checkUniform(owner: string, name: string, value: Uniforms[string], size?: number): Uniforms[string] {
  const numbers =
    typeof value === 'number' ? [value] : value?.length >= 2 && value.length <= 4 ? Array.from(value) : [];
  if (numbers.length === (size ?? (numbers.length || 1)) && numbers.every(Number.isFinite))
    return typeof value === 'number' ? value : numbers;
  const expected =
    size === undefined ? 'a number or a list of two to four' : size === 1 ? 'a number' : `${size} numbers`;
  throw new VoxelightError(
    'invalid-argument',
    `${owner}: uniform ${show(name)} must be ${expected}, not ${show(value)}.`,
  );
}

/** Returns a copy. */
export function checkUniforms(owner: string, uniforms: Uniforms): Uniforms {
  if (typeof uniforms !== 'object' || uniforms === null || Array.isArray(uniforms))
    throw new VoxelightError('invalid-argument', `${owner}: uniforms must be an object, not ${show(uniforms)}.`);
  const entries = Object.entries(uniforms);
  if (entries.length > MAX_UNIFORMS)
    throw new VoxelightError(
      'limit-exceeded',
      `${owner} has ${entries.length} uniforms, and may have ${MAX_UNIFORMS}.`,
    );
  const misnamed = entries.find(([name]) => !NAME.test(name));
  if (misnamed) {
    const message = `${owner}: a uniform's name is a letter and then letters, digits or _, not ${show(misnamed[0])}.`;
    throw new VoxelightError('invalid-argument', message);
  }
  return Object.fromEntries(entries.map(([name, value]) => [name, checkUniform(owner, name, value)]));
}

export function checkCode(owner: string, code: string): string {
  if (typeof code === 'string') return code;
  throw new VoxelightError('invalid-argument', `${owner}: code must be WGSL in a string, not ${show(code)}.`);
}
