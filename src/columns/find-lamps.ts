import { MAX_LAMP_DEPTH } from '../voxels/lamps.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, NO_HEIGHT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import type { Columns } from './columns.js';
import { hasTrait, LAMP, standInOf } from './traits.js';

/**
 * Finds the lamps near the top of each column, which show from afar. A lamp is x, y, z and a voxel, within the tile.
 */
export function findLamps(columns: Columns, traits: Uint8Array, standIns: Int32Array): number[][] {
  const lamps: number[][] = [];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    let lowest = NO_HEIGHT;
    for (let run = columns.starts[column + 1] - 1; run >= columns.starts[column]; run--) {
      const top = columns.tops[run];
      if (top < lowest) break;
      const own = columns.voxels[run];
      const shown = hasTrait(traits, own, LAMP) ? own : standInOf(standIns, own);
      if (shown !== AIR) lowest = Math.max(lowest, top - MAX_LAMP_DEPTH);
      if (hasTrait(traits, shown, LAMP)) lamps.push([column & CHUNK_MASK, top - 1, column >> CHUNK_SHIFT, shown]);
    }
  }
  return lamps;
}
