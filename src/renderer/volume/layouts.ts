import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { ChunkRef } from '../chunks/layouts.js';

/** Asks for one chunk to be copied to `corner` in a volume of `size`. */
export const VolumeJob = new Struct('VolumeJob', {
  chunk: ChunkRef,
  slabs: 'u32',
  isTiled: 'u32',
  corner: 'vec3u',
  size: 'vec3u',
});

/** The second word of a texel. The first is the voxel. */
const VolumeCell = new Bits('volumeCell', { red: 4, green: 4, blue: 4, sky: 4, solid: 1 });

/** `wgsl/volume/lookups.wgsl` declares this itself, as it has to stand alone in users' shaders. */
export const VolumeUniform = new Struct('VoxelightVolume', { origin: 'vec3i', size: 'vec3u', wrap: 'vec3u' });

export const volumeDeclarations: Declarations = { imports: ['chunks/layouts'], layouts: [VolumeJob, VolumeCell] };
