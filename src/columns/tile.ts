// A coarse tile is made from its four children alone, so a change in a world changes one tile of each level. A bake and
// a save that is opened directly both make their far rings in this way.

import { type Lamp, thinLamps } from '../voxels/lamps.js';
import type { Quaternion } from '../voxels/rotation.js';
import { CHUNK_SIZE, type Vec3 } from '../voxels/space.js';
import type { Voxel } from '../voxels/voxel.js';
import { type Columns, emptyColumns } from './columns.js';
import { coarseColumns, findLamps } from './kernels.js';
import { childOf, cornerOf } from './merge-columns.js';
import { mergeMixtures, type Mixtures } from './mixtures.js';
import type { BlockTables } from './traits.js';

/** 32 × 32 columns of any height. At level n, each column stands for 2ⁿ × 2ⁿ columns of blocks. */
export interface Tile {
  /** Heights are in blocks at every level. */
  columns: Columns;
  /** If the world has biomes, one for each square of `BIOME_SPACING` columns, with x changing fastest. */
  biomes: (string | undefined)[];
  /** Only at level 0: the biomes of the chunks, by their y, in which they differ from those at the surface. */
  deepBiomes?: [y: number, biomes: Tile['biomes']][] | undefined;
  things?: Thing[] | undefined;
  /** The lamps that show from afar. */
  lamps?: Lamp[];
  /** Only coarse tiles have these. */
  mixtures?: Mixtures | undefined;
}

/** A block that stands off the grid, such as a painting. It is scaled and turned about its middle, which is at `position`. */
export interface Thing {
  block: string;
  position: Vec3;
  rotation: Quaternion;
  scale: Vec3;
}

const BIOME_SHIFT = 3;
export const BIOME_SIDE = 1 << BIOME_SHIFT;
export const BIOME_SPACING = CHUNK_SIZE / BIOME_SIDE;

export function isEmpty({ columns }: Tile): boolean {
  return columns.tops.length === 0;
}

/** The lamps near the surface of the tile of level 0 at `x` and `z`, in tiles. */
export function lampsOf(columns: Columns, x: number, z: number, { traits, standIns }: BlockTables): Lamp[] {
  const [left, back] = [x * CHUNK_SIZE, z * CHUNK_SIZE];
  return findLamps(columns, traits, standIns).map((lamp) => [
    left + lamp[0],
    lamp[1],
    back + lamp[2],
    lamp[3] as Voxel,
  ]);
}

/** `children` go x fastest. Undefined stands for an empty tile, also in the result. */
export function coarseTile(
  children: (Tile | undefined)[],
  level: number,
  { hasGround, keepsCaves }: { hasGround: boolean; keepsCaves: boolean },
  { traits, standIns }: BlockTables,
): Tile | undefined {
  if (!children.some(Boolean)) return undefined;
  const how = { level, hasGround, keepsCaves, traits, standIns };
  const tile = mergeTiles(children, level, standIns, (columns) => coarseColumns(columns, how));
  return isEmpty(tile) ? undefined : tile;
}

/** `merge` makes the tile's columns from those of the children. */
export function mergeTiles(
  children: (Tile | undefined)[],
  level: number,
  standIns: Int32Array,
  merge: (columns: Columns[]) => Columns,
): Tile {
  const columns = merge(Array.from({ length: 4 }, (_, quadrant) => children[quadrant]?.columns ?? emptyColumns()));
  const biomes = Array.from({ length: BIOME_SIDE ** 2 }, (_, at) => {
    const [own, corner] = [children[childOf(at, BIOME_SHIFT)]?.biomes, cornerOf(at, BIOME_SHIFT)];
    return own && (own[corner] ?? own[corner + 1] ?? own[corner + BIOME_SIDE] ?? own[corner + BIOME_SIDE + 1]);
  });
  const lamps = children.flatMap((child) => child?.lamps ?? []);
  return { columns, biomes, lamps: thinLamps(lamps, level), mixtures: mergeMixtures(columns, children, standIns) };
}
