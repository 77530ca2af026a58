import { nibbleWords, unpackCells } from '../../columns/kernels.js';
import { damaged, oversized } from '../input/errors.js';
import type { LongArray } from './tags.js';

export interface Packing {
  count: number;
  minBits: number;
  /** Whether a value may continue in the next long. Otherwise a long's top bits may be unused. */
  spansLongs: boolean;
}

/** Unpacks indices into a palette of ids, and gives each one's id. Values fill each long from its lowest bit. */
export function unpackIds(longs: LongArray, palette: number[], packing: Packing): Uint16Array {
  const bits = Math.max(packing.minBits, Math.ceil(Math.log2(palette.length)));
  if (bits > 16) throw oversized('a palette has more than 65,536 entries');
  checkLength(longs, bits, packing);
  return unpackCells(longs.bytes, palette, packing.count, bits, packing.spansLongs) ?? pastPalette(palette);
}

/** Indices of four bits as they are, eight to a word from its lowest bit. */
export function readNibbles(longs: LongArray, palette: number[], packing: Packing): Int32Array {
  checkLength(longs, 4, packing);
  return nibbleWords(longs.bytes, palette.length, packing.count) ?? pastPalette(palette);
}

function checkLength(longs: LongArray, bits: number, { count, spansLongs }: Packing): void {
  const expected = Math.ceil(spansLongs ? (count * bits) / 64 : count / Math.floor(64 / bits));
  // Some writers leave a long too many.
  if (longs.length < expected || longs.length > expected + 1) {
    throw damaged(`it has ${longs.length} longs for ${count} cells of ${bits} bits, where ${expected} are needed`);
  }
}

function pastPalette(palette: number[]): never {
  throw damaged(`it uses an entry past the end of a palette of ${palette.length}`);
}
