import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { sideOf } from '../../lod/node.js';
import { CHUNK_SIZE, type ChunkPlace, type Vec3, vec3 } from '../../voxels/space.js';

export interface Ordered extends ChunkPlace {
  readonly slot: number;
  /** The squared distance from the point that the chunks were last sorted from. */
  distance: number;
}

/** Ties are broken by place, not by slot, so that the order does not depend on the order of loading. */
function compare(a: Ordered, b: Ordered): number {
  return Math.sign(a.distance - b.distance) || a.x - b.x || a.y - b.y || a.z - b.z || a.lod - b.lod;
}

/** Keeps chunks from near to far. They are sorted again only when the camera enters another chunk. */
export class SlotOrder<Chunk extends Ordered> {
  readonly chunks: Chunk[] = [];
  /** Counts the uploads. */
  version = 0;
  private slots: number[] = [];
  private from: Vec3 = [0, 0, 0];
  private isUploaded = false;

  /** `storage` gets the slot numbers. */
  constructor(readonly storage: StorageBuffer) {}

  add(chunk: Chunk): void {
    this.measure(chunk);
    const index = this.indexFor(chunk);
    this.chunks.splice(index, 0, chunk);
    this.slots.splice(index, 0, chunk.slot);
    this.isUploaded = false;
  }

  remove(chunk: Chunk): void {
    const index = this.indexFor(chunk);
    this.chunks.splice(index, 1);
    this.slots.splice(index, 1);
    this.isUploaded = false;
  }

  upload(eye: Readonly<Vec3>): void {
    const from = vec3((axis) => (Math.floor(eye[axis] / CHUNK_SIZE) + 0.5) * CHUNK_SIZE);
    if (from.some((value, axis) => value !== this.from[axis])) {
      this.from = from;
      for (const chunk of this.chunks) this.measure(chunk);
      this.chunks.sort(compare);
      this.slots = this.chunks.map(({ slot }) => slot);
      this.isUploaded = false;
    }
    if (this.isUploaded) return;
    this.storage.upload(new Uint32Array(this.slots));
    this.version++;
    this.isUploaded = true;
  }

  private measure(chunk: Chunk): void {
    const side = sideOf(chunk.lod);
    const dx = (chunk.x + 0.5) * side - this.from[0];
    const dy = (chunk.y + 0.5) * side - this.from[1];
    const dz = (chunk.z + 0.5) * side - this.from[2];
    chunk.distance = dx * dx + dy * dy + dz * dz;
  }

  private indexFor(chunk: Chunk): number {
    let [low, high] = [0, this.chunks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(this.chunks[middle], chunk) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
