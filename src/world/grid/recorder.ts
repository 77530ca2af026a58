// Records the writes of one edit for its change event. It keeps only the voxels that each write replaced, which is
// cheap. The changed cells are derived from those on demand.

import { FULL_ROW, highestBit, lowestBit } from '../../base/bits.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_CELLS,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  rowIndex,
  type Vec3,
} from '../../voxels/space.js';
import { AIR, CARVED, type Voxel } from '../../voxels/voxel.js';

/** Some cells of a row, with their edit before and after the write. */
interface RowWrite {
  row: number;
  cells: number;
  before: Voxel;
  after: Voxel;
}

/** Neither chunk is written to again. */
interface ChunkWrite {
  before: Chunk;
  after: Chunk;
}

export interface ChunkRecord {
  place: Vec3;
  writes: (RowWrite | ChunkWrite)[];
  /**
   * The source's chunk under the edits at the time: air without a source, and undefined where the source was not
   * loaded.
   */
  beneath: Chunk | undefined;
}

/** A stretch of cells, in a chunk's order, that all changed from one voxel to another. */
export interface ChangedRun {
  start: number;
  length: number;
  before: Voxel;
  /** This is `UNEDITED` where an undo has uncovered a source that is not loaded. */
  after: Voxel;
}

/** Stands for whatever the source has in a cell. It is no voxel that a world can hold. */
export const UNEDITED = (CARVED + 1) as Voxel;

export type ChunkLookup = (x: number, y: number, z: number) => Chunk | undefined;

/** Whether to record further writes to a chunk as one copy of it. A record of each would fill the heap in a huge edit. */
export function isWorthCopying(rowWritesInChunk: number, rowWritesInEdit: number): boolean {
  return rowWritesInChunk >= 16 && rowWritesInEdit >= 2 ** 16;
}

export class Recorder {
  readonly chunks: ChunkRecord[] = [];
  /** The box around every cell that was written. */
  bounds: Bounds | undefined;
  private byPlace: ChunkMap<ChunkRecord> | undefined;
  private rowWriteCount = 0;
  /** The chunks that were worth copying, as they were then. Their later writes are not recorded one by one. */
  private readonly copies = new Map<ChunkRecord, Chunk>();

  constructor(private readonly beneath: ChunkLookup) {}

  /** Call this before the write. `cells` is a mask of the row at cell coordinates `y` and `z`. */
  addRow(chunk: Chunk, chunkX: number, y: number, z: number, cells: number, after: Voxel): void {
    const row = rowIndex(y, z);
    chunk.forEachValueOrAir(row, cells, (before, same) => {
      if (before === after) return;
      const record = this.recordOf(chunkX, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
      if (!isWorthCopying(record.writes.length, this.rowWriteCount++))
        record.writes.push({ row, cells: same, before, after });
      else if (!this.copies.has(record)) this.copies.set(record, chunk.clone());
      this.include(chunkX * CHUNK_SIZE + lowestBit(same), y, z);
      this.include(chunkX * CHUNK_SIZE + highestBit(same), y, z);
    });
  }

  /** The chunks are copied, as the grid goes on writing to one, and an undo may bring back the other. */
  addChunk(x: number, y: number, z: number, before: Chunk | undefined, after: Chunk, { min, max }: Bounds): void {
    const record = this.recordOf(x, y, z);
    if (!this.copies.has(record)) record.writes.push({ before: before?.clone() ?? new Chunk(), after: after.clone() });
    this.include(...min);
    this.include(max[0] - 1, max[1] - 1, max[2] - 1);
  }

  /** Call this after the last write, with the grid's chunks at that moment. */
  close(chunks: ChunkMap<Chunk>): void {
    for (const [record, before] of this.copies) {
      const after = chunks.get(...record.place)?.clone() ?? new Chunk();
      record.writes.push({ before, after });
    }
  }

  private recordOf(x: number, y: number, z: number): ChunkRecord {
    const last = this.chunks.at(-1);
    if (last?.place[0] === x && last.place[1] === y && last.place[2] === z) return last;
    // Most edits stay within one chunk, and need no map.
    if (last && !this.byPlace) (this.byPlace = new ChunkMap()).set(...last.place, last);
    let record = this.byPlace?.get(x, y, z);
    if (record) return record;
    record = { place: [x, y, z], writes: [], beneath: this.beneath(x, y, z) };
    this.chunks.push(record);
    this.byPlace?.set(x, y, z, record);
    return record;
  }

  private include(x: number, y: number, z: number): void {
    const { min, max } = (this.bounds ??= { min: [x, y, z], max: [x + 1, y + 1, z + 1] });
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], y);
    min[2] = Math.min(min[2], z);
    max[0] = Math.max(max[0], x + 1);
    max[1] = Math.max(max[1], y + 1);
    max[2] = Math.max(max[2], z + 1);
  }
}

/** Each written cell's first and last edit. Every call reuses them. */
const firstEdits = new Uint32Array(CHUNK_CELLS);
const lastEdits = new Uint32Array(CHUNK_CELLS);
const written = new Int32Array(CHUNK_ROWS);

/** The runs of a chunk's cells whose voxels have changed, in order. */
export function changedRuns({ writes, beneath }: ChunkRecord): ChangedRun[] {
  const runs: ChangedRun[] = [];
  const add = (start: number, length: number, firstEdit: number, lastEdit: number): void => {
    if (firstEdit === lastEdit) return;
    const under = beneath?.get(start, start >> (2 * CHUNK_SHIFT), start >> CHUNK_SHIFT);
    const before = firstEdit === CARVED ? AIR : (firstEdit as Voxel) || (under ?? AIR);
    const after = lastEdit === CARVED ? AIR : (lastEdit as Voxel) || (under ?? UNEDITED);
    // Where the source is not loaded, air only seems to have been there, so digging it out is still a change.
    if (before === after && (beneath || firstEdit !== AIR)) return;
    const last = runs.at(-1);
    if (last && last.start + last.length === start && last.before === before && last.after === after)
      last.length += length;
    else runs.push({ start, length, before, after });
  };

  const [only] = writes;
  if (writes.length === 1 && !('row' in only) && !only.before.bits && !only.after.bits && !beneath?.bits) {
    add(0, CHUNK_CELLS, only.before.uniform, only.after.uniform);
    return runs;
  }
  written.fill(0);
  for (const write of writes) replay(write);
  for (let row = 0; row < CHUNK_ROWS; row++) {
    for (let cells = written[row]; cells !== 0; cells &= cells - 1) {
      const cell = row * CHUNK_SIZE + lowestBit(cells);
      add(cell, 1, firstEdits[cell], lastEdits[cell]);
    }
  }
  return runs;
}

function replay(write: RowWrite | ChunkWrite): void {
  const note = (edits: Uint32Array, row: number, cells: number, voxel: Voxel): void => {
    for (let rest = cells; rest !== 0; rest &= rest - 1) edits[row * CHUNK_SIZE + lowestBit(rest)] = voxel;
  };
  if ('row' in write) {
    note(firstEdits, write.row, write.cells & ~written[write.row], write.before);
    note(lastEdits, write.row, write.cells, write.after);
    written[write.row] |= write.cells;
    return;
  }
  for (let row = 0; row < CHUNK_ROWS; row++) {
    write.before.forEachValueOrAir(row, ~written[row], (voxel, cells) => note(firstEdits, row, cells, voxel));
    write.after.forEachValueOrAir(row, FULL_ROW, (voxel, cells) => note(lastEdits, row, cells, voxel));
  }
  written.fill(FULL_ROW);
}
