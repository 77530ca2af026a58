import { FULL_ROW, lowestBit } from '../../world/bits.js';
import type { Blocks } from '../../world/blocks.js';
import type { Chunk } from '../../world/chunk.js';
import { columnKey } from '../../world/chunk-map.js';
import { type Bounds, CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, rowIndex, unite } from '../../world/space.js';
import { cellsAmong } from './chunk-summary.js';

/** The floor of a column with nothing in it: below every cell. */
export const NO_FLOOR = -(2 ** 31);

/** Where the open sky ends in a column of chunks. */
export interface Floors {
  /** For each x, then z, the y of the highest cell that shades what is below it. */
  readonly heights: Int32Array<ArrayBuffer>;
  readonly lowest: number;
  readonly highest: number;
}

const OPEN: Floors = { heights: new Int32Array(CHUNK_ROWS).fill(NO_FLOOR), lowest: NO_FLOOR, highest: NO_FLOOR };

/** The sky's floors, worked out from whole columns of the world, so that they do not depend on what is resident. */
export class SkyFloors {
  private readonly columns = new Map<number, Floors>();

  constructor(
    private readonly blocks: Blocks,
    private readonly chunksOf: (x: number, z: number) => Iterable<[y: number, chunk: Chunk]>,
  ) {}

  get(x: number, z: number): Floors {
    let floors = this.columns.get(columnKey(x, z));
    if (!floors) this.columns.set(columnKey(x, z), (floors = this.measure(x, z)));
    return floors;
  }

  forget(x: number, z: number): void {
    this.columns.delete(columnKey(x, z));
  }

  /** Measures a column again. Returns the box of the cells that came into the open sky or left it. */
  refresh(x: number, z: number): Bounds | undefined {
    const before = this.columns.get(columnKey(x, z))?.heights;
    if (!before) return undefined;
    this.forget(x, z);
    let changed: Bounds | undefined;
    this.get(x, z).heights.forEach((height, index) => {
      if (height === before[index]) return;
      const cellX = x * CHUNK_SIZE + (index & CHUNK_MASK);
      const cellZ = z * CHUNK_SIZE + (index >> CHUNK_SHIFT);
      const [low, high] = [Math.min(height, before[index]), Math.max(height, before[index])];
      changed = unite(changed, { min: [cellX, low, cellZ], max: [cellX + 1, high + 1, cellZ + 1] });
    });
    return changed;
  }

  private measure(x: number, z: number): Floors {
    const chunks = [...this.chunksOf(x, z)].sort((a, b) => b[0] - a[0]);
    if (chunks.length === 0) return OPEN;
    const heights = OPEN.heights.slice();
    const open = new Int32Array(CHUNK_SIZE).fill(FULL_ROW);
    for (const [chunkY, chunk] of chunks) {
      if (open.every((cells) => cells === 0)) break;
      this.lowerInto(chunk, chunkY, open, heights);
    }
    return { heights, lowest: Math.min(...heights), highest: Math.max(...heights) };
  }

  /** Takes the columns that are still `open` down through one chunk, and records where each one stops. */
  private lowerInto(chunk: Chunk, chunkY: number, open: Int32Array, heights: Int32Array): void {
    const clear = new Set(chunk.voxels().filter((voxel) => !this.blocks.shadesSky(voxel)));
    for (let z = 0; z < CHUNK_SIZE; z++) {
      for (let y = CHUNK_MASK; y >= 0 && open[z] !== 0; y--) {
        let stopped = chunk.filledCells(rowIndex(y, z)) & open[z];
        if (stopped !== 0 && clear.size > 0) stopped &= ~cellsAmong(chunk, rowIndex(y, z), clear);
        open[z] &= ~stopped;
        for (; stopped !== 0; stopped &= stopped - 1) {
          heights[z * CHUNK_SIZE + lowestBit(stopped)] = chunkY * CHUNK_SIZE + y;
        }
      }
    }
  }
}
