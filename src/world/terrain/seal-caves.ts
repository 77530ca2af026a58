// Far rings have no light, so a cave in them would cost quads and, where it showed, be as bright as day.
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, WORLD_LIMIT } from '../space.js';
import type { Voxel } from '../voxel.js';
import { Columns } from './columns.js';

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

/** Fills each gap of 32 × 32 columns that a sideways flood from the open air does not reach. */
export function sealCaves(columns: Columns, table: GroundTable): Columns {
  const gaps = NEIGHBORS.map((_, column) => gapsOf(columns, column, table));
  // A column with nothing in it is the edge of the explored land, and no way into the caves beside it.
  const queue: Gap[] = [];
  for (const own of gaps) for (const gap of own) if (gap.isOpen && gap.bottom > BELOW_ALL) queue.push(gap);
  for (const gap of queue) floodFrom(gap, gaps, queue);
  const sealed = new Columns(columns.runCount);
  for (let column = 0; column < CHUNK_ROWS; column++) addSealed(sealed, columns, gaps[column]);
  return sealed;
}

/** From the bottom up. The first one reaches down, and the last one up, without end. */
function gapsOf({ starts, tops, voxels }: Columns, column: number, table: GroundTable): Gap[] {
  const gaps: Gap[] = [];
  const [start, stop] = [starts[column], starts[column + 1]];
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
  return gaps;
}

function floodFrom({ column, bottom, top, floor }: Gap, gaps: Gap[][], queue: Gap[]): void {
  for (const beside of NEIGHBORS[column]) {
    for (const other of gaps[beside]) {
      if (other.isOpen || Math.min(top, other.top) <= Math.max(bottom, other.bottom, floor)) continue;
      other.isOpen = true;
      other.floor = floor;
      queue.push(other);
    }
  }
}

/** Adds a column in which each closed gap has the voxel below it. */
function addSealed(sealed: Columns, { tops, voxels }: Columns, gaps: Gap[]): void {
  let run = gaps[0].first;
  for (const { first, end, isOpen } of gaps) {
    for (; run < end; run++) sealed.push(tops[run], voxels[isOpen || run < first ? run : first - 1] as Voxel);
  }
  sealed.endColumn();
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
