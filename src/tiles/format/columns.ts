// The runs of a tile's 1,024 columns as bytes. Most runs go on from the column before, and end within a few blocks of
// where they did there. Such a run is one small number, which deflate then packs into a few bits.
import { VarintReader, VarintWriter } from '../../world/changes/varints.js';
import { CHUNK_ROWS, CHUNK_SIZE, WORLD_LIMIT } from '../../world/space.js';
import { ColumnRuns } from '../../world/terrain/column-runs.js';
import { AIR, type Voxel } from '../../world/voxel.js';
import { damaged } from './errors.js';

type Runs = Pick<ColumnRuns, 'tops' | 'voxels'>;

/** A run may go on from one of this many runs of the reference column, and end this many blocks above or below it. */
const [CANDIDATES, MAX_SHIFT] = [4, 3];
const SHIFTS = 2 * MAX_SHIFT + 1;
const Token = { endOfColumn: 0, firstCopy: 1, firstLiteral: 1 + CANDIDATES * SHIFTS };
const NO_RUNS: Runs = { tops: [], voxels: [] };

export function emptyColumns(): ColumnRuns[] {
  return Array.from({ length: CHUNK_ROWS }, () => new ColumnRuns());
}

/** Takes away the air at the top of a column. */
export function trim(column: ColumnRuns): ColumnRuns {
  if (column.voxels.at(-1) !== AIR) return column;
  column.tops.pop();
  column.voxels.pop();
  return column;
}

/** The column before it in its row, or at the start of a row, the one behind it. */
function referenceOf(columns: Runs[], column: number): Runs {
  return column === 0 ? NO_RUNS : columns[column - (column % CHUNK_SIZE === 0 ? CHUNK_SIZE : 1)];
}

export function writeColumns(columns: ColumnRuns[], indexOf: (voxel: Voxel) => number): Uint8Array {
  const [tokens, heights] = [new VarintWriter(), new VarintWriter()];
  let lastBottom = 0;
  columns.forEach(({ tops, voxels }, column) => {
    const reference = referenceOf(columns, column);
    if (tops.length > 0) heights.signed(tops[0] - lastBottom);
    lastBottom = tops[0] ?? lastBottom;
    for (let run = 1, beside = 0; run < tops.length; run++) {
      while (beside < reference.tops.length && reference.tops[beside] <= tops[run - 1]) beside++;
      const copy = findCopy(reference, beside, voxels[run], tops[run]);
      tokens.unsigned(copy >= 0 ? Token.firstCopy + copy : Token.firstLiteral + indexOf(voxels[run]));
      if (copy < 0) heights.unsigned(tops[run] - tops[run - 1]);
    }
    tokens.unsigned(Token.endOfColumn);
  });
  const out = new VarintWriter();
  out.unsigned(tokens.bytes.length);
  out.append(tokens.bytes);
  out.append(heights.bytes);
  return out.bytes.slice();
}

/** The candidate of that voxel whose top is nearest, together with the shift from its top; or −1. */
function findCopy({ tops, voxels }: Runs, first: number, voxel: Voxel, top: number): number {
  let copy = -1;
  for (let run = first, nearest = MAX_SHIFT + 1; run < Math.min(tops.length, first + CANDIDATES); run++) {
    const shift = top - tops[run];
    if (voxels[run] !== voxel || Math.abs(shift) >= nearest) continue;
    nearest = Math.abs(shift);
    copy = (run - first) * SHIFTS + shift + MAX_SHIFT;
  }
  return copy;
}

/** `voxelOf` may give one voxel for several indices. */
export function readColumns(bytes: Uint8Array, voxelOf: (index: number) => Voxel | undefined): ColumnRuns[] {
  const heights = readerOf(bytes);
  const tokens = readerOf(heights.take(heights.unsigned()));
  const written: Runs[] = [];
  let bottom = 0;
  return emptyColumns().map((result, column) => {
    const reference = referenceOf(written, column);
    const { tops, voxels } = (written[column] = { tops: [], voxels: [] } as Runs);
    let top = 0;
    const add = (end: number, voxel: Voxel | undefined): void => {
      if (voxel === undefined || !(Math.abs(end) <= WORLD_LIMIT + 1) || (end <= top && tops.length > 0))
        throw damaged('a tile has a run that is not valid');
      tops.push((top = end));
      voxels.push(voxel);
      result.push(top, voxel);
    };
    for (let token = tokens.unsigned(), beside = 0; token !== Token.endOfColumn; token = tokens.unsigned()) {
      if (tops.length === 0) add((bottom += heights.signed()), AIR);
      while (beside < reference.tops.length && reference.tops[beside] <= top) beside++;
      if (token >= Token.firstLiteral) {
        add(top + heights.unsigned(), voxelOf(token - Token.firstLiteral));
      } else {
        const copy = token - Token.firstCopy;
        const run = beside + Math.floor(copy / SHIFTS);
        add(reference.tops[run] + (copy % SHIFTS) - MAX_SHIFT, reference.voxels[run]);
      }
    }
    return trim(result);
  });
}

export function readerOf(bytes: Uint8Array): VarintReader {
  return new VarintReader(bytes, () => damaged('a tile is cut short'));
}
