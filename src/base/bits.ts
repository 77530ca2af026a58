// The kernels use this file, so it keeps to their rules.

/** A row of 32 cells is one 32-bit mask, with bit x for cell x. Masks are kept signed, as JavaScript's operators do. */
export const FULL_ROW = -1;

export function countBits(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(mask: number): number {
  return highestBit(mask & -mask);
}

export function highestBit(mask: number): number {
  return 31 - Math.clz32(mask);
}

/** The bits from `start` up to, not including, `end`, where start < end ≤ 32. */
export function bitRange(start: number, end: number): number {
  return (FULL_ROW >>> (32 - (end - start))) << start;
}
