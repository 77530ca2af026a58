import type { Declarations } from '../../gpu/declarations.js';
import { Struct, type ValuesOf } from '../../gpu/struct.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../../voxels/space.js';

/** How shaders find a chunk in the voxel buffer. */
export const ChunkRef = new Struct('Chunk', {
  /** The word offset of its bit planes, which its palette follows. */
  planes: 'u32',
  /** The number of planes. A uniform chunk has none. */
  bits: 'u32',
  /** The voxel that fills a uniform chunk. Air for any other chunk. */
  voxel: 'u32',
  /** The word offset of its opaque mask: a plane with a bit for each opaque cube. */
  opaque: 'u32',
  /** The word offset of its table of walls: see `wgsl/chunks/walls.wgsl`. */
  walls: 'u32',
  lod: 'u32',
});
export type ChunkRefValues = ValuesOf<typeof ChunkRef>;

/** The voxel buffer starts with three masks that chunks share. These are their word offsets. */
export const NO_CELLS = 0;
export const ALL_CELLS = CHUNK_ROWS;
/** Every bit is set, as in `ALL_CELLS`. It stands for a place that is shown at another LOD. */
export const OTHER_LOD = 2 * CHUNK_ROWS;
export const SHARED_MASK_COUNT = 3;

export const AIR_REF: ChunkRefValues = {
  planes: NO_CELLS,
  bits: 0,
  voxel: 0,
  opaque: NO_CELLS,
  walls: NO_CELLS,
  lod: 0,
};
/** A chunk that hides every face next to it, and lets no light in. */
export const SOLID_REF: ChunkRefValues = { ...AIR_REF, opaque: ALL_CELLS };

export const chunkDeclarations: Declarations = {
  constants: { CHUNK_SHIFT, CHUNK_SIZE, CHUNK_MASK, CHUNK_ROWS, NO_CELLS, ALL_CELLS, OTHER_LOD },
  layouts: [ChunkRef],
};
