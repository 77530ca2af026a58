// Conversions between run-length columns and chunks.

import { cellsOfChunk } from '../voxels/cells.js';
import { Chunk } from '../voxels/chunk.js';
import { CHUNK_CELLS, CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder, topOf } from './columns.js';

/**
 * Builds the chunk whose lowest cells are at `bottom`, without visiting each cell.
 * Where a run starts, the bits of the palette index that change are written to the planes. An XOR of each layer with
 * the one below it then carries those bits up through the run.
 */
export function chunkOfColumns({ starts, tops, voxels }: Columns, bottom: number): Chunk {
  const entries = new Map<Voxel, number>([[AIR, 0]]);
  const counts = [0];
  /** Three numbers each: a column, the y at which its entry changes, and the bits that change. */
  const changes: number[] = [];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    let previous = 0;
    for (let run = starts[column], y = 0; y < CHUNK_SIZE; run++) {
      const isAbove = run >= starts[column + 1];
      const end = isAbove ? CHUNK_SIZE : Math.min(CHUNK_SIZE, tops[run] - bottom);
      if (end <= y) continue;
      const voxel = isAbove ? AIR : (voxels[run] as Voxel);
      let entry = entries.get(voxel);
      if (entry === undefined) entries.set(voxel, (entry = counts.push(0) - 1));
      if (entry !== previous) changes.push(column, y, entry ^ previous);
      counts[entry] += end - y;
      previous = entry;
      y = end;
    }
  }
  const palette = [...entries.keys()];
  if (counts.includes(CHUNK_CELLS)) return new Chunk(palette[counts.indexOf(CHUNK_CELLS)]);

  const bits = Math.ceil(Math.log2(palette.length));
  const data = new Uint32Array(bits * CHUNK_ROWS + 2 ** bits);
  for (let at = 0; at < changes.length; at += 3) {
    const row = changes[at + 1] * CHUNK_SIZE + (changes[at] >> CHUNK_SHIFT);
    for (let plane = 0; plane < bits; plane++) {
      data[plane * CHUNK_ROWS + row] |= ((changes[at + 2] >> plane) & 1) << (changes[at] & CHUNK_MASK);
    }
  }
  for (let word = 0; word < bits * CHUNK_ROWS; word++) {
    if (word % CHUNK_ROWS >= CHUNK_SIZE) data[word] ^= data[word - CHUNK_SIZE];
  }
  data.set(palette, bits * CHUNK_ROWS);
  const allCounts = new Uint16Array(2 ** bits);
  allCounts.set(counts);
  return Chunk.unpack({ bits, data, counts: allCounts });
}

/** The columns of the chunk whose lowest cells are at `bottom`, with each voxel replaced by `voxelOf` it. */
export function columnsOfChunk(chunk: Chunk, bottom: number, voxelOf = (voxel: Voxel): Voxel => voxel): Columns {
  const { palette, indices } = cellsOfChunk(chunk);
  const voxels = palette.map(voxelOf);
  const builder = new ColumnsBuilder();
  for (let column = 0; column < CHUNK_ROWS; column++) {
    builder.push(bottom, AIR);
    for (let y = 0; y < CHUNK_SIZE; y++) builder.push(bottom + y + 1, voxels[indices[y * CHUNK_ROWS + column]]);
    builder.endColumn();
  }
  return builder.finish();
}

/** The y of each column's highest cell that shades the sky, or `NO_HEIGHT`. */
export function heightmapOf({ starts, tops, voxels }: Columns, shadesSky: (voxel: Voxel) => boolean) {
  return Int32Array.from({ length: CHUNK_ROWS }, (_, column) => {
    for (let run = starts[column + 1] - 1; run >= starts[column]; run--)
      if (voxels[run] !== AIR && shadesSky(voxels[run] as Voxel)) return tops[run] - 1;
    return NO_HEIGHT;
  });
}

/** The lowest top of any column's first run, and the highest top of all. With no runs, `bottom` is above `top`. */
export function heightRangeOf(columns: Columns): { bottom: number; top: number } {
  const range = { bottom: Infinity, top: -Infinity };
  for (let column = 0; column < CHUNK_ROWS; column++) {
    if (topOf(columns, column) === NO_HEIGHT) continue;
    range.bottom = Math.min(range.bottom, columns.tops[columns.starts[column]]);
    range.top = Math.max(range.top, topOf(columns, column));
  }
  return range;
}
