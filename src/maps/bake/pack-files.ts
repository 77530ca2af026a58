// A baker's access to the files of packs.

import { join } from 'node:path';
import { hasChangedSince, writeWhole } from '../disk/files.js';
import { type Address, packPath, slotOf } from '../format/address.js';
import { readHeader, tileIn } from '../format/pack.js';
import { openTile } from '../format/tile.js';
import type { BlockTable } from './block-table.js';
import { hashOf, readIfIntact } from './hashes.js';
import type { TileReader } from './leaf-pack.js';
import type { PackRecord, Recipe, TileBytes } from './recipe.js';
import { filesOf } from './records.js';

type PathOf = (pack: Address, hash: string) => string;

export interface StoredPack {
  children: (string | undefined)[];
  tiles: TileBytes;
}

export class PackFiles {
  constructor(private readonly recipe: Recipe) {}

  /** Returns the hash. */
  async write(pathOf: PathOf, pack: Address, bytes: Uint8Array): Promise<string> {
    const { folder, temporaryPrefix } = this.recipe;
    const hash = hashOf(bytes);
    // Two packs may have the same picture.
    const temporary = pathOf === packPath ? hash : hashOf(pathOf(pack, hash));
    if (!(await this.read(pathOf, pack, hash)))
      await writeWhole(join(folder, pathOf(pack, hash)), bytes, `${temporaryPrefix}${temporary}.tmp`);
    return hash;
  }

  read(pathOf: PathOf, pack: Address, hash: string): Promise<Uint8Array | undefined> {
    return readIfIntact(join(this.recipe.folder, pathOf(pack, hash)), hash);
  }

  /** For a file that this bake has made or checked. */
  async need(pathOf: PathOf, pack: Address, hash: string): Promise<Uint8Array> {
    const bytes = await this.read(pathOf, pack, hash);
    if (bytes) return bytes;
    throw new Error(
      `${pathOf(pack, hash)} was changed or removed during the bake, or is damaged. Run it again with --full.`,
    );
  }

  async readPack(pack: Address, hash: string | undefined): Promise<StoredPack | undefined> {
    const bytes = hash && (await this.read(packPath, pack, hash));
    return bytes ? openPack(bytes, pack) : undefined;
  }

  async areIntact(record: PackRecord): Promise<boolean> {
    for (const [path, hash] of filesOf(record)) {
      const place = join(this.recipe.folder, path);
      if ((await hasChangedSince(place, this.recipe.since)) && !(await readIfIntact(place, hash))) return false;
    }
    return true;
  }
}

export function openPack(bytes: Uint8Array, pack: Address): StoredPack {
  const { children, tiles } = readHeader(bytes, pack);
  return { children, tiles: tiles.map((extent) => tileIn(bytes, extent)) };
}

export function tileReaderOf(pack: StoredPack | undefined, table: BlockTable): TileReader {
  return async (address) => {
    const bytes = pack?.tiles[slotOf(address)];
    if (!bytes) return undefined;
    const { palette, read } = openTile(bytes);
    return read(palette.map((entry) => table.voxelOf(entry)));
  };
}
