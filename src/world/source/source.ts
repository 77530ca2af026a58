// Where a world's chunks come from, apart from its edits. Generated terrain is such a source.
import type { PackedChunk } from '../chunk.js';
import { CHUNK_SIZE } from '../space.js';

/** What a source needs to know about a block type. Workers get these, as they do not have the world. */
export interface VoxelTraits {
  /** A plant or a torch, which is too small to stand for a whole cell of a coarse LOD. */
  isDecoration: boolean;
  isTranslucent: boolean;
  shadesSky: boolean;
  /** The levels of sky light that are lost on entering it, beyond the usual one. */
  skyAbsorb: number;
}

/** Asks for some chunks that stand above one another, at one LOD. It may be posted to a worker, as may the result. */
export interface ChunkRequest {
  lod: number;
  x: number;
  z: number;
  ys: number[];
  /** By block id, from 1. */
  blocks: VoxelTraits[];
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
  /** The first thing that went wrong, with its place. The rest of the result is still good. */
  problem?: string;
}

/** Where the requested chunks are, for an error message. */
export function describeRequest({ lod, x, z }: ChunkRequest): string {
  const side = CHUNK_SIZE * 2 ** lod;
  return `x = ${x * side} to ${(x + 1) * side}, z = ${z * side} to ${(z + 1) * side}, step ${2 ** lod}`;
}

export interface ChunkSource {
  /** How many requests it works on at a time. */
  readonly capacity: number;
  /** Rejects only if it has nothing at all to give. */
  load(request: ChunkRequest): Promise<ChunkResult>;
  /** Lets go of workers and timers while nothing is wanted. A later `load` starts them again. */
  rest(): void;
}
