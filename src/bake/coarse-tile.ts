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

/** Those of a tile of full detail that are near its surface. */
export function lampsOf({ columns }: Tile, { x, z }: Address, table: BlockTable): Lamp[] {
  const lamps: Lamp[] = [];
  for (let column = 0; column < CHUNK_ROWS; column++) addLamps(lamps, columns, column, table);
  return lamps.map((lamp) => [x * CHUNK_SIZE + lamp[0], lamp[1], z * CHUNK_SIZE + lamp[2], lamp[3]]);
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

export function coarseTile(
  children: (Tile | undefined)[],
  level: number,
  { hasGround, keepsCaves }: CoarseRecipe,
  table: BlockTable,
): Tile {
  const { columns, biomes, lamps } = mergeTiles(children, level, hasGround, table);
  if (hasGround && !keepsCaves) sealCaves(columns, table);
  // A model is seen from below too.
  const openFrom = new Int32Array(CHUNK_ROWS).fill(NO_HEIGHT);
  for (let column = 0; hasGround && column < CHUNK_ROWS; column++)
    openFrom[column] = lowestClearOf(columns, column, table);
  const thinned = new Columns(columns.runCount);
  for (let column = 0; column < CHUNK_ROWS; column++)
    addThinned(thinned, columns, column, level, lowestSeenOf(openFrom, column), table);
  return { columns: thinned, biomes, lamps };
}

/** Nothing is known of the columns beyond the tile, so those on its border may be seen at any height. */
function lowestSeenOf(openFrom: Int32Array, column: number): number {
  const around = NEIGHBORS[column];
  let lowest = around.length === 4 ? openFrom[column] : NO_HEIGHT;
  for (let side = 0; side < around.length; side++) lowest = Math.min(lowest, openFrom[around[side]]);
  return lowest;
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
  seenFrom: number,
  table: BlockTable,
): void {
  const end = starts[column + 1];
  for (let run = starts[column], nextClear = run, reached = NO_HEIGHT; run < end; run++) {
    nextClear = Math.max(nextClear, run);
    while (nextClear < end && table.traitsOf(voxels[nextClear] as Voxel).isOpaque) nextClear++;
    const isBuried = nextClear > run + EXACT_RUNS;
    if (isBuried && tops[run] + (2 << level) < seenFrom) continue;
    const top = isBuried ? (tops[run] >> level) << level : tops[run];
    if (top > reached) thinned.push((reached = top), voxels[run] as Voxel);
  }
  thinned.endColumn();
}
