import type { Declarations } from '../../gpu/declarations.js';

/** See `wgsl/visibility/software-raster.wgsl`. */
export const RasterStep = { depth: 0, indices: 1 } as const;
/** The software rasteriser's key for a pixel is its depth, with these low bits replaced to break ties. */
const RASTER_TIE_BITS = 0b1111;
/** In the visibility buffer, the props' indices follow those of all quads. */
const FIRST_PROP = 2 ** 30;

export const visibilityDeclarations: Declarations = {
  constants: { RASTER_TIE_BITS, FIRST_PROP },
  enums: { RASTER: RasterStep },
};
