import { ChunkMap } from '../../voxels/chunk-map.js';
import type { Lease } from './lease.js';

/** The leases that wait for their turn to be loaded. */
export class LoadQueue {
  /** Grouped by column of chunks. The map is keyed by x, LOD and z. */
  private readonly columns = new ChunkMap<Set<Lease>>();
  /**
   * The most urgent lease is last. The array is sorted only on demand, and may still hold leases that have left the
   * queue.
   */
  private order: Lease[] | undefined;

  get isEmpty(): boolean {
    return this.columns.size === 0;
  }

  add(lease: Lease): void {
    const { lod, x, z } = lease;
    (this.columns.get(x, lod, z) ?? this.columns.set(x, lod, z, new Set())).add(lease);
    this.order = undefined;
  }

  /** Returns whether the lease was in the queue. */
  delete(lease: Lease): boolean {
    const { lod, x, z } = lease;
    const column = this.columns.get(x, lod, z);
    if (!column?.delete(lease)) return false;
    if (column.size === 0) this.columns.delete(x, lod, z);
    return true;
  }

  /** Call this after a lease's priority has changed. */
  reorder(): void {
    this.order = undefined;
  }

  /** Takes out the most urgent lease, and with `wholeColumn` those above and below it too. */
  take(wholeColumn: boolean): Lease[] {
    this.order ??= [...this.columns.values()]
      .flatMap((column) => [...column])
      .sort((a, b) => a.priority - b.priority || 0)
      .reverse();
    let first = this.order.pop()!;
    while (!this.delete(first)) first = this.order.pop()!;
    const others = wholeColumn ? [...(this.columns.get(first.x, first.lod, first.z) ?? [])] : [];
    for (const lease of others) this.delete(lease);
    return [first, ...others];
  }

  clear(): void {
    this.columns.clear();
    this.order = undefined;
  }
}
