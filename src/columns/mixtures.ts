// A coarse column shows one voxel on top, but covers many blocks. Its mixture says what else is there, so that it can be
// drawn in the mean colour of all that it covers. A mixture is one word: the commonest other voxel, under the quarters of
// the area that are not the column's own. It is 0 where the column is all of one kind.

import { CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { Columns } from './columns.js';
import { childOf, cornerOf } from './merge-columns.js';
import { standInOf } from './traits.js';

/** One for each column, with x changing fastest. */
export type Mixtures = Int32Array<ArrayBuffer>;

export const QUARTERS_SHIFT = 30;
const VOXEL_MASK = 2 ** QUARTERS_SHIFT - 1;

export const otherOf = (mixture: number): Voxel => (mixture & VOXEL_MASK) as Voxel;
export const quartersOf = (mixture: number): number => mixture >>> QUARTERS_SHIFT;

export function mixtureOf(other: number, quarters: number): number {
  return quarters > 0 && other !== AIR ? other | (quarters << QUARTERS_SHIFT) : 0;
}

/** The same mixtures, with other numbers for their voxels. */
export function remapMixtures(mixtures: Mixtures, voxelOf: (voxel: Voxel) => number): Mixtures {
  return mixtures.map((mixture) => mixture && mixtureOf(voxelOf(otherOf(mixture)), quartersOf(mixture)));
}

function topVoxelOf({ starts, voxels }: Columns, column: number, standIns: Int32Array): number {
  let voxel: number = AIR;
  for (let run = starts[column + 1] - 1; run >= starts[column] && voxel === AIR; run--)
    voxel = standInOf(standIns, voxels[run]);
  return voxel;
}

/** The mixtures of `merged`, from the four tiles that it was made of. Undefined if no column has any. */
export function mergeMixtures(
  merged: Columns,
  children: ({ columns: Columns; mixtures?: Mixtures | undefined } | undefined)[],
  standIns: Int32Array,
): Mixtures | undefined {
  const mixtures = new Int32Array(CHUNK_ROWS);
  // Each of the four columns has two voxels, and an area for each, in quarters of that column.
  const [voxels, areas] = [new Int32Array(8), new Int32Array(8)];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const [child, own] = [children[childOf(column, CHUNK_SHIFT)], topVoxelOf(merged, column, standIns)];
    if (!child || own === AIR) continue;
    for (let part = 0; part < 4; part++) {
      const fine = cornerOf(column, CHUNK_SHIFT) + (part & 1) + (part >> 1) * CHUNK_SIZE;
      const mixture = child.mixtures?.[fine] ?? 0;
      voxels[part] = topVoxelOf(child.columns, fine, standIns);
      areas[part] = 4 - quartersOf(mixture);
      voxels[part + 4] = otherOf(mixture);
      areas[part + 4] = quartersOf(mixture);
    }
    let [other, largest, otherArea] = [0, 0, 0];
    for (let entry = 0; entry < 8; entry++) {
      if (voxels[entry] === own || voxels[entry] === AIR) continue;
      let area = 0;
      for (let same = entry; same < 8; same++) area += voxels[same] === voxels[entry] ? areas[same] : 0;
      if (area > largest) other = voxels[entry];
      largest = Math.max(largest, area);
      otherArea += areas[entry];
    }
    mixtures[column] = mixtureOf(other, Math.min(3, Math.round(otherArea / 4)));
  }
  return mixtures.some(Boolean) ? mixtures : undefined;
}
