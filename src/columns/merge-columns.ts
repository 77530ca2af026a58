// The first half of the rule for coarse cells: 2 × 2 columns become one. `coarsen.ts` has the second half.

import { CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder } from './columns.js';
import { standInOf } from './traits.js';

/**
 * With ground, a cell is filled where two of its four columns are: a wall, a roof or a tree stays, and a lone pole does
 * not. In a model one is enough, so that thin parts never fall away.
 */
export function mergeColumns(children: Columns[], hasGround: boolean, standIns: Int32Array): Columns {
  const merged = new ColumnsBuilder(children.reduce((sum, child) => sum + child.tops.length, 0));
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const source = children[childOf(column, CHUNK_SHIFT)];
    rankColumns(source, cornerOf(column, CHUNK_SHIFT), standIns);
    mergeRanked(source, hasGround ? 2 : 1, standIns, merged);
    merged.endColumn();
  }
  return merged.finish();
}

/** Which child an item of a parent's square grid is made from. The grid is `1 << shift` items wide. */
export function childOf(item: number, shift: number): number {
  const x = item & ((1 << shift) - 1);
  const z = item >> shift;
  return (x >> (shift - 1)) + 2 * (z >> (shift - 1));
}

/** The first of the 2 × 2 items in the child's grid that a parent's item is made from. */
export function cornerOf(item: number, shift: number): number {
  const mask = (1 << shift) - 1;
  const x = (2 * item) & mask;
  const z = (2 * (item >> shift)) & mask;
  return x + (z << shift);
}

/** For the four columns that are being merged, highest first: each column's current run, and the end of its runs. */
const cursors = new Int32Array(4);
const stops = new Int32Array(4);
const heights = new Int32Array(4);

/** Sorts the four columns by height. Blocks that become air at coarse levels do not count towards the height. */
function rankColumns(source: Columns, corner: number, standIns: Int32Array): void {
  for (let count = 0; count < 4; count++) {
    const column = corner + (count & 1) + (count >> 1) * CHUNK_SIZE;
    const start = source.starts[column];
    let stop = source.starts[column + 1];
    while (stop > start && standInOf(standIns, source.voxels[stop - 1]) === AIR) stop--;
    const height = stop > start ? source.tops[stop - 1] : NO_HEIGHT;
    let rank = count;
    for (; rank > 0 && heights[rank - 1] < height; rank--) {
      cursors[rank] = cursors[rank - 1];
      stops[rank] = stops[rank - 1];
      heights[rank] = heights[rank - 1];
    }
    cursors[rank] = start;
    stops[rank] = stop;
    heights[rank] = height;
  }
}

/** Takes the `quorum`-th highest column, and fills its air where that many of the others are filled. */
function mergeRanked(source: Columns, quorum: number, standIns: Int32Array, merged: ColumnsBuilder): void {
  const tops = source.tops;
  for (let run = cursors[quorum - 1], reached = NO_HEIGHT; run < stops[quorum - 1];) {
    let end = tops[run];
    let voxel = standInOf(standIns, source.voxels[run]);
    if (voxel === AIR) {
      let filledCount = 0;
      for (let rank = 0; rank < 4; rank++) {
        let other = cursors[rank];
        while (other < stops[rank] && tops[other] <= reached) other++;
        cursors[rank] = other;
        if (other === stops[rank]) continue;
        end = Math.min(end, tops[other]);
        const beside = standInOf(standIns, source.voxels[other]);
        if (beside !== AIR && filledCount++ === 0) voxel = beside;
      }
      if (filledCount < quorum) voxel = AIR;
    }
    merged.push(end, voxel);
    reached = end;
    if (end === tops[run]) run++;
  }
}
