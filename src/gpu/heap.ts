import { FreeList } from './free-list.js';
import type { StorageBuffer } from './storage-buffer.js';

/** Allocates whole blocks in a storage buffer, which grows to fit. */
export class Heap {
  private ranges = new FreeList();

  constructor(
    readonly storage: StorageBuffer,
    private readonly blockBytes: number,
  ) {}

  get usedBytes(): number {
    return this.ranges.used * this.blockBytes;
  }

  /** The end of the highest block that is in use, in bytes. */
  get endBytes(): number {
    return this.ranges.end * this.blockBytes;
  }

  /** Returns the index of the first block, or undefined if the buffer cannot grow that far. */
  allocate(blockCount: number): number | undefined {
    const first = this.ranges.allocate(blockCount);
    if (this.storage.grow(this.endBytes)) return first;
    this.ranges.free(first, blockCount);
    return undefined;
  }

  /** Frees every block. */
  clear(): void {
    this.ranges = new FreeList();
  }

  trim(): void {
    this.storage.shrink(this.endBytes);
  }

  free(first: number, blockCount: number): void {
    this.ranges.free(first, blockCount);
  }
}
