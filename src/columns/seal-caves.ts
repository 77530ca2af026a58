// Far rings have no light, so a cave in them would cost quads, and be as bright as day wherever it showed.

import { CHUNK_ROWS, CHUNK_SIZE } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder } from './columns.js';
import { Gaps } from './gaps.js';

/** A gap this tall, or one over grass, counts as open air, such as that under an island or a bridge. */
const OPEN_HEIGHT = 64;
/** The flood goes at most this far below the open air that it came from. */
const MAX_DESCENT = 8;

/** Fills each gap that a flood from the open air does not reach, with the voxel below it. */
export function sealCaves(columns: Columns, traits: Uint8Array): Columns {
  const gaps = new Gaps(CHUNK_SIZE);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    gaps.add(column, columns, column, traits);
    // The lowest gap is the void under the world, or an empty column at the edge of the explored land. It stays open,
    // but is no way into the caves beside it.
    gaps.isOpen[gaps.firsts[column]] = true;
    for (let gap = gaps.firsts[column] + 1; gap < gaps.ends[column]; gap++) {
      const bottom = gaps.bottoms[gap];
      if (gaps.tops[gap] >= bottom + OPEN_HEIGHT || gaps.isOverGrass[gap])
        gaps.pourInto(column, gap, bottom - MAX_DESCENT);
    }
  }
  gaps.flood();

  const sealed = new ColumnsBuilder(columns.tops.length);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    gaps.seal(column, columns, column, AIR, sealed);
    sealed.endColumn();
  }
  return sealed.finish();
}
