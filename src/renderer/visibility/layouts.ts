import type { Declarations } from '../../gpu/declarations.js';
import type { Size } from '../../gpu/draw-stage.js';
import { roundUp } from '../../gpu/struct.js';

/** The visibility buffer holds a quad's 32-bit index in two halves, as no 32-bit integer format can be multisampled. */
export const VISIBILITY_FORMAT = 'rg16uint';

/** See `wgsl/visibility/software-raster.wgsl`. */
export const RasterStep = { depth: 0, indices: 1 } as const;
/** The software rasteriser's key for a pixel is its depth, with these bits taken over for settling ties. */
const RASTER_TIE_BITS = 0b1111;

/** The size of the plane of keys, and of that of indices: see `wgsl/visibility/raster-pixels.wgsl`. */
export function rasterPlaneBytes({ width, height }: Size): number {
  return roundUp(width, 4) * height * 4;
}

export const visibilityDeclarations: Declarations = {
  constants: { RASTER_TIE_BITS },
  enums: { RASTER: RasterStep },
};
