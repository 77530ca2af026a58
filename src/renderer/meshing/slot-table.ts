import type { GpuContext } from '../../gpu/context.js';
import { FreeList } from '../../gpu/free-list.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { type ChunkPlace, forEachAround } from '../../voxels/space.js';
import { OTHER_LOD } from '../chunks/layouts.js';
import { LISTS_PER_SLOT, MAX_SLOTS, Slot } from './layouts.js';
import { type Ordered, SlotOrder } from './slot-order.js';

/** A chunk that has a mesh, or is about to get or lose one. */
export interface MeshedChunk extends Ordered {
  /** A bit for each `Kind` that may have pages. */
  listedKinds: number;
  /** The batch that is meshing the chunk, until the GPU has confirmed that the batch fitted. */
  batch: object | undefined;
}

/** The two words that shading needs for each chunk: the offset of its opaque mask, and its `Slabs`. */
export type ChunkLookup = [opaque: number, slabs: number];

/** The fields of a `Slot` that come from its own chunk. */
type OwnFields = Record<'waterOffset' | 'groundOffset' | 'tintGrids' | 'mixtures', number | undefined>;

const LAST_AROUND = 26;
/** The direction's bit, for the four entries of `around` that lie beside the chunk. */
const SIDE_OF_AROUND: Record<number, number> = { 14: 1 << 0, 12: 1 << 1, 16: 1 << 4, 10: 1 << 5 };
const SLOT_WORDS = Slot.byteSize / 4;
/** One write covers stale records that are up to this many apart, as a call costs more than their bytes. */
const MAX_WRITE_GAP = 32;

/** Gives each meshed chunk a slot: where it is, what lies around it, and the heads of its page lists. */
export class SlotTable {
  readonly records: StorageBuffer;
  readonly lists: StorageBuffer;
  readonly order: SlotOrder<MeshedChunk>;
  private readonly lods: ChunkMap<MeshedChunk>[] = [];
  private readonly numbers = new FreeList();
  /** A CPU copy of `records`, and the slots that have changed since the last upload. */
  private words = new Uint32Array();
  private readonly stale = new Set<number>();
  private readonly added = new Set<MeshedChunk>();
  private moved: ChunkMap<ChunkPlace>[] = [];

  constructor(gpu: GpuContext) {
    this.records = gpu.storage('scratch', 'slots');
    this.lists = gpu.storage('scratch', 'page lists');
    this.order = new SlotOrder(gpu.storage('scratch', 'slot order'));
  }

  get count(): number {
    return this.order.chunks.length;
  }

  /** One more than the highest slot number. */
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
    const chunk = { lod, x, y, z, slot, listedKinds: 0, batch: undefined, distance: 0 };
    (this.lods[lod] ??= new ChunkMap()).set(x, y, z, chunk);
    this.order.add(chunk);
    this.added.add(chunk);
    return chunk;
  }

  /** The chunk's page lists must be empty. */
  remove(chunk: MeshedChunk): void {
    this.lods[chunk.lod].delete(chunk.x, chunk.y, chunk.z);
    this.numbers.free(chunk.slot, 1);
    this.added.delete(chunk);
    this.order.remove(chunk);
  }

  /** Notes that a chunk's mask or light has moved, so the records of those around it are out of date. */
  invalidateAround(place: ChunkPlace): void {
    (this.moved[place.lod] ??= new ChunkMap()).set(place.x, place.y, place.z, place);
  }

  /** Rewrites the records that are out of date. */
  flush(lookupAt: (place: ChunkPlace) => ChunkLookup, fieldsAt: (place: ChunkPlace) => OwnFields): void {
    // Chunks come and change in groups, which share most of their neighbours.
    const known: ChunkMap<ChunkLookup>[] = [];
    const lookupOnce = (lod: number, x: number, y: number, z: number): ChunkLookup =>
      (known[lod] ??= new ChunkMap()).get(x, y, z) ?? known[lod].set(x, y, z, lookupAt({ lod, x, y, z }));
    const followMove = ({ lod, x, y, z }: ChunkPlace): void =>
      forEachAround(x, y, z, (nearX, nearY, nearZ, index) => {
        const chunk = this.get(lod, nearX, nearY, nearZ);
        if (!chunk) return;
        // Seen from the neighbour, the place lies in the opposite direction.
        this.setAround(chunk, LAST_AROUND - index, lookupOnce(lod, x, y, z));
        if (index === LAST_AROUND / 2) this.setOwnFields(chunk, fieldsAt(chunk));
      });

    this.fitCopy();
    for (const chunk of this.added) {
      this.setOwnFields(chunk, fieldsAt(chunk));
      forEachAround(chunk.x, chunk.y, chunk.z, (x, y, z, index) =>
        this.setAround(chunk, index, lookupOnce(chunk.lod, x, y, z)),
      );
    }
    this.moved.forEach((places) => places.forEach(followMove));
    this.added.clear();
    this.moved = [];
    this.uploadStale();
  }

  private setOwnFields({ lod, x, y, z, slot }: MeshedChunk, fields: OwnFields): void {
    const record = Slot.encode([{ position: [x, y, z], lod, ...fields }]);
    this.words.set(record.subarray(0, Slot.members.skirtSides.wordOffset), slot * SLOT_WORDS);
    this.stale.add(slot);
  }

  private setAround({ slot }: MeshedChunk, index: number, [opaque, slabs]: ChunkLookup): void {
    const at = slot * SLOT_WORDS + Slot.members.around.wordOffset + index * 2;
    if (this.words[at] === opaque && this.words[at + 1] === slabs) return;
    this.words[at] = opaque;
    this.words[at + 1] = slabs;
    const sides = slot * SLOT_WORDS + Slot.members.skirtSides.wordOffset;
    const side = SIDE_OF_AROUND[index] ?? 0;
    this.words[sides] = (this.words[sides] & ~side) | (opaque === OTHER_LOD ? side : 0);
    this.stale.add(slot);
  }

  private fitCopy(): void {
    const { words, records } = this;
    if (words.byteLength < records.byteSize) (this.words = new Uint32Array(records.byteSize / 4)).set(words);
  }

  private uploadStale(): void {
    const slots = Int32Array.from(this.stale).sort();
    this.stale.clear();
    for (let first = 0, last = 0; first < slots.length; first = ++last) {
      while (last + 1 < slots.length && slots[last + 1] - slots[last] <= MAX_WRITE_GAP) last++;
      const words = this.words.subarray(slots[first] * SLOT_WORDS, (slots[last] + 1) * SLOT_WORDS);
      this.records.write(slots[first] * Slot.byteSize, words);
    }
  }
}
