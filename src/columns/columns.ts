import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE, NO_HEIGHT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';

/**
 * The runs of a tile's 32 × 32 columns, with x changing fastest. A save has 20 runs to a column, so they lie one after
 * another in two arrays, and not in two for each. A column has no runs, or its first run is air and its last is not.
 */
export interface Columns {
  /** A column's runs go from its start up to that of the next. */
  starts: Int32Array;
  /** Run i ends below `tops[i]`. */
  tops: Int32Array;
  voxels: Int32Array;
}

export const SIDE_COUNT = 4;
export const NO_COLUMN = -1;
const NO_VOXEL = -1;

export function emptyColumns(): Columns {
  return new ColumnsBuilder(0).finish();
}

/** `NO_HEIGHT` if the column is empty. */
export function topOf(columns: Columns, column: number): number {
  const end = columns.starts[column + 1];
  return end > columns.starts[column] ? columns.tops[end - 1] : NO_HEIGHT;
}

/** The neighbour towards −x, +x, −z or +z, for sides 0 to 3. Beyond the tile there is `NO_COLUMN`. */
export function columnBeside(column: number, side: number): number {
  if (side === 0) return (column & CHUNK_MASK) > 0 ? column - 1 : NO_COLUMN;
  if (side === 1) return (column & CHUNK_MASK) < CHUNK_MASK ? column + 1 : NO_COLUMN;
  const other = side === 2 ? column - CHUNK_SIZE : column + CHUNK_SIZE;
  return other >= 0 && other < CHUNK_ROWS ? other : NO_COLUMN;
}

/** Takes one column after another, each from the bottom up. It joins runs of one voxel, and drops air at the top. */
export class ColumnsBuilder {
  private readonly starts: Int32Array = new Int32Array(CHUNK_ROWS + 1);
  private readonly tops: Int32Array;
  private readonly voxels: Int32Array;
  private runCount: number = 0;
  private columnCount: number = 0;
  private lastVoxel: number = NO_VOXEL;

  /** It does not grow, and nothing checks its bounds. */
  constructor(maxRuns: number) {
    this.tops = new Int32Array(maxRuns);
    this.voxels = new Int32Array(maxRuns);
  }

  /** Goes on up to `top`, which must be above the column's top so far. */
  push(top: number, voxel: number): void {
    if (voxel !== this.lastVoxel) {
      this.voxels[this.runCount++] = voxel;
      this.lastVoxel = voxel;
    }
    this.tops[this.runCount - 1] = top;
  }

  endColumn(): void {
    if (this.lastVoxel === AIR) this.runCount--;
    this.starts[++this.columnCount] = this.runCount;
    this.lastVoxel = NO_VOXEL;
  }

  finish(): Columns {
    const count = this.runCount;
    return { starts: this.starts, tops: this.tops.subarray(0, count), voxels: this.voxels.subarray(0, count) };
  }
}
