import type { ChunkChange } from '../../lod/octree.js';
import type { Lamp } from '../../voxels/lamps.js';

/** The lamps of the coarse chunks that are on screen. */
export class FarLamps {
  /** By the chunk's place. */
  readonly byChunk = new Map<string, { lod: number; lamps: Lamp[] }>();
  version = 0;

  get hasAny(): boolean {
    return this.byChunk.size > 0;
  }

  apply(changes: ChunkChange[]): void {
    for (const { place, lamps = [] } of changes) {
      const key = `${place.lod} ${place.x} ${place.y} ${place.z}`;
      if (lamps.length > 0) this.byChunk.set(key, { lod: place.lod, lamps });
      if (lamps.length > 0 || this.byChunk.delete(key)) this.version++;
    }
  }
}
