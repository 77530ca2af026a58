// Far rings have no light, so a cave in them would cost quads and, where it showed, be as bright as day.

import { CHUNK_ROWS, WORLD_LIMIT } from '../voxels/space.js';
import { columnBeside, type Columns, ColumnsBuilder, NO_COLUMN, SIDE_COUNT } from './columns.js';
import { GRASS, hasTrait, OPAQUE_CUBE } from './traits.js';

/** A stretch of one column without opaque cubes, from run `first` up to, not including, run `end`. */
interface Gap {
  column: number;
  first: number;
  end: number;
  bottom: number;
  top: number;
  isOpen: boolean;
  /** How far down a flood may go from here. */
  floor: number;
}

/** A gap this high, or one over grass, is taken for the space under an island or a bridge, however wide that is. */
const OPEN_HEIGHT = 64;
/** The flood goes no further down than this from where it left the open air. */
const MAX_DESCENT = 8;
/** So far out that the gaps under and over the world count as open. */
const ABOVE_ALL = WORLD_LIMIT + 2 * OPEN_HEIGHT;
const BELOW_ALL = -ABOVE_ALL;

/** Fills each gap that a sideways flood from the open air does not reach, with the voxel below it. */
export function sealCaves(columns: Columns, traits: Uint8Array): Columns {
  const gaps: Gap[] = [];
  /** A column's gaps go from its first up to that of the next. */
  const firstGaps = new Int32Array(CHUNK_ROWS + 1);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    addGaps(gaps, columns, column, traits);
    firstGaps[column + 1] = gaps.length;
  }
  // A column with nothing in it is the edge of the explored land, and no way into the caves beside it.
  const queue = gaps.filter((gap) => gap.isOpen && gap.bottom > BELOW_ALL);
  for (let next = 0; next < queue.length; next++) floodFrom(queue[next], gaps, firstGaps, queue);

  const sealed = new ColumnsBuilder(columns.tops.length);
  for (let column = 0; column < CHUNK_ROWS; column++) addSealed(sealed, columns, column, gaps, firstGaps[column]);
  return sealed.finish();
}

/** From the bottom up. The first one reaches down, and the last one up, without end. */
function addGaps(gaps: Gap[], columns: Columns, column: number, traits: Uint8Array): void {
  const start = columns.starts[column];
  const stop = columns.starts[column + 1];
  for (let first = start, end = start; end <= stop; end++) {
    if (end < stop && !hasTrait(traits, columns.voxels[end], OPAQUE_CUBE)) continue;
    if (end > first || end === stop) {
      const bottom = first > start ? columns.tops[first - 1] : BELOW_ALL;
      const top = end < stop ? columns.tops[end - 1] : ABOVE_ALL;
      const isOpen = top >= bottom + OPEN_HEIGHT || hasTrait(traits, columns.voxels[first - 1], GRASS);
      gaps.push({ column, first, end, bottom, top, isOpen, floor: bottom - MAX_DESCENT });
    }
    first = end + 1;
  }
}

function floodFrom(gap: Gap, gaps: Gap[], firstGaps: Int32Array, queue: Gap[]): void {
  const lowest = Math.max(gap.bottom, gap.floor);
  for (let side = 0; side < SIDE_COUNT; side++) {
    const column = columnBeside(gap.column, side);
    if (column === NO_COLUMN) continue;
    for (let index = firstGaps[column]; index < firstGaps[column + 1]; index++) {
      const other = gaps[index];
      if (other.isOpen || Math.min(gap.top, other.top) <= Math.max(lowest, other.bottom)) continue;
      other.isOpen = true;
      other.floor = gap.floor;
      queue.push(other);
    }
  }
}

function addSealed(sealed: ColumnsBuilder, columns: Columns, column: number, gaps: Gap[], firstGap: number): void {
  for (let run = columns.starts[column], index = firstGap; run < columns.starts[column + 1]; run++) {
    while (gaps[index].end <= run) index++;
    const gap = gaps[index];
    const isSealed = run >= gap.first && !gap.isOpen;
    sealed.push(columns.tops[run], columns.voxels[isSealed ? gap.first - 1 : run]);
  }
  sealed.endColumn();
}
