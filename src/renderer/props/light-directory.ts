import type { GpuContext } from '../../gpu/context.js';
import { DIRECTORY_PRIMES, DirectoryEntry } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Scene } from '../scene/scene.js';

/** A hash table from a chunk's position to its light, for props, which unlike quads belong to no chunk. */
export class LightDirectory {
  readonly entries: StorageBuffer;
  /** One less than the number of entries, which is a power of two. */
  mask = 0;
  private version = -1;

  constructor(
    gpu: GpuContext,
    private readonly scene: Scene,
  ) {
    this.entries = gpu.storage('scratch', 'light directory');
  }

  update(): void {
    const { scene } = this;
    if (this.version === scene.version + scene.light.slabs.version) return;
    this.version = scene.version + scene.light.slabs.version;
    const chunks = [...scene.light.all()];
    this.mask = 2 ** Math.ceil(Math.log2(chunks.length * 2 + 1)) - 1;
    const table: Partial<ValuesOf<typeof DirectoryEntry>>[] = Array.from({ length: this.mask + 1 }, () => ({}));
    for (const chunk of chunks) {
      // Another ring's ground is not known, so a prop over it takes daylight.
      if (scene.isForeign(chunk)) continue;
      const position = [chunk.x, chunk.y, chunk.z];
      let index = position.reduce((sum, value, axis) => sum + Math.imul(value, DIRECTORY_PRIMES[axis]), 0) >>> 12;
      while (table[index & this.mask].isUsed) index++;
      table[index & this.mask] = { position, isUsed: 1, around: scene.wordsOf(chunk) };
    }
    this.entries.upload(DirectoryEntry.encode(table));
  }
}
