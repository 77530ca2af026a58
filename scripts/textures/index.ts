import { encode } from 'fast-png';
import { type Painter, TILE } from '../../src/blocks/paint.js';
import { BUILT } from './built.js';
import { GROUND } from './ground.js';
import { PLANTS } from './plants.js';

export const PAINTERS: Record<string, Painter> = { ...GROUND, ...PLANTS, ...BUILT };

/** A PNG of some tiles, one under another. */
export function paintColumn(painters: Painter[]): Uint8Array {
  const pixels = painters.flatMap((paint) =>
    Array.from({ length: TILE * TILE }, (_, index) => paint(index % TILE, Math.floor(index / TILE))),
  );
  return encode({ width: TILE, height: TILE * painters.length, data: Uint8Array.from(pixels.flat()) });
}
