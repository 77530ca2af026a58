// Where a world's chunks come from, apart from its edits. Generated terrain is such a source.

import type { VoxelTraits } from '../../columns/coarsen.js';
import type { Mixtures } from '../../columns/mixtures.js';
import type { PackedChunk } from '../../voxels/chunk.js';
import type { Lamp } from '../../voxels/lamps.js';
import { type Bounds, CHUNK_SIZE, type Vector } from '../../voxels/space.js';

/** Asks for some chunks that stand above one another, at one LOD. It may be posted to a worker, as may the result. */
export interface ChunkRequest {
  lod: number;
  x: number;
  z: number;
  ys: number[];
}

export interface TerrainRequest extends ChunkRequest {
  /** By block id, from 1. */
  blocks: VoxelTraits[];
}

/** A `PlacedModel`, which only the world looks into. */
export interface Placed {
  position?: Vector;
}

export interface ChunkResult {
  /** One for each of `ys`. */
  chunks: PackedChunk[];
  /**
   * At LOD 0: the y of the highest cell that shades the sky, with x changing fastest and then z. It covers the whole
   * column, so a cave stays dark even where the ground above it is not loaded.
   */
  heightmap?: Int32Array<ArrayBuffer>;
  /** At coarse LODs: how far the water's true surface is above the top of its cells, in cells. */
  waterOffset: number;
  /** At coarse LODs: the lamps of these chunks. Those at other heights of the column may be among them. */
  lamps?: Lamp[];
  /** At coarse LODs: what else each column covers, in all the chunks alike or for each of `ys`. */
  mixtures?: Mixtures | (Mixtures | undefined)[] | undefined;
  /** At LOD 0, for each of `ys`: the props that are in the world for as long as that chunk is loaded. */
  props?: Placed[][];
  /** The first thing that went wrong, with its place. The rest of the result is still good. */
  problem?: string;
}

/** Sorts the props of a column into the chunks that their positions lie in. */
export function propsByChunk(props: Placed[], ys: number[]): Placed[][] {
  return ys.map((y) => props.filter(({ position }) => Math.floor(position![1] / CHUNK_SIZE) === y));
}

/** Where the requested chunks are, for an error message. */
export function describeRequest({ lod, x, z }: ChunkRequest): string {
  const side = CHUNK_SIZE * 2 ** lod;
  return `x = ${x * side} to ${(x + 1) * side}, z = ${z * side} to ${(z + 1) * side}, step ${2 ** lod}`;
}

export const SKY_KINDS = ['earth', 'nether', 'end'] as const;
export type SkyKind = (typeof SKY_KINDS)[number];

/** What lies around a source's chunks. */
export interface Surroundings {
  sky: SkyKind;
  /** The height of the sea beyond a finite world's edge, if it has one. */
  seaLevel?: number | undefined;
}

export interface ChunkSource {
  readonly surroundings?: Surroundings | undefined;
  /** How many requests the source works on at a time. */
  readonly capacity: number;
  /** The source has chunks at the LODs below this number. */
  readonly lodCount: number;
  /** Outside this box, all is air. */
  readonly bounds: Bounds | undefined;
  /** Whether a request may hold several chunks of a column, and its result has the column's heightmap. */
  readonly loadsColumns: boolean;
  /** Whether a coarse picture of everything is loaded before any detail. Otherwise the nearest chunks come first. */
  readonly coarseFirst: boolean;
  /** A request that rejects is tried again later. The signal is aborted when nobody wants the chunks any more. */
  load(request: ChunkRequest, signal: AbortSignal): Promise<ChunkResult>;
  /** Releases workers and timers while no chunk is wanted. A later `load` starts them again. */
  rest(): void;
}
