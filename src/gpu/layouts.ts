/** Every constant and layout that TypeScript and WGSL share. `PRELUDE` puts them at the top of each shader. */
import { TINT_STRENGTH } from '../world/block-definition.js';
import { Kind, KIND_COUNT } from '../world/blocks.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../world/space.js';
import {
  ALPHA_STEP,
  BLOCK_ID_MASK,
  MAX_LIGHT,
  SHADE_SHIFT,
  TAG_COLOR,
  TAG_SHIFT,
  TAG_TRANSLUCENT,
} from '../world/voxel.js';
import { Bits, Struct } from './struct.js';

// Voxels

/** Where a chunk is in the voxel buffer, in words. With 0 `bits` it has no planes, and every cell is `voxel`. */
export const ChunkRef = new Struct('Chunk', { planes: 'u32', bits: 'u32', voxel: 'u32', opaque: 'u32', lod: 'u32' });

/**
 * The voxel buffer starts with masks that chunks share, at these word offsets: no cells, all cells, and all cells again
 * for a place that another ring shows.
 */
export const SharedMask = { noCells: 0, allCells: CHUNK_ROWS, anotherRing: 2 * CHUNK_ROWS } as const;

/** A block type. Entry 0 serves the free colours. `light` and `absorb` hold a byte for each channel. */
export const Material = new Struct('Material', {
  color: 'u32',
  traits: 'u32',
  light: 'u32',
  absorb: 'u32',
  layers: ['u32', 6],
  /** A shape's faces towards direction d are those from `firstFaces[d]` up to `firstFaces[d + 1]`. */
  firstFaces: ['u32', 7],
});
/** `joinSides` has a bit for each direction in which the shape has a joining box. */
export const Traits = new Bits('traits', { kind: 3, liquid: 1, cutout: 1, solid: 1, joinSides: 6 });

/** A parallelogram within a cell. It faces along `edgeU × edgeV`. */
export const ShapeFace = new Struct('ShapeFace', { origin: 'vec3f', rules: 'u32', edgeU: 'vec3f', edgeV: 'vec3f' });
/** `joins` is a direction plus one, or 0. A face that `meetsItself` is covered by the same block next to it. */
export const FaceRules = new Bits('rules', { onCellWall: 1, meetsItself: 1, plant: 1, joins: 3 });

// Meshing

export const SLICES_PER_CHUNK = 6 * CHUNK_SIZE;

/** Mesh the voxels of one kind in one chunk. */
export const MeshJob = new Struct('MeshJob', { chunk: ChunkRef, neighbors: [ChunkRef, 6], slot: 'u32', kind: 'u32' });

/** One layer of cells, facing one way. `firstQuad` counts through the batch's new pages. */
export const Slice = new Struct('Slice', { rows: 'u32', quadCount: 'u32', firstQuad: 'u32' });
/** The planes of bits that a job's faces and breaks take. */
const PLANES_PER_JOB = 11;
export const FACE_BYTES_PER_JOB = PLANES_PER_JOB * CHUNK_ROWS * 4;

/** The first word of a quad; the second is its voxel. Sizes are less one. */
export const Quad = new Bits('quad', { x: 5, y: 5, z: 5, width: 5, height: 5 });
/** A shape's quad names one of its block's faces, counted from the first one in its page's direction. */
export const ShapeQuad = new Bits('shapeQuad', { x: 5, y: 5, z: 5, face: 10 });
export const QUAD_BYTES = 8;

/** As many quads as a word has bits, so that one word says which of them to draw. */
export const PAGE_SHIFT = 5;
export const PAGE_QUADS = 1 << PAGE_SHIFT;
/**
 * Pages form one list for each slot, kind and direction. Page 0 is never used, and ends a list. `visible` has the quads
 * that passed culling in the last frame, and `selected` those that the running phase draws. `splatted`
 * are the small ones that may be the nearest in some pixel.
 */
export const Page = new Struct('Page', {
  next: 'u32',
  bounds: 'u32',
  info: 'u32',
  visible: 'u32',
  selected: 'u32',
  splatted: 'u32',
});
/** A free page has no quads. */
export const PageInfo = new Bits('page', { quadCount: 6, kind: 3, direction: 3, slot: 20 });
export const MAX_SLOTS = 2 ** 20;
/** The cells that a page's quads belong to, both ends included. */
export const PageBounds = new Bits('bounds', { minX: 5, minY: 5, minZ: 5, maxX: 5, maxY: 5, maxZ: 5 });
export const LISTS_PER_SLOT = KIND_COUNT * 6;

/** Pages come off a stack of freed ones first, and then from those above `highestPage`, which were never used. */
export const PagePool = new Struct('PagePool', {
  /** Pages that this batch asks for. It keeps counting past what there is. */
  wanted: 'atomic<u32>',
  capacity: 'u32',
  highestPage: 'u32',
  freeCount: 'atomic<u32>',
  quadCount: 'atomic<u32>',
  committed: 'u32',
});

// Light

/** One channel of one chunk: four bits a cell. */
export const SLAB_BYTES = CHUNK_ROWS * 16;
/** The light buffer starts with the slabs that uniformly lit chunks share: three of darkness, and one of full light. */
export const DARK_SLAB = 0;
export const FULL_SLAB = 3;

/** Light one chunk's sky, or its three lamp channels. Job 0 is nothing, and stands for a neighbour that takes no part. */
export const LightJob = new Struct('LightJob', {
  chunk: ChunkRef,
  /** A field is the scratch memory of one channel. These are the job's first, and its neighbours'. */
  field: 'u32',
  neighbors: ['u32', 6],
  slab: 'u32',
  firstChannel: 'u32',
  /** Not 0 for a chunk whose light is right already, and only shines out through these sides. */
  frozenSides: 'u32',
  hasSeeThrough: 'u32',
  /** For the sky, its column's floors. For lamps, a word for each z, with a bit for each y at which a row gives light. */
  firstDetail: 'u32',
  bottomY: 'i32',
});
export const JOBS_PER_WORKGROUP = 8;

/**
 * A field's rows are six planes. Two take turns to hold the cells at or above the level being spread, and four count
 * each cell's level in Gray code.
 */
const FIRST_GRAY_PLANE = 2;
const PLANES_PER_FIELD = 6;
export const FIELD_ROW_BYTES = PLANES_PER_FIELD * CHUNK_ROWS * 4;
export const STRIPS_PER_FIELD = CHUNK_SIZE / 4;

/** What is known of a field's rows: for each strip, a bit for each y. */
export const LightField = new Struct('LightField', {
  /** Those with cells that light may yet enter. */
  openRows: ['u32', STRIPS_PER_FIELD],
  /** Those whose opaque cells are set in the Gray planes from the start. */
  markedRows: ['u32', STRIPS_PER_FIELD],
  sourceRows: ['u32', STRIPS_PER_FIELD],
  seeThroughRows: ['u32', STRIPS_PER_FIELD],
  /** For each level: those that pass light on from it, and those with cells that were given it ahead of its turn. */
  litRows: ['u32', (MAX_LIGHT + 1) * STRIPS_PER_FIELD],
  dueRows: ['u32', (MAX_LIGHT + 1) * STRIPS_PER_FIELD],
  /** For the last two levels: those that are lit at a strip's first and last z, and for each z at x = 0 and at x = 31. */
  sides: ['vec2u', 2 * STRIPS_PER_FIELD],
  lowEnds: ['vec4u', 2 * STRIPS_PER_FIELD],
  highEnds: ['vec4u', 2 * STRIPS_PER_FIELD],
});

// Drawing

/** A chunk that has a mesh. For the 27 chunks around it: the word offset of their opaque cells, and their `Slabs`.
 * Translucent tops are drawn `waterOffset` cells higher, which puts a far ring's water at its true height. */
export const Slot = new Struct('Slot', { position: 'vec3i', lod: 'u32', waterOffset: 'f32', around: ['vec2u', 27] });
/** Red, green and blue are three slabs in a row. */
export const Slabs = new Bits('slabs', { sky: 16, lamps: 16 });

export const SurfaceIndex = { opaque: 0, cutout: 1, translucent: 2 } as const;
export const DebugView = { none: 0, rings: 1, quads: 2, chunks: 3, light: 4, overdraw: 5 } as const;
export const CullPhase = { all: 0, early: 1, late: 2, frozen: 3 } as const;
/** Quads per instance. One instance per quad is 15 times as slow on SwiftShader, and starves real GPUs too. */
export const BATCH_QUADS = 1024;

export const DrawArguments = new Struct('DrawArguments', {
  indexCount: 'u32',
  instanceCount: 'u32',
  firstIndex: 'u32',
  baseVertex: 'u32',
  firstInstance: 'u32',
});
/** One cull phase's indirect draws, by surface. */
export const PhaseDraws = new Struct('PhaseDraws', { draws: [DrawArguments, 3] });
/** What culling did in one frame. Pages are counted under the first test that they fail. */
export const CullTotals = new Struct('CullTotals', {
  quadsDrawn: 'atomic<u32>',
  pagesDrawn: 'atomic<u32>',
  pagesOutside: 'atomic<u32>',
  pagesFacingAway: 'atomic<u32>',
  pagesOccluded: 'atomic<u32>',
});

/** "Relative" positions have the world's axes and the camera as their origin. */
export const View = new Struct('View', {
  clipFromRelative: 'mat4x4f',
  /** The ray through a pixel is `ray + x * rayPerX + y * rayPerY`. */
  ray: 'vec3f',
  rayPerX: 'vec3f',
  rayPerY: 'vec3f',
  /** The frustum's sides, with their normals pointing in. */
  planes: ['vec4f', 4],
  cell: 'vec3i',
  /** The width of a pixel, in radians. */
  pixelAngle: 'f32',
  fraction: 'vec3f',
  maxDistance: 'f32',
  size: 'vec2u',
  /** The liquid that the camera is in, or air. */
  liquid: 'u32',
  chunkCount: 'u32',
  anisotropy: 'f32',
  /** One less than the number of entries in the light directory. */
  directoryMask: 'u32',
  /** The scale and the offset from our depth to the caller's. */
  callerDepth: 'vec2f',
});

/** Colours are linear. */
export const Atmosphere = new Struct('Atmosphere', {
  sunDirection: 'vec3f',
  seconds: 'f32',
  /** Towards the sun by day and the moon by night. */
  lightDirection: 'vec3f',
  night: 'f32',
  directLight: 'vec3f',
  hazeDensity: 'f32',
  ambientLight: 'vec3f',
  /** One over the distance at which fog hides all, or 0. */
  fogScale: 'f32',
  zenith: 'vec3f',
  liquidDensity: 'f32',
  horizon: 'vec3f',
  cloudCover: 'f32',
  glow: 'vec3f',
  debugView: 'u32',
  liquidColor: 'vec3f',
  minSky: 'f32',
});

/** Translucent layers that a pixel keeps in order. One more is still exact; further ones blend as a group. */
export const SORTED_LAYERS = 3;
export const PAGES_PER_WORKGROUP = 64;
/** The list of pages to splat starts with the arguments of an indirect dispatch, and then, at this word, its length. */
export const SPLAT_PAGE_COUNT = 3;
/** A splat's key is its depth, with these bits taken for settling ties. */
const SPLAT_TIE_BITS = 15;
/** Tiles along each side of the screen, so that a row of them is one word. */
export const SCREEN_TILES = 32;
/** The side, in pixels, of the depth pyramid's finest texels is 2 to this power. */
export const PYRAMID_SHIFT = 2;

// Props

/** `model` is the word offset of its model. Its position is split like the camera's. */
export const PropRecord = new Struct('Prop', {
  cell: 'vec3i',
  model: 'u32',
  fraction: 'vec3f',
  scale: 'vec3f',
  rotation: 'vec4f',
});
/** The arguments of the one indirect draw, and how many props there are to cull. */
export const PropDraw = new Struct('PropDraw', {
  vertexCount: 'atomic<u32>',
  instanceCount: 'u32',
  firstVertex: 'u32',
  firstInstance: 'u32',
  propCount: 'u32',
});
export const BOX_VERTICES = 36;
export const MODEL_HEADER_WORDS = 3;
export const MAX_EMPTY_SIDE = 64;
/** `around` is as in a `Slot`. A position's first place in the table is its dot product with the primes, over 2¹². */
export const DirectoryEntry = new Struct('DirectoryEntry', { position: 'vec3i', isUsed: 'u32', around: 'vec2u' });
export const DIRECTORY_PRIMES = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35];

// Volumes for users' shaders

/** Copy one chunk to `corner` in a volume of `size`. */
export const VolumeJob = new Struct('VolumeJob', {
  chunk: ChunkRef,
  slabs: 'u32',
  isTiled: 'u32',
  corner: 'vec3u',
  size: 'vec3u',
});
const VolumeCell = new Bits('volumeCell', { red: 4, green: 4, blue: 4, sky: 4, solid: 1 });

export function constants(prefix: string, values: Record<string, number>): string[] {
  const upperCase = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
  return Object.entries(values).map(([name, value]) => `const ${prefix}${upperCase(name)} = ${value}u;`);
}

export const STRUCTS = [
  ChunkRef,
  Material,
  ShapeFace,
  MeshJob,
  Slice,
  Page,
  PagePool,
  LightJob,
  LightField,
  PropRecord,
  PropDraw,
  DirectoryEntry,
  VolumeJob,
  Slot,
  DrawArguments,
  CullTotals,
  PhaseDraws,
  View,
  Atmosphere,
];

export const PRELUDE = [
  ...constants('', { CHUNK_SHIFT, CHUNK_SIZE, CHUNK_MASK, CHUNK_ROWS, SLICES_PER_CHUNK, KIND_COUNT, LISTS_PER_SLOT }),
  ...constants('', { TAG_SHIFT, TAG_COLOR, TAG_TRANSLUCENT, ALPHA_STEP, MAX_LIGHT, TINT_STRENGTH }),
  ...constants('', {
    BLOCK_ID_MASK,
    SHADE_SHIFT,
    FIRST_GRAY_PLANE,
    PLANES_PER_FIELD,
    PLANES_PER_JOB,
    STRIPS_PER_FIELD,
    JOBS_PER_WORKGROUP,
  }),
  ...constants('', { PAGE_SHIFT, PAGE_QUADS, BATCH_QUADS, SORTED_LAYERS, SCREEN_TILES, PYRAMID_SHIFT }),
  ...constants('', { PAGES_PER_WORKGROUP, SPLAT_PAGE_COUNT, SPLAT_TIE_BITS }),
  ...constants('', { ...SharedMask, DARK_SLAB, FULL_SLAB, BOX_VERTICES, MODEL_HEADER_WORDS, MAX_EMPTY_SIDE }),
  `const DIRECTORY_PRIMES = vec3u(${DIRECTORY_PRIMES.join(', ')});`,
  ...constants('KIND_', Kind),
  ...constants('SURFACE_', SurfaceIndex),
  ...constants('DEBUG_', DebugView),
  ...constants('PHASE_', CullPhase),
  ...[...STRUCTS, Traits, FaceRules, Quad, ShapeQuad, PageBounds, PageInfo, Slabs, VolumeCell].map(
    (layout) => layout.wgsl,
  ),
].join('\n');
