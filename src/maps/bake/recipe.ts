// The description of a bake and of its jobs. All these types can be posted to a worker.

import type { Sign } from '../../minecraft/entities/sign-text.js';
import type { ListedRegion } from '../../minecraft/save/chunk-store.js';
import type { AttachOptions } from '../../minecraft/save/save.js';
import type { SceneTerrain } from '../../scene-file/terrain.js';
import type { PackedChunk } from '../../voxels/chunk.js';
import type { Bounds } from '../../voxels/space.js';
import type { LazyFile } from '../disk/lazy-files.js';
import type { Address } from '../format/address.js';
import type { BlockFacts } from './block-table.js';
import type { Mask } from './mask.js';

/** Everything that coarse levels depend on, apart from the finer levels. With it, shards merge without the input. */
export interface CoarseRecipe {
  /** The scene's block types, by id from 1. */
  blocks: BlockFacts[];
  hasGround: boolean;
  /** True for a dimension that is all cave. */
  keepsCaves: boolean;
  /** A hash of every setting that affects a tile's bytes. */
  settingsHash: string;
  /**
   * For a save, a hash of which world it is and of what is shown of it. A chunk that cannot be read is taken only from a
   * published pack of the same lineage, so that no other dimension and no hidden ore comes back with it.
   */
  lineage?: string;
  /** The flat map shows what lies below this height. */
  ceiling?: number;
}

export interface Recipe extends CoarseRecipe {
  /** The terrain under the edits: a save, generated terrain, or neither. */
  save?: { files: LazyFile[]; options: AttachOptions; hasSigns: boolean; regions: ListedRegion[] };
  terrain?: SceneTerrain;
  /** Cells outside this box are left out. */
  box?: Bounds;
  mask?: Mask;
  isSurfaceOnly?: boolean;
  /** The folder for packs, and the prefix of temporary files. */
  folder: string;
  temporaryPrefix: string;
  /** When the last bake into that folder began. Files that have not changed since are trusted. With 0, none is. */
  since: number;
}

/** A recipe as it is known before there is a folder. */
export type PlannedRecipe = Omit<Recipe, 'folder' | 'temporaryPrefix' | 'since'>;

export type EditedChunk = [x: number, y: number, z: number, chunk: PackedChunk];

/** A request for one pack. */
export interface Job {
  pack: Address;
  /** The records of this pack from earlier runs. */
  earlier: PackRecord[];
  /** At level 0: the edits in and around the pack. */
  edits: EditedChunk[];
  /** At other levels: the pack's four children, of which the empty ones are undefined. */
  children: (Pick<PackRecord, 'hash' | 'flat'> | undefined)[];
  /** At level 1: the quarters that the children's jobs have returned. The others are made from the children's files. */
  quarters: (TileBytes | undefined)[];
  /** At level 0: in place of baking, fills in the unreadable chunks of `record` from the pack with that hash. */
  mend?: { record: PackRecord; publishedHash: string };
}

/** A pack's tiles by slot. An empty tile has no bytes. */
export type TileBytes = (Uint8Array | undefined)[];

/** A pack's inputs and results. */
export interface PackRecord extends Address {
  /** A hash of all of the pack's inputs. */
  fingerprint: string;
  /** The hashes of the pack's file and of its picture for the flat map. An empty pack has neither. */
  hash?: string;
  flat?: string;
  /** At level 0, the box around the pack's cells. */
  bounds?: Bounds;
  /** This field and the following ones are for level 0 of a save. */
  lineage?: string;
  /** A hash of the settings, the edits and the chunks' stamps, and the hash of the file of `ChunkHashes`. */
  stamps?: string;
  chunks?: string;
  signs?: Sign[];
  warnings?: string[];
  skipped?: SkipCounts;
  /** The skipped chunks, by their slots in the region. */
  unreadable?: number[];
  unfinished?: number[];
  /** How many of the unreadable chunks have their cells from an earlier map. */
  keptCount?: number;
}

export const SKIP_REASONS = ['damaged', 'unfamiliar', 'oversized', 'unfinished'] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];
/** The number of skipped game chunks, by reason. */
export type SkipCounts = Partial<Record<SkipReason, number>>;

export interface JobResult {
  record: PackRecord;
  isReused: boolean;
  /** A freshly baked pack of level 0 also returns its quarter of its parent, made while its cells were in memory. */
  quarter?: TileBytes;
}
