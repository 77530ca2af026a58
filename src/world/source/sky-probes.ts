import { FULL_ROW } from '../../base/bits.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  type ChunkPlace,
  rowIndex,
} from '../../voxels/space.js';
import type { Blocks } from '../block-types/blocks.js';
import type { ChunkCache } from './chunk-cache.js';
import type { Lease } from './lease.js';

/** Without bounds, this many chunks of air in a row count as the open sky. */
const AIR_CHUNKS_TO_SKY = 8;
const MAX_PROBED_CHUNKS = 64;

/** A column of chunks, and the highest chunk in it whose light is wanted. */
export interface ColumnTop extends ChunkPlace {
  priority: number;
}

/**
 * Whether a cave is dark depends on the ground above it, which may be out of range. Generated terrain comes with a
 * heightmap. For any other source, this leases the chunks above each column one after another, until they shut out the
 * sky everywhere, or the sky is reached.
 */
export class SkyProbes {
  /** After the last update: the probes that are still waited for. */
  pendingCount = 0;
  /** Each probe, with the chunk that it had at the last update. */
  private held = new Map<Lease, Chunk | undefined>();
  private readonly shadows = new WeakMap<Chunk, Int32Array>();

  constructor(
    private readonly cache: ChunkCache,
    private readonly blocks: Blocks,
  ) {}

  /** Returns the cells of each probe that has arrived or changed since the last update. */
  update(tops: Iterable<ColumnTop>): Bounds[] {
    const before = this.held;
    this.held = new Map();
    this.pendingCount = 0;
    if (!this.cache.source.loadsColumns) for (const top of tops) this.probeAbove(top);
    for (const lease of before.keys()) this.cache.release(lease);
    const changed = [...this.held.keys()].filter((lease) => lease.chunk !== before.get(lease));
    return changed.map(({ x, y, z }) => chunkBounds(x, y, z));
  }

  private probeAbove({ x, y: top, z, priority }: ColumnTop): void {
    const { cache } = this;
    const { bounds } = cache.source;
    const topChunk = cache.detailed.get(x, top, z)?.chunk;
    /** For each z, a bit for each x at which nothing is known yet to shut out the sky. */
    const open = Int32Array.from(
      { length: CHUNK_SIZE },
      (_, row) => ~(topChunk ? this.shadingCells(topChunk, rowIndex(CHUNK_MASK, row)) : 0),
    );
    let airCount = 0;
    while (airCount < AIR_CHUNKS_TO_SKY && cache.detailed.get(x, top - airCount, z)?.chunk?.isEmpty) airCount++;
    // Below its bounds a source has only air, so the search starts where they do.
    const first = Math.max(top + 1, bounds ? bounds.min[1] >> CHUNK_SHIFT : -Infinity);
    for (let y = first; y < first + MAX_PROBED_CHUNKS && open.some((cells) => cells !== 0); y++) {
      if (bounds ? cache.isOutOfBounds({ lod: 0, x, y, z }) : airCount >= AIR_CHUNKS_TO_SKY) return;
      const lease = cache.acquire({ lod: 0, x, y, z }, priority + (y - top) * CHUNK_SIZE);
      this.held.set(lease, lease.chunk);
      if (lease.isAwaited) this.pendingCount++;
      if (!lease.chunk) return;
      airCount = lease.chunk.isEmpty ? airCount + 1 : 0;
      if (!lease.chunk.isEmpty) this.shadowOf(lease.chunk).forEach((cells, row) => (open[row] &= ~cells));
    }
  }

  /** For each z, a bit for each x at which some cell of a chunk shades the sky. */
  private shadowOf(chunk: Chunk): Int32Array {
    let shadow = this.shadows.get(chunk);
    if (shadow) return shadow;
    this.shadows.set(chunk, (shadow = new Int32Array(CHUNK_SIZE)));
    for (let row = 0; row < CHUNK_ROWS; row++) {
      if (shadow[row & CHUNK_MASK] !== FULL_ROW) shadow[row & CHUNK_MASK] |= this.shadingCells(chunk, row);
    }
    return shadow;
  }

  private shadingCells(chunk: Chunk, row: number): number {
    let found = 0;
    chunk.forEachValue(row, FULL_ROW, (voxel, cells) => (found |= this.blocks.shadesSky(voxel) ? cells : 0));
    return found;
  }
}
