// Minecraft packs the palette indices of its cells into big-endian longs, each filled from its lowest bit. These
// functions must be given enough longs for `count` cells, and give null if an index is past the palette.

const LOW_NIBBLES = 0x0f0f0f0f;

/** The id of each cell. Unless indices span longs, the top bits of a long may be unused. */
export function unpackCells(
  longs: Uint8Array,
  palette: number[],
  count: number,
  bits: number,
  spansLongs: boolean,
): Uint16Array | null {
  const ids = new Uint16Array(count);
  // An index past the palette gives −1, which shows in the sign of all the ids ORed together.
  const idOf = new Int32Array(1 << bits).fill(-1);
  for (let index = 0; index < palette.length; index++) idOf[index] = palette[index];
  const mask = (1 << bits) - 1;
  let all = 0;
  // `carried` holds the bits that the last word left over.
  for (let cell = 0, word = 0, carried = 0, carriedBits = 0; cell < count; word++) {
    let rest = wordAt(longs, word);
    let restBits = 32;
    if (carriedBits > 0 && (spansLongs || word % 2 === 1)) {
      const id = idOf[(carried | (rest << carriedBits)) & mask];
      all |= id;
      ids[cell++] = id;
      rest = (rest >>> (bits - carriedBits)) | 0;
      restBits -= bits - carriedBits;
    }
    for (; restBits >= bits && cell < count; restBits -= bits, rest = (rest >>> bits) | 0) {
      const id = idOf[rest & mask];
      all |= id;
      ids[cell++] = id;
    }
    carried = rest;
    carriedBits = restBits;
  }
  return all >= 0 ? ids : null;
}

/** Returns 4-bit indices unchanged, eight to a word. */
export function nibbleWords(longs: Uint8Array, paletteLength: number, count: number): Int32Array | null {
  const words = new Int32Array(count >> 3);
  // Adding this to an index past the palette carries it into the next four bits.
  const room = (16 - paletteLength) * 0x01010101;
  let sums = 0;
  for (let at = 0; at < words.length; at++) {
    const word = wordAt(longs, at);
    sums |= ((word & LOW_NIBBLES) + room) | (((word >>> 4) & LOW_NIBBLES) + room);
    words[at] = word;
  }
  return (sums & ~LOW_NIBBLES) === 0 ? words : null;
}

/** Each long is two words, of which the low one comes second. */
function wordAt(longs: Uint8Array, index: number): number {
  const at = (index ^ 1) * 4;
  return (
    (byteAt(longs, at) << 24) | (byteAt(longs, at + 1) << 16) | (byteAt(longs, at + 2) << 8) | byteAt(longs, at + 3)
  );
}

/** Reads a byte as a 32-bit integer. AssemblyScript would otherwise shift it within its eight bits. */
function byteAt(bytes: Uint8Array, at: number): number {
  return bytes[at];
}
