import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import { SLAB_BYTES } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Group, LIGHT_GROUPS } from '../../stages/light-batch.js';
import type { ChunkPlace } from '../../world/space.js';

// The buffer starts with the slabs that uniformly lit chunks share: three of darkness, and one of full light.
export const DARK = 0;
export const FULL = 3;

/** A place where light is kept, whether or not it has voxels. For each group, it has the first slab. */
export interface LitChunk extends ChunkPlace, Record<Group, number> {
  users: number;
  /** The run that lit it last. */
  run: object | undefined;
}

/** The memory that holds light. */
export class LightSlabs {
  readonly storage: StorageBuffer;
  private readonly heap: Heap;

  constructor(
    private readonly gpu: GpuContext,
    private readonly onMoved: (chunk: LitChunk) => void,
  ) {
    this.storage = gpu.storage('light', 'light', 16 * SLAB_BYTES);
    this.heap = new Heap(this.storage, SLAB_BYTES);
    this.heap.allocate(FULL + 1);
    this.storage.write(FULL * SLAB_BYTES, new Uint8Array(SLAB_BYTES).fill(255));
  }

  get usedBytes(): number {
    return this.heap.usedBytes;
  }

  /** Gives a chunk slabs of its own for a group, if it has none. Returns false at the limit. */
  own(chunk: LitChunk, group: Group): boolean {
    if (chunk[group] > FULL) return true;
    const first = this.heap.allocate(LIGHT_GROUPS[group].slabCount);
    if (first === undefined) {
      this.gpu.reportFull('light');
      return false;
    }
    chunk[group] = first;
    this.onMoved(chunk);
    return true;
  }

  share(chunk: LitChunk, group: Group, slab: typeof DARK | typeof FULL): void {
    if (chunk[group] === slab) return;
    if (chunk[group] > FULL) this.heap.free(chunk[group], LIGHT_GROUPS[group].slabCount);
    chunk[group] = slab;
    this.onMoved(chunk);
  }
}
