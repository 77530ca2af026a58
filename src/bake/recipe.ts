// What a bake is to make. All of it can be posted to a worker.
import type { LazyFile } from '../disk/lazy-files.js';
import type { AttachOptions } from '../minecraft/save/save.js';
import type { SceneTerrain } from '../scene-file/terrain.js';
import type { Address } from '../tiles/format/address.js';
import type { PackedChunk } from '../world/chunk.js';
import type { Bounds } from '../world/space.js';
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
  warnings?: string[];
}

export interface JobResult {
  record: PackRecord;
  isReused: boolean;
  /** From a pack of level 0 that was baked: its quarter of its parent, made while its cells were at hand. */
  quarter?: TileBytes;
}
