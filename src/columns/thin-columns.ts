// Removes buried detail from a coarse tile, where it would take most of the bytes.

import { CHUNK_ROWS, CHUNK_SIZE, NO_HEIGHT } from '../voxels/space.js';
import { columnBeside, type Columns, ColumnsBuilder, NO_COLUMN, SIDE_COUNT, topOf } from './columns.js';
import { hasTrait, OPAQUE_CUBE } from './traits.js';

/** This many runs under open space keep their exact heights, such as grass and its soil, or a sea bed. */
const EXACT_RUNS = 2;

/** Snaps buried runs to the borders of cells, which removes the thin ones. Runs that can never be seen are merged. */
export function thinColumns(columns: Columns, level: number, hasGround: boolean, traits: Uint8Array): Columns {
  const openFrom = new Int32Array(CHUNK_ROWS);
  // A model is seen from below too.
  for (let column = 0; column < CHUNK_ROWS; column++)
    openFrom[column] = hasGround ? lowestClearOf(columns, column, traits) : NO_HEIGHT;
  const thinned = new ColumnsBuilder(columns.tops.length);
  for (let column = 0; column < CHUNK_ROWS; column++)
    addThinned(thinned, columns, column, level, lowestSeenOf(openFrom, column), traits);
  return thinned.finish();
}

/** The lowest height at which a column has a see-through voxel. */
function lowestClearOf(columns: Columns, column: number, traits: Uint8Array): number {
  for (let run = columns.starts[column] + 1; run < columns.starts[column + 1]; run++)
    if (!hasTrait(traits, columns.voxels[run], OPAQUE_CUBE)) return columns.tops[run - 1];
  return topOf(columns, column);
}

/** Nothing is known of the columns beyond the tile, so those on its border may be seen at any height. */
function lowestSeenOf(openFrom: Int32Array, column: number): number {
  let lowest = openFrom[column];
  for (let side = 0; side < SIDE_COUNT; side++) {
    const other = columnBeside(column, side, CHUNK_SIZE);
    if (other === NO_COLUMN) return NO_HEIGHT;
    lowest = Math.min(lowest, openFrom[other]);
  }
  return lowest;
}

function addThinned(
  thinned: ColumnsBuilder,
  columns: Columns,
  column: number,
  level: number,
  seenFrom: number,
  traits: Uint8Array,
): void {
  const end = columns.starts[column + 1];
  for (let run = columns.starts[column], nextClear = run; run < end; run++) {
    nextClear = Math.max(nextClear, run);
    while (nextClear < end && hasTrait(traits, columns.voxels[nextClear], OPAQUE_CUBE)) nextClear++;
    const exactTop = columns.tops[run];
    const isBuried = nextClear > run + EXACT_RUNS;
    if (isBuried && exactTop + (2 << level) < seenFrom) continue;
    thinned.push(isBuried ? (exactTop >> level) << level : exactTop, columns.voxels[run]);
  }
  thinned.endColumn();
}
