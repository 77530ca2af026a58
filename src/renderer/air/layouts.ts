import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The slices of the volume. They get thicker with distance, and the last one ends `AIR_DEPTH` blocks ahead. */
export const [AIR_SLICES, AIR_DEPTH] = [24, 384];
export const AIR_WORKGROUP_SIDE = 8;

/** The mask and the light of the 27 chunks around the camera's, as in a slot's `around`, two to an element. */
export const NearChunks = new Struct('NearChunks', { lookups: ['vec4u', 14] });

export const airDeclarations: Declarations = {
  constants: { AIR_SLICES, AIR_DEPTH, AIR_WORKGROUP_SIDE },
  layouts: [NearChunks],
};
