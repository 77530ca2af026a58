// A region file holds 32 × 32 of the game's chunks, each 16 blocks square. Here those are called game chunks.

import { cutShort, damaged, unfamiliar } from '../input/errors.js';
import { gunzip, unpackLz4, unzlib } from '../nbt/compression.js';
import { readNbt } from '../nbt/read-nbt.js';
import type { Compound } from '../nbt/tags.js';

export const GAME_CHUNK_SHIFT = 4;
export const GAME_CHUNK_SIZE = 1 << GAME_CHUNK_SHIFT;
export const REGION_SHIFT = 5;
export const REGION_SIZE = 1 << REGION_SHIFT;
export const REGION_BLOCKS = REGION_SIZE * GAME_CHUNK_SIZE;
export const SECTOR_BYTES = 4096;
export const MAX_CHUNK_BYTES = 64 * 2 ** 20;
export const HEADER_SECTORS = 2;
const Compression = { gzip: 1, zlib: 2, none: 3, lz4: 4, external: 128 };

/** In game chunks. */
export type ChunkPosition = [x: number, z: number];

/** Where a game chunk's bytes are in its region file. */
export interface Extent {
  start: number;
  end: number;
}

export interface StoredChunk {
  compression: number;
  bytes: Uint8Array;
  /** Its part of the file of entities, if that was asked for, or why that cannot be read. */
  entities?: StoredChunk | string | undefined;
}

export function slotOf([x, z]: ChunkPosition): number {
  return (x & (REGION_SIZE - 1)) + (z & (REGION_SIZE - 1)) * REGION_SIZE;
}

/** `header` is the file's first sector. Undefined means that the game has not made that chunk. */
export function extentOf(header: Uint8Array, slot: number): Extent | undefined {
  const at = slot * 4;
  const start = ((header[at] << 16) | (header[at + 1] << 8) | header[at + 2]) * SECTOR_BYTES;
  const sectors = header.at(at + 3);
  // One more byte, for a length field that is one short, and for data that then ends in the next sector.
  return start === 0 && !sectors ? undefined : { start, end: start + (sectors ?? 0) * SECTOR_BYTES + 1 };
}

/** Copies a chunk out of the bytes of its extent, which end early where the file does. */
export function storedChunkOf(bytes: Uint8Array, { start }: Extent): StoredChunk {
  if (start < HEADER_SECTORS * SECTOR_BYTES) throw damaged("the region's header gives it a wrong place");
  if (bytes.length < 5) throw cutShort();
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  return { compression: bytes[4], bytes: new Uint8Array(bytes.subarray(5, 5 + length)) };
}

/** Whether the chunk's data is in a file of its own, beside the region. */
export function isExternal({ compression }: StoredChunk): boolean {
  return compression >= Compression.external;
}

export function unpackChunk({ compression, bytes }: StoredChunk): Compound {
  switch (compression % Compression.external) {
    case Compression.gzip:
      return readNbt(gunzip(bytes, MAX_CHUNK_BYTES));
    case Compression.zlib:
      return readNbt(unzlib(bytes, MAX_CHUNK_BYTES));
    case Compression.none:
      return readNbt(bytes);
    case Compression.lz4:
      return readNbt(unpackLz4(bytes, MAX_CHUNK_BYTES));
    default:
      throw unfamiliar(`it is packed with method ${compression}`);
  }
}

/** What a region's header says of a chunk. Every save by the game changes it. */
export interface Stamp {
  /** The chunk's sectors, as the header packs them. */
  location: number;
  /** When it was saved, in seconds since 1970. Some tools write 0. */
  savedAt: number;
}

/** `header` is the file's first two sectors. */
export function stampOf(header: DataView, slot: number): Stamp | undefined {
  const wordAt = (offset: number): number => (offset + 4 <= header.byteLength ? header.getUint32(offset) : 0);
  const location = wordAt(slot * 4);
  return location === 0 ? undefined : { location, savedAt: wordAt(SECTOR_BYTES + slot * 4) };
}
