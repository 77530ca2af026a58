// The tiles of the next level that lie over one pack. In Morton order, every four consecutive tiles make one.

import { setImmediate as letOthersRun } from 'node:timers/promises';
import { coarseTile, lampsOf, type Tile } from '../../columns/tile.js';
import { type Address, tilesOf } from '../format/address.js';
import { encodeTile } from '../format/tile.js';
import type { BlockTable } from './block-table.js';
import type { TileReader } from './leaf-pack.js';
import type { CoarseRecipe, TileBytes } from './recipe.js';

export interface QuarterInput {
  pack: Address;
  read: TileReader;
  /** The pack's tiles now and in an earlier bake, with the quarter of that bake. Unchanged tiles keep their bytes. */
  change?: { before: TileBytes; after: TileBytes; quarter: TileBytes };
}

export async function bakeQuarter(
  { pack, read, change }: QuarterInput,
  recipe: CoarseRecipe,
  table: BlockTable,
): Promise<TileBytes> {
  const [quarter, addresses] = [[] as TileBytes, tilesOf(pack)];
  for (let first = 0; first < addresses.length; first += 4) {
    const slots = [first, first + 1, first + 2, first + 3];
    if (change && slots.every((slot) => areSame(change.before[slot], change.after[slot]))) {
      quarter.push(change.quarter[first / 4]);
      continue;
    }
    const four: (Tile | undefined)[] = [];
    for (const address of slots.map((slot) => addresses[slot])) {
      const tile = await read(address);
      if (tile && pack.level === 0) tile.lamps = lampsOf(tile.columns, address.x, address.z, table);
      four.push(tile);
    }
    const coarse = coarseTile(four, pack.level + 1, recipe, table);
    quarter.push(coarse && encodeTile(coarse, (voxel) => table.entryOf(voxel)));
    // The main thread bakes too, and must go on handing out jobs to the others.
    if (coarse) await letOthersRun();
  }
  return quarter;
}

function areSame(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}
