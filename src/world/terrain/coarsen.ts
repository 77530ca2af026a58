import { AIR, inShade, MAX_LIGHT, type Voxel } from '../../voxels/voxel.js';
import type { VoxelTraits } from '../source/source.js';
import { ColumnRuns } from './column-runs.js';

/** A sea bed's colour goes this many cells down, so that its slopes show the same. */
const BED_CELLS = 3;

export interface CoarseColumn {
  /** In cells. */
  runs: ColumnRuns;
  /** If water is on top: how far its true surface is above the top of its cells, in cells. */
  waterOffset: number | undefined;
}

/**
 * Downsamples a column to cells of `step` blocks. Heights are rounded, but what shows from above is kept however thin
 * it is. The top cell takes the top run's voxel, so one layer of snow stays white. Shallow water keeps a cell of its
 * own, and as coarse LODs are not lit, its bed carries the shade that the real depth of water would give it.
 */
export function coarsen(column: ColumnRuns, step: number, traitsOf: (voxel: Voxel) => VoxelTraits): CoarseColumn {
  const { tops } = column;
  const voxels = column.voxels.map((voxel) => voxel && (traitsOf(voxel).coarse ?? voxel));
  const isOpen = (voxel: Voxel | undefined): boolean => !voxel;
  const cellOf = (index: number): number => Math.round(tops[index] / step);
  const last = voxels.findLastIndex((voxel) => !isOpen(voxel));
  const runs = new ColumnRuns();
  let thicknessFrom = -Infinity;
  for (let index = 0; index <= last; index++) {
    const top = cellOf(index);
    const voxel = voxels[index];
    runs.push(top, voxel);
    if (voxel === AIR) thicknessFrom = top;
    else if (isOpen(voxels[index + 1]) && (top > thicknessFrom || index === last)) runs.cap(top - 1, top, voxel);
  }
  if (last < 0 || !traitsOf(voxels[last]).isTranslucent) return { runs, waterOffset: undefined };

  const surface = cellOf(last);
  if (last > 0 && !isOpen(voxels[last - 1])) {
    const lost = (tops[last] - tops[last - 1] - 1) * (1 + traitsOf(voxels[last]).skyAbsorb);
    const bed = Math.min(cellOf(last - 1), surface - 1);
    const shade = traitsOf(voxels[last]).shadesSky ? Math.min(MAX_LIGHT, lost) : 0;
    runs.cap(bed - BED_CELLS, bed, inShade(voxels[last - 1], shade));
    runs.push(surface, voxels[last]);
  }
  return { runs, waterOffset: tops[last] / step - surface };
}

/** One height has to do for all the water in a chunk, so it is that of most of it. */
export function usualWaterOffset(columns: CoarseColumn[]): number {
  const offsets = columns.flatMap(({ waterOffset }) => waterOffset ?? []).sort((a, b) => a - b);
  return offsets[offsets.length >> 1] ?? 0;
}
