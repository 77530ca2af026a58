import type { GpuContext } from '../../gpu/context.js';
import { LISTS_PER_SLOT, MAX_SLOTS, Slot } from '../../gpu/layouts.js';
import { RangeAllocator } from '../../gpu/range-allocator.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_SIZE, type Vec3, vec3, type ChunkPlace } from '../../world/space.js';

/** A chunk that has a mesh, or is about to get or lose one. */
export interface MeshedChunk extends ChunkPlace {
  readonly slot: number;
  /** A bit for each `Kind` that may have pages. */
  listedKinds: number;
  hasLiquid: boolean;
  /** The batch that meshed it last. */
  batch: object | undefined;
}

/** Gives each meshed chunk a slot: where it is, what lies around it, and the heads of its page lists. */
export class SlotTable {
  readonly records: StorageBuffer;
  readonly lists: StorageBuffer;
  /** Slot numbers from near to far. */
  readonly order: StorageBuffer;
  /** The same chunks as in `order`, once it is sorted. */
  chunks: MeshedChunk[] = [];
  count = 0;
  private readonly levels: ChunkMap<MeshedChunk>[] = [];
  private readonly numbers = new RangeAllocator();
  private readonly stale = new Set<MeshedChunk>();
  private sortedFrom: Vec3 | undefined;

  constructor(gpu: GpuContext) {
    this.records = gpu.storage('scratch', 'slots');
    this.lists = gpu.storage('scratch', 'page lists');
    this.order = gpu.storage('scratch', 'slot order');
  }

  get(level: number, x: number, y: number, z: number): MeshedChunk | undefined {
    return this.levels[level]?.get(x, y, z);
  }

  /** Returns undefined at the device's limit. */
  add({ level, x, y, z }: ChunkPlace): MeshedChunk | undefined {
    const end = this.numbers.end + 1;
    if (end > MAX_SLOTS) return undefined;
    if (!this.records.grow(end * Slot.byteSize) || !this.lists.grow(end * LISTS_PER_SLOT * 4)) return undefined;
    const slot = this.numbers.allocate(1);
    const chunk = { level, x, y, z, slot, listedKinds: 0, hasLiquid: false, batch: undefined };
    (this.levels[level] ??= new ChunkMap()).set(x, y, z, chunk);
    this.chunks.push(chunk);
    this.stale.add(chunk);
    this.count++;
    this.sortedFrom = undefined;
    return chunk;
  }

  /** Its lists must be empty. */
  remove(chunk: MeshedChunk): void {
    this.levels[chunk.level].delete(chunk.x, chunk.y, chunk.z);
    this.numbers.free(chunk.slot, 1);
    this.stale.delete(chunk);
    this.count--;
    this.sortedFrom = undefined;
  }

  /** Notes that a chunk's mask or light has moved, so the records of those around it are out of date. */
  invalidateAround({ level, x, y, z }: ChunkPlace): void {
    forEachAround(x, y, z, (aroundX, aroundY, aroundZ) => {
      const chunk = this.get(level, aroundX, aroundY, aroundZ);
      if (chunk) this.stale.add(chunk);
    });
  }

  /** Rewrites the records that are out of date. `wordsOf` gives the two words for one of the 27 chunks around. */
  flush(wordsOf: (place: ChunkPlace) => [opaque: number, slabs: number], liftOf: (place: ChunkPlace) => number): void {
    // Neighbouring records ask for mostly the same chunks.
    const known: ChunkMap<[number, number]>[] = [];
    for (const chunk of this.stale) {
      const { level, slot } = chunk;
      const words = (known[level] ??= new ChunkMap());
      const around: number[] = [];
      forEachAround(chunk.x, chunk.y, chunk.z, (x, y, z) => {
        const [opaque, slabs] = words.get(x, y, z) ?? words.set(x, y, z, wordsOf({ level, x, y, z }));
        around.push(opaque, slabs);
      });
      const record = { position: [chunk.x, chunk.y, chunk.z], level, lift: liftOf(chunk), around };
      this.records.write(slot * Slot.byteSize, Slot.encode([record]));
    }
    this.stale.clear();
  }

  /** Orders the slots by distance from the chunk that holds `eye`. It costs nothing while that and they stay the same. */
  sort(eye: Readonly<Vec3>): void {
    const from = vec3((axis) => (Math.floor(eye[axis] / CHUNK_SIZE) + 0.5) * CHUNK_SIZE);
    if (this.sortedFrom?.every((value, axis) => value === from[axis])) return;
    this.sortedFrom = from;
    this.chunks = this.chunks.filter((chunk) => this.get(chunk.level, chunk.x, chunk.y, chunk.z) === chunk);
    const distances = new Float64Array(this.numbers.end);
    for (const { level, x, y, z, slot } of this.chunks) {
      const side = CHUNK_SIZE * 2 ** level;
      distances[slot] =
        ((x + 0.5) * side - from[0]) ** 2 + ((y + 0.5) * side - from[1]) ** 2 + ((z + 0.5) * side - from[2]) ** 2;
    }
    // Ties are broken by place, not by slot, so that the order does not depend on the order of loading.
    this.chunks.sort((a, b) => distances[a.slot] - distances[b.slot] || a.x - b.x || a.y - b.y || a.z - b.z);
    this.order.upload(Uint32Array.from(this.chunks, ({ slot }) => slot));
  }
}

/** Visits a chunk and the 26 around it: x fastest, then z, then y. */
export function forEachAround(x: number, y: number, z: number, visit: (...position: Vec3) => void): void {
  for (let dy = -1; dy <= 1; dy++) {
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) visit(x + dx, y + dy, z + dz);
    }
  }
}
