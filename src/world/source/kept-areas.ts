import { VoxelightError } from '../../base/errors.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { type Bounds, chunksOf, contains, forEachIn, volumeOf } from '../../voxels/space.js';
import type { ChunkCache } from './chunk-cache.js';
import type { Lease } from './lease.js';

/** As many chunks as in a box of 2,048 × 512 × 2,048 cells. */
const MAX_LOAD_CHUNKS = 2 ** 16;

/** The boxes of one source that a program has asked for, apart from any renderer's streaming. */
export class KeptAreas {
  private readonly kept = new ChunkMap<Lease>();

  constructor(private readonly cache: ChunkCache) {}

  /** Resolves to the first error among the chunks that are still wanted, if any. */
  async keep(box: Bounds): Promise<VoxelightError | undefined> {
    const { cache, kept } = this;
    const leases = this.lease(box);
    for (const lease of leases) {
      if (kept.get(lease.x, lease.y, lease.z)) cache.release(lease);
      else kept.set(lease.x, lease.y, lease.z, lease);
    }
    await cache.whenReady(leases);
    return leases.find((lease) => lease.error && lease.users > 0)?.error;
  }

  release(box: Bounds): void {
    const range = chunksOf(box);
    for (const [x, y, z, lease] of this.kept) {
      if (!contains(range, x, y, z)) continue;
      this.kept.delete(x, y, z);
      this.cache.release(lease);
    }
  }

  isLoaded(box: Bounds): boolean {
    const [range, leases] = [chunksOf(box), this.cache.detailed];
    let isLoaded = volumeOf(range) <= leases.size;
    if (isLoaded) forEachIn(range, (x, y, z) => (isLoaded &&= leases.get(x, y, z)?.chunk !== undefined));
    return isLoaded;
  }

  /** Runs some work once a box has loaded, and keeps the box until the work is done. */
  async whileLoaded<Result>(box: Bounds, work: () => Promise<Result>): Promise<Result> {
    const leases = this.lease(box);
    try {
      await this.cache.whenReady(leases);
      const error = leases.find((lease) => lease.error)?.error;
      if (error) throw error;
      return await work();
    } finally {
      for (const lease of leases) this.cache.release(lease);
    }
  }

  /** Asks for a box ahead of all streaming. The caller releases the leases. */
  lease(box: Bounds): Lease[] {
    const range = chunksOf(box);
    const leases: Lease[] = [];
    if (volumeOf(box) === 0) return leases;
    if (volumeOf(range) > MAX_LOAD_CHUNKS) {
      const message = `The box covers ${volumeOf(range)} chunks of terrain, and at most ${MAX_LOAD_CHUNKS} load at once. Use a smaller box.`;
      throw new VoxelightError('limit-exceeded', message);
    }
    forEachIn(range, (x, y, z) => leases.push(this.cache.acquire({ lod: 0, x, y, z }, -1)));
    return leases;
  }
}
