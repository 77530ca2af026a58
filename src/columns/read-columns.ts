// Reads what `writeColumns` wrote. The bytes may be damaged, so every index and height that they give is checked.

import { unzigzag } from '../base/varint.js';
import { CHUNK_ROWS, WORLD_LIMIT } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder } from './columns.js';
import {
  END_OF_COLUMN,
  FIRST_COPY,
  FIRST_LITERAL,
  MAX_SHIFT,
  referenceOf,
  SHIFTS,
  type WrittenColumns,
} from './write-columns.js';

const MAX_HEIGHT = WORLD_LIMIT + 1;

/** Null if the bytes are not valid. The palette may have one voxel at several indices. */
export function readColumns(written: WrittenColumns): Columns | null {
  const reader = new ColumnReader(written);
  for (let column = 0; column < CHUNK_ROWS; column++) if (!reader.read(column)) return null;
  return reader.builder.finish();
}

class ColumnReader {
  readonly builder: ColumnsBuilder;
  private readonly tokens: Varints;
  private readonly heights: Varints;
  private readonly palette: number[];
  /** The runs as they were written, before the builder joins any. There is at most one for each token, and one more. */
  private readonly starts: Int32Array = new Int32Array(CHUNK_ROWS + 1);
  private readonly tops: Int32Array;
  private readonly voxels: Int32Array;
  private lastBottom: number = 0;

  constructor(written: WrittenColumns) {
    const maxRuns = written.tokens.length + 1;
    this.builder = new ColumnsBuilder(maxRuns);
    this.tokens = new Varints(written.tokens);
    this.heights = new Varints(written.heights);
    this.palette = written.palette;
    this.tops = new Int32Array(maxRuns);
    this.voxels = new Int32Array(maxRuns);
  }

  /** Gives whether the column is valid. Sums of heights wrap around at 32 bits, which makes them too low. */
  read(column: number): boolean {
    const tops = this.tops;
    let run = this.starts[column];
    let token = this.tokens.next();
    if (token !== END_OF_COLUMN) {
      const bottom = (this.lastBottom + unzigzag(this.heights.next())) | 0;
      if (bottom < -MAX_HEIGHT || bottom > MAX_HEIGHT) return false;
      this.add(run++, bottom, AIR);
      this.lastBottom = bottom;
    }
    let beside = column > 0 ? this.starts[referenceOf(column)] : 0;
    const referenceEnd = column > 0 ? this.starts[referenceOf(column) + 1] : 0;
    for (; token !== END_OF_COLUMN; token = this.tokens.next(), run++) {
      const below = tops[run - 1];
      if (token < 0 || token >= FIRST_LITERAL + this.palette.length) return false;
      if (token >= FIRST_LITERAL) {
        this.add(run, (below + this.heights.next()) | 0, this.palette[token - FIRST_LITERAL]);
      } else {
        while (beside < referenceEnd && tops[beside] <= below) beside++;
        const copy = token - FIRST_COPY;
        const source = beside + ((copy / SHIFTS) | 0);
        if (source >= referenceEnd) return false;
        this.add(run, tops[source] + (copy % SHIFTS) - MAX_SHIFT, this.voxels[source]);
      }
      if (tops[run] <= below || tops[run] > MAX_HEIGHT) return false;
    }
    this.starts[column + 1] = run;
    this.builder.endColumn();
    return !this.tokens.isDamaged && !this.heights.isDamaged;
  }

  private add(run: number, top: number, voxel: number): void {
    this.tops[run] = top;
    this.voxels[run] = voxel;
    this.builder.push(top, voxel);
  }
}

/** A kernel cannot throw, as `VarintReader` does. Past the end, or past 32 bits, this gives 0 and notes the damage. */
class Varints {
  isDamaged: boolean = false;
  private offset: number = 0;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    for (let value = 0, shift = 0; shift < 32 && this.offset < this.bytes.length; shift += 7) {
      const byte: number = this.bytes[this.offset++];
      value |= (byte & 127) << shift;
      if (byte < (shift < 28 ? 128 : 16)) return value;
    }
    this.isDamaged = true;
    return 0;
  }
}
