// Whole numbers in as few bytes as they need: seven bits to a byte, lowest first, with the top bit set on all but the
// last. The kernels use this file, so it keeps to their rules.

export const MAX_VARINT_BYTES = 5;

/** Writes the 32 bits of a value as an unsigned number, and gives the offset after it. */
export function putVarint(bytes: Uint8Array, offset: number, value: number): number {
  let at = offset;
  let rest = value;
  for (; rest >>> 7 !== 0; rest >>>= 7) bytes[at++] = (rest & 127) | 128;
  bytes[at] = rest;
  return at + 1;
}

/** 0, −1, 1, −2 and so on become 0, 1, 2, 3. */
export function zigzag(value: number): number {
  return (value << 1) ^ (value >> 31);
}

export function unzigzag(value: number): number {
  return (value >>> 1) ^ -(value & 1);
}
