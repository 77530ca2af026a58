import type { Declarations } from '../gpu/declarations.js';
import { Struct } from '../gpu/struct.js';
import { CHUNK_SIZE } from '../voxels/space.js';
import { ALPHA_STEP } from '../voxels/voxel.js';

export const WrapMode = { repeat: 0, clamp: 1, mirror: 2 } as const;

/**
 * A painted cell is its sRGB colour under a rank byte, and the highest rank wins the cell. A rank below this constant
 * is a translucent colour's alpha, in steps of `ALPHA_STEP`. A rank from this constant up is opaque, and higher for a
 * nearer point.
 */
export const FIRST_OPAQUE_RANK = 32;

/**
 * A triangle's corner. The position is in cells, and the colour is sRGB. A triangle takes the paint of its first
 * corner.
 */
export const Corner = new Struct('Corner', { position: 'vec3f', color: 'u32', uv: 'vec2f', paint: 'u32' });
/** A texture's location in the buffer of texels. */
const PaintTexture = new Struct('PaintTexture', { size: 'vec2u', firstTexel: 'u32' });
/** A material. Its colours are linear, and points with less alpha than `cutoff` are left out. */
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
