// A pack is one file: a header of a fixed size, and then up to 256 tiles.

import { type Bytes, int32s, joinBytes, utf8 } from '../../base/byte-writer.js';
import { crc32 } from '../../base/checksum.js';
import { type Address, HASH_LENGTH, PACK_TILES } from './address.js';
import { damaged } from './errors.js';
import { VERSION } from './manifest.js';

/** Where a tile's bytes are in the file. A tile of nothing but air has none. */
export interface TileExtent {
  start: number;
  end: number;
  checksum: number;
}

export interface PackHeader {
  /** The hashes of the four packs of the next finer level, so one root stands for a whole version of the map. */
  children: (string | undefined)[];
  /** By slot. */
  tiles: TileExtent[];
}

const SIGNATURE = 'VXLT';
const NO_CHILD = '-'.repeat(HASH_LENGTH);
const CHILDREN_START = 20;
const INDEX_START = CHILDREN_START + 4 * HASH_LENGTH;
export const HEADER_BYTES = INDEX_START + PACK_TILES * 8 + 4;

function openingOf({ level, x, z }: Address): Bytes {
  return joinBytes([utf8(SIGNATURE), int32s(VERSION, level, x, z)]);
}

export function encodePack(pack: Address, children: PackHeader['children'], tiles: (Uint8Array | undefined)[]): Bytes {
  const index = new Int32Array(PACK_TILES * 2);
  for (const [slot, tile] of tiles.entries()) if (tile) index.set([tile.length, crc32(tile)], slot * 2);
  const header = joinBytes([
    openingOf(pack),
    ...[0, 1, 2, 3].map((quadrant) => utf8(children[quadrant] ?? NO_CHILD)),
    new Uint8Array(index.buffer),
  ]);
  return joinBytes([header, int32s(crc32(header)), ...tiles.filter((tile) => tile !== undefined)]);
}

/** `bytes` start with the file, and hold at least its header. */
export function readHeader(bytes: Uint8Array, pack: Address): PackHeader {
  if (bytes.length < HEADER_BYTES) throw damaged('a pack is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (view.getInt32(HEADER_BYTES - 4, true) !== crc32(bytes.subarray(0, HEADER_BYTES - 4)))
    throw damaged("a pack's checksum does not match");
  if (openingOf(pack).some((byte, at) => byte !== bytes[at])) throw damaged('a pack is not the one that its name says');

  const children = [0, 1, 2, 3].map((quadrant) => {
    const start = CHILDREN_START + quadrant * HASH_LENGTH;
    const hash = String.fromCharCode(...bytes.subarray(start, start + HASH_LENGTH));
    if (hash === NO_CHILD) return undefined;
    if (/^[\da-f]+$/.test(hash)) return hash;
    throw damaged('a pack names another that cannot exist');
  });
  let end = HEADER_BYTES;
  const tiles = Array.from({ length: PACK_TILES }, (_, slot) => ({
    start: end,
    end: (end += view.getUint32(INDEX_START + slot * 8, true)),
    checksum: view.getInt32(INDEX_START + slot * 8 + 4, true),
  }));
  return { children, tiles };
}

/** Cuts a tile out of the part of its pack that begins at `offset`. Undefined stands for air. */
export function tileIn(bytes: Uint8Array, { start, end, checksum }: TileExtent, offset = 0): Uint8Array | undefined {
  if (start === end) return undefined;
  const tile = bytes.subarray(start - offset, end - offset);
  if (tile.length < end - start) throw damaged('a pack is cut short');
  if (crc32(tile) !== checksum) throw damaged("a tile's checksum does not match");
  return tile;
}
