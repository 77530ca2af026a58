import { bitRange } from '../../base/bits.js';
import type { ChunkChange } from '../../lod/octree.js';
import type { Chunk } from '../../voxels/chunk.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE, type ChunkPlace, type Vec3 } from '../../voxels/space.js';
import { MASK_TEXEL_BLOCKS, MASK_TEXELS } from './layouts.js';

/** The mask follows the camera in steps of this many texels. */
const STEP_TEXELS = MASK_TEXELS / 4;

/** The columns of a chunk that have any voxel: a word for each z, with a bit for each x. */
interface Footprint extends ChunkPlace {
  rows: Int32Array;
}

function footprintOf({ lod, x, y, z }: ChunkPlace, chunk: Chunk): Footprint {
  const rows = new Int32Array(CHUNK_SIZE);
  for (let row = 0; row < CHUNK_ROWS; row++) rows[row & CHUNK_MASK] |= chunk.filledCells(row);
  return { lod, x, y, z, rows };
}

/** Where the resident chunks have any blocks, as seen from above. */
export class LandMask {
  /** For each texel, the number of chunks with blocks in it. */
  counts: Uint8Array<ArrayBuffer> | undefined;
  /** The first texel's x and z in the world, in texels. */
  corner = [0, 0];
  /** The rows of `counts` that have changed, from the first up to the second. */
  private changedRows = [0, 0];
  private readonly footprints = new Map<string, Footprint>();

  apply(changes: ChunkChange[]): void {
    for (const { place, chunk } of changes) {
      const key = `${place.lod} ${place.x} ${place.y} ${place.z}`;
      this.count(this.footprints.get(key), -1);
      this.footprints.delete(key);
      if (chunk && !chunk.isEmpty) this.count(this.footprints.set(key, footprintOf(place, chunk)).get(key), 1);
    }
  }

  clear(): void {
    this.footprints.clear();
    this.counts = undefined;
  }

  /** Keeps the mask around the eye. */
  follow(eye: Readonly<Vec3>): void {
    const corner = [eye[0], eye[2]].map(
      (at) => Math.round(at / MASK_TEXEL_BLOCKS / STEP_TEXELS) * STEP_TEXELS - MASK_TEXELS / 2,
    );
    if (!this.counts || corner.join() !== this.corner.join()) {
      this.corner = corner;
      this.counts = new Uint8Array(MASK_TEXELS ** 2);
      for (const footprint of this.footprints.values()) this.count(footprint, 1);
      this.changedRows = [0, MASK_TEXELS];
    }
  }

  /** The range of rows that have changed since the last call. */
  takeChangedRows(): number[] {
    const { changedRows } = this;
    this.changedRows = [MASK_TEXELS, 0];
    return changedRows;
  }

  private count(footprint: Footprint | undefined, change: 1 | -1): void {
    const { counts, corner, changedRows } = this;
    if (!footprint || !counts) return;
    const cellsPerTexel = MASK_TEXEL_BLOCKS / 2 ** footprint.lod;
    const side = CHUNK_SIZE / cellsPerTexel;
    const [left, top] = [footprint.x * side - corner[0], footprint.z * side - corner[1]];
    const cellsOf = (texel: number): [number, number] => [
      Math.floor(texel * cellsPerTexel),
      Math.ceil((texel + 1) * cellsPerTexel),
    ];
    for (let z = Math.max(0, top); z < Math.min(MASK_TEXELS, top + side); z++) {
      const cells = footprint.rows.subarray(...cellsOf(z - top)).reduce((all, row) => all | row, 0);
      for (let x = Math.max(0, left); x < Math.min(MASK_TEXELS, left + side); x++)
        if (cells & bitRange(...cellsOf(x - left))) counts[z * MASK_TEXELS + x] += change;
      changedRows[0] = Math.min(changedRows[0], z);
      changedRows[1] = Math.max(changedRows[1], z + 1);
    }
  }
}
