import type { Declarations } from '../gpu/declarations.js';
import { Struct } from '../gpu/struct.js';
import { CHUNK_SIZE } from '../voxels/space.js';
import { ALPHA_STEP } from '../voxels/voxel.js';

export const WrapMode = { repeat: 0, clamp: 1, mirror: 2 } as const;

/**
 * A painted cell is its sRGB colour under a byte that ranks it, and the highest rank wins the cell. Below this, the
 * rank is a translucent colour's alpha, in steps of `ALPHA_STEP`. From this on, it is higher for a nearer opaque point.
 */
export const FIRST_OPAQUE_RANK = 32;

/** Its position is in cells, and its colour is sRGB. A triangle takes the paint of its first corner. */
export const Corner = new Struct('Corner', { position: 'vec3f', color: 'u32', uv: 'vec2f', paint: 'u32' });
/** Where a texture is among the texels. */
const PaintTexture = new Struct('PaintTexture', { size: 'vec2u', firstTexel: 'u32' });
/** A material. Its colours are linear, and what has less alpha than `cutoff` is left out. */
export const Paint = new Struct('Paint', {
  color: 'vec4f',
  emissive: 'vec3f',
  cutoff: 'f32',
  texture: PaintTexture,
  emissiveTexture: PaintTexture,
  wrap: 'vec2u',
  isTranslucent: 'u32',
});
/** See `wgsl/voxelize/triangles.wgsl`. */
export const WorkItem = new Struct('WorkItem', { triangle: 'u32', axis: 'u32', first: 'vec2u', size: 'vec2u' });
export const VoxelizeGrid = new Struct('VoxelizeGrid', {
  size: 'vec3u',
  bandStart: 'u32',
  itemCount: 'u32',
  axis: 'u32',
});

export const voxelizeDeclarations: Declarations = {
  constants: { FIRST_OPAQUE_RANK, ALPHA_STEP, CHUNK_SIZE },
  enums: { WRAP: WrapMode },
  layouts: [Corner, PaintTexture, Paint, WorkItem, VoxelizeGrid],
};
