import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import { DARK_SLAB, FULL_SLAB, SLAB_BYTES } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Group, LIGHT_GROUPS } from '../../stages/light-batch.js';
import type { ChunkPlace } from '../../world/space.js';

/** A place where light is kept, whether or not it has voxels. For each group, it has the first slab. */
export interface LitChunk extends ChunkPlace, Record<Group, number> {
  /** Retained chunks around it, itself included; and how often it is retained itself. */
  users: number;
  holds: number;
  /** For the group being lit: the fewest steps that light may take to get here. */
  gap: number;
  /** The run that lit it last. */
  run: object | undefined;
}

/** The memory that holds light. */
export class LightSlabs {
  readonly storage: StorageBuffer;
  /** Counts the times that a chunk's light has moved. */
  version = 0;
  private readonly heap: Heap;

  constructor(
    private readonly gpu: GpuContext,
    private readonly onMoved: (chunk: LitChunk) => void,
  ) {
    this.storage = gpu.storage('light', 'light', 16 * SLAB_BYTES);
    this.heap = new Heap(this.storage, SLAB_BYTES);
    this.heap.allocate(FULL_SLAB + 1);
    this.storage.write(FULL_SLAB * SLAB_BYTES, new Uint8Array(SLAB_BYTES).fill(255));
  }

  get usedBytes(): number {
    return this.heap.usedBytes;
  }

  /** Gives a chunk slabs of its own for a group, if it has none. Returns false at the limit. */
  own(chunk: LitChunk, group: Group): boolean {
    if (chunk[group] > FULL_SLAB) return true;
    const first = this.heap.allocate(LIGHT_GROUPS[group].slabCount);
    if (first === undefined) {
      this.gpu.reportFull('light');
      return false;
    }
    chunk[group] = first;
    this.version++;
    this.onMoved(chunk);
    return true;
  }

  share(chunk: LitChunk, group: Group, slab: typeof DARK_SLAB | typeof FULL_SLAB): void {
    if (chunk[group] === slab) return;
    if (chunk[group] > FULL_SLAB) this.heap.free(chunk[group], LIGHT_GROUPS[group].slabCount);
    chunk[group] = slab;
    this.version++;
    this.onMoved(chunk);
  }
}
