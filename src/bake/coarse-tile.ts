import type { Address } from '../tiles/format/address.js';
import type { Tile } from '../tiles/format/tile.js';
import { mergeTiles } from '../tiles/merge-tiles.js';
import { type Lamp, MAX_LAMP_DEPTH } from '../world/lamps.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../world/space.js';
import { Columns } from '../world/terrain/columns.js';
import { NEIGHBORS, sealCaves } from '../world/terrain/seal-caves.js';
import { AIR, type Voxel } from '../world/voxel.js';
import type { BlockTable } from './block-table.js';
import type { CoarseRecipe } from './recipe.js';

/** This many runs under open space keep their exact heights, such as grass and its soil, or a sea bed. */
const EXACT_RUNS = 2;

/** A tile of full detail with the voxels that stand for its own at coarse levels, and with a list of its lamps. */
export function withStandIns({ columns, biomes }: Tile, { x, z }: Address, table: BlockTable): Tile {
  const standIns = new Columns(columns.runCount);
  const lamps: Lamp[] = [];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    addStandIns(standIns, columns, column, table);
    addLamps(lamps, columns, column, table);
  }
  const [left, back] = [x * CHUNK_SIZE, z * CHUNK_SIZE];
  return { columns: standIns, biomes, lamps: lamps.map((lamp) => [left + lamp[0], lamp[1], back + lamp[2], lamp[3]]) };
}

function addStandIns(standIns: Columns, { starts, tops, voxels }: Columns, column: number, table: BlockTable): void {
  for (let run = starts[column]; run < starts[column + 1]; run++)
    standIns.push(tops[run], table.coarseVoxelOf(voxels[run] as Voxel));
  standIns.endColumn();
}

/** Those near the top of what shows of a column from afar, with x and z within the tile. */
function addLamps(lamps: Lamp[], { starts, tops, voxels }: Columns, column: number, table: BlockTable): void {
  for (let run = starts[column + 1] - 1, lowest = NO_HEIGHT; run > starts[column] && tops[run] >= lowest; run--) {
    const own = voxels[run] as Voxel;
    const shown = table.traitsOf(own).isLamp ? own : table.coarseVoxelOf(own);
    if (shown !== AIR) lowest = Math.max(lowest, tops[run] - MAX_LAMP_DEPTH);
    if (table.traitsOf(shown).isLamp) lamps.push([column & CHUNK_MASK, tops[run] - 1, column >> CHUNK_SHIFT, shown]);
  }
}

/** The children's voxels are already those that stand for them at coarse levels. */
export function coarseTile(
  children: (Tile | undefined)[],
  level: number,
  { hasGround, keepsCaves }: CoarseRecipe,
  table: BlockTable,
): Tile {
  const { columns: merged, biomes, lamps } = mergeTiles(children, level, hasGround);
  const columns = hasGround && !keepsCaves ? sealCaves(merged, table) : merged;
  const openFrom = NEIGHBORS.map((_, column) => lowestClearOf(columns, column, table));
  const thinned = new Columns(columns.runCount);
  NEIGHBORS.forEach((around, column) => {
    // Nothing is known of the columns beyond the tile, and a model is seen from below too.
    let hiddenBelow = hasGround && around.length === 4 ? openFrom[column] : NO_HEIGHT;
    for (const other of around) hiddenBelow = Math.min(hiddenBelow, openFrom[other]);
    addThinned(thinned, columns, column, level, hiddenBelow, table);
  });
  return { columns: thinned, biomes, lamps };
}

/** The height from which a column has something that can be seen through. */
function lowestClearOf(columns: Columns, column: number, table: BlockTable): number {
  const { starts, tops, voxels } = columns;
  for (let run = starts[column] + 1; run < starts[column + 1]; run++)
    if (!table.traitsOf(voxels[run] as Voxel).isOpaque) return tops[run - 1];
  return columns.topOf(column);
}

/** Buried runs end on the borders of cells, which takes away the thin ones. Those that nothing can see become one. */
function addThinned(
  thinned: Columns,
  { starts, tops, voxels }: Columns,
  column: number,
  level: number,
  hiddenBelow: number,
  table: BlockTable,
): void {
  const end = starts[column + 1];
  for (let run = starts[column], nextClear = run, reached = NO_HEIGHT; run < end; run++) {
    nextClear = Math.max(nextClear, run);
    while (nextClear < end && table.traitsOf(voxels[nextClear] as Voxel).isOpaque) nextClear++;
    const isBuried = nextClear > run + EXACT_RUNS;
    if (isBuried && tops[run] + (2 << level) < hiddenBelow) continue;
    const top = isBuried ? (tops[run] >> level) << level : tops[run];
    if (top > reached) thinned.push((reached = top), voxels[run] as Voxel);
  }
  thinned.endColumn();
}
