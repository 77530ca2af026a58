import { Recent } from '../../base/recent.js';
import { BIOME_SIDE, BIOME_SPACING } from '../../columns/tile.js';
import { CHUNK_MASK, CHUNK_SHIFT } from '../../voxels/space.js';
import type { Tints } from '../../world/tints.js';
import type { Column } from '../columns/jobs.js';
import { DEFAULT_BIOME } from '../game/biomes.js';

/** Several times as many columns as the longest view holds. */
const KEPT_COLUMNS = 2 ** 14;
/** A column's tints are also sampled on its far edges, which belong to the columns after it. */
const TOWARDS_EARLIER = [
  [0, 0],
  [-1, 0],
  [0, -1],
  [-1, -1],
];

/** A column's biomes at its surface, and by their y those of the chunks that differ. */
interface Grids {
  surface: string[];
  deep: Map<number, string[]>;
}

/** The biomes of the columns that have been read, at each LOD. */
export class BiomeMap {
  private readonly columns = new Recent<string, Grids>(KEPT_COLUMNS);

  constructor(private readonly tints: Tints) {}

  add(lod: number, x: number, z: number, { biomes, deepBiomes = [] }: Pick<Column, 'biomes' | 'deepBiomes'>): void {
    const usual = biomes.find((biome) => biome !== undefined);
    if (usual === undefined) return;
    const filled = (grid: Column['biomes']): string[] =>
      Array.from({ length: BIOME_SIDE ** 2 }, (_, index) => grid[index] ?? usual);
    const grids = { surface: filled(biomes), deep: new Map(deepBiomes.map(([y, grid]) => [y, filled(grid)])) };
    const before = this.columns.get(`${lod} ${x} ${z}`);
    if (before && String([before.surface, ...before.deep]) === String([grids.surface, ...grids.deep])) return;
    this.columns.set(`${lod} ${x} ${z}`, grids);
    // Players have explored more of the column.
    if (before) this.tints.invalidate({ lod, x, z });
    for (const [dx, dz] of TOWARDS_EARLIER.slice(1)) {
      const earlier = this.columns.get(`${lod} ${x + dx} ${z + dz}`);
      if (
        earlier &&
        new Set([earlier, grids].flatMap(({ surface, deep }) => [surface, ...deep.values()].flat())).size > 1
      )
        this.tints.invalidate({ lod, x: x + dx, z: z + dz });
    }
  }

  /** Until the column at a place has loaded, the nearest edge of an earlier column stands in. */
  biomeAt(blockX: number, blockZ: number, step: number, chunkY: number): string {
    const [x, z, lod] = [Math.floor(blockX / step), Math.floor(blockZ / step), Math.log2(step)];
    const within = (cell: number, offset: number): number =>
      offset < 0 ? BIOME_SIDE - 1 : Math.floor((cell & CHUNK_MASK) / BIOME_SPACING);
    for (const [dx, dz] of TOWARDS_EARLIER) {
      const grids = this.columns.get(`${lod} ${(x >> CHUNK_SHIFT) + dx} ${(z >> CHUNK_SHIFT) + dz}`);
      if (grids) return (grids.deep.get(chunkY) ?? grids.surface)[within(z, dz) * BIOME_SIDE + within(x, dx)];
    }
    return DEFAULT_BIOME;
  }
}
