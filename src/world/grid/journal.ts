import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import { CHUNK_ROWS, CHUNK_SHIFT, rowIndex, type Vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { Grid } from './grid.js';
import { type ChunkLookup, isWorthCopying } from './recorder.js';

/** The voxel that some cells of a row held before a write. */
interface RowEntry {
  place: Vec3;
  row: number;
  cells: number;
  voxel: Voxel;
}

/**
 * A chunk as it was before a write. `written` masks the cells of each row that were then written. Without it, all were.
 */
interface ChunkEntry {
  place: Vec3;
  chunk: Chunk;
  written?: Int32Array;
}

/** A chunk that has been written to. */
interface Visit {
  place: Vec3;
  rowWriteCount: number;
  /** Set once the chunk has been copied. Later writes only mark their cells in it. */
  written?: Int32Array;
}

/** The approximate size of an entry on a JavaScript heap. */
const ENTRY_BYTES = 64;

/** The voxels that writes have replaced, in order. Writing them back in reverse undoes the writes. */
export class Journal {
  /** The source's chunks that lay under the writes, where those were loaded. */
  readonly covered: [place: Vec3, chunk: Chunk][] = [];
  byteSize = 0;
  private readonly entries: (RowEntry | ChunkEntry)[] = [];
  private visits: ChunkMap<Visit> | undefined;

  constructor(private readonly sourceAt: ChunkLookup) {}

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Call this before the write. `cells` is a mask of the row at cell coordinates `y` and `z`. */
  addRow(chunk: Chunk, chunkX: number, y: number, z: number, cells: number, after: Voxel): void {
    const row = rowIndex(y, z);
    chunk.forEachValueOrAir(row, cells, (voxel, same) => {
      if (voxel === after) return;
      const visit = this.visit(chunkX, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
      const { place } = visit;
      if (!visit.written && !isWorthCopying(visit.rowWriteCount++, this.entries.length))
        return this.add({ place, row, cells: same, voxel });
      if (!visit.written)
        this.add({ place, chunk: chunk.clone(), written: (visit.written = new Int32Array(CHUNK_ROWS)) });
      visit.written[row] |= same;
    });
  }

  /** The journal takes over the chunk that is being replaced. */
  addChunk(x: number, y: number, z: number, before: Chunk | undefined): void {
    this.add({ place: this.visit(x, y, z).place, chunk: before ?? new Chunk() });
  }

  /** Takes over the writes of a transaction that ran inside this one. */
  append(inner: Journal): void {
    for (const entry of inner.entries) {
      this.visit(...entry.place);
      this.add(entry);
    }
  }

  /** Call this after the last write, to free the memory that only recording needs. */
  close(): void {
    this.visits = undefined;
  }

  /** Undoes the writes, which empties the journal. */
  revert(grid: Grid): void {
    for (const entry of this.entries.splice(0).reverse()) {
      const { place } = entry;
      if ('row' in entry) grid.writeInChunk(place, entry.row, entry.cells, entry.voxel);
      else if (!entry.written) grid.replace(...place, entry.chunk);
      else
        entry.written.forEach((written, row) =>
          entry.chunk.forEachValueOrAir(row, written, (voxel, cells) => grid.writeInChunk(place, row, cells, voxel)),
        );
    }
  }

  private visit(x: number, y: number, z: number): Visit {
    const visits = (this.visits ??= new ChunkMap());
    const known = visits.get(x, y, z);
    if (known) return known;
    const [place, source]: [Vec3, Chunk | undefined] = [[x, y, z], this.sourceAt(x, y, z)];
    if (source) this.covered.push([place, source]);
    return visits.set(x, y, z, { place, rowWriteCount: 0 });
  }

  private add(entry: RowEntry | ChunkEntry): void {
    this.entries.push(entry);
    this.byteSize += ENTRY_BYTES;
    if ('chunk' in entry) this.byteSize += entry.chunk.data.byteLength + (entry.written?.byteLength ?? 0);
  }
}
