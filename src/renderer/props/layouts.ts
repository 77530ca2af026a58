import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

export const PropRecord = new Struct('Prop', {
  /** Like the camera, it is at `cell + fraction`. */
  cell: 'vec3i',
  /** The word offset of its model. */
  model: 'u32',
  fraction: 'vec3f',
  /** The fields of `Traits` that are about its own material, or 0. */
  traits: 'u32',
  scale: 'vec3f',
  /** See `MaterialValues.ofProps`. */
  values: 'u32',
  rotation: 'vec4f',
});

/** The arguments of the one indirect draw, and how many props there are to cull. */
export const PropDraw = new Struct('PropDraw', {
  vertexCount: 'atomic<u32>',
  instanceCount: 'u32',
  firstVertex: 'u32',
  firstInstance: 'u32',
  propCount: 'u32',
});
export const BOX_VERTICES = 36;

/** See `wgsl/props/props.wgsl` for the layout of a model. */
export const MODEL_HEADER_WORDS = 3;
export const MAX_EMPTY_SIDE = 64;

/** An entry of the hash table that finds a chunk's light. `lookup` is as each element of a slot's `around`. */
export const DirectoryEntry = new Struct('DirectoryEntry', { position: 'vec3i', isUsed: 'u32', lookup: 'vec2u' });
/** A position's hash is its dot product with these, shifted down by 12 bits. */
export const DIRECTORY_PRIMES = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35];

export const propDeclarations: Declarations = {
  constants: { BOX_VERTICES, MODEL_HEADER_WORDS, MAX_EMPTY_SIDE },
  layouts: [PropRecord, PropDraw, DirectoryEntry],
  code: [`const DIRECTORY_PRIMES = vec3u(${DIRECTORY_PRIMES.join(', ')});`],
};
