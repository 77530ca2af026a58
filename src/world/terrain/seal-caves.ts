// Far rings have no light, so a cave in them would cost quads and, where it showed, be as bright as day.
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../space.js';
import { ColumnRuns } from './column-runs.js';
import type { Voxel } from '../voxel.js';

export interface GroundTraits {
  /** Whether it is an opaque cube. */
  isOpaque: boolean;
  isGrass: boolean;
}

/** A stretch of one column without opaque cubes, from run `first` to run `last`. */
interface Gap {
  column: number;
  first: number;
  last: number;
  bottom: number;
  top: number;
  isOpen: boolean;
}

/** A gap this high, or one over grass, is taken for the space under an island or a bridge, however wide that is. */
const OPEN_HEIGHT = 64;
/** The flood goes no further down than this from where it left the open air. */
const MAX_DESCENT = 8;

/** Fills each gap of 32 × 32 columns that a sideways flood from the open air does not reach. */
export function sealCaves(columns: ColumnRuns[], traitsOf: (voxel: Voxel) => GroundTraits): ColumnRuns[] {
  const gaps = columns.map((runs, column) => gapsOf(runs, column, traitsOf));
  // A column with nothing in it is the edge of the explored land, and no way into the caves beside it.
  const queue: { gap: Gap; floor: number }[] = [];
  for (const own of gaps) {
    for (const gap of own)
      if (gap.isOpen && gap.bottom > -Infinity) queue.push({ gap, floor: gap.bottom - MAX_DESCENT });
  }
  for (const { gap, floor } of queue) {
    for (const column of NEIGHBORS[gap.column]) {
      for (const other of gaps[column]) {
        if (other.isOpen || Math.min(gap.top, other.top) <= Math.max(gap.bottom, other.bottom, floor)) continue;
        other.isOpen = true;
        queue.push({ gap: other, floor });
      }
    }
  }
  return columns.map((runs, column) => {
    const closed = gaps[column].filter(({ isOpen }) => !isOpen);
    if (closed.length === 0) return runs;
    const filled = [...runs.voxels];
    for (const { first, last } of closed) filled.fill(filled[first - 1], first, last + 1);
    const sealed = new ColumnRuns();
    filled.forEach((voxel, run) => sealed.push(runs.tops[run], voxel));
    return sealed;
  });
}

function gapsOf({ tops, voxels }: ColumnRuns, column: number, traitsOf: (voxel: Voxel) => GroundTraits): Gap[] {
  const isOpaque = (run: number): boolean => run < voxels.length && traitsOf(voxels[run]).isOpaque;
  const gaps: Gap[] = [];
  for (let first = 0, last = 0; first <= voxels.length; first = ++last) {
    if (isOpaque(first)) continue;
    while (last < voxels.length && !isOpaque(last + 1)) last++;
    const bottom = first > 0 ? tops[first - 1] : -Infinity;
    const top = last < tops.length ? tops[last] : Infinity;
    const isOpen = top - bottom >= OPEN_HEIGHT || traitsOf(voxels[first - 1]).isGrass;
    gaps.push({ column, first, last, bottom, top, isOpen });
  }
  return gaps;
}

/** The columns beside each one, within its 32 × 32. */
export const NEIGHBORS = Array.from({ length: CHUNK_ROWS }, (_, column) => {
  const [x, z] = [column & CHUNK_MASK, column >> CHUNK_SHIFT];
  const steps = [x > 0 && -1, x < CHUNK_MASK && 1, z > 0 && -CHUNK_SIZE, z < CHUNK_MASK && CHUNK_SIZE];
  return steps.flatMap((step) => (step ? column + step : []));
});
