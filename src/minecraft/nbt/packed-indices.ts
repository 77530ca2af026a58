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

  // An index past the palette gives −1, which shows in the sign of all the ids ORed together.
  const idOf = new Int32Array(1 << bits).fill(-1);
  idOf.set(palette);
  const { bytes } = longs;
  const ids = new Uint16Array(count);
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
  if (all < 0) throw damaged(`it uses an entry past the end of a palette of ${palette.length}`);
  return ids;
}
