import { coarseColumns, findLamps } from '../../columns/index.js';
import type { Lamp } from '../../voxels/lamps.js';
import { CHUNK_SIZE } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { Address } from '../format/address.js';
import type { Tile } from '../format/tile.js';
import { mergeTiles } from '../source/merge-tiles.js';
import type { BlockTable } from './block-table.js';
import type { CoarseRecipe } from './recipe.js';

/** Those of a tile of full detail that are near its surface. */
export function lampsOf({ columns }: Tile, address: Address, { traits, standIns }: BlockTable): Lamp[] {
  const [left, back] = [address.x * CHUNK_SIZE, address.z * CHUNK_SIZE];
  return findLamps(columns, traits, standIns).map(([x, y, z, voxel]) => [left + x, y, back + z, voxel as Voxel]);
}

export function coarseTile(
  children: (Tile | undefined)[],
  level: number,
  { hasGround, keepsCaves }: CoarseRecipe,
  { traits, standIns }: BlockTable,
): Tile {
  const how = { level, hasGround, keepsCaves, traits, standIns };
  return mergeTiles(children, level, (columns) => coarseColumns(columns, how));
}
