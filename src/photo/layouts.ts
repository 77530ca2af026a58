import type { Declarations } from '../gpu/declarations.js';
import { Struct } from '../gpu/struct.js';

/** Cells count from the camera's. Offsets are in words of the buffer `index`. */
export const Photo = new Struct('Photo', {
  /** The box around all chunks. */
  low: 'vec3i',
  /** The octree's root is 2 to this power blocks wide. */
  rootShift: 'u32',
  high: 'vec3i',
  bounces: 'u32',
  rootCell: 'vec3i',
  propCount: 'u32',
  firstChunk: 'u32',
  firstLamp: 'u32',
  lampCount: 'u32',
  /** Glowing cells within this distance of the camera are among the lamps. */
  lampRadius: 'f32',
  firstFinish: 'u32',
  finishCount: 'u32',
  lensRadius: 'f32',
  focusDistance: 'f32',
  /** In radians. */
  sunRadius: 'f32',
  hasGround: 'u32',
  groundHeight: 'f32',
  /** Whether the sky shows, and not a flat background. */
  showsSky: 'u32',
});

/** The work of one submission. A band is the rows whose sums are in memory at a time. */
export const Slice = new Struct('PhotoSlice', {
  bandTop: 'u32',
  bandHeight: 'u32',
  /** The first row, within the band. */
  firstRow: 'u32',
  firstSample: 'u32',
  /** For the denoiser, the samples that the sums hold. */
  sampleCount: 'u32',
  /** The denoiser's spacing of taps, in pixels. */
  stride: 'u32',
});

/** The sums over a pixel's samples. */
export const PixelSums = new Struct('PixelSums', {
  /** The reflected light, which is noisy, and the square of its luminance divided by the albedo. */
  reflected: 'vec4f',
  /** The surfaces' albedo, and the pixel's coverage. */
  albedo: 'vec4f',
  /**
   * The light that is seen directly, such as the sky, emission or haze, and the fraction of the pixel that shows the
   * ground.
   */
  direct: 'vec4f',
  /** The surfaces' normal, and their distance. */
  geometry: 'vec4f',
});

/** The words of a chunk's record. `cubes` is two words, with a bit for each cube of 8³ cells that has any voxels. */
export const ChunkWord = { planes: 0, bits: 1, voxel: 2, lod: 3, tints: 4, bricks: 5, cubes: 6, count: 8 } as const;
/** A chunk's bricks of 4³ cells, two words each, with a bit for each cell that is not air. */
export const BRICK_WORDS = 1024;
/** In an octree node, this marks a child that is a chunk. */
export const LEAF_BIT = 2 ** 31;
/** A lamp is its centre, its light, its range, and half the size of its box. The range of a glowing cell is 0. */
export const LAMP_WORDS = 10;
export const WORKGROUP_SIDE = 8;

export const photoDeclarations: Declarations = {
  constants: { LEAF_BIT, LAMP_WORDS, WORKGROUP_SIDE },
  enums: { CHUNK_WORD: ChunkWord },
  layouts: [Photo, Slice, PixelSums],
};
