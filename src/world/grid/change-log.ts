import { highestBit, lowestBit } from '../../base/bits.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { type Bounds, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE, chunkBounds } from '../../voxels/space.js';

/** Collects, for one reader, the box of cells that changed in each chunk. */
export class ChangeLog {
  private changes = new ChunkMap<Bounds>();

  get isEmpty(): boolean {
    return this.changes.size === 0;
  }

  /** `cells` is a mask of the row at cell coordinates `y` and `z` in the chunks at `chunkX`. */
  addRow(chunkX: number, y: number, z: number, cells: number): void {
    const chunkY = y >> CHUNK_SHIFT;
    const chunkZ = z >> CHUNK_SHIFT;
    const firstX = chunkX * CHUNK_SIZE + lowestBit(cells);
    const endX = (firstX & ~CHUNK_MASK) + highestBit(cells) + 1;
    const box = this.changes.get(chunkX, chunkY, chunkZ);
    if (!box) {
      this.changes.set(chunkX, chunkY, chunkZ, { min: [firstX, y, z], max: [endX, y + 1, z + 1] });
      return;
    }
    const { min, max } = box;
    min[0] = Math.min(min[0], firstX);
    min[1] = Math.min(min[1], y);
    min[2] = Math.min(min[2], z);
    max[0] = Math.max(max[0], endX);
    max[1] = Math.max(max[1], y + 1);
    max[2] = Math.max(max[2], z + 1);
  }

  addChunk(x: number, y: number, z: number): void {
    this.changes.set(x, y, z, chunkBounds(x, y, z));
  }

  /** Returns the changes so far, in cell coordinates, and starts afresh. */
  take(): ChunkMap<Bounds> {
    const { changes } = this;
    this.changes = new ChunkMap();
    return changes;
  }
}
