// Ways to make columns of runs from cells, and from other columns.

import { cellsOfChunk } from '../../voxels/cells.js';
import type { Chunk } from '../../voxels/chunk.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { ColumnRuns } from '../../world/terrain/column-runs.js';

/** Takes away the air at the top of a column. */
export function trim(column: ColumnRuns): ColumnRuns {
  if (column.voxels.at(-1) !== AIR) return column;
  column.tops.pop();
  column.voxels.pop();
  return column;
}

/** Goes on with `target` up to `end`, with what `source` has there. */
export function copyUpTo(target: ColumnRuns, { tops, voxels }: ColumnRuns, end: number): void {
  for (let run = 0; run < tops.length && target.top < end; run++) target.push(Math.min(end, tops[run]), voxels[run]);
  target.push(end, AIR);
}

export function replaceVoxels({ tops, voxels }: ColumnRuns, replace: (voxel: Voxel, run: number) => Voxel): ColumnRuns {
  const column = new ColumnRuns();
  for (let run = 0; run < tops.length; run++) column.push(tops[run], replace(voxels[run], run));
  return trim(column);
}

/** Goes on with a column through the 32 cells that it has in a chunk. `add` is told of each run of one index. */
function forEachRun(indices: Uint16Array, column: number, add: (end: number, index: number) => void): void {
  let at = column;
  let index = indices[at];
  for (let y = 1; y < CHUNK_SIZE; y++) {
    const next = indices[(at += CHUNK_ROWS)];
    if (next !== index) add(y, index);
    index = next;
  }
  add(CHUNK_SIZE, index);
}

/** Lays chunks over columns, by rising y. Where `voxelOf` gives undefined, the column stays as it is. */
export function overlayChunks(
  columns: ColumnRuns[],
  chunks: [y: number, chunk: Chunk][],
  voxelOf: (voxel: Voxel) => Voxel | undefined,
): ColumnRuns[] {
  if (chunks.length === 0) return columns;
  const results = columns.map(() => new ColumnRuns());
  for (const [y, chunk] of chunks) {
    const { palette, indices } = cellsOfChunk(chunk);
    const voxels = palette.map(voxelOf);
    const bottom = y * CHUNK_SIZE;
    results.forEach((result, column) => {
      copyUpTo(result, columns[column], bottom);
      forEachRun(indices, column, (end, index) => {
        const voxel = voxels[index];
        if (voxel === undefined) copyUpTo(result, columns[column], bottom + end);
        else result.push(bottom + end, voxel);
      });
    });
  }
  results.forEach((result, column) => copyUpTo(result, columns[column], columns[column].top));
  return results.map(trim);
}

export function between(column: ColumnRuns, bottom: number, top: number): ColumnRuns {
  const part = new ColumnRuns();
  part.push(bottom, AIR);
  copyUpTo(part, column, top);
  return trim(part);
}
