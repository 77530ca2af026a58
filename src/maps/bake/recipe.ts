// What a bake is to make. All of it can be posted to a worker.

import type { AttachOptions } from '../../minecraft/save/save.js';
import type { SceneTerrain } from '../../scene-file/terrain.js';
import type { PackedChunk } from '../../voxels/chunk.js';
import type { Bounds } from '../../voxels/space.js';
import type { LazyFile } from '../disk/lazy-files.js';
import type { Address } from '../format/address.js';
import type { BlockFacts } from './block-table.js';

/** All that coarse levels depend on, apart from the finer ones. So shards can be merged without the input. */
export interface CoarseRecipe {
  /** The scene's block types, by id from 1. */
  blocks: BlockFacts[];
  hasGround: boolean;
  /** For a dimension that is all cave. */
  keepsCaves: boolean;
  /** A hash of all that decides a tile's bytes, apart from the cells themselves. */
  settingsHash: string;
  /**
   * For a save, a hash of which world it is and of what is shown of it. A chunk that cannot be read is taken only from a
   * published pack of the same lineage, so that no other dimension and no hidden ore comes back with it.
   */
  lineage?: string;
}

export interface Recipe extends CoarseRecipe {
  /** What lies under the edits: a save, generated terrain, or neither. */
  save?: { files: LazyFile[]; options: AttachOptions };
  terrain?: SceneTerrain;
  /** Cells outside it are left out. */
  box?: Bounds;
  isSurfaceOnly?: boolean;
  /** Where packs go, and the start of the names of temporary files. */
  folder: string;
  temporaryPrefix: string;
}

export type EditedChunk = [x: number, y: number, z: number, chunk: PackedChunk];

/** Asks for one pack. */
export interface Job {
  pack: Address;
  /** What earlier runs have made for it. */
  earlier: PackRecord[];
  /** At level 0: the edits in it and around it. */
  edits: EditedChunk[];
  /** At other levels: the hashes of its four children. */
  children: (string | undefined)[];
  /** At level 1: the quarters of it that its children have brought. The others are made from their files. */
  quarters: (TileBytes | undefined)[];
  /** At level 0: in place of baking, fills in the unreadable chunks of `record` from the pack with that hash. */
  mend?: { record: PackRecord; publishedHash: string };
}

/** By slot. A tile of nothing but air has none. */
export type TileBytes = (Uint8Array | undefined)[];

/** What a pack was made from, and what came of it. */
export interface PackRecord extends Address {
  /** A hash of all that went into it. */
  fingerprint: string;
  /** Of its file. A pack of nothing but air has no file. */
  hash?: string;
  /** At level 0, the box around its cells. */
  bounds?: Bounds;
  /** The rest is for level 0 of a save. */
  lineage?: string;
  warnings?: string[];
  skipped?: SkipCounts;
  /** The slots in the region of the skipped chunks, apart from the unfinished ones. */
  unreadable?: number[];
  /** How many of those have their cells from an earlier map. */
  keptCount?: number;
}

export const SKIP_REASONS = ['damaged', 'unfamiliar', 'oversized', 'unfinished'] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];
/** In game chunks. */
export type SkipCounts = Partial<Record<SkipReason, number>>;

export interface JobResult {
  record: PackRecord;
  isReused: boolean;
  /** From a pack of level 0 that was baked: its quarter of its parent, made while its cells were at hand. */
  quarter?: TileBytes;
}
