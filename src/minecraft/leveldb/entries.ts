// The keys and values of a LevelDB, and the small encodings that all of its files share.

import { cutShort, damaged } from '../input/errors.js';

/** One write to a key. Of several, the one with the highest sequence number counts. */
export interface Entry {
  key: Uint8Array;
  sequence: number;
  /** Undefined for a deletion. */
  value: Uint8Array | undefined;
}

/** Tables and manifests append the sequence number and the kind of write to each key. */
export const KEY_TRAILER_BYTES = 8;

export function compareKeys(a: Uint8Array, b: Uint8Array): number {
  return comparePrefix(a, b) || a.length - b.length;
}

/** 0 if the key starts with the prefix, and otherwise the key's order. */
export function comparePrefix(key: Uint8Array, prefix: Uint8Array): number {
  const shared = Math.min(key.length, prefix.length);
  for (let at = 0; at < shared; at++) if (key[at] !== prefix[at]) return key[at] - prefix[at];
  return shared - prefix.length;
}

/** In a sorted list, the index of the first item whose key has the prefix or comes after it. */
export function seek(items: { key: Uint8Array }[], prefix: Uint8Array): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (comparePrefix(items[middle].key, prefix) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function withPrefix(sorted: Entry[], prefix: Uint8Array): Entry[] {
  const first = seek(sorted, prefix);
  let end = first;
  while (end < sorted.length && comparePrefix(sorted[end].key, prefix) === 0) end++;
  return sorted.slice(first, end);
}

/** The last write to each key, in the order of the keys. */
export function newestOf(entries: Entry[]): Entry[] {
  return entries
    .sort((a, b) => compareKeys(a.key, b.key) || b.sequence - a.sequence)
    .filter(({ key }, at) => at === 0 || compareKeys(key, entries[at - 1].key) !== 0);
}

/** Reads little-endian values and varints in order. */
export class Cursor {
  offset = 0;

  constructor(private readonly source: Uint8Array) {}

  get isAtEnd(): boolean {
    return this.offset >= this.source.length;
  }

  /** Exact up to 2⁵³. */
  fixed(byteCount: number): number {
    return this.take(byteCount).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  varint(): number {
    for (let value = 0, scale = 1; scale < 2 ** 64; scale *= 128) {
      if (this.isAtEnd) throw cutShort();
      const byte = this.source[this.offset++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw damaged('it has a number that does not end');
  }

  /** A view into the source. Without a count, a varint gives it. */
  take(byteCount = this.varint()): Uint8Array {
    const { source, offset } = this;
    if ((this.offset += byteCount) > source.length) throw cutShort();
    return new Uint8Array(source.buffer, source.byteOffset + offset, byteCount);
  }
}
