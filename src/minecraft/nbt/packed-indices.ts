import { damaged, oversized } from '../errors.js';
import type { LongArray } from './tags.js';

export interface Packing {
  count: number;
  paletteLength: number;
  minBits: number;
  /** Whether a value may run on into the next long. Otherwise a long's top bits may be unused. */
  spansLongs: boolean;
}

/** Unpacks indices into a palette. Values fill each long from its lowest bit. */
export function unpackIndices(longs: LongArray, { count, paletteLength, minBits, spansLongs }: Packing): Uint16Array {
  const bits = Math.max(minBits, Math.ceil(Math.log2(paletteLength)));
  if (bits > 16) throw oversized('a palette has more than 65,536 entries');
  const expected = Math.ceil(spansLongs ? (count * bits) / 64 : count / Math.floor(64 / bits));
  // Litematica has written a long too many.
  if (longs.length < expected || longs.length > expected + 1) {
    throw damaged(`it has ${longs.length} longs for ${count} cells of ${bits} bits, where ${expected} are needed`);
  }

  const { bytes } = longs;
  const indices = new Uint16Array(count);
  const mask = (1 << bits) - 1;
  const lastStart = spansLongs ? 63 : 64 - bits;
  let highest = 0;
  // `bit` counts within the long at byte `at`, whose low half is its second word.
  for (let cell = 0, at = 0, bit = 0; cell < count; at += 8) {
    const [high, low] = [bytes.getInt32(at), bytes.getInt32(at + 4)];
    const next = at + 8 < bytes.byteLength ? bytes.getInt32(at + 12) : 0;
    for (; bit <= lastStart && cell < count; bit += bits) {
      // A shift counts modulo 32, so the upper word moves in two steps.
      const index = (bit < 32 ? (low >>> bit) | ((high << 1) << ~bit) : (high >>> bit) | ((next << 1) << ~bit)) & mask;
      if (index > highest) highest = index;
      indices[cell++] = index;
    }
    bit = spansLongs ? bit - 64 : 0;
  }
  if (highest >= paletteLength) throw damaged(`it uses entry ${highest} of a palette of ${paletteLength}`);
  return indices;
}
