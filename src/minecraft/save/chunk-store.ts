import type { VoxelightError } from '../../base/errors.js';
import type { Bounds } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { ChunkFetcher, ChunkProblem } from '../columns/jobs.js';

/** 32 × 32 game chunks. */
export interface ListedRegion {
  x: number;
  z: number;
  /** Where chunks have no stamps of their own: a number that changes whenever one of the region's does. */
  stamp?: number;
}

/** The game chunks of one dimension: region files, or a part of a Bedrock database. */
export interface ChunkStore {
  readonly bounds: Bounds;
  /** Damage is reported for each chunk that it affects, or among `warnings`. A file that cannot be reached rejects. */
  readonly fetch: ChunkFetcher;
  /** Damage that belongs to no one chunk, until the caller takes it out. */
  readonly warnings: VoxelightError[];
  /** One file or more in each of the folders that the chunks are in. */
  readonly paths: string[];
  pathOf(position: ChunkPosition): string;
  /** Lists of places that may have chunks, those near a block first. */
  placesNear(x: number, z: number): AsyncIterable<ChunkPosition[]>;
  /** Every region that has chunks. For Bedrock Edition, this reads all tables that it has not read before. */
  listRegions(): Promise<ListedRegion[]>;
}

export function describeProblem(store: ChunkStore, { position, problem, isPartial }: ChunkProblem): string {
  const [x, z] = position.map((value) => value * GAME_CHUNK_SIZE);
  const outcome = isPartial ? 'lacks some of its signs, frames and the like' : 'is left out';
  return `Chunk ${position.join(', ')} (at x = ${x}, z = ${z}) of ${store.pathOf(position)} ${outcome}, as ${problem}.`;
}
