import type { Declarations } from '../../gpu/declarations.js';

/** The visibility buffer holds a quad's 32-bit index in two halves, as no 32-bit integer format can be multisampled. */
export const VISIBILITY_FORMAT = 'rg16uint';

/** See `wgsl/visibility/software-raster.wgsl`. */
export const RasterStep = { depth: 0, indices: 1 } as const;
/** The software rasteriser's key for a pixel is its depth, with these bits taken over for settling ties. */
const RASTER_TIE_BITS = 0b1111;
/** A key, and the index of its quad. */
export const RASTER_BYTES_PER_PIXEL = 8;

export const visibilityDeclarations: Declarations = {
  constants: { RASTER_TIE_BITS },
  enums: { RASTER: RasterStep },
};
