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
    // Whether a run goes on is too random for a branch.
    const run = this.runCount - Number(voxel === this.lastVoxel);
    this.tops[run] = top;
    this.voxels[run] = this.lastVoxel = voxel;
    this.runCount = run + 1;
  }

  endColumn(): void {
    if (this.lastVoxel === AIR) this.runCount--;
    this.lastVoxel = NO_VOXEL;
    this.starts[++this.columnCount] = this.runCount;
  }

  /** `NO_HEIGHT` if the column is empty. */
  topOf(column: number): number {
    const end = this.starts[column + 1];
    return end > this.starts[column] ? this.tops[end - 1] : NO_HEIGHT;
  }

  runsOf(column: number): ColumnRuns {
    const runs = new ColumnRuns();
    for (let run = this.starts[column]; run < this.starts[column + 1]; run++)
      runs.push(this.tops[run], this.voxels[run] as Voxel);
    return runs;
  }

  toRuns(): ColumnRuns[] {
    return Array.from({ length: CHUNK_ROWS }, (_, column) => this.runsOf(column));
  }

  private grow(): void {
    const { tops, voxels } = this;
    (this.tops = new Int32Array(2 * tops.length)).set(tops);
    (this.voxels = new Int32Array(2 * tops.length)).set(voxels);
  }
}
