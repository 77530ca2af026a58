import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { SKY_CUBE_SHARE, SUN_FADE_START } from '../../voxels/light-curve.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import { ChunkRef } from '../chunks/layouts.js';

// Stored light

/** A slab holds one channel of one chunk, at four bits a cell. */
export const SLAB_BYTES = CHUNK_ROWS * 16;
/** The light buffer starts with the slabs that uniformly lit chunks share: three of darkness, and one of full light. */
export const DARK_SLAB = 0;
export const FULL_SLAB = 3;
/**
 * The location of a chunk's light. `lamps` is the first of three slabs, for red, green and blue. A value of `PACKED` or
 * more is `PACKED` plus the first block of the chunk's packed lamp light: see `wgsl/lighting/pack-lamps.wgsl`.
 */
export const Slabs = new Bits('slabs', { sky: 16, lamps: 16 });
export const PACKED = 0x8000;
/** A block is as large as the table that packed light starts with. */
export const PACKED_BLOCK_BYTES = CHUNK_ROWS * 2;

/** One chunk's lamp light in both its forms: the first of its slabs, and the first of its packed blocks. */
export const PackJob = new Struct('PackJob', { slab: 'u32', block: 'u32' });

/**
 * The channels that are lit together, and kept in consecutive slabs. Most chunks have no lamp in reach, and skip that
 * group.
 */
export const LIGHT_GROUPS = {
  sky: { firstChannel: 3, slabCount: 1 },
  lamps: { firstChannel: 0, slabCount: 3 },
};
export type Group = keyof typeof LIGHT_GROUPS;
export const GROUPS = Object.keys(LIGHT_GROUPS) as Group[];

// The stages' inputs and scratch memory

/** Asks for one group of channels in one chunk. Job 0 is empty, and stands for any neighbour that takes no part. */
export const LightJob = new Struct('LightJob', {
  chunk: ChunkRef,
  /** A field is the scratch memory of one channel. These are the job's first field, and each neighbour's. */
  field: 'u32',
  neighbors: ['u32', 6],
  slab: 'u32',
  firstChannel: 'u32',
  /** A boundary job's light is already correct, and only shines out through these sides. For other jobs this is 0. */
  boundarySides: 'u32',
  hasSeeThrough: 'u32',
  /** Whether the chunk or a neighbour has shapes with full faces, and each neighbour's table of those. */
  hasWalls: 'u32',
  neighborWalls: ['u32', 6],
  /** For sky jobs: the offset of this column's heightmap in `heightmaps`. */
  heightmapOffset: 'u32',
  /** For lamp jobs: the offset in `lampRows` of the words that say which of the chunk's rows have sources. */
  lampRowsOffset: 'u32',
  /** The world's y at the bottom of the chunk. */
  bottomY: 'i32',
});

/** See `wgsl/lighting/strips.wgsl` for the planes and the strips of a field. */
const FIRST_GRAY_PLANE = 2;
const PLANES_PER_FIELD = 6;
export const FIELD_PLANE_BYTES = PLANES_PER_FIELD * CHUNK_ROWS * 4;
const STRIP_HEIGHT = 4;
const STRIPS_ALONG_Z = CHUNK_SIZE / 4;
const STRIPS_PER_FIELD = STRIPS_ALONG_Z * (CHUNK_SIZE / STRIP_HEIGHT);

/**
 * A summary of a field's rows, by which the stages skip most of them. Each word is for one strip, and most have a bit
 * for each y.
 */
export const LightField = new Struct('LightField', {
  /** Rows with cells that light may yet enter. */
  openRows: ['u32', STRIPS_PER_FIELD],
  /** Rows whose opaque cells are set in the Gray planes from the start. */
  markedRows: ['u32', STRIPS_PER_FIELD],
  sourceRows: ['u32', STRIPS_PER_FIELD],
  seeThroughRows: ['u32', STRIPS_PER_FIELD],
  /** For each level: the rows that pass light on from that level. */
  litRows: ['u32', (MAX_LIGHT + 1) * STRIPS_PER_FIELD],
  /** For each level: the rows with cells that were given that level ahead of its step. */
  pendingRows: ['u32', (MAX_LIGHT + 1) * STRIPS_PER_FIELD],
  /** For the last two levels: the rows that are lit at a strip's first z, and at its last. */
  sides: ['vec2u', 2 * STRIPS_PER_FIELD],
  /** For the last two levels: the rows that are lit at x = 0, and at x = 31. See `LitRows` for their bits. */
  ends: ['u32', 2 * STRIPS_PER_FIELD],
});

export const lightDeclarations: Declarations = {
  imports: ['chunks/layouts', 'materials/layouts'],
  constants: {
    DARK_SLAB,
    FULL_SLAB,
    PACKED,
    PACKED_BLOCK_BYTES,
    FIRST_GRAY_PLANE,
    PLANES_PER_FIELD,
    STRIP_HEIGHT,
    STRIPS_ALONG_Z,
    STRIPS_PER_FIELD,
  },
  layouts: [Slabs, PackJob, LightJob, LightField],
  code: [
    `fn skyBrightness(level: f32) -> f32 { return level * level * (${1 - SKY_CUBE_SHARE} + ${SKY_CUBE_SHARE} * level); }`,
    `fn sunShare(level: f32) -> f32 { return smoothstep(${SUN_FADE_START}, 1.0, level); }`,
  ],
};
