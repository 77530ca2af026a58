import { CHUNK_ROWS, NO_HEIGHT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';

/**
 * 32 × 32 run-length encoded columns, with x changing fastest. A column's runs go from the bottom up. The first reaches
 * down without end, and is air except in generated terrain. The last is never air, and an empty column has no runs.
 */
export interface Columns {
  /** The runs of column i are those from `starts[i]` up to, not including, `starts[i + 1]`. */
  starts: Int32Array;
  /** Run i ends below `tops[i]`. */
  tops: Int32Array;
  voxels: Int32Array;
}

export const SIDE_COUNT = 4;
export const NO_COLUMN = -1;
const NO_VOXEL = -1;

export function emptyColumns(): Columns {
  return new ColumnsBuilder().finish();
}

/** `NO_HEIGHT` if the column is empty. */
export function topOf(columns: Columns, column: number): number {
  const end = columns.starts[column + 1];
  return end > columns.starts[column] ? columns.tops[end - 1] : NO_HEIGHT;
}

/** A column's neighbour in a square that is `width` columns wide, or `NO_COLUMN`. Sides 0 to 3 are −x, +x, −z and +z. */
export function columnBeside(column: number, side: number, width: number): number {
  if (side === 0) return column % width > 0 ? column - 1 : NO_COLUMN;
  if (side === 1) return column % width < width - 1 ? column + 1 : NO_COLUMN;
  const other = side === 2 ? column - width : column + width;
  return other >= 0 && other < width * width ? other : NO_COLUMN;
}

/** Takes one column after another, each from the bottom up. It joins runs of one voxel, and drops air at the top. */
export class ColumnsBuilder {
  /** The top of the current column so far, or `NO_HEIGHT`, and the voxel below that top. */
  top: number = NO_HEIGHT;
  lastVoxel: number = NO_VOXEL;
  private readonly starts: Int32Array = new Int32Array(CHUNK_ROWS + 1);
  private tops: Int32Array;
  private voxels: Int32Array;
  private runCount: number = 0;
  private columnCount: number = 0;

  constructor(expectedRuns: number = 0) {
    this.tops = new Int32Array(expectedRuns);
    this.voxels = new Int32Array(expectedRuns);
  }

  /** Fills the column up to `top`. Does nothing if the column is that high already. */
  push(top: number, voxel: number): void {
    if (top <= this.top) return;
    if (voxel !== this.lastVoxel) {
      if (this.runCount === this.tops.length) this.grow();
      this.voxels[this.runCount++] = voxel;
      this.lastVoxel = voxel;
    }
    this.tops[this.runCount - 1] = top;
    this.top = top;
  }

  /** Fills the column up to `end` with what a column of `source` has at those heights. */
  copyUpTo(source: Columns, column: number, end: number): void {
    for (let run = source.starts[column]; run < source.starts[column + 1] && this.top < end; run++)
      this.push(Math.min(end, source.tops[run]), source.voxels[run]);
    this.push(end, AIR);
  }

  /** Removes the part of the current column at and above `height`. */
  cutAt(height: number): void {
    const first = this.starts[this.columnCount];
    while (this.runCount > first && (this.runCount > first + 1 ? this.tops[this.runCount - 2] : NO_HEIGHT) >= height)
      this.runCount--;
    this.top = Math.min(this.top, height);
    this.lastVoxel = this.runCount > first ? this.voxels[this.runCount - 1] : NO_VOXEL;
    if (this.runCount > first) this.tops[this.runCount - 1] = this.top;
  }

  /** Replaces the column at and above `bottom` with one run of `voxel`, which ends below `top`. */
  cap(bottom: number, top: number, voxel: number): void {
    this.cutAt(bottom);
    this.push(bottom, AIR);
    this.push(top, voxel);
  }

  endColumn(): void {
    if (this.lastVoxel === AIR) this.runCount--;
    this.starts[++this.columnCount] = this.runCount;
    this.lastVoxel = NO_VOXEL;
    this.top = NO_HEIGHT;
  }

  finish(): Columns {
    const count = this.runCount;
    return { starts: this.starts, tops: this.tops.subarray(0, count), voxels: this.voxels.subarray(0, count) };
  }

  private grow(): void {
    this.tops = grown(this.tops);
    this.voxels = grown(this.voxels);
  }
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length + CHUNK_ROWS);
  larger.set(array);
  return larger;
}
