import { show } from '../../base/errors.js';
import { type Columns, ColumnsBuilder } from '../../columns/columns.js';
import { NO_HEIGHT, WORLD_LIMIT } from '../../voxels/space.js';
import { checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { ColumnWriter } from './terrain.js';

/** Also stops a generator that calls `fillTo` in an endless loop. */
const MAX_CALLS = 4096;

/** The column writer that a generator gets. It checks its arguments, and collects 32 × 32 columns. */
export class CheckedWriter implements ColumnWriter {
  private readonly builder = new ColumnsBuilder();
  private calls = 0;

  constructor(private readonly blockCount: number) {}

  // Bound, so that `{ fillTo }` can be taken out of the writer.
  readonly fillTo = (y: number, voxel: Voxel): void => {
    if (!Number.isFinite(y)) throw new Error(`fillTo needs a finite y, not ${show(y)}`);
    if (++this.calls > MAX_CALLS) throw new Error(`fillTo was called more than ${MAX_CALLS} times for one column`);
    checkVoxel(voxel, this.blockCount);
    this.builder.push(Math.min(WORLD_LIMIT, Math.max(-WORLD_LIMIT, Math.ceil(y))), voxel);
  };

  clearColumn(): void {
    this.builder.cutAt(NO_HEIGHT);
  }

  endColumn(): void {
    this.builder.endColumn();
    this.calls = 0;
  }

  finish(): Columns {
    return this.builder.finish();
  }
}
