// A coarse tile is made from its four children alone, so a change in a world is a change in one tile of each level.

import { type Columns, emptyColumns } from '../../columns/columns.js';
import { childOf, cornerOf } from '../../columns/merge-columns.js';
import { thinLamps } from '../../voxels/lamps.js';
import { BIOME_SHIFT, BIOME_SIDE, type Tile } from '../format/tile.js';

/** `merge` makes its columns from theirs. */
export function mergeTiles(
  children: (Tile | undefined)[],
  level: number,
  merge: (columns: Columns[]) => Columns,
): Tile {
  const columns = merge(Array.from({ length: 4 }, (_, quadrant) => children[quadrant]?.columns ?? emptyColumns()));
  const biomes = Array.from({ length: BIOME_SIDE ** 2 }, (_, at) => {
    const [own, corner] = [children[childOf(at, BIOME_SHIFT)]?.biomes, cornerOf(at, BIOME_SHIFT)];
    return own && (own[corner] ?? own[corner + 1] ?? own[corner + BIOME_SIDE] ?? own[corner + BIOME_SIDE + 1]);
  });
  const lamps = children.flatMap((child) => child?.lamps ?? []);
  return { columns, biomes, lamps: thinLamps(lamps, level) };
}
