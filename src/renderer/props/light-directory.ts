import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { DIRECTORY_PRIMES, DirectoryEntry } from './layouts.js';

/** A hash table from a chunk's position to its light, for props, which unlike quads belong to no chunk. */
export class LightDirectory {
  readonly entries: StorageBuffer;
  /** One less than the number of entries, which is a power of two. */
  mask = 0;
  private version = -1;

  constructor(gpu: GpuContext) {
    this.entries = gpu.storage('scratch', 'light directory');
  }

  update(gpuWorld: GpuWorld): void {
    if (this.version === gpuWorld.version + gpuWorld.lighting.slabs.version) return;
    this.version = gpuWorld.version + gpuWorld.lighting.slabs.version;
    const chunks = [...gpuWorld.lighting.all()];
    this.mask = 2 ** Math.ceil(Math.log2(chunks.length * 2 + 1)) - 1;
    const table: Partial<ValuesOf<typeof DirectoryEntry>>[] = Array.from({ length: this.mask + 1 }, () => ({}));
    for (const chunk of chunks) {
      // A place at another LOD has no light of its own, so a prop there takes daylight.
      if (gpuWorld.isForeign(chunk)) continue;
      const position = [chunk.x, chunk.y, chunk.z];
      let index = position.reduce((sum, value, axis) => sum + Math.imul(value, DIRECTORY_PRIMES[axis]), 0) >>> 12;
      while (table[index & this.mask].isUsed) index++;
      table[index & this.mask] = { position, isUsed: 1, lookup: gpuWorld.lookupAt(chunk) };
    }
    this.entries.upload(DirectoryEntry.encode(table));
  }
}
