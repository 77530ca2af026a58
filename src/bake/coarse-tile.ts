import type { Address } from '../tiles/format/address.js';
import { Columns } from '../world/terrain/columns.js';
import type { OpenedTile, Tile } from '../tiles/format/tile.js';
import { mergeTiles } from '../tiles/merge-tiles.js';
import { type Lamp, lampsNearTop, MAX_LAMP_DEPTH } from '../world/lamps.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../world/space.js';
import { ColumnRuns } from '../world/terrain/column-runs.js';
import { NEIGHBORS, sealCaves } from '../world/terrain/seal-caves.js';
import type { BlockTable } from './block-table.js';
import type { CoarseRecipe } from './recipe.js';
import { trim } from './runs.js';

/** This many runs under open space keep their exact heights, such as grass and its soil, or a sea bed. */
const EXACT_RUNS = 2;

/** A tile of full detail with the voxels that stand for its own at coarse levels, and with a list of its lamps. */
export function readForCoarse({ palette, read }: OpenedTile, { x, z }: Address, table: BlockTable): Tile {
  const { coarseVoxelOf, isLamp } = table;
  const voxels = palette.map(table.voxelOf);
  const smallLamps = voxels.filter((voxel) => isLamp(voxel) && coarseVoxelOf(voxel) !== voxel);
  const tile = read(voxels.map((voxel) => (smallLamps.includes(voxel) ? voxel : coarseVoxelOf(voxel))));
  const { columns } = tile;
  const lamps: Lamp[] = [];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const lowestTop = columns.topOf(column) - MAX_LAMP_DEPTH;
    if (!columns.hasAny(column, lowestTop, isLamp)) continue;
    const [left, back] = [x * CHUNK_SIZE + (column & CHUNK_MASK), z * CHUNK_SIZE + (column >> CHUNK_SHIFT)];
    lamps.push(...lampsNearTop(columns.runsOf(column), left, back, isLamp));
  }
  return { ...tile, lamps, columns: smallLamps.length > 0 ? columns.withVoxels(coarseVoxelOf) : columns };
}

/** The children's voxels are already those that stand for them at coarse levels. */
export function coarseTile(
  children: (Tile | undefined)[],
  level: number,
  recipe: CoarseRecipe,
  table: BlockTable,
): Tile {
  const { hasGround, keepsCaves } = recipe;
  const { columns: merged, ...rest } = mergeTiles(children, level, hasGround);
  const columns = hasGround && !keepsCaves ? sealCaves(merged.toRuns(), table.traitsOf) : merged.toRuns();
  // From here up, a column has something that can be seen through.
  const openFrom = columns.map(({ tops, voxels, top }) => {
    const run = voxels.findIndex((voxel, index) => index > 0 && !table.traitsOf(voxel).isOpaque);
    return run < 0 ? top : tops[run - 1];
  });
  const thinned = columns.map((runs, column) => {
    const around = NEIGHBORS[column];
    // Nothing is known of the columns beyond the tile, and a model is seen from below too.
    const isEnclosed = hasGround && around.length === 4;
    const hiddenBelow = isEnclosed
      ? around.reduce((lowest, other) => Math.min(lowest, openFrom[other]), openFrom[column])
      : -Infinity;
    return thin(runs, 2 ** level, hiddenBelow, table);
  });
  return { columns: Columns.of(thinned), ...rest };
}

/** Buried runs end on the borders of cells, which takes away the thin ones. Those that nothing can see become one. */
function thin({ tops, voxels }: ColumnRuns, step: number, hiddenBelow: number, table: BlockTable): ColumnRuns {
  const column = new ColumnRuns();
  for (let run = 0, nextClear = 0; run < tops.length; run++) {
    nextClear = Math.max(nextClear, run);
    while (nextClear < tops.length && table.traitsOf(voxels[nextClear]).isOpaque) nextClear++;
    const isBuried = nextClear > run + EXACT_RUNS;
    if (!isBuried) column.push(tops[run], voxels[run]);
    else if (tops[run] >= hiddenBelow - 2 * step) column.push(Math.floor(tops[run] / step) * step, voxels[run]);
  }
  return trim(column);
}
