import { CHUNK_ROWS, NO_HEIGHT } from '../space.js';
import { ColumnRuns } from './column-runs.js';
import { AIR, type Voxel } from '../voxel.js';

const NO_VOXEL = -1;

/**
 * The runs of a tile's 32 × 32 columns, with x changing fastest. A save has 20 runs to a column, so they lie one after
 * another in two arrays, and not in two for each. A column has no runs, or its first run is air and its last is not.
 */
export class Columns {
  /** Run i ends below `tops[i]`. */
  tops: Int32Array;
  voxels: Int32Array;
  /** A column's runs go from its start up to that of the next. */
  readonly starts = new Int32Array(CHUNK_ROWS + 1);
  runCount = 0;
  private columnCount = 0;
  private lastVoxel = NO_VOXEL;

  /** It is built a column at a time, with `push` and `endColumn`. Until then, all its columns count as empty. */
  constructor(expectedRuns = CHUNK_ROWS) {
    this.tops = new Int32Array(expectedRuns + 1);
    this.voxels = new Int32Array(expectedRuns + 1);
  }

  static of(all: ColumnRuns[]): Columns {
    const columns = new Columns(all.reduce((count, { tops }) => count + tops.length, 0));
    for (const { tops, voxels } of all) {
      for (let run = 0; run < tops.length; run++) columns.push(tops[run], voxels[run]);
      columns.endColumn();
    }
    return columns;
  }

  /** Goes on up to `top`, which must be above the column's top so far. */
  push(top: number, voxel: Voxel): void {
    if (this.runCount === this.tops.length) this.grow();
    if (voxel !== this.lastVoxel) this.voxels[this.runCount++] = this.lastVoxel = voxel;
    this.tops[this.runCount - 1] = top;
  }

  endColumn(): void {
    this.endColumnAt(this.lastVoxel === AIR ? this.runCount - 1 : this.runCount);
  }

  /** For a caller that has written a column's runs into the arrays itself, up to `runCount`. */
  endColumnAt(runCount: number): void {
    this.starts[++this.columnCount] = this.runCount = runCount;
    this.lastVoxel = NO_VOXEL;
  }

  /** After `voxels` has been changed: joins the runs that now have one voxel, and takes away air at the tops. */
  joinRuns(): void {
    const { starts, tops, voxels } = this;
    let kept = 0;
    for (let column = 0, run = 0; column < CHUNK_ROWS; column++) {
      let last = NO_VOXEL;
      for (const end = starts[column + 1]; run < end; run++) {
        if (voxels[run] !== last) voxels[kept++] = last = voxels[run];
        tops[kept - 1] = tops[run];
      }
      if (last === AIR) kept--;
      starts[column + 1] = kept;
    }
    this.runCount = kept;
  }

  /** `NO_HEIGHT` if the column is empty. */
  topOf(column: number): number {
    const end = this.starts[column + 1];
    return end > this.starts[column] ? this.tops[end - 1] : NO_HEIGHT;
  }

  toRuns(): ColumnRuns[] {
    return Array.from({ length: CHUNK_ROWS }, (_, column) => {
      const runs = new ColumnRuns();
      for (let run = this.starts[column]; run < this.starts[column + 1]; run++)
        runs.push(this.tops[run], this.voxels[run] as Voxel);
      return runs;
    });
  }

  private grow(): void {
    const { tops, voxels } = this;
    (this.tops = new Int32Array(2 * tops.length)).set(tops);
    (this.voxels = new Int32Array(2 * tops.length)).set(voxels);
  }
}
