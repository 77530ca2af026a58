import { FULL_ROW } from '../../world/bits.js';
import { type Blocks, Kind } from '../../world/blocks.js';
import type { Chunk } from '../../world/chunk.js';
import { boundsWithin } from '../../world/grid.js';
import { type Bounds, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../../world/space.js';
import type { Voxel } from '../../world/voxel.js';

/** What the CPU needs to know about a chunk in order to leave out GPU work that would come to nothing. */
export interface ChunkSummary {
  /** A bit for each `Kind` of voxel in it. */
  readonly kinds: number;
  /** Every cell is opaque. */
  readonly isSolid: boolean;
  readonly hasLiquid: boolean;
  readonly sources: Sources | undefined;
}

/** The box, within a chunk, around the cells that give light. */
interface Sources extends Bounds {
  /** A word for each z, with a bit for each y whose row has such a cell. */
  readonly rows: Int32Array<ArrayBuffer>;
}

/** From this LOD on, ripples are too small to see. */
const FIRST_STILL_LOD = 3;

export function summarize(chunk: Chunk, lod: number, blocks: Blocks): ChunkSummary {
  const voxels = chunk.voxels();
  const kindOf = (voxel: Voxel): Kind => (lod > 0 ? blocks.coarseKindOf(voxel) : blocks.kindOf(voxel));
  const kinds = voxels.reduce((mask, voxel) => mask | (1 << kindOf(voxel)), 0);
  const lamps = new Set(voxels.filter((voxel) => lod === 0 && blocks.emitsLight(voxel)));
  return {
    kinds,
    isSolid: kinds === 1 << Kind.opaque && !chunk.hasAir,
    hasLiquid: lod < FIRST_STILL_LOD && voxels.some((voxel) => blocks.get(voxel)?.liquid),
    sources: lamps.size > 0 ? findSources(chunk, lamps) : undefined,
  };
}

function findSources(chunk: Chunk, lamps: ReadonlySet<Voxel>): Sources {
  const rows = new Int32Array(CHUNK_SIZE);
  const bounds = boundsWithin((row) => {
    const cells = cellsAmong(chunk, row, lamps);
    if (cells !== 0) rows[row & CHUNK_MASK] |= 1 << (row >> CHUNK_SHIFT);
    return cells;
  })!;
  return { ...bounds, rows };
}

export function cellsAmong(chunk: Chunk, row: number, voxels: ReadonlySet<Voxel>): number {
  let found = 0;
  chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
    if (voxels.has(voxel)) found |= cells;
  });
  return found;
}
