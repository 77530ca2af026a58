import type { Tile } from '../../columns/tile.js';
import type { Sign } from '../../minecraft/entities/sign-text.js';
import type { ChunkHashes, ChunkStamps } from './chunk-stamps.js';
import type { PackRecord } from './recipe.js';

export type Skipped = Pick<PackRecord, 'warnings' | 'skipped' | 'unreadable' | 'unfinished'>;

export interface GroundTile extends Tile {
  /** For each column, 0 if the world ends there. Such a column is not open air, and leads into no cave. */
  isExplored: Uint8Array;
}

/** In tiles, with the ends excluded. */
export interface TileRange {
  left: number;
  back: number;
  right: number;
  front: number;
}

/** The terrain under the edits, for the duration of one job. */
export interface Ground {
  /** The block that replaces hidden cells. */
  rock: string;
  /** Undefined for a tile that is wholly unexplored. */
  read(x: number, z: number): Promise<GroundTile | undefined>;
  /** Only a save has these. */
  chunks?: GameChunks;
}

export interface GameChunks {
  stampsIn(range: TileRange): Promise<ChunkStamps>;
  hashesOf(stamps: ChunkStamps, known: ChunkHashes): Promise<ChunkHashes>;
  /** The game chunks within a range that were skipped so far, and the slots of some that are known to be unfinished. */
  skippedIn(range: TileRange, unfinished: number[]): Skipped;
  /** The signs of a tile that has been read, if they are wanted. */
  signsOf(x: number, z: number): Sign[];
}
