// A deflate encoder (RFC 1951) for tiles. Tiles gain far more from a separate Huffman code for each of their streams
// than from short matches, and fflate cannot choose its blocks. Node's zlib may give different bytes on different
// machines, and shards must be identical everywhere.

import { highestBit } from '../../base/bits.js';
import { BitWriter } from './bit-writer.js';
import { type HuffmanCode, huffmanCode } from './huffman.js';
import { findMatches, type Match } from './matches.js';

const DYNAMIC_BLOCK = 2;
/** Bytes, the end of a block and the lengths of matches share one alphabet. */
const END_OF_BLOCK = 256;
const FIRST_LENGTH = 257;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const MAX_WORD_BITS = 15;
const MAX_HEADER_BYTES = 320;

/** The code lengths are Huffman-coded too. This symbol of their alphabet stands for a run of zeros. */
const ZEROS = 18;
const MIN_ZEROS = 11;
const MAX_ZEROS = 138;
const ZERO_COUNT_BITS = 7;
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const MAX_HEADER_WORD_BITS = 7;

/** A raw deflate stream of the parts one after another, each in a block with its own codes. */
export function deflate(parts: Uint8Array[]): Uint8Array {
  const out = new BitWriter(parts.reduce((maxBytes, part) => maxBytes + 2 * part.length + MAX_HEADER_BYTES, 0));
  for (let index = 0; index < parts.length; index++) {
    out.write(index === parts.length - 1 ? 1 : 0, 1);
    out.write(DYNAMIC_BLOCK, 2);
    writeBlock(out, parts[index]);
  }
  return out.finish();
}

function writeBlock(out: BitWriter, bytes: Uint8Array): void {
  const matches = findMatches(bytes);
  const literals = huffmanCode(countLiterals(bytes, matches), MAX_WORD_BITS);
  const distances = huffmanCode(countDistances(matches), MAX_WORD_BITS);
  writeCodes(out, literals, distances);
  let done = 0;
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index];
    out.writeSymbols(literals, bytes, done, match.start);
    out.writeSymbol(literals, lengthSymbolOf(match.length));
    writeExtraBits(out, match.length - 3, LENGTH_PRECISION);
    out.writeSymbol(distances, distanceSymbolOf(match.distance));
    writeExtraBits(out, match.distance - 1, DISTANCE_PRECISION);
    done = match.start + match.length;
  }
  out.writeSymbols(literals, bytes, done, bytes.length);
  out.writeSymbol(literals, END_OF_BLOCK);
}

/** How often each symbol of the alphabet of bytes and lengths comes up. */
function countLiterals(bytes: Uint8Array, matches: Match[]): Int32Array {
  const counts = new Int32Array(LITERAL_SYMBOLS);
  let at = 0;
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index];
    for (; at < match.start; at++) counts[bytes[at]]++;
    counts[lengthSymbolOf(match.length)]++;
    at += match.length;
  }
  for (; at < bytes.length; at++) counts[bytes[at]]++;
  counts[END_OF_BLOCK]++;
  return counts;
}

function countDistances(matches: Match[]): Int32Array {
  const counts = new Int32Array(DISTANCE_SYMBOLS);
  for (let index = 0; index < matches.length; index++) counts[distanceSymbolOf(matches[index].distance)]++;
  return counts;
}

// A length or a distance is written like a floating-point number. Its symbol has the exponent and this many bits after
// the leading one. The lower bits follow as they are.
const LENGTH_PRECISION = 2;
const DISTANCE_PRECISION = 1;

function lengthSymbolOf(length: number): number {
  return FIRST_LENGTH + symbolOf(length - 3, LENGTH_PRECISION);
}

function distanceSymbolOf(distance: number): number {
  return symbolOf(distance - 1, DISTANCE_PRECISION);
}

function symbolOf(value: number, precision: number): number {
  const extraBits = extraBitsOf(value, precision);
  return (extraBits << precision) + (value >> extraBits);
}

function extraBitsOf(value: number, precision: number): number {
  return Math.max(0, highestBit(value) - precision);
}

function writeExtraBits(out: BitWriter, value: number, precision: number): void {
  const extraBits = extraBitsOf(value, precision);
  out.write(value & ((1 << extraBits) - 1), extraBits);
}

/** Writes a block's header, which describes both Huffman codes by their code lengths. */
function writeCodes(out: BitWriter, literals: HuffmanCode, distances: HuffmanCode): void {
  const lengths = new Int32Array(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);
  lengths.set(literals.lengths);
  lengths.set(distances.lengths, LITERAL_SYMBOLS);
  const symbols: number[] = [];
  const stretches: number[] = [];
  for (let at = 0; at < lengths.length;) {
    let zeros = 0;
    while (zeros < MAX_ZEROS && at + zeros < lengths.length && lengths[at + zeros] === 0) zeros++;
    const isStretch = zeros >= MIN_ZEROS;
    symbols.push(isStretch ? ZEROS : lengths[at]);
    if (isStretch) stretches.push(zeros);
    at += isStretch ? zeros : 1;
  }
  const counts = new Int32Array(HEADER_ORDER.length);
  for (let at = 0; at < symbols.length; at++) counts[symbols[at]]++;
  const code = huffmanCode(counts, MAX_HEADER_WORD_BITS);

  // The sizes of the three alphabets, each less the smallest that it can have.
  out.write(LITERAL_SYMBOLS - FIRST_LENGTH, 5);
  out.write(DISTANCE_SYMBOLS - 1, 5);
  out.write(HEADER_ORDER.length - 4, 4);
  for (let at = 0; at < HEADER_ORDER.length; at++) out.write(code.lengths[HEADER_ORDER[at]], 3);
  for (let at = 0, stretch = 0; at < symbols.length; at++) {
    out.writeSymbol(code, symbols[at]);
    if (symbols[at] === ZEROS) out.write(stretches[stretch++] - MIN_ZEROS, ZERO_COUNT_BITS);
  }
}
