import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ChunkPlace } from '../../voxels/space.js';
import { DARK_SLAB, FULL_SLAB, type Group, LIGHT_GROUPS, PACKED, SLAB_BYTES } from './layouts.js';

/** A place where light is kept, whether or not it has voxels. `sky` and `lamps` are the first slab of each group. */
export interface LitChunk extends ChunkPlace, Record<Group, number> {
  /** How many of the 27 chunks around this one, itself included, are retained. */
  users: number;
  /** How often this chunk itself is retained. */
  holds: number;
  /** The blocks that its lamp light takes, if that is packed. */
  packedBlocks: number;
  /** For the group being lit: the fewest steps in which light could get here from a source. */
  minSteps: number;
  /** Identifies the update that last lit this chunk. */
  run: object | undefined;
}

/** Allocates the memory that holds light. A chunk that is all dark or all sky shares a slab. */
export class LightSlabs {
  readonly storage: StorageBuffer;
  /** Counts the times that a chunk's light has moved to other slabs. */
  version = 0;
  private readonly heap: Heap;
  private readonly moved = new Set<LitChunk>();

  constructor(private readonly gpu: GpuContext) {
    this.storage = gpu.storage('light', 'light', 16 * SLAB_BYTES);
    this.heap = new Heap(this.storage, SLAB_BYTES);
    this.heap.allocate(FULL_SLAB + 1);
    this.storage.write(FULL_SLAB * SLAB_BYTES, new Uint8Array(SLAB_BYTES).fill(255));
  }

  /** The chunks whose light has moved since the last call. */
  takeMoved(): ChunkPlace[] {
    const moved = [...this.moved];
    this.moved.clear();
    return moved;
  }

  get usedBytes(): number {
    return this.heap.usedBytes;
  }

  trim(): void {
    this.heap.trim();
  }

  /** Gives a chunk slabs of its own for a group, if it has none. Returns false at the limit. */
  own(chunk: LitChunk, group: Group): boolean {
    if (ownsSlabs(chunk, group)) return true;
    const { slabCount } = LIGHT_GROUPS[group];
    const first = this.heap.allocate(slabCount);
    if (first !== undefined && (group === 'sky' || first < PACKED)) {
      this.move(chunk, group, first);
      return true;
    }
    if (first !== undefined) this.heap.free(first, slabCount);
    this.gpu.reportFull('light');
    return false;
  }

  /** Frees a chunk's own slabs for a group, and points it at shared ones. */
  share(chunk: LitChunk, group: Group, slab: typeof DARK_SLAB | typeof FULL_SLAB): void {
    if (chunk[group] === slab) return;
    if (ownsSlabs(chunk, group)) this.heap.free(chunk[group], LIGHT_GROUPS[group].slabCount);
    this.move(chunk, group, slab);
  }

  move(chunk: LitChunk, group: Group, to: number): void {
    chunk[group] = to;
    this.version++;
    this.moved.add(chunk);
  }

  /** Starts an empty buffer of so many slabs, all in use. The caller fills it, and moves every chunk's light there. */
  restart(slabCount: number): void {
    this.heap.clear();
    this.storage.trim(slabCount * SLAB_BYTES);
    this.heap.allocate(slabCount);
  }
}

export function isPacked({ lamps }: LitChunk): boolean {
  return lamps >= PACKED;
}

export function ownsSlabs(chunk: LitChunk, group: Group): boolean {
  return chunk[group] > FULL_SLAB && !(group === 'lamps' && isPacked(chunk));
}
