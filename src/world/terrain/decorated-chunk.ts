import { bitRange } from '../../base/bits.js';
import type { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  type Box,
  checkBox,
  checkCell,
  contains,
  intersect,
  rowIndex,
  type Vec3,
  volumeOf,
} from '../../voxels/space.js';
import { AIR, checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { TerrainChunk } from './terrain.js';

/** A chunk as a generator's `decorate` sees it. */
export class DecoratedChunk implements TerrainChunk {
  readonly min: Vec3;
  readonly max: Vec3;

  constructor(
    private readonly chunk: Chunk,
    bounds: Bounds,
    private readonly blockCount: number,
  ) {
    this.min = bounds.min;
    this.max = bounds.max;
  }

  get uniform(): Voxel | null {
    return this.chunk.bits === 0 ? this.chunk.uniform : null;
  }

  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    return contains(this, x, y, z) ? this.chunk.get(x, y, z) : AIR;
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    checkVoxel(voxel, this.blockCount);
    if (contains(this, x, y, z)) this.chunk.writeRow(rowIndex(y, z), 1 << (x - this.min[0]), voxel);
  }

  fill(box: Box, voxel: Voxel): void {
    checkVoxel(voxel, this.blockCount);
    const part = intersect(checkBox(box), this);
    if (volumeOf(part) === 0) return;
    const cells = bitRange(part.min[0] - this.min[0], part.max[0] - this.min[0]);
    for (let y = part.min[1]; y < part.max[1]; y++) {
      for (let z = part.min[2]; z < part.max[2]; z++) this.chunk.writeRow(rowIndex(y, z), cells, voxel);
    }
  }
}
