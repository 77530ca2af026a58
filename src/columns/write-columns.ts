// Encodes the runs of a tile's 1,024 columns. Most runs continue a run of the previous column, and end within a few
// blocks of it. Such a run becomes one small token, which deflate then packs into a few bits.

import { MAX_VARINT_BYTES, putVarint, zigzag } from '../base/varint.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import type { Columns } from './columns.js';

/** A run may continue one of this many runs of the reference column. */
const CANDIDATES = 4;
/** A run may end this many blocks above or below the run that it continues. */
export const MAX_SHIFT = 3;
export const SHIFTS = 2 * MAX_SHIFT + 1;

/** The tokens. */
export const END_OF_COLUMN = 0;
export const FIRST_COPY = 1;
export const FIRST_LITERAL = FIRST_COPY + CANDIDATES * SHIFTS;

export interface WrittenColumns {
  /** One for each run and for each column's end. */
  tokens: Uint8Array;
  /** The heights that the tokens do not imply. */
  heights: Uint8Array;
  /** Air, and then the voxels in the order in which they come up. */
  palette: number[];
}

/**
 * The column that another is predicted from: the previous one in the row, or the first of the previous row. The tile's
 * first column has none.
 */
export function referenceOf(column: number): number {
  return column - (column % CHUNK_SIZE === 0 ? CHUNK_SIZE : 1);
}

export function writeColumns(columns: Columns): WrittenColumns {
  const writer = new ColumnWriter(columns);
  for (let column = 0; column < CHUNK_ROWS; column++) writer.write(column);
  return writer.finish();
}

class ColumnWriter {
  private readonly columns: Columns;
  private readonly palette: Palette = new Palette();
  private readonly tokens: Uint8Array;
  private readonly heights: Uint8Array;
  private tokenBytes: number = 0;
  private heightBytes: number = 0;
  private lastBottom: number = 0;

  constructor(columns: Columns) {
    this.columns = columns;
    this.tokens = new Uint8Array(MAX_VARINT_BYTES * (columns.tops.length + CHUNK_ROWS));
    this.heights = new Uint8Array(MAX_VARINT_BYTES * columns.tops.length);
  }

  write(column: number): void {
    const starts = this.columns.starts;
    const tops = this.columns.tops;
    const voxels = this.columns.voxels;
    const first = starts[column];
    const end = starts[column + 1];
    if (end > first) {
      this.addHeight(zigzag(tops[first] - this.lastBottom));
      this.lastBottom = tops[first];
    }
    let beside = column > 0 ? starts[referenceOf(column)] : 0;
    const referenceEnd = column > 0 ? starts[referenceOf(column) + 1] : 0;
    for (let run = first + 1, below = this.lastBottom; run < end; run++) {
      const top = tops[run];
      const voxel = voxels[run];
      while (beside < referenceEnd && tops[beside] <= below) beside++;
      const candidatesEnd = Math.min(referenceEnd, beside + CANDIDATES);
      let source = beside;
      while (source < candidatesEnd && (voxels[source] !== voxel || !isNear(top, tops[source]))) source++;
      if (source < candidatesEnd) {
        this.addToken(FIRST_COPY + (source - beside) * SHIFTS + top - tops[source] + MAX_SHIFT);
      } else {
        this.addToken(FIRST_LITERAL + this.palette.indexOf(voxel));
        this.addHeight(top - below);
      }
      below = top;
    }
    this.addToken(END_OF_COLUMN);
  }

  finish(): WrittenColumns {
    return {
      tokens: this.tokens.subarray(0, this.tokenBytes),
      heights: this.heights.subarray(0, this.heightBytes),
      palette: this.palette.voxels,
    };
  }

  private addToken(token: number): void {
    this.tokenBytes = putVarint(this.tokens, this.tokenBytes, token);
  }

  private addHeight(height: number): void {
    this.heightBytes = putVarint(this.heights, this.heightBytes, height);
  }
}

/** The heights are not subtracted, as their difference may not fit in 32 bits. */
function isNear(top: number, other: number): boolean {
  return other >= top - MAX_SHIFT && other <= top + MAX_SHIFT;
}

/** Numbers voxels in the order in which they are asked for. Air is 0. */
class Palette {
  readonly voxels: number[] = [AIR];
  private readonly indices: Map<number, number> = new Map<number, number>().set(AIR, 0);
  /** A direct-mapped cache of indices, keyed by a voxel's lowest byte. It saves most lookups in the map. */
  private readonly guesses: Int32Array = new Int32Array(256);

  indexOf(voxel: number): number {
    const guess = this.guesses[voxel & 255];
    if (this.voxels[guess] === voxel) return guess;
    if (!this.indices.has(voxel)) this.indices.set(voxel, this.voxels.push(voxel) - 1);
    const index = this.indices.get(voxel)!;
    this.guesses[voxel & 255] = index;
    return index;
  }
}
