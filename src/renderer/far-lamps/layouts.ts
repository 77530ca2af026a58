import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The lamp map has this many texels along each side, each this many blocks wide. */
export const [LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS] = [1024, 3];

/** `light` has a byte each for its levels of red, green and blue, and for the LOD of its ring. */
export const FarLamp = new Struct('FarLamp', { cell: 'vec3i', light: 'u32' });

/** The cell at the centre of the lamp map, and the number of lamps. */
export const LampField = new Struct('LampField', { center: 'vec3i', count: 'u32' });

export const farLampDeclarations: Declarations = {
  constants: { LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS },
  layouts: [FarLamp, LampField],
};
