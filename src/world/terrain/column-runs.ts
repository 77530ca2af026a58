import { show } from '../../base/errors.js';
import { type Lamp, MAX_LAMP_DEPTH } from '../../voxels/lamps.js';
import { NO_HEIGHT, WORLD_LIMIT } from '../../voxels/space.js';
import { AIR, checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { ColumnWriter } from './terrain.js';

/** Also stops a generator that calls `fillTo` in an endless loop. */
const MAX_CALLS = 4096;

/** A column as runs from the bottom up. Run i ends below `tops[i]`, and no two neighbours hold the same voxel. */
export class ColumnRuns {
  readonly tops: number[] = [];
  readonly voxels: Voxel[] = [];

  get top(): number {
    return this.tops.length > 0 ? this.tops[this.tops.length - 1] : -Infinity;
  }

  push(top: number, voxel: Voxel): void {
    const { tops, voxels } = this;
    const last = tops.length - 1;
    if (last >= 0 ? top <= tops[last] : top === -Infinity) return;
    if (last >= 0 && voxels[last] === voxel) tops[last] = top;
    else voxels[tops.push(top) - 1] = voxel;
  }

  /** Puts `voxel` from `bottom` up to `top`, in place of all that is at `bottom` or above. */
  cap(bottom: number, top: number, voxel: Voxel): void {
    while (this.tops.length > 1 && this.tops[this.tops.length - 2] >= bottom) {
      this.tops.pop();
      this.voxels.pop();
    }
    if (this.top > bottom) this.tops[this.tops.length - 1] = bottom;
    this.push(bottom, AIR);
    this.push(top, voxel);
  }
}

/** The writer that a generator gets, which checks what it is given. */
export class CheckedWriter implements ColumnWriter {
  private runs = new ColumnRuns();
  private calls = 0;

  constructor(private readonly blockCount: number) {}

  // Bound, so that `{ fillTo }` can be taken out of the writer.
  readonly fillTo = (y: number, voxel: Voxel): void => {
    if (!Number.isFinite(y)) throw new Error(`fillTo needs a finite y, not ${show(y)}`);
    if (++this.calls > MAX_CALLS) throw new Error(`fillTo was called more than ${MAX_CALLS} times for one column`);
    checkVoxel(voxel, this.blockCount);
    this.runs.push(Math.min(WORLD_LIMIT, Math.max(-WORLD_LIMIT, Math.ceil(y))), voxel);
  };

  take(): ColumnRuns {
    const { runs } = this;
    this.runs = new ColumnRuns();
    this.calls = 0;
    return runs;
  }
}

/** The y of each column's highest cell that shades the sky. */
export function heightmapOf(columns: ColumnRuns[], shadesSky: (voxel: Voxel) => boolean): Int32Array<ArrayBuffer> {
  return Int32Array.from(columns, ({ tops, voxels }) => {
    const run = voxels.findLastIndex((voxel) => voxel !== AIR && shadesSky(voxel));
    return run < 0 ? NO_HEIGHT : tops[run] - 1;
  });
}

export function lampsNearTop(
  { tops, voxels, top }: ColumnRuns,
  x: number,
  z: number,
  emitsLight: (voxel: Voxel) => boolean,
): Lamp[] {
  const lamps: Lamp[] = [];
  for (let run = tops.length - 1; run >= 0 && tops[run] >= top - MAX_LAMP_DEPTH; run--) {
    if (voxels[run] !== AIR && emitsLight(voxels[run])) lamps.push([x, tops[run] - 1, z, voxels[run]]);
  }
  return lamps;
}
