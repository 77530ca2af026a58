// The mixtures of generated terrain: see `columns/mixtures.ts`. A coarse column is the generator's column in its middle.
// Three more samples of what shows from above say what else it covers.

import { columnBeside, NO_COLUMN, SIDE_COUNT } from '../../columns/columns.js';
import { mixtureOf, type Mixtures } from '../../columns/mixtures.js';
import { type Bounds, CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { Top } from './checked-writer.js';

/** The samples lie half a cell apart, so those with an odd x and z are the middles. */
const SIDE = 2 * CHUNK_SIZE;
/** From the middle of a cell to its other samples. */
const OTHERS = [-1, -SIDE, -SIDE - 1];
/** A pattern that repeats with the cells looks plain in their middles. So one cell in this many is always sampled. */
const PROBE_SPACING = 8;

function middleOf(column: number): number {
  return (2 * (column >> CHUNK_SHIFT) + 1) * SIDE + 2 * (column & CHUNK_MASK) + 1;
}

/** What shows from above at four places in each of 32 × 32 coarse columns. */
export class TopSamples {
  private heights = new Int32Array(SIDE * SIDE);
  private voxels = new Int32Array(SIDE * SIDE);
  /** The middles that decoration has covered, and whether it has covered any other sample. */
  private readonly decorated = new Set<number>();
  private decoratesOthers = false;

  /** `corner` is the x and z of the first block. */
  constructor(
    private readonly corner: [x: number, z: number],
    private readonly step: number,
  ) {}

  /**
   * Plain ground is spared the other samples: they are taken only where a neighbour has another top, or is mixed. It
   * yields between rows.
   */
  *sample(middles: Top[], topAt: (x: number, z: number) => Top): Iterable<void> {
    const { heights, voxels, corner, step } = this;
    for (let column = 0; column < CHUNK_ROWS; column++) {
      const [middle, top] = [middleOf(column), middles[column]];
      for (const offset of [0, ...OTHERS]) [heights[middle + offset], voxels[middle + offset]] = top;
    }
    for (let column = 0; column < CHUNK_ROWS; column++) {
      for (const offset of this.mayBeMixed(column) ? OTHERS : []) {
        const at = middleOf(column) + offset;
        const [x, z] = [at % SIDE, Math.floor(at / SIDE)].map((place, axis) => corner[axis] + (place * step) / 2);
        [heights[at], voxels[at]] = topAt(x, z);
      }
      if ((column & CHUNK_MASK) === CHUNK_MASK) yield;
    }
  }

  /** A copy for one chunk to decorate, so that its mixtures do not depend on which other chunks are made with it. */
  copy(): TopSamples {
    const copy = new TopSamples(this.corner, this.step);
    [copy.heights, copy.voxels] = [this.heights.slice(), this.voxels.slice()];
    return copy;
  }

  /** Notes a box of blocks that decoration writes. Air uncovers something unknown, so it leaves its columns unmixed. */
  cover({ min, max }: Bounds, voxel: Voxel): void {
    const { heights, voxels, corner, step } = this;
    const placeOf = (block: number, axis: number): number => Math.ceil(((block - corner[axis]) * 2) / step);
    for (let z = placeOf(min[2], 1); z < placeOf(max[2], 1); z++) {
      for (let x = placeOf(min[0], 0); x < placeOf(max[0], 0); x++) {
        const at = z * SIDE + x;
        if (max[1] < heights[at] || (voxel === AIR && min[1] >= heights[at])) continue;
        [heights[at], voxels[at]] = [voxel === AIR ? min[1] : max[1], voxel];
        if (x & z & 1) this.decorated.add(at);
        else this.decoratesOthers = true;
      }
    }
  }

  /** Undefined if no column has any. */
  get mixtures(): Mixtures | undefined {
    const { voxels } = this;
    const mixtures = new Int32Array(CHUNK_ROWS);
    for (let column = 0; column < CHUNK_ROWS; column++) {
      const middle = middleOf(column);
      // A decorator that writes only the middles means them to stand for their whole cells.
      if (voxels[middle] === AIR || (!this.decoratesOthers && this.decorated.has(middle))) continue;
      const others = OTHERS.map((offset) => voxels[middle + offset]).filter(
        (voxel) => voxel !== voxels[middle] && voxel !== AIR,
      );
      mixtures[column] = mixtureOf(others[1] === others[2] ? (others[1] ?? others[0]) : others[0], others.length);
    }
    return mixtures.some(Boolean) ? mixtures : undefined;
  }

  private mayBeMixed(column: number): boolean {
    const { voxels } = this;
    const own = voxels[middleOf(column)];
    for (let side = 0; side < SIDE_COUNT; side++) {
      const beside = columnBeside(column, side, CHUNK_SIZE);
      if (beside !== NO_COLUMN && [0, ...OTHERS].some((offset) => voxels[middleOf(beside) + offset] !== own))
        return true;
    }
    return ((column | (column >> CHUNK_SHIFT)) & (PROBE_SPACING - 1)) === 0;
  }
}
