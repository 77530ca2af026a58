import type { Address } from '../tiles/format/address.js';
import { trim } from '../tiles/format/columns.js';
import type { OpenedTile, Tile } from '../tiles/format/tile.js';
import { mergeTiles } from '../tiles/merge-tiles.js';
import { lampsNearTop } from '../world/lamps.js';
import { CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../world/space.js';
import { ColumnRuns } from '../world/terrain/column-runs.js';
import { NEIGHBORS, sealCaves } from '../world/terrain/seal-caves.js';
import type { BlockTable } from './block-table.js';
import type { CoarseRecipe } from './recipe.js';
import { replaceVoxels } from './runs.js';

/** This many runs under open space keep their exact heights, such as grass and its soil, or a sea bed. */
const EXACT_RUNS = 2;

/** A tile of full detail with the voxels that stand for its own at coarse levels, and with a list of its lamps. */
export function readForCoarse({ palette, read }: OpenedTile, { x, z }: Address, table: BlockTable): Tile {
  const { coarseVoxelOf, isLamp } = table;
  const voxels = palette.map(table.voxelOf);
  const smallLamps = voxels.filter((voxel) => isLamp(voxel) && coarseVoxelOf(voxel) !== voxel);
  const tile = read(voxels.map((voxel) => (smallLamps.includes(voxel) ? voxel : coarseVoxelOf(voxel))));
  const lamps = tile.columns.flatMap((runs, column) =>
    lampsNearTop(runs, x * CHUNK_SIZE + (column & CHUNK_MASK), z * CHUNK_SIZE + (column >> CHUNK_SHIFT), isLamp),
  );
  const hasSmallLamp = (runs: ColumnRuns): boolean => smallLamps.some((voxel) => runs.voxels.includes(voxel));
  return {
    ...tile,
    lamps,
    columns: tile.columns.map((runs) => (hasSmallLamp(runs) ? replaceVoxels(runs, coarseVoxelOf) : runs)),
  };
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
  const columns = hasGround && !keepsCaves ? sealCaves(merged, table.traitsOf) : merged;
  // From here up, a column has something that can be seen through.
  const openFrom = columns.map(({ tops, voxels, top }) => {
    const run = voxels.findIndex((voxel, index) => index > 0 && !table.traitsOf(voxel).isOpaque);
    return run < 0 ? top : tops[run - 1];
  });
  const thinned = columns.map((runs, column) => {
    const around = NEIGHBORS[column];
    // Nothing is known of the columns beyond the tile, and a model is seen from below too.
    const isEnclosed = hasGround && around.length === 4;
    const hiddenBelow = isEnclosed ? Math.min(...[column, ...around].map((other) => openFrom[other])) : -Infinity;
    return thin(runs, 2 ** level, hiddenBelow, table);
  });
  return { columns: thinned, ...rest };
}

/** Buried runs end on the borders of cells, which takes away the thin ones. Those that nothing can see become one. */
function thin({ tops, voxels }: ColumnRuns, step: number, hiddenBelow: number, table: BlockTable): ColumnRuns {
  const isOpaque = (run: number): boolean => run < voxels.length && table.traitsOf(voxels[run]).isOpaque;
  const column = new ColumnRuns();
  for (let run = 0; run < tops.length; run++) {
    let isBuried = true;
    for (let above = 0; above <= EXACT_RUNS; above++) isBuried &&= isOpaque(run + above);
    if (!isBuried) column.push(tops[run], voxels[run]);
    else if (tops[run] >= hiddenBelow - 2 * step) column.push(Math.floor(tops[run] / step) * step, voxels[run]);
  }
  return trim(column);
}
