import type { Hash } from 'node:crypto';
import type { Tile } from '../../columns/tile.js';
import type { PackRecord } from './recipe.js';

export type Skipped = Pick<PackRecord, 'warnings' | 'skipped' | 'unreadable'>;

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
  /** Hashes every input that a range of tiles depends on. */
  addToFingerprint(fingerprint: Hash, range: TileRange): Promise<void>;
  /** Undefined for a tile that is wholly unexplored. */
  read(x: number, z: number): Promise<GroundTile | undefined>;
  /** The game chunks within a range that were skipped so far. */
  skippedIn(range: TileRange): Skipped;
}
