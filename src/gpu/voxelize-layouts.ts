/** The layouts that only the voxelizer's shaders use. */
import { constants } from './layouts.js';
import { Struct } from './struct.js';

export const WrapMode = { repeat: 0, clamp: 1, mirror: 2 } as const;

/** Its position is in cells, and its colour is sRGB. A triangle takes the paint of its first corner. */
export const Corner = new Struct('Corner', { position: 'vec3f', color: 'u32', uv: 'vec2f', paint: 'u32' });
/** A material. Its colour is linear, and what has less alpha than `cutoff` is left out. */
export const Paint = new Struct('Paint', {
  color: 'vec4f',
  size: 'vec2u',
  wrap: 'vec2u',
  firstTexel: 'u32',
  cutoff: 'f32',
});
export const Patch = new Struct('Patch', { triangle: 'u32', axis: 'u32', first: 'vec2u', size: 'vec2u' });
export const VoxelizeGrid = new Struct('VoxelizeGrid', {
  size: 'vec3u',
  slabBottom: 'u32',
  patchCount: 'u32',
  axis: 'u32',
});

export const VOXELIZE_VARIANT = [
  ...constants('WRAP_', WrapMode),
  ...[Corner, Paint, Patch, VoxelizeGrid].map(({ wgsl }) => wgsl),
].join('\n');
