import type { GpuContext } from '../../gpu/context.js';
import { FreeList } from '../../gpu/free-list.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { ChunkMap } from '../../world/chunk-map.js';
import { type ChunkPlace, forEachAround } from '../../world/space.js';
import type { StoredChunk } from '../chunks/chunk-store.js';
import { LISTS_PER_SLOT, MAX_SLOTS, Slot } from './layouts.js';
import { type Ordered, SlotOrder } from './slot-order.js';

/** A chunk that has a mesh, or is about to get or lose one. */
export interface MeshedChunk extends Ordered {
  /** A bit for each `Kind` that may have pages. */
  listedKinds: number;
  /** The batch that is meshing it, until the GPU has confirmed that the batch fitted. */
  batch: object | undefined;
  /** A copy of its `Slot`'s `around`. It is empty until the first flush. */
  around: number[];
}

/** The two words that shading needs for each chunk: the offset of its opaque mask, and its `Slabs`. */
export type ChunkLookup = [opaque: number, slabs: number];

const LAST_AROUND = 26;

/** Gives each meshed chunk a slot: where it is, what lies around it, and the heads of its page lists. */
export class SlotTable {
  readonly records: StorageBuffer;
  readonly lists: StorageBuffer;
  readonly order: SlotOrder<MeshedChunk>;
  private readonly lods: ChunkMap<MeshedChunk>[] = [];
  private readonly numbers = new FreeList();
  private readonly stale = new Set<MeshedChunk>();
  private moved: ChunkMap<ChunkPlace>[] = [];

  constructor(gpu: GpuContext) {
    this.records = gpu.storage('scratch', 'slots');
    this.lists = gpu.storage('scratch', 'page lists');
    this.order = new SlotOrder(gpu.storage('scratch', 'slot order'));
  }

  get count(): number {
    return this.order.chunks.length;
  }

  /** No slot has this number, or a higher one. */
  get numberCount(): number {
    return this.numbers.end;
  }

  get(lod: number, x: number, y: number, z: number): MeshedChunk | undefined {
    return this.lods[lod]?.get(x, y, z);
  }

  /** Returns undefined at the device's limit. */
  add({ lod, x, y, z }: ChunkPlace): MeshedChunk | undefined {
    const end = this.numbers.end + 1;
    if (end > MAX_SLOTS) return undefined;
    if (!this.records.grow(end * Slot.byteSize) || !this.lists.grow(end * LISTS_PER_SLOT * 4)) return undefined;
    const slot = this.numbers.allocate(1);
    const chunk = { lod, x, y, z, slot, listedKinds: 0, batch: undefined, around: [], distance: 0 };
    (this.lods[lod] ??= new ChunkMap()).set(x, y, z, chunk);
    this.order.add(chunk);
    this.stale.add(chunk);
    return chunk;
  }

  /** Its page lists must be empty. */
  remove(chunk: MeshedChunk): void {
    this.lods[chunk.lod].delete(chunk.x, chunk.y, chunk.z);
    this.numbers.free(chunk.slot, 1);
    this.stale.delete(chunk);
    this.order.remove(chunk);
  }

  /** Notes that a chunk's mask or light has moved, so the records of those around it are out of date. */
  invalidateAround(place: ChunkPlace): void {
    (this.moved[place.lod] ??= new ChunkMap()).set(place.x, place.y, place.z, place);
  }

  /** Rewrites the records that are out of date. */
  flush(lookupAt: (place: ChunkPlace) => ChunkLookup, storedAt: (place: ChunkPlace) => StoredChunk | undefined): void {
    // At this point only new slots are stale, and they have no lookups yet.
    for (const { lod, x, y, z, around } of this.stale) {
      forEachAround(x, y, z, (x, y, z) => around.push(...lookupAt({ lod, x, y, z })));
    }
    this.moved.forEach((places) => places.forEach((place) => this.updateNeighbors(place, lookupAt(place))));
    this.moved = [];
    for (const chunk of this.stale) {
      const { lod, x, y, z, slot, around } = chunk;
      const { waterOffset, tintGrids } = storedAt(chunk) ?? {};
      const record = { position: [x, y, z], lod, waterOffset, tintGrids, around };
      this.records.write(slot * Slot.byteSize, Slot.encode([record]));
    }
    this.stale.clear();
  }

  private updateNeighbors(place: ChunkPlace, [opaque, slabs]: ChunkLookup): void {
    const chunks = this.lods[place.lod];
    forEachAround(place.x, place.y, place.z, (x, y, z, index) => {
      const chunk = chunks?.get(x, y, z);
      // Seen from there, the place lies in the opposite direction.
      const at = (LAST_AROUND - index) * 2;
      // Its own record may have other fields to update as well.
      const isOwn = index === LAST_AROUND / 2;
      if (!chunk || (!isOwn && chunk.around[at] === opaque && chunk.around[at + 1] === slabs)) return;
      chunk.around[at] = opaque;
      chunk.around[at + 1] = slabs;
      this.stale.add(chunk);
    });
  }
}
