import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';
import { LIST_COUNT } from '../meshing/layouts.js';

/** See `wgsl/culling/cull-pages.wgsl`. */
export const CullPhase = { all: 0, early: 1, late: 2, frozen: 3 } as const;
export type CullPhase = (typeof CullPhase)[keyof typeof CullPhase];

export const PAGES_PER_WORKGROUP = 64;
/** See `wgsl/culling/page-queue.wgsl`. */
const PARTS_PER_PAGE = 4;
/** See `wgsl/culling/prefix-sum.wgsl`. */
export const SCAN_WIDTH = 64;
export const ScanStep = { items: 0, blocks: 1 } as const;
/** In list-draws, an item of the prefix sum is a group of this many pages. */
export const PAGES_PER_GROUP = 16;
/** A texel of the Hi-Z's finest mip is 2 to this power pixels wide. */
export const HI_Z_SHIFT = 2;
/** See `wgsl/culling/build-hi-z.wgsl`. */
export const [HI_Z_WORKGROUP_SIDE, HI_Z_MIPS_PER_DISPATCH] = [8, 4];

/** Tiles along each side of the screen, so that a row of them is one word. */
export const SCREEN_TILES = 32;
/**
 * Two sets of tiles are marked: those that any solid quad may cover, and those that the software rasteriser wrote to.
 */
export const TileSet = { withQuads: 0, rasterized: 1 } as const;
export const TILE_SET_COUNT = Object.keys(TileSet).length;
/** For a draw with `culling/cover-tiles`. */
export const TILE_VERTICES = SCREEN_TILES * 6;

export const DrawArguments = new Struct('DrawArguments', {
  indexCount: 'u32',
  instanceCount: 'u32',
  firstIndex: 'u32',
  baseVertex: 'u32',
  firstInstance: 'u32',
});
/** The running phase's indirect draw for each `QuadList`, and where each list starts in `drawnQuads`. */
export const ListDraws = new Struct('ListDraws', { starts: 'vec4u', draws: [DrawArguments, LIST_COUNT] });

/** What find-layers knows of the translucent quads on screen. */
export const Layers = new Struct('Layers', {
  /** The indirect dispatch that copies the solid colour. It is empty unless some liquid is in view. */
  copyWorkgroups: 'vec2u',
  copyWorkgroupsZ: 'atomic<u32>',
  padding: 'u32',
  /** A word for each row of tiles, with a bit for each tile that needs the k-buffer. */
  rows: ['atomic<u32>', SCREEN_TILES],
  greatestPlanes: ['atomic<u32>', SCREEN_TILES ** 2],
  /** Stored as their complements, so that 0 is a tile without any. */
  leastPlanes: ['atomic<u32>', SCREEN_TILES ** 2],
});
/** The start of `Layers` as a uniform, for the shaders that have no storage buffer to spare. */
const LayeredTiles = new Struct('LayeredTiles', { copyWorkgroups: 'vec4u', rows: ['vec4u', SCREEN_TILES / 4] });

/** What culling did in one frame. Pages are counted under the first test that they fail. */
export const CullTotals = new Struct('CullTotals', {
  quadsDrawn: 'atomic<u32>',
  pagesDrawn: 'atomic<u32>',
  pagesOutside: 'atomic<u32>',
  pagesFacingAway: 'atomic<u32>',
  pagesOccluded: 'atomic<u32>',
});

/** The header of a queue of pages: the arguments of an indirect dispatch, and the queue's length. */
export const QueueHeader = new Struct('QueueHeader', {
  workgroupsX: 'u32',
  workgroupsY: 'u32',
  workgroupsZ: 'u32',
  pageCount: 'u32',
});
/** `QueueHeader` with atomics, for cull-pages, which fills the queue. */
const AtomicQueueHeader = new Struct('AtomicQueueHeader', {
  ...QueueHeader.fields,
  workgroupsY: 'atomic<u32>',
  pageCount: 'atomic<u32>',
});

export const cullDeclarations: Declarations = {
  constants: {
    PAGES_PER_WORKGROUP,
    PARTS_PER_PAGE,
    SCAN_WIDTH,
    PAGES_PER_GROUP,
    HI_Z_SHIFT,
    HI_Z_WORKGROUP_SIDE,
    HI_Z_MIPS_PER_DISPATCH,
    SCREEN_TILES,
    TILE_SET_COUNT,
  },
  enums: { PHASE: CullPhase, TILES: TileSet, SCAN: ScanStep },
  layouts: [DrawArguments, ListDraws, Layers, LayeredTiles, CullTotals, QueueHeader, AtomicQueueHeader],
};
