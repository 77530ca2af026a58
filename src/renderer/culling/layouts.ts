import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** See `wgsl/culling/cull-pages.wgsl`. */
export const CullPhase = { all: 0, early: 1, late: 2, frozen: 3 } as const;
export type CullPhase = (typeof CullPhase)[keyof typeof CullPhase];

export const PAGES_PER_WORKGROUP = 64;
/** See `wgsl/culling/page-queue.wgsl`. */
const PARTS_PER_PAGE = 4;
/** See `wgsl/culling/prefix-sum.wgsl`. In list-draws, an item is a group of pages. */
export const [SUMMED_ITEMS, PAGES_PER_GROUP] = [32, 16];
/** A texel of the Hi-Z's finest mip is 2 to this power pixels wide. */
export const HI_Z_SHIFT = 2;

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
/** One phase's indirect draws, by surface. */
export const PhaseDraws = new Struct('PhaseDraws', { draws: [DrawArguments, 3] });

/** What culling did in one frame. Pages are counted under the first test that they fail. */
export const CullTotals = new Struct('CullTotals', {
  quadsDrawn: 'atomic<u32>',
  pagesDrawn: 'atomic<u32>',
  pagesOutside: 'atomic<u32>',
  pagesFacingAway: 'atomic<u32>',
  pagesOccluded: 'atomic<u32>',
});

/** The header of the queue of pages with small quads: the arguments of an indirect dispatch, and the queue's length. */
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
    SUMMED_ITEMS,
    PAGES_PER_GROUP,
    HI_Z_SHIFT,
    SCREEN_TILES,
    TILE_SET_COUNT,
  },
  enums: { PHASE: CullPhase, TILES: TileSet },
  layouts: [DrawArguments, PhaseDraws, CullTotals, QueueHeader, AtomicQueueHeader],
};
