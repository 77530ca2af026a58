// The cave flood. A gap is a stretch of one column without opaque cubes. The flood spreads sideways, from a gap to the
// gaps that overlap it in the four columns beside it.

import { WORLD_LIMIT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import { columnBeside, type Columns, type ColumnsBuilder, NO_COLUMN, SIDE_COUNT } from './columns.js';
import { GRASS, hasTrait, OPAQUE_CUBE } from './traits.js';

/** Where a column's highest and lowest gaps end. The margin makes both count as tall, wherever the column is. */
export const ABOVE_ALL = WORLD_LIMIT + 128;
export const BELOW_ALL = -ABOVE_ALL;

/** The gaps of a square of columns. A place is the index of a column in the square, with x changing fastest. */
export class Gaps {
  /** By place: its gaps, from the bottom up, are those from `firsts` up to, not including, `ends`. */
  readonly firsts: Int32Array;
  readonly ends: Int32Array;
  /** By gap. */
  readonly bottoms: number[] = [];
  readonly tops: number[] = [];
  readonly isOverGrass: boolean[] = [];
  readonly isOpen: boolean[] = [];
  private readonly width: number;
  /** Three numbers for each gap that the flood spreads from: its place, its index, and the lowest y that it floods. */
  private readonly queue: number[] = [];

  constructor(width: number) {
    this.width = width;
    this.firsts = new Int32Array(width * width);
    this.ends = new Int32Array(width * width);
  }

  /** Finds the gaps of one column. A place that is never added has none, and so stops the flood. */
  add(place: number, columns: Columns, column: number, traits: Uint8Array): void {
    this.firsts[place] = this.tops.length;
    let bottom = BELOW_ALL;
    let ground: number = AIR;
    for (let run = columns.starts[column] + 1; run < columns.starts[column + 1]; run++) {
      if (!hasTrait(traits, columns.voxels[run], OPAQUE_CUBE)) continue;
      if (columns.tops[run - 1] > bottom) this.addGap(bottom, columns.tops[run - 1], hasTrait(traits, ground, GRASS));
      bottom = columns.tops[run];
      ground = columns.voxels[run];
    }
    this.addGap(bottom, ABOVE_ALL, hasTrait(traits, ground, GRASS));
    this.ends[place] = this.tops.length;
  }

  /** Opens a gap, from which `flood` will spread as far down as `lowest`. */
  pourInto(place: number, gap: number, lowest: number): void {
    this.isOpen[gap] = true;
    this.queue.push(place);
    this.queue.push(gap);
    this.queue.push(lowest);
  }

  /** Opens every gap that can be reached from those poured into, breadth first. */
  flood(): void {
    const queue = this.queue;
    for (let next = 0; next < queue.length; next += 3) this.spread(queue[next], queue[next + 1], queue[next + 2]);
    queue.length = 0;
  }

  /** Copies one column to `sealed`, with its closed gaps filled: with `filler`, or if that is air, with the voxel below. */
  seal(place: number, columns: Columns, column: number, filler: number, sealed: ColumnsBuilder): void {
    const first = columns.starts[column];
    for (let run = first, gap = this.firsts[place]; run < columns.starts[column + 1]; run++) {
      const top = columns.tops[run];
      while (this.tops[gap] < top) gap++;
      const isSealed = run > first && top > this.bottoms[gap] && !this.isOpen[gap];
      sealed.push(top, isSealed ? (filler === AIR ? sealed.lastVoxel : filler) : columns.voxels[run]);
    }
  }

  private addGap(bottom: number, top: number, isOverGrass: boolean): void {
    this.bottoms.push(bottom);
    this.tops.push(top);
    this.isOverGrass.push(isOverGrass);
    this.isOpen.push(false);
  }

  private spread(place: number, gap: number, lowest: number): void {
    const bottom = Math.max(this.bottoms[gap], lowest);
    for (let side = 0; side < SIDE_COUNT; side++) {
      const beside = columnBeside(place, side, this.width);
      if (beside === NO_COLUMN) continue;
      for (let other = this.firsts[beside]; other < this.ends[beside]; other++) {
        const overlaps = Math.min(this.tops[gap], this.tops[other]) > Math.max(bottom, this.bottoms[other]);
        if (overlaps && !this.isOpen[other]) this.pourInto(beside, other, lowest);
      }
    }
  }
}
