import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { KIND_COUNT } from '../../world/block-types/block-type.js';
import { ChunkRef } from '../chunks/layouts.js';

// The data that the stages pass to each other

/** Asks for the mesh of one kind of voxel in one chunk. */
export const MeshJob = new Struct('MeshJob', {
  chunk: ChunkRef,
  /** The six neighbours, by direction. */
  neighbors: [ChunkRef, 6],
  /**
   * The chunk and the 26 around it. They are filled in only for a chunk whose liquids have shapes or levels near them.
   */
  around: [ChunkRef, 27],
  hasAround: 'u32',
  /** Whether shapes may hide any of the chunk's cube faces. */
  meetsShapes: 'u32',
  slot: 'u32',
  kind: 'u32',
});

/** See `wgsl/meshing/face-planes.wgsl`. */
const PLANES_PER_JOB = 11;
export const FACE_BYTES_PER_JOB = PLANES_PER_JOB * CHUNK_ROWS * 4;

/** One layer of a chunk's faces in one direction. */
export const Slice = new Struct('Slice', {
  /** A bit for each row that has faces. */
  rows: 'u32',
  quadCount: 'u32',
  /** The index of the slice's first quad among all the quads of the batch. */
  firstQuad: 'u32',
  /** Only in the first slice of each direction: the first page of the new list. */
  firstPage: 'u32',
});
export const SLICES_PER_CHUNK = 6 * CHUNK_SIZE;

// Quads and pages

/**
 * The first word of a quad. The second is its voxel. Width and height are stored less one. The two flags are for cutout
 * cubes: every face has another cutout cube in front of it or behind it, and every face has two in front of it.
 */
export const Quad = new Bits('quad', { x: 5, y: 5, z: 5, width: 5, height: 5, isLayered: 1, isDeep: 1 });
/** A shape's quad names one of its block's faces, counted from the first one in its page's direction. */
export const ShapeQuad = new Bits('shapeQuad', { x: 5, y: 5, z: 5, isLiquid: 1, reachesOut: 1, face: 10 });
/**
 * With `isLiquid`, it is instead a face of the liquid in its cell. `heights` has each corner's, in sixteenths less one.
 */
export const LiquidQuad = new Bits('liquidQuad', { x: 5, y: 5, z: 5, isLiquid: 1, heights: 16 });
export const QUAD_BYTES = 8;

/** A page has as many quads as a word has bits, so that one word says which of them to draw. */
export const PAGE_SHIFT = 5;
export const PAGE_QUADS = 1 << PAGE_SHIFT;

/** The header of a page. Pages form a linked list for each slot, kind and direction. */
export const Page = new Struct('Page', {
  /** Page 0 is never used, and ends a list. */
  next: 'u32',
  /** The number of pages from this one to its list's end, itself included. It is 0 for page 0. */
  remaining: 'u32',
  /** `bounds` is packed as `PageBounds`, and the next field as `PageInfo`. */
  bounds: 'u32',
  info: 'u32',
  /**
   * Culling owns the last four fields, each with a bit for each quad. `visible` has the quads that passed in the last
   * frame.
   */
  visible: 'u32',
  /** The quads that the running phase draws. */
  selected: 'u32',
  /** The quads that the software rasteriser drew, and that may be the nearest in some pixel. */
  rasterized: 'u32',
  /** The quads that do not go to the usual `QuadList` of their surface: solid foliage, and layered translucent quads. */
  diverted: 'u32',
});
/** `Page` with atomics, for the stages in which several invocations share a page. */
const SharedPage = new Struct('SharedPage', {
  ...Page.fields,
  visible: 'atomic<u32>',
  selected: 'atomic<u32>',
  rasterized: 'atomic<u32>',
  diverted: 'atomic<u32>',
});
/** A free page has no quads. */
export const PageInfo = new Bits('page', { quadCount: 6, kind: 3, direction: 3, slot: 20 });
export const MAX_SLOTS = 2 ** 20;
/** The cells that a page's quads belong to, both ends included. With `reachesOut`, faces may lie a cell beyond them. */
export const PageBounds = new Bits('bounds', { minX: 5, minY: 5, minZ: 5, maxX: 5, maxY: 5, maxZ: 5, reachesOut: 1 });
export const LISTS_PER_SLOT = KIND_COUNT * 6;

/** The counters of the page allocator, which runs on the GPU. */
export const PagePool = new Struct('PagePool', {
  /**
   * The number of pages that this batch asks for. It counts on past the capacity, so the CPU learns how far to grow the
   * pool.
   */
  wanted: 'atomic<u32>',
  capacity: 'u32',
  /** The pages above this one were never used. */
  highestPage: 'u32',
  /** The height of the stack of freed pages. */
  freeCount: 'atomic<u32>',
  quadCount: 'atomic<u32>',
  /** Whether the last batch fitted. */
  committed: 'u32',
});

/** The draw data of a chunk that has a mesh. */
export const Slot = new Struct('Slot', {
  position: 'vec3i',
  lod: 'u32',
  /** Translucent tops are drawn this many cells higher, which puts coarse water at its true height. */
  waterOffset: 'f32',
  /** And all other quads this many, which does the same for level ground. */
  groundOffset: 'f32',
  /** The word offset of the chunk's tint grids in the voxel buffer. */
  tintGrids: 'u32',
  /** The same for its mixtures: see `src/columns/mixtures.ts`. */
  mixtures: 'u32',
  /** A bit for each horizontal direction in which the next chunk is shown at another LOD. */
  skirtSides: 'u32',
  /** For the chunk and the 26 around it: the word offset of the opaque mask, and where the light is. */
  around: ['vec2u', 27],
});

/**
 * The quads in one instance of a draw. An instance for each quad is 15 times as slow on SwiftShader, and starves real
 * GPUs too.
 */
export const BATCH_QUADS = 1024;

/** See `wgsl/culling/quad-pairs.wgsl`. */
const QuadPair = new Bits('pair', { first: PAGE_SHIFT, second: PAGE_SHIFT, page: 22 });

export const SurfaceIndex = { opaque: 0, cutout: 1, translucent: 2 } as const;

/**
 * Each list has a draw of its own, as each needs other pipelines. A quad goes to the list of its surface, unless it is
 * diverted: foliage to `opaque` where it needs no alpha test, and a translucent quad to `layered` where it may overlap
 * another.
 */
export const QuadList = { ...SurfaceIndex, layered: 3 } as const;
export const LIST_COUNT = Object.keys(QuadList).length;

export const meshDeclarations: Declarations = {
  imports: ['chunks/layouts'],
  constants: {
    PLANES_PER_JOB,
    SLICES_PER_CHUNK,
    PAGE_SHIFT,
    PAGE_QUADS,
    LISTS_PER_SLOT,
    BATCH_QUADS,
    LIST_COUNT,
  },
  enums: { SURFACE: SurfaceIndex, LIST: QuadList },
  layouts: [
    MeshJob,
    Slice,
    Quad,
    ShapeQuad,
    LiquidQuad,
    Page,
    SharedPage,
    PageInfo,
    PageBounds,
    PagePool,
    Slot,
    QuadPair,
  ],
};
