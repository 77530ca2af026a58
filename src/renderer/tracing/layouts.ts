import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** Where the octree of the buffer `index` is. Cells count from the camera's. */
export const Octree = new Struct('Octree', {
  /** The box around all chunks. */
  low: 'vec3i',
  /** The root is 2 to this power blocks wide. */
  rootShift: 'u32',
  high: 'vec3i',
  rootCell: 'vec3i',
});

/** The words of a chunk's record. `cubes` is two words, with a bit for each cube of 8³ cells that has any voxels. */
export const ChunkWord = { planes: 0, bits: 1, voxel: 2, lod: 3, tints: 4, bricks: 5, cubes: 6, count: 8 } as const;
/** A chunk's bricks of 4³ cells, two words each, with a bit for each cell that is not air. */
export const BRICK_WORDS = 1024;
export const BRICK_WORKGROUP_SIZE = 256;
/** In an octree node, this marks a child that is a chunk. */
export const LEAF_BIT = 2 ** 31;

/** A glowing box, or a moving light. */
export const LampRecord = new Struct('Lamp', {
  center: 'vec3f',
  /** Of a moving light. A glowing box has 0. */
  range: 'f32',
  /** The radiance of a box's faces, or the irradiance right at a moving light. */
  light: 'vec3f',
  /** Whether it is one of the world's `lights`. */
  isMoving: 'u32',
  /** Half the box's size. */
  half: 'vec3f',
});

/**
 * The radiance that a glowing cube, the smallest shape and a free colour give to other surfaces, at the highest level. It
 * is higher than they look, so that it reaches about as far as the flood fill.
 */
export const [CUBE_GLOW, SHAPE_GLOW, COLOR_GLOW] = [16, 90, 6];

/** Of the setting `ground`'s floor, for the light that bounces off it. */
const FLOOR_ALBEDO = 0.35;

export const tracingDeclarations: Declarations = {
  constants: { LEAF_BIT, BRICK_WORKGROUP_SIZE, CUBE_GLOW, SHAPE_GLOW, COLOR_GLOW },
  enums: { CHUNK_WORD: ChunkWord },
  layouts: [Octree, LampRecord],
  code: [`const FLOOR_ALBEDO = ${FLOOR_ALBEDO};`],
};
