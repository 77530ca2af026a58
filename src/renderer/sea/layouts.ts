import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The mask of the land has this many texels along a side, and a texel is as wide as a game chunk. */
export const [MASK_TEXELS, MASK_TEXEL_BLOCKS] = [1024, 16];

export const Sea = new Struct('Sea', {
  /** The camera's place on the mask, in blocks. */
  onMask: 'vec2f',
  /** The y of the sea, relative to the camera. */
  height: 'f32',
});

export const seaDeclarations: Declarations = { constants: { MASK_TEXELS, MASK_TEXEL_BLOCKS }, layouts: [Sea] };
