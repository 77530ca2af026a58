// Far rings have no light, so a cave in them would cost quads and, where it showed, be as bright as day.
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, WORLD_LIMIT } from '../space.js';
import type { Voxel } from '../voxel.js';
import type { Columns } from './columns.js';

export interface GroundTraits {
  /** Whether it is an opaque cube. */
  isOpaque: boolean;
  isGrass: boolean;
}

export interface GroundTable {
  traitsOf(voxel: Voxel): GroundTraits;
}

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

/** Fills each gap of 32 × 32 columns that a sideways flood from the open air does not reach, with the voxel below it. */
export function sealCaves(columns: Columns, table: GroundTable): void {
  const gaps: Gap[] = [];
  /** A column's gaps go from its first up to that of the next. */
  const firstGaps = new Int32Array(CHUNK_ROWS + 1);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    addGaps(gaps, columns, column, table);
    firstGaps[column + 1] = gaps.length;
  }
  // A column with nothing in it is the edge of the explored land, and no way into the caves beside it.
  const queue = gaps.filter(({ isOpen, bottom }) => isOpen && bottom > BELOW_ALL);
  for (let next = 0; next < queue.length; next++) floodFrom(queue[next], gaps, firstGaps, queue);
  for (const { isOpen, first, end } of gaps) if (!isOpen) columns.voxels.fill(columns.voxels[first - 1], first, end);
  columns.joinRuns();
}

/** From the bottom up. The first one reaches down, and the last one up, without end. */
function addGaps(gaps: Gap[], { starts, tops, voxels }: Columns, column: number, table: GroundTable): void {
  const start = starts[column];
  const stop = starts[column + 1];
  for (let first = start, end = start; end <= stop; end++) {
    if (end < stop && !table.traitsOf(voxels[end] as Voxel).isOpaque) continue;
    if (end > first || end === stop) {
      const bottom = first > start ? tops[first - 1] : BELOW_ALL;
      const top = end < stop ? tops[end - 1] : ABOVE_ALL;
      const isOpen = top >= bottom + OPEN_HEIGHT || table.traitsOf(voxels[first - 1] as Voxel).isGrass;
      gaps.push({ column, first, end, bottom, top, isOpen, floor: bottom - MAX_DESCENT });
    }
    first = end + 1;
  }
}

function floodFrom({ column, bottom, top, floor }: Gap, gaps: Gap[], firstGaps: Int32Array, queue: Gap[]): void {
  const around = NEIGHBORS[column];
  for (let side = 0; side < around.length; side++) {
    for (let index = firstGaps[around[side]]; index < firstGaps[around[side] + 1]; index++) {
      const other = gaps[index];
      if (other.isOpen || Math.min(top, other.top) <= Math.max(bottom, other.bottom, floor)) continue;
      other.isOpen = true;
      other.floor = floor;
      queue.push(other);
    }
  }
}

/** The columns beside each one, within its 32 × 32. */
export const NEIGHBORS = Array.from({ length: CHUNK_ROWS }, (_, column) => {
  const [x, z] = [column & CHUNK_MASK, column >> CHUNK_SHIFT];
  const beside: number[] = [];
  if (x > 0) beside.push(column - 1);
  if (x < CHUNK_MASK) beside.push(column + 1);
  if (z > 0) beside.push(column - CHUNK_SIZE);
  if (z < CHUNK_MASK) beside.push(column + CHUNK_SIZE);
  return beside;
});
