import { show } from '../../base/errors.js';
import { type Columns, ColumnsBuilder } from '../../columns/columns.js';
import { NO_HEIGHT, WORLD_LIMIT } from '../../voxels/space.js';
import { AIR, checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { ColumnWriter } from './terrain.js';

/** Also stops a generator that calls `fillTo` in an endless loop. */
const MAX_CALLS = 4096;

/** The height and the voxel of a column's top, as far rings show it. */
export type Top = [height: number, voxel: Voxel];

/** The column writer that a generator gets. It checks its arguments, and collects 32 × 32 columns. */
export class CheckedWriter implements ColumnWriter {
  top: Top = [NO_HEIGHT, AIR];
  private readonly builder = new ColumnsBuilder();
  private calls = 0;

  /** `coarseOf` gives a voxel's stand-in in far rings, which is air for a plant. */
  constructor(
    private readonly blockCount: number,
    private readonly coarseOf = (voxel: Voxel): Voxel => voxel,
  ) {}

  // Bound, so that `{ fillTo }` can be taken out of the writer.
  readonly fillTo = (y: number, voxel: Voxel): void => {
    if (!Number.isFinite(y)) throw new Error(`fillTo needs a finite y, not ${show(y)}`);
    if (++this.calls > MAX_CALLS) throw new Error(`fillTo was called more than ${MAX_CALLS} times for one column`);
    checkVoxel(voxel, this.blockCount);
    const height = Math.min(WORLD_LIMIT, Math.max(-WORLD_LIMIT, Math.ceil(y)));
    if (height > this.builder.top && this.coarseOf(voxel) !== AIR) this.top = [height, this.coarseOf(voxel)];
    this.builder.push(height, voxel);
  };

  clearColumn(): void {
    this.builder.cutAt(NO_HEIGHT);
    this.startColumn();
  }

  endColumn(): void {
    this.builder.endColumn();
    this.startColumn();
  }

  finish(): Columns {
    return this.builder.finish();
  }

  private startColumn(): void {
    this.calls = 0;
    this.top = [NO_HEIGHT, AIR];
  }
}
