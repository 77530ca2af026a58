import { bitRange, FULL_ROW, highestBit, lowestBit } from '../../base/bits.js';
import { VoxelightError } from '../../base/errors.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_CELLS,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  chunksOf,
  contains,
  forEachIn,
  intersect,
  rowIndex,
  translate,
  unite,
  type Vec3,
  vec3,
  volumeOf,
} from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { ChangeLog } from './change-log.js';
import type { Journal } from './journal.js';
import type { Recorder } from './recorder.js';

/** The most chunks that one fill may write: as many as in a box of 8,192 × 512 × 8,192 cells. */
const MAX_FILL_CHUNKS = 2 ** 20;

/** Sparse, unbounded voxels: the storage behind `World` and `Model`, which check the arguments. No chunk is empty. */
export class Grid {
  readonly chunks = new ChunkMap<Chunk>();
  readonly logs = new Set<ChangeLog>();
  /** These logs also record writes, except for the writes inside `inBulk`. */
  readonly directLogs = new Set<ChangeLog>();
  /** While a journal is set, each write records the voxels that it replaces there. */
  journal: Journal | undefined;
  /** While a recorder is set, it records each write for a change event. */
  recorder: Recorder | undefined;
  /** Counts the writes that changed something. */
  version = 0;
  private isInBulk = false;

  get(x: number, y: number, z: number): Voxel {
    return this.chunks.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.get(x, y, z) ?? AIR;
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    this.writeRow(x >> CHUNK_SHIFT, y, z, 1 << (x & CHUNK_MASK), voxel);
  }

  fillRow(fromX: number, endX: number, y: number, z: number, voxel: Voxel): void {
    for (let chunkX = fromX >> CHUNK_SHIFT; chunkX * CHUNK_SIZE < endX; chunkX++) {
      const left = chunkX * CHUNK_SIZE;
      this.writeRow(chunkX, y, z, bitRange(Math.max(0, fromX - left), Math.min(CHUNK_SIZE, endX - left)), voxel);
    }
  }

  /** `cells` is a mask of one of the chunk's rows. */
  writeInChunk([x, y, z]: Vec3, row: number, cells: number, voxel: Voxel): void {
    this.writeRow(x, y * CHUNK_SIZE + (row >> CHUNK_SHIFT), z * CHUNK_SIZE + (row & CHUNK_MASK), cells, voxel);
  }

  fill(box: Bounds, voxel: Voxel): void {
    if (volumeOf(box) === 0) return;
    const range = chunksOf(box);
    const chunkCount = volumeOf(range);
    if (voxel === AIR && chunkCount > this.chunks.size) {
      for (const [x, y, z] of this.chunks) if (contains(range, x, y, z)) this.fillInChunk(x, y, z, box, AIR);
    } else if (chunkCount <= MAX_FILL_CHUNKS) {
      forEachIn(range, (x, y, z) => this.fillInChunk(x, y, z, box, voxel));
    } else {
      throw new VoxelightError(
        'limit-exceeded',
        `The box covers ${chunkCount} chunks, and one fill takes at most ${MAX_FILL_CHUNKS}. Fill a smaller box.`,
      );
    }
  }

  /** Copies the cells of `source` that are not air, moved by `offset`. */
  paste(source: Grid, offset: Vec3): void {
    const aligned = !this.journal && offset.every((value) => (value & CHUNK_MASK) === 0);
    for (const [x, y, z, chunk] of source.chunks) {
      const target = translate(chunkBounds(x, y, z), offset);
      const first = chunksOf(target).min;
      if (chunk.bits === 0) this.fill(target, chunk.uniform);
      else if (aligned && !this.chunks.get(...first)) this.replace(...first, chunk.clone());
      else this.pasteRows(chunk, target.min);
    }
  }

  /** Copies a chunk's cells that lie in `box` and are not air, so that the cell `origin` lands on 0, 0, 0. */
  pasteClipped(chunk: Chunk, chunkCells: Bounds, box: Bounds, origin = box.min): void {
    const toLocal = vec3((axis) => -origin[axis]);
    const part = intersect(chunkCells, box);
    if (chunk.bits === 0) this.fill(translate(part, toLocal), chunk.uniform);
    else
      this.pasteRows(
        chunk,
        translate(chunkCells, toLocal).min,
        translate(
          part,
          vec3((axis) => -chunkCells.min[axis]),
        ),
      );
  }

  /** Logs every chunk as changed. */
  touchAll(): void {
    for (const [x, y, z] of this.chunks) this.logChunk(x, y, z);
  }

  /** Runs writes that a renderer may always spread over several frames. */
  inBulk(write: () => void): void {
    this.isInBulk = true;
    try {
      write();
    } finally {
      this.isInBulk = false;
    }
  }

  /** The smallest box around the cells that are not air. */
  bounds(): Bounds | undefined {
    let bounds: Bounds | undefined;
    for (const [x, y, z, chunk] of this.chunks) {
      const box = boundsWithin((row) => chunk.filledCells(row))!;
      bounds = unite(bounds, translate(box, chunkBounds(x, y, z).min));
    }
    return bounds;
  }

  *cells(): IterableIterator<[x: number, y: number, z: number, voxel: Voxel]> {
    for (const [chunkX, chunkY, chunkZ, chunk] of this.chunks) {
      for (let row = 0; row < CHUNK_ROWS; row++) {
        const y = chunkY * CHUNK_SIZE + (row >> CHUNK_SHIFT);
        const z = chunkZ * CHUNK_SIZE + (row & CHUNK_MASK);
        for (let cells = chunk.filledCells(row); cells !== 0; cells &= cells - 1) {
          const x = chunkX * CHUNK_SIZE + lowestBit(cells);
          yield [x, y, z, chunk.get(x, y, z)];
        }
      }
    }
  }

  private logChunk(x: number, y: number, z: number): void {
    for (const log of this.logs) log.addChunk(x, y, z);
    if (!this.isInBulk) for (const log of this.directLogs) log.addChunk(x, y, z);
  }

  private fillInChunk(chunkX: number, chunkY: number, chunkZ: number, box: Bounds, voxel: Voxel): void {
    const existing = this.chunks.get(chunkX, chunkY, chunkZ);
    if (existing ? existing.bits === 0 && existing.uniform === voxel : voxel === AIR) return;
    const part = intersect(box, chunkBounds(chunkX, chunkY, chunkZ));
    if (volumeOf(part) === CHUNK_CELLS) return this.replace(chunkX, chunkY, chunkZ, new Chunk(voxel));
    const cells = bitRange(part.min[0] & CHUNK_MASK, ((part.max[0] - 1) & CHUNK_MASK) + 1);
    for (let y = part.min[1]; y < part.max[1]; y++) {
      for (let z = part.min[2]; z < part.max[2]; z++) this.writeRow(chunkX, y, z, cells, voxel);
    }
  }

  /** Copies the cells in `part`, which is in the chunk's own coordinates, with the chunk's corner at the given cell. */
  private pasteRows(chunk: Chunk, [cornerX, cornerY, cornerZ]: Vec3, part = chunkBounds(0, 0, 0)): void {
    const chunkX = cornerX >> CHUNK_SHIFT;
    const shift = cornerX & CHUNK_MASK;
    const wanted = bitRange(part.min[0], part.max[0]);
    for (let y = part.min[1]; y < part.max[1]; y++) {
      for (let z = part.min[2]; z < part.max[2]; z++) {
        chunk.forEachValue(rowIndex(y, z), wanted, (voxel, cells) => {
          this.writeRow(chunkX, cornerY + y, cornerZ + z, cells << shift, voxel);
          if (shift > 0) this.writeRow(chunkX + 1, cornerY + y, cornerZ + z, cells >>> (CHUNK_SIZE - shift), voxel);
        });
      }
    }
  }

  private writeRow(chunkX: number, y: number, z: number, cells: number, voxel: Voxel): void {
    const chunkY = y >> CHUNK_SHIFT;
    const chunkZ = z >> CHUNK_SHIFT;
    let chunk = this.chunks.get(chunkX, chunkY, chunkZ);
    if (cells === 0 || (!chunk && voxel === AIR)) return;
    chunk ??= this.chunks.set(chunkX, chunkY, chunkZ, new Chunk());
    this.journal?.addRow(chunk, chunkX, y, z, cells, voxel);
    this.recorder?.addRow(chunk, chunkX, y, z, cells, voxel);
    const changed = chunk.writeRow(rowIndex(y, z), cells, voxel);
    if (changed === 0) return;
    this.version++;
    if (chunk.isEmpty) this.chunks.delete(chunkX, chunkY, chunkZ);
    for (const log of this.logs) log.addRow(chunkX, y, z, changed);
    if (!this.isInBulk) for (const log of this.directLogs) log.addRow(chunkX, y, z, changed);
  }

  /** `changed` is a box around the cells that differ from the chunk that was there. */
  replace(x: number, y: number, z: number, chunk: Chunk, changed = chunkBounds(x, y, z)): void {
    this.recorder?.addChunk(x, y, z, this.chunks.get(x, y, z), chunk, changed);
    this.journal?.addChunk(x, y, z, this.chunks.get(x, y, z));
    this.version++;
    if (chunk.isEmpty) this.chunks.delete(x, y, z);
    else this.chunks.set(x, y, z, chunk);
    this.logChunk(x, y, z);
  }
}

/** The smallest box, within a chunk, around the cells that `cellsOf` picks from each row. */
export function boundsWithin(cellsOf: (row: number) => number): Bounds | undefined {
  let xs = 0;
  let ys = 0;
  let zs = 0;
  for (let row = 0; row < CHUNK_ROWS; row++) {
    const cells = cellsOf(row);
    if (cells === 0) continue;
    xs |= cells;
    ys |= 1 << (row >> CHUNK_SHIFT);
    zs |= 1 << (row & CHUNK_MASK);
  }
  if (xs === 0) return undefined;
  return {
    min: [lowestBit(xs), lowestBit(ys), lowestBit(zs)],
    max: [highestBit(xs) + 1, highestBit(ys) + 1, highestBit(zs) + 1],
  };
}

/** A chunk with air in all that lies outside a box, or undefined if that leaves nothing. It may be the same chunk. */
export function clipChunk(chunk: Chunk | undefined, chunkCells: Bounds, box: Bounds): Chunk | undefined {
  if (!chunk || chunk.isEmpty) return undefined;
  const part = intersect(chunkCells, box);
  if (volumeOf(part) === 0) return undefined;
  if (volumeOf(part) === CHUNK_CELLS) return chunk;
  const { min, max } = translate(
    part,
    vec3((axis) => -chunkCells.min[axis]),
  );
  const [cut, beside] = [chunk.clone(), ~bitRange(min[0], max[0])];
  for (let y = 0; y < CHUNK_SIZE; y++) {
    for (let z = 0; z < CHUNK_SIZE; z++) {
      const crossesBox = y >= min[1] && y < max[1] && z >= min[2] && z < max[2];
      cut.writeRow(rowIndex(y, z), crossesBox ? beside : FULL_ROW, AIR);
    }
  }
  return cut.isEmpty ? undefined : cut;
}
