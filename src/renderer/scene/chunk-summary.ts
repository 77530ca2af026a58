import { FULL_ROW } from '../../world/bits.js';
import { type Blocks, Kind } from '../../world/blocks.js';
import type { Chunk } from '../../world/chunk.js';
import { boundsWithin } from '../../world/grid.js';
import type { Bounds } from '../../world/space.js';
import type { Voxel } from '../../world/voxel.js';

/** What the CPU needs to know about a chunk in order to leave out GPU work that would come to nothing. */
export interface ChunkSummary {
  /** A bit for each `Kind` of voxel in it. */
  readonly kinds: number;
  /** Every cell is opaque. */
  readonly isSolid: boolean;
  readonly hasLiquid: boolean;
  /** The box, within the chunk, around the cells that give light. */
  readonly sources: Bounds | undefined;
}

export function summarize(chunk: Chunk, blocks: Blocks): ChunkSummary {
  const voxels = chunk.voxels();
  const kinds = voxels.reduce((mask, voxel) => mask | (1 << blocks.kindOf(voxel)), 0);
  const lamps = new Set(voxels.filter((voxel) => blocks.emitsLight(voxel)));
  return {
    kinds,
    isSolid: kinds === 1 << Kind.opaque && !chunk.hasAir,
    hasLiquid: voxels.some((voxel) => blocks.get(voxel)?.liquid),
    sources: lamps.size > 0 ? boundsWithin((row) => cellsAmong(chunk, row, lamps)) : undefined,
  };
}

export function cellsAmong(chunk: Chunk, row: number, voxels: ReadonlySet<Voxel>): number {
  let found = 0;
  chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
    if (voxels.has(voxel)) found |= cells;
  });
  return found;
}
