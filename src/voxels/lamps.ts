// Coarse cells are too large for a lamp, and have no light. So coarse chunks come with a list of their lamps.

import { FULL_ROW, lowestBit } from '../base/bits.js';
import type { Chunk } from './chunk.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, type ChunkPlace } from './space.js';
import { type Voxel } from './voxel.js';

/** A lamp's position, in blocks, and the voxel that gives its light. */
export type Lamp = [x: number, y: number, z: number, voxel: Voxel];

/** A lamp that is deeper than this under the top of its column is taken to be in a cave, and is left out. */
export const MAX_LAMP_DEPTH = 10;

/** Keeps the highest lamp in each cube of 2 × 2 × 2 cells, or of 4 × 4 × 4 blocks if that is more. */
export function thinLamps(lamps: Lamp[], lod: number): Lamp[] {
  const shift = Math.max(2, lod + 1);
  const kept = new Map<string, Lamp>();
  for (const lamp of lamps) {
    const key = `${lamp[0] >> shift} ${lamp[1] >> shift} ${lamp[2] >> shift}`;
    if (lamp[1] > (kept.get(key)?.[1] ?? -Infinity)) kept.set(key, lamp);
  }
  return [...kept.values()];
}

/** The cells of a chunk that give light, with at most one for each four in a row. */
export function lampsOfChunk(
  chunk: Chunk,
  { lod, x, y, z }: ChunkPlace,
  emitsLight: (voxel: Voxel) => boolean,
): Lamp[] {
  const lamps: Lamp[] = [];
  const emitting = new Set(chunk.voxels().filter(emitsLight));
  const middleOf = (origin: number, cell: number): number => Math.floor((origin * CHUNK_SIZE + cell + 0.5) * 2 ** lod);
  for (let row = 0; row < CHUNK_ROWS && emitting.size > 0; row++) {
    chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
      for (let left = emitting.has(voxel) ? cells : 0; left !== 0; left &= ~(15 << (lowestBit(left) & ~3)))
        lamps.push([
          middleOf(x, lowestBit(left)),
          middleOf(y, row >> CHUNK_SHIFT),
          middleOf(z, row & CHUNK_MASK),
          voxel,
        ]);
    });
  }
  return thinLamps(lamps, lod);
}
