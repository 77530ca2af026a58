import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';
import { MAX_UNIFORMS } from '../../world/uniforms.js';

export const EDIT_WORKGROUP_SIZE = 128;
/** A dispatch has rows of this many workgroups, as one row might be longer than a device allows. */
export const EDIT_ROW_WORKGROUPS = 64;
/** A rule reads the world up to this many cells outside its box. */
export const EDIT_MARGIN = 16;

export const EditJob = new Struct('EditJob', {
  boxMin: 'vec3i',
  cellCount: 'u32',
  boxSize: 'vec3u',
  /** The number of this submission's first step. */
  firstStep: 'u32',
  /** The box of chunks that were uploaded. */
  firstChunk: 'vec3i',
  chunkCounts: 'vec3u',
  values: ['vec4f', MAX_UNIFORMS],
});

/** The list of changes starts with their number and a spare word. Each is then a cell's index in the box, and its voxel. */
export const CHANGE_BYTES = 8;

export const editDeclarations: Declarations = {
  constants: { EDIT_WORKGROUP_SIZE, EDIT_ROW_WORKGROUPS, EDIT_MARGIN },
  layouts: [EditJob],
};
