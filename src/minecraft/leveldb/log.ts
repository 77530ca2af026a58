// The log format, which holds the newest writes and the manifest. Records are cut into pieces that fit blocks of 32 KiB.

import { joinBytes } from '../../base/byte-writer.js';
import { VoxelightError } from '../../base/errors.js';
import { damaged, oversized } from '../input/errors.js';
import { checksumOf } from './checksum.js';
import { Cursor, type Entry } from './entries.js';

const BLOCK_BYTES = 32_768;
/** A checksum, a length and a type. */
const HEADER_BYTES = 7;
const Piece = { padding: 0, whole: 1, first: 2, last: 4 };
const PUT = 1;
/** An entry takes about 300 bytes of the heap. The game starts a new log after some ten thousand. */
const MAX_ENTRIES = 2 ** 19;

export type OnDamage = (error: VoxelightError) => void;

/** A record that ends with the file is one that the game is still writing, and is no damage. */
export function* recordsOf(bytes: Uint8Array, onDamage: OnDamage): Generator<Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let pieces: Uint8Array[] | undefined;
  for (let at = 0; at + HEADER_BYTES <= bytes.length;) {
    const blockEnd = at - (at % BLOCK_BYTES) + BLOCK_BYTES;
    const [type, end] = [bytes[at + 6], at + HEADER_BYTES + view.getUint16(at + 4, true)];
    if (blockEnd - at < HEADER_BYTES || (type === Piece.padding && end === at + HEADER_BYTES)) {
      at = blockEnd;
      continue;
    }
    if (end > bytes.length && end <= blockEnd) return;
    if (end > blockEnd || checksumOf(bytes.subarray(at + 6, end)) !== view.getUint32(at, true)) {
      onDamage(damaged("a record's checksum is wrong"));
      // The length may be right all the same, and the next checksum tells.
      [at, pieces] = [Math.min(end, blockEnd), undefined];
      continue;
    }
    if (type === Piece.whole || type === Piece.first) pieces = [];
    pieces?.push(bytes.subarray(at + HEADER_BYTES, end));
    at = end;
    if (!pieces || (type !== Piece.whole && type !== Piece.last)) continue;
    yield pieces.length === 1 ? pieces[0] : joinBytes(pieces);
    pieces = undefined;
  }
}

/** Adds a log's writes to `entries`. Each record is a batch of them. */
export function readWrites(bytes: Uint8Array, entries: Entry[], onDamage: OnDamage): void {
  for (const record of recordsOf(bytes, onDamage)) {
    const cursor = new Cursor(record);
    try {
      const [first, count] = [cursor.fixed(8), cursor.fixed(4)];
      for (let sequence = first, left = count; left > 0 && entries.length <= MAX_ENTRIES; sequence++, left--) {
        const [kind, key] = [cursor.fixed(1), cursor.take()];
        entries.push({ key, sequence, value: kind === PUT ? cursor.take() : undefined });
      }
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      onDamage(error);
    }
    if (entries.length > MAX_ENTRIES) throw oversized(`it has more than ${MAX_ENTRIES} writes`);
  }
}
