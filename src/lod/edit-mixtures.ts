// The mixtures of downsampled edits: see `columns/mixtures.ts`.

import { FULL_ROW, lowestBit } from '../base/bits.js';
import type { Columns } from '../columns/columns.js';
import { mergeMixtures, type Mixtures } from '../columns/mixtures.js';
import type { Chunk } from '../voxels/chunk.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE, rowIndex } from '../voxels/space.js';
import { AIR, CARVED } from '../voxels/voxel.js';
import type { Blocks } from '../world/block-types/blocks.js';

const ONE_RUN_EACH = Int32Array.from({ length: CHUNK_ROWS + 1 }, (_, column) => column);
const NO_STAND_INS = new Int32Array(0);

/** Columns of one run each, which is the top voxel of a stack of chunks as coarse LODs show it. The highest comes first. */
function topsOf(stack: (Chunk | undefined)[], blocks: Blocks): Columns {
  const voxels = new Int32Array(CHUNK_ROWS);
  for (let z = 0; z < CHUNK_SIZE; z++) {
    let open = FULL_ROW;
    for (const chunk of stack) {
      for (let y = CHUNK_MASK; chunk && y >= 0 && open !== 0; y--) {
        chunk.forEachValue(rowIndex(y, z), open & chunk.filledCells(rowIndex(y, z)), (voxel, cells) => {
          const coarse = blocks.coarseVoxelOf(voxel);
          if (coarse === AIR || coarse === CARVED) return;
          for (let left = cells; left !== 0; left &= left - 1) voxels[z * CHUNK_SIZE + lowestBit(left)] = coarse;
          open &= ~cells;
        });
      }
    }
  }
  return { starts: ONE_RUN_EACH, tops: ONE_RUN_EACH, voxels };
}

/** `children` are the eight chunks that `coarse` was made of, in the order of `childOf`. */
export function mixturesOfEdits(coarse: Chunk, children: (Chunk | undefined)[], blocks: Blocks): Mixtures | undefined {
  if (coarse.bits === 0) return undefined;
  const quadrants = [0, 1, 2, 3].map((lower) => ({ columns: topsOf([children[lower + 4], children[lower]], blocks) }));
  return mergeMixtures(topsOf([coarse], blocks), quadrants, NO_STAND_INS);
}
