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

/** The biomes at the surface of the columns that have been read, at each LOD. */
export class BiomeMap {
  private readonly columns = new Recent<string, string[]>(KEPT_COLUMNS);

  constructor(private readonly tints: Tints) {}

  add(lod: number, x: number, z: number, biomes: Column['biomes']): void {
    const usual = biomes.find((biome) => biome !== undefined);
    if (usual === undefined) return;
    const grid = Array.from({ length: BIOME_SIDE ** 2 }, (_, index) => biomes[index] ?? usual);
    const before = this.columns.get(`${lod} ${x} ${z}`);
    if (before?.every((biome, index) => biome === grid[index])) return;
    this.columns.set(`${lod} ${x} ${z}`, grid);
    // Players have explored more of the column.
    if (before) this.tints.invalidate({ lod, x, z });
    for (const [dx, dz] of TOWARDS_EARLIER.slice(1)) {
      const earlier = this.columns.get(`${lod} ${x + dx} ${z + dz}`);
      if (earlier && new Set([...earlier, ...grid]).size > 1) this.tints.invalidate({ lod, x: x + dx, z: z + dz });
    }
  }

  /** Until the column at a place has loaded, the nearest edge of an earlier column stands in. */
  biomeAt(blockX: number, blockZ: number, step: number): string {
    const [x, z, lod] = [Math.floor(blockX / step), Math.floor(blockZ / step), Math.log2(step)];
    const within = (cell: number, offset: number): number =>
      offset < 0 ? BIOME_SIDE - 1 : Math.floor((cell & CHUNK_MASK) / BIOME_SPACING);
    for (const [dx, dz] of TOWARDS_EARLIER) {
      const grid = this.columns.get(`${lod} ${(x >> CHUNK_SHIFT) + dx} ${(z >> CHUNK_SHIFT) + dz}`);
      if (grid) return grid[within(z, dz) * BIOME_SIDE + within(x, dx)];
    }
    return DEFAULT_BIOME;
  }
}
