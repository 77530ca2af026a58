import { Chunk } from '../../voxels/chunk.js';
import { CHUNK_CELLS, CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { ColumnRuns } from './column-runs.js';

/**
 * Builds the chunk whose lowest cells are at `bottom` from its 1,024 columns (x fastest), without visiting each cell.
 * Where a run starts, the bits of the palette index that change are written to the planes. An XOR of each layer with
 * the one below it then carries those bits up through the run.
 */
export function chunkFromRuns(columns: readonly ColumnRuns[], bottom: number): Chunk {
  const entries = new Map<Voxel, number>([[AIR, 0]]);
  const counts = [0];
  /** Three numbers each: a column, the y at which its entry changes, and the bits that change. */
  const changes: number[] = [];
  columns.forEach(({ tops, voxels }, column) => {
    let previous = 0;
    for (let run = 0, y = 0; y < CHUNK_SIZE; run++) {
      const end = run < tops.length ? Math.min(CHUNK_SIZE, tops[run] - bottom) : CHUNK_SIZE;
      if (end <= y) continue;
      const voxel = run < tops.length ? voxels[run] : AIR;
      let entry = entries.get(voxel);
      if (entry === undefined) entries.set(voxel, (entry = counts.push(0) - 1));
      if (entry !== previous) changes.push(column, y, entry ^ previous);
      counts[entry] += end - y;
      previous = entry;
      y = end;
    }
  });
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
