// A table holds sorted entries in packed blocks. Its index has a key for each block that no key of the block exceeds.

import { cutShort, damaged, oversized, unfamiliar } from '../input/errors.js';
import type { LazyFile } from '../input/files.js';
import { inflateRaw, unzlib } from '../nbt/compression.js';
import { checksumOf } from './checksum.js';
import { Cursor, type Entry, KEY_TRAILER_BYTES } from './entries.js';

export interface BlockHandle {
  start: number;
  byteCount: number;
}

export type TableIndex = (BlockHandle & { key: Uint8Array })[];

export interface Block {
  entries: Entry[];
  /** Roughly what the entries take in memory. */
  weight: number;
}

const FOOTER_BYTES = 48;
const SIGNATURE = [0x57, 0xfb, 0x80, 0x8b, 0x24, 0x75, 0x47, 0xdb].join();
/** The compression method and a checksum. */
const BLOCK_TRAILER_BYTES = 5;
const Compression = { none: 0, snappy: 1, zlib: 2, deflate: 4 };
const MAX_BLOCK_BYTES = 64 * 2 ** 20;
const ENTRY_BYTES = 300;

export async function readIndex(file: LazyFile): Promise<TableIndex> {
  const size = await file.size();
  const footer = await file.read(Math.max(0, size - FOOTER_BYTES), size);
  if (footer.length < FOOTER_BYTES || footer.subarray(-8).join() !== SIGNATURE) throw damaged('its end is missing');
  const cursor = new Cursor(footer);
  const [, index] = [handleAt(cursor), handleAt(cursor)];
  const { entries } = decodeBlock(await fetchBlock(file, index), true);
  return entries.map(({ key, value }) => ({ key, ...handleAt(new Cursor(value!)) }));
}

export async function fetchBlock(file: LazyFile, { start, byteCount }: BlockHandle): Promise<Uint8Array> {
  if (byteCount > MAX_BLOCK_BYTES) throw oversized(`a block is larger than ${MAX_BLOCK_BYTES / 2 ** 20} MiB`);
  const stored = await file.read(start, start + byteCount + BLOCK_TRAILER_BYTES);
  if (stored.length < byteCount + BLOCK_TRAILER_BYTES) throw cutShort();
  return stored;
}

/** Each key shares a prefix with the one before it. The restart points at the end only serve a search in place. */
export function decodeBlock(stored: Uint8Array, isIndex = false): Block {
  const bytes = unpack(stored);
  const entriesEnd = bytes.length - 4 * (new Cursor(bytes.subarray(-4)).fixed(4) + 1);
  if (entriesEnd < 0) throw damaged('a block has a wrong length');
  const cursor = new Cursor(bytes.subarray(0, entriesEnd));
  const block: Block = { entries: [], weight: bytes.buffer.byteLength };
  for (let last = new Uint8Array(); !cursor.isAtEnd;) {
    const [shared, ownCount, valueCount] = [cursor.varint(), cursor.varint(), cursor.varint()];
    const [own, value] = [cursor.take(ownCount), cursor.take(valueCount)];
    if (shared > last.length || shared + ownCount < KEY_TRAILER_BYTES) throw damaged('a key has a wrong length');
    if ((block.weight += ENTRY_BYTES + shared) > 2 * MAX_BLOCK_BYTES) throw oversized('a block has too many keys');
    const full = new Uint8Array(shared + ownCount);
    for (let at = 0; at < full.length; at++) full[at] = at < shared ? last[at] : own[at - shared];
    const keyEnd = full.length - KEY_TRAILER_BYTES;
    let sequence = 0;
    for (let at = full.length - 1; at > keyEnd; at--) sequence = sequence * 256 + full[at];
    // An index may borrow the key of a deletion, and still has its value.
    block.entries.push({
      key: full.slice(0, keyEnd),
      sequence,
      value: full[keyEnd] === 0 && !isIndex ? undefined : value,
    });
    last = full;
  }
  return block;
}

function handleAt(cursor: Cursor): BlockHandle {
  return { start: cursor.varint(), byteCount: cursor.varint() };
}

function unpack(stored: Uint8Array): Uint8Array {
  if (checksumOf(stored.subarray(0, -4)) !== new Cursor(stored.subarray(-4)).fixed(4))
    throw damaged("a block's checksum is wrong");
  const [packed, method] = [stored.subarray(0, -BLOCK_TRAILER_BYTES), stored.at(-BLOCK_TRAILER_BYTES)];
  if (method === Compression.none) return new Uint8Array(packed);
  if (method === Compression.zlib) return unzlib(packed, MAX_BLOCK_BYTES);
  if (method === Compression.deflate) return inflateRaw(packed, MAX_BLOCK_BYTES);
  throw unfamiliar(`a block is packed with ${method === Compression.snappy ? 'Snappy' : `method ${method}`}`);
}
