// The second half of the rule for coarse cells: heights in blocks become cells. `merge-columns.ts` has the first half.

import { CHUNK_ROWS } from '../voxels/space.js';
import { AIR, inShade, MAX_LIGHT, type Voxel } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder } from './columns.js';

/** What making chunks needs to know about a block type. Workers get these, as they do not have the world. */
export interface VoxelTraits {
  /** What stands for the block at coarse LODs, if not the block itself. For a plant or a torch, that is air. */
  coarse?: Voxel;
  isTranslucent: boolean;
  shadesSky: boolean;
  /** The levels of sky light that are lost on entering the block, beyond the usual one. */
  skyAbsorb: number;
  emitsLight?: boolean;
}

export interface CoarseColumns {
  /** Their heights are in cells. */
  columns: Columns;
  /** How far the true surface of most of the water is above the top of its cells, in cells. */
  waterOffset: number;
}

/** A sea bed's colour goes this many cells down, so that its slopes show the same colour. */
const BED_CELLS = 3;

/** The border between two layers of ground cells that is nearest to a height in blocks. */
export function cellBorderNear(height: number, step: number): number {
  return Math.round(height / step);
}

/**
 * Ground, in cells of `step` blocks. Heights are rounded, but what shows from above is kept however thin it is. The top
 * cell takes the top run's voxel, so one layer of snow stays white.
 */
export function coarsenGround(fine: Columns, step: number, traitsOf: (voxel: Voxel) => VoxelTraits): CoarseColumns {
  const coarse = new ColumnsBuilder(fine.tops.length);
  const waterOffsets: number[] = [];
  const voxels = Array.from(fine.voxels, (voxel) => (voxel && (traitsOf(voxel as Voxel).coarse ?? voxel)) as Voxel);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const first = fine.starts[column];
    let last = fine.starts[column + 1] - 1;
    while (last >= first && voxels[last] === AIR) last--;

    for (let run = first, airTop = -Infinity; run <= last; run++) {
      const top = cellBorderNear(fine.tops[run], step);
      coarse.push(top, voxels[run]);
      if (voxels[run] === AIR) airTop = top;
      else if (run === last || (voxels[run + 1] === AIR && top > airTop)) coarse.cap(top - 1, top, voxels[run]);
    }
    if (last >= first && traitsOf(voxels[last]).isTranslucent) {
      const [bedTop, surface] = [fine.tops[last - 1], fine.tops[last]];
      if (last > first && voxels[last - 1] !== AIR) {
        // Shallow water keeps a cell of its own.
        const bed = Math.min(cellBorderNear(bedTop, step), cellBorderNear(surface, step) - 1);
        coarse.cap(
          bed - BED_CELLS,
          bed,
          inShade(voxels[last - 1], shadeUnder(traitsOf(voxels[last]), surface - bedTop)),
        );
        coarse.push(cellBorderNear(surface, step), voxels[last]);
      }
      waterOffsets.push(surface / step - cellBorderNear(surface, step));
    }
    coarse.endColumn();
  }
  return { columns: coarse.finish(), waterOffset: waterOffsets.sort((a, b) => a - b)[waterOffsets.length >> 1] ?? 0 };
}

/**
 * A model, in cells of `step` blocks. A cell takes the highest of its blocks that is filled, so thin parts never fall
 * away. `halve` in `lod/downsample.ts` does the same for the chunks of a world's edits.
 */
export function coarsenModel({ starts, tops, voxels }: Columns, step: number): CoarseColumns {
  const coarse = new ColumnsBuilder(tops.length);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    for (let run = starts[column] + 1; run < starts[column + 1]; run++) {
      if (voxels[run] !== AIR) coarse.cap(Math.floor(tops[run - 1] / step), Math.ceil(tops[run] / step), voxels[run]);
    }
    coarse.endColumn();
  }
  return { columns: coarse.finish(), waterOffset: 0 };
}

/** Coarse LODs are not lit, so a bed's voxel carries the levels of sky light that `depth` blocks of water take away. */
function shadeUnder({ shadesSky, skyAbsorb }: VoxelTraits, depth: number): number {
  return shadesSky ? Math.min(MAX_LIGHT, (depth - 1) * (1 + skyAbsorb)) : 0;
}
