import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';

/** The lamp map has this many texels along each side, each this many blocks wide. */
export const [LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS] = [1024, 3];

/** A far lamp's light levels, the LOD of its ring, and whether the lamp itself is visible. */
export const LampWord = new Bits('lamp', { red: 8, green: 8, blue: 8, lod: 4, isVisible: 1 });
/** `light` is a `LampWord`. */
export const FarLamp = new Struct('FarLamp', { cell: 'vec3i', light: 'u32' });

/** The cell at the centre of the lamp map, and the number of lamps. */
export const LampField = new Struct('LampField', { center: 'vec3i', count: 'u32' });

export const farLampDeclarations: Declarations = {
  constants: { LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS },
  layouts: [LampWord, FarLamp, LampField],
};
