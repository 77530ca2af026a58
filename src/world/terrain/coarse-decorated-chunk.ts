import { bitRange } from '../../base/bits.js';
import { cellBorderNear, type VoxelTraits } from '../../columns/coarsen.js';
import type { Chunk } from '../../voxels/chunk.js';
import type { Lamp } from '../../voxels/lamps.js';
import {
  type Bounds,
  type Box,
  checkBox,
  checkCell,
  CHUNK_SIZE,
  type ChunkPlace,
  contains,
  intersect,
  rowIndex,
  type Vec3,
  vec3,
  volumeOf,
} from '../../voxels/space.js';
import { AIR, checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { TerrainChunk } from './terrain.js';
import type { TopSamples } from './top-samples.js';

/** A chunk of a far ring as a generator's `decorate` sees it: in blocks, and not in its cells. */
export class CoarseDecoratedChunk implements TerrainChunk {
  readonly min: Vec3;
  readonly max: Vec3;
  readonly lamps: Lamp[] = [];
  private readonly step: number;

  constructor(
    private readonly chunk: Chunk,
    { lod, x, y, z }: ChunkPlace,
    readonly tops: TopSamples,
    private readonly blockCount: number,
    private readonly traitsOf: (voxel: Voxel) => VoxelTraits,
  ) {
    const step = (this.step = 2 ** lod);
    this.min = vec3((axis) => [x, y, z][axis] * CHUNK_SIZE * step);
    // Heights are rounded, so the chunk's top cells also stand for some blocks above them.
    this.max = vec3((axis) => this.min[axis] + CHUNK_SIZE * step + (axis === 1 ? step / 2 : 0));
  }

  get uniform(): Voxel | null {
    return this.chunk.bits === 0 ? this.chunk.uniform : null;
  }

  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    const layer = this.layerOf(y);
    const isInside = contains(this, x, y, z) && layer >= 0 && layer < CHUNK_SIZE;
    return isInside ? this.chunk.get(Math.floor(x / this.step), layer, Math.floor(z / this.step)) : AIR;
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    this.write({ min: [x, y, z], max: [x + 1, y + 1, z + 1] }, voxel);
  }

  fill(box: Box, voxel: Voxel): void {
    this.write(checkBox(box), voxel);
  }

  /** The layer of cells that would hold the block at `y`, if it were the top of a column. */
  private layerOf(y: number): number {
    return cellBorderNear(y + 1 - this.min[1], this.step) - 1;
  }

  private write(box: Bounds, voxel: Voxel): void {
    checkVoxel(voxel, this.blockCount);
    const part = intersect(box, this);
    if (volumeOf(part) === 0) return;
    const { coarse = voxel, emitsLight = false } = voxel === AIR ? {} : this.traitsOf(voxel);
    if (emitsLight) this.lamps.push([...vec3((axis) => Math.floor((part.min[axis] + part.max[axis] - 1) / 2)), voxel]);
    if (coarse === AIR && voxel !== AIR) return;
    this.tops.cover(part, coarse);

    const [[left, right], [back, front]] = [0, 2].map((axis) =>
      [part.min, part.max].map((corner) => Math.ceil((corner[axis] - this.min[axis]) / this.step - 0.5)),
    );
    const top = Math.min(CHUNK_SIZE - 1, this.layerOf(part.max[1] - 1));
    for (let y = Math.max(0, this.layerOf(part.min[1])); y <= top && left < right; y++) {
      for (let z = back; z < front; z++) this.chunk.writeRow(rowIndex(y, z), bitRange(left, right), coarse);
    }
  }
}
