// The runs of a tile's 1,024 columns as bytes. Most runs go on from the column before, and end within a few blocks of
// where they did there. Such a run is one small number, which deflate then packs into a few bits.
import { VarintReader, VarintWriter } from '../../world/changes/varints.js';
import { CHUNK_ROWS, CHUNK_SIZE, WORLD_LIMIT } from '../../world/space.js';
import { AIR, type Voxel } from '../../world/voxel.js';
import { Columns } from '../../world/terrain/columns.js';
import { damaged } from './errors.js';

/** A run may go on from one of this many runs of the reference column, and end this many blocks above or below it. */
const [CANDIDATES, MAX_SHIFT] = [4, 3];
const SHIFTS = 2 * MAX_SHIFT + 1;
const Token = { endOfColumn: 0, firstCopy: 1, firstLiteral: 1 + CANDIDATES * SHIFTS };

/** A token for each run and for each column's end, and the heights that the tokens do not imply. */
export interface ColumnBytes {
  tokens: Uint8Array;
  heights: Uint8Array;
}

/** Numbers voxels in the order in which they are asked for. Air is 0. */
export class Palette {
  readonly voxels = [AIR];
  private readonly indices = new Map([[AIR, 0]]);
  /** By a voxel's lowest byte, its index if it was the last to be asked for. That saves most looks in the map. */
  private readonly guesses = new Int32Array(256);

  indexOf(voxel: Voxel): number {
    const guess = this.guesses[voxel & 255];
    if (this.voxels[guess] === voxel) return guess;
    if (!this.indices.has(voxel)) this.indices.set(voxel, this.voxels.push(voxel) - 1);
    return (this.guesses[voxel & 255] = this.indices.get(voxel)!);
  }
}

/** The column before it in its row, or at the start of a row, the one behind it. The first column has none. */
function referenceOf(column: number): number {
  return column - (column % CHUNK_SIZE === 0 ? CHUNK_SIZE : 1);
}

export function writeColumns(columns: Columns, palette: Palette): ColumnBytes {
  const writer = new ColumnWriter(columns, palette);
  for (let column = 0; column < CHUNK_ROWS; column++) writer.write(column);
  return { tokens: writer.tokens.bytes, heights: writer.heights.bytes };
}

class ColumnWriter {
  readonly tokens: VarintWriter;
  readonly heights: VarintWriter;
  private lastBottom = 0;

  constructor(
    private readonly columns: Columns,
    private readonly palette: Palette,
  ) {
    this.tokens = new VarintWriter(2 * (columns.runCount + CHUNK_ROWS));
    this.heights = new VarintWriter(columns.runCount + CHUNK_ROWS);
  }

  write(column: number): void {
    const { tokens, heights, palette } = this;
    const { starts, tops, voxels } = this.columns;
    const first = starts[column];
    const end = starts[column + 1];
    if (end > first) {
      heights.signed(tops[first] - this.lastBottom);
      this.lastBottom = tops[first];
    }
    let beside = column > 0 ? starts[referenceOf(column)] : 0;
    const referenceEnd = column > 0 ? starts[referenceOf(column) + 1] : 0;
    for (let run = first + 1, below = this.lastBottom; run < end; run++) {
      const top = tops[run];
      const voxel = voxels[run] as Voxel;
      while (beside < referenceEnd && tops[beside] <= below) beside++;
      const candidatesEnd = Math.min(referenceEnd, beside + CANDIDATES);
      let source = beside;
      while (source < candidatesEnd && (voxels[source] !== voxel || Math.abs(top - tops[source]) > MAX_SHIFT)) source++;
      if (source < candidatesEnd) {
        tokens.unsigned(Token.firstCopy + (source - beside) * SHIFTS + top - tops[source] + MAX_SHIFT);
      } else {
        tokens.unsigned(Token.firstLiteral + palette.indexOf(voxel));
        heights.unsigned(top - below);
      }
      below = top;
    }
    tokens.unsigned(Token.endOfColumn);
  }
}

/** `voxelOf` may give one voxel for several indices. */
export function readColumns(bytes: ColumnBytes, voxelOf: (index: number) => Voxel | undefined): Columns {
  const [tokens, heights] = [readerOf(bytes.tokens), readerOf(bytes.heights)];
  // The runs as they were written, before any with the same voxel are joined. There is at most one for each token.
  const starts = new Int32Array(CHUNK_ROWS + 1);
  const [tops, voxels] = [new Int32Array(tokens.remaining + 1), new Int32Array(tokens.remaining + 1)];
  const columns = new Columns(tokens.remaining);
  for (let column = 0, run = 0, bottom = 0; column < CHUNK_ROWS; column++) {
    const referenceFirst = column > 0 ? starts[referenceOf(column)] : 0;
    const referenceEnd = column > 0 ? starts[referenceOf(column) + 1] : 0;
    let token = tokens.unsigned();
    if (token !== Token.endOfColumn) {
      bottom += heights.signed();
      if (Math.abs(bottom) > WORLD_LIMIT + 1) throw invalidRun();
      columns.push((tops[run++] = bottom), AIR);
    }
    for (let beside = referenceFirst; token !== Token.endOfColumn; token = tokens.unsigned(), run++) {
      while (beside < referenceEnd && tops[beside] <= tops[run - 1]) beside++;
      const isLiteral = token >= Token.firstLiteral;
      const copy = token - Token.firstCopy;
      const source = beside + ((copy / SHIFTS) | 0);
      if (!isLiteral && source >= referenceEnd) throw invalidRun();
      const top = isLiteral ? tops[run - 1] + heights.unsigned() : tops[source] + (copy % SHIFTS) - MAX_SHIFT;
      const voxel = isLiteral ? voxelOf(token - Token.firstLiteral) : (voxels[source] as Voxel);
      if (voxel === undefined || top > WORLD_LIMIT + 1 || top <= tops[run - 1]) throw invalidRun();
      tops[run] = top;
      voxels[run] = voxel;
      columns.push(top, voxel);
    }
    starts[column + 1] = run;
    columns.endColumn();
  }
  return columns;
}

function invalidRun(): Error {
  return damaged('a tile has a run that is not valid');
}

export function readerOf(bytes: Uint8Array): VarintReader {
  return new VarintReader(bytes, () => damaged('a tile is cut short'));
}
