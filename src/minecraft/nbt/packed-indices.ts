import { damaged, oversized } from '../errors.js';
import type { LongArray } from './tags.js';

export interface Packing {
  count: number;
  minBits: number;
  /** Whether a value may run on into the next long. Otherwise a long's top bits may be unused. */
  spansLongs: boolean;
}

/** Unpacks indices into a palette of ids, and gives each one's id. Values fill each long from its lowest bit. */
export function unpackIds(longs: LongArray, palette: number[], { count, minBits, spansLongs }: Packing): Uint16Array {
  const bits = Math.max(minBits, Math.ceil(Math.log2(palette.length)));
  if (bits > 16) throw oversized('a palette has more than 65,536 entries');
  const expected = Math.ceil(spansLongs ? (count * bits) / 64 : count / Math.floor(64 / bits));
  // Some writers leave a long too many.
  if (longs.length < expected || longs.length > expected + 1) {
    throw damaged(`it has ${longs.length} longs for ${count} cells of ${bits} bits, where ${expected} are needed`);
  }

  const ids = new Uint16Array(count);
  const isValid =
    bits === 4 && count % 16 === 0
      ? unpackNibbles(longs.bytes, palette, ids)
      : unpackBits(longs.bytes, palette, ids, bits, spansLongs);
  if (!isValid) throw damaged(`it uses an entry past the end of a palette of ${palette.length}`);
  return ids;
}

const LOW_NIBBLES = 0x0f0f0f0f;
/** For each byte, the ids of its two cells. */
const idPairs = new Int32Array(256);

/** Most sections have four bits to a cell. Those are done a byte at a time. */
function unpackNibbles(bytes: DataView, palette: number[], ids: Uint16Array): boolean {
  for (let high = 0; high < palette.length; high++) {
    for (let low = 0; low < palette.length; low++) idPairs[high * 16 + low] = palette[low] | (palette[high] << 16);
  }
  const pairs = new Int32Array(ids.buffer);
  // Adding this to an index past the palette carries it into the next four bits.
  const room = (16 - palette.length) * 0x01010101;
  let sums = 0;
  for (let pair = 0; pair < pairs.length; pair += 4) {
    const word = bytes.getInt32(pair ^ 4);
    sums |= ((word & LOW_NIBBLES) + room) | (((word >>> 4) & LOW_NIBBLES) + room);
    pairs[pair] = idPairs[word & 255];
    pairs[pair + 1] = idPairs[(word >>> 8) & 255];
    pairs[pair + 2] = idPairs[(word >>> 16) & 255];
    pairs[pair + 3] = idPairs[word >>> 24];
  }
  return (sums & ~LOW_NIBBLES) === 0;
}

function unpackBits(bytes: DataView, palette: number[], ids: Uint16Array, bits: number, spansLongs: boolean): boolean {
  // An index past the palette gives −1, which shows in the sign of all the ids ORed together.
  const idOf = new Int32Array(1 << bits).fill(-1);
  idOf.set(palette);
  const count = ids.length;
  const mask = (1 << bits) - 1;
  let all = 0;
  // Each long is two words, of which the low one comes second. `carried` holds the bits that the last word left over.
  for (let cell = 0, word = 0, carried = 0, carriedBits = 0; cell < count; word++) {
    let rest = bytes.getInt32((word ^ 1) * 4);
    let restBits = 32;
    if (carriedBits > 0 && (spansLongs || word % 2 === 1)) {
      all |= ids[cell++] = idOf[(carried | (rest << carriedBits)) & mask];
      rest = (rest >>> (bits - carriedBits)) | 0;
      restBits -= bits - carriedBits;
    }
    for (; restBits >= bits && cell < count; restBits -= bits, rest = (rest >>> bits) | 0)
      all |= ids[cell++] = idOf[rest & mask];
    carried = rest;
    carriedBits = restBits;
  }
  return all >= 0;
}
