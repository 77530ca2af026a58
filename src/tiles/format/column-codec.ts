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

/** The column before it in its row, or at the start of a row, the one behind it. The first column has none. */
function referenceOf(column: number): number {
  return column - (column % CHUNK_SIZE === 0 ? CHUNK_SIZE : 1);
}

export function writeColumns(columns: Columns, indexOf: (voxel: Voxel) => number): ColumnBytes {
  const { starts, tops, voxels } = columns;
  const tokens = new VarintWriter(columns.runCount + CHUNK_ROWS);
  const heights = new VarintWriter(columns.runCount);
  for (let column = 0, bottom = 0; column < CHUNK_ROWS; column++) {
    const first = starts[column];
    const end = starts[column + 1];
    if (end > first) {
      heights.signed(tops[first] - bottom);
      bottom = tops[first];
    }
    let beside = column > 0 ? starts[referenceOf(column)] : 0;
    const referenceEnd = column > 0 ? starts[referenceOf(column) + 1] : 0;
    for (let run = first + 1; run < end; run++) {
      while (beside < referenceEnd && tops[beside] <= tops[run - 1]) beside++;
      const copy = findCopy(columns, run, beside, Math.min(referenceEnd, beside + CANDIDATES));
      tokens.unsigned(copy >= 0 ? Token.firstCopy + copy : Token.firstLiteral + indexOf(voxels[run] as Voxel));
      if (copy < 0) heights.unsigned(tops[run] - tops[run - 1]);
    }
    tokens.unsigned(Token.endOfColumn);
  }
  return { tokens: tokens.bytes, heights: heights.bytes };
}

/** The candidate of a run's voxel whose top is nearest, together with the shift from its top; or −1. */
function findCopy({ tops, voxels }: Columns, run: number, first: number, end: number): number {
  let copy = -1;
  for (let candidate = first, nearest = MAX_SHIFT + 1; candidate < end; candidate++) {
    const shift = tops[run] - tops[candidate];
    if (shift <= -nearest) break;
    if (voxels[candidate] !== voxels[run] || shift >= nearest) continue;
    nearest = Math.abs(shift);
    copy = (candidate - first) * SHIFTS + shift + MAX_SHIFT;
  }
  return copy;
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
