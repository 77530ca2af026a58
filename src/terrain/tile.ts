import type { PackedChunk } from '../world/chunk.js';
import { CHUNK_SIZE } from '../world/space.js';

/** What generation needs to know about a voxel. */
export interface VoxelTraits {
  /** A plant or a torch: too slight to stand for a far ring's cell. */
  isSlight: boolean;
  isTranslucent: boolean;
  shadesSky: boolean;
  /** Levels of sky light lost on entering it, beyond the usual one. */
  skyAbsorb: number;
}

/** Some chunks of one column of chunks, at one level. This crosses to workers, as does the result. */
export interface TileRequest {
  level: number;
  x: number;
  z: number;
  ys: number[];
  /** By block id, from 1. */
  blocks: VoxelTraits[];
}

export interface TileResult {
  /** One for each of `ys`. */
  chunks: PackedChunk[];
  /** At level 0: for each x, then z, the y of the highest cell that shades the sky, going by the runs alone. */
  floors?: Int32Array<ArrayBuffer>;
  /** In far rings: how far the water's true surface is above the top of its cells, in cells. */
  lift: number;
  /** The first thing that went wrong, with its place. The rest of the tile is still good. */
  problem?: string;
}

/** Where the tile is, in words. */
export function describeTile({ level, x, z }: TileRequest): string {
  const side = CHUNK_SIZE * 2 ** level;
  return `x = ${x * side} to ${(x + 1) * side}, z = ${z * side} to ${(z + 1) * side}, step ${2 ** level}`;
}

/** Makes tiles somewhere. `generate` rejects only if it has nothing at all to give. */
export interface Generator {
  /** How many tiles it takes at a time. */
  readonly capacity: number;
  generate(request: TileRequest): Promise<TileResult>;
  /** Lets go of workers and timers. A later `generate` starts them again. */
  rest(): void;
}
