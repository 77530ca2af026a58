import { VoxelightError } from '../errors.js';
import { bitRange, FULL_ROW, highestBit, lowestBit } from './bits.js';
import type { ChangeLog } from './change-log.js';
import { Chunk } from './chunk.js';
import { ChunkMap } from './chunk-map.js';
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
  volumeOf,
} from './space.js';
import { AIR, type Voxel } from './voxel.js';

/** The most chunks that one fill may write: as many as in a box of 8,192 × 512 × 8,192 cells. */
const MAX_FILL_CHUNKS = 2 ** 20;

/** Sparse, unbounded voxels: the storage behind `World` and `Model`, which check the arguments. No chunk is empty. */
export class Grid {
  readonly chunks = new ChunkMap<Chunk>();
  readonly logs = new Set<ChangeLog>();

  get(x: number, y: number, z: number): Voxel {
    return this.chunks.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.get(x, y, z) ?? AIR;
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    this.writeRow(x >> CHUNK_SHIFT, y, z, 1 << (x & CHUNK_MASK), voxel);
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

  /** Copies what is not air in `source`, moved by `offset`. */
  paste(source: Grid, offset: Vec3): void {
    const aligned = offset.every((value) => (value & CHUNK_MASK) === 0);
    for (const [x, y, z, chunk] of source.chunks) {
      const target = translate(chunkBounds(x, y, z), offset);
      const first = chunksOf(target).min;
      if (chunk.bits === 0) this.fill(target, chunk.uniform);
      else if (aligned && !this.chunks.get(...first)) this.replace(...first, chunk.clone());
      else this.pasteRows(chunk, target.min);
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

  private pasteRows(chunk: Chunk, [cornerX, cornerY, cornerZ]: Vec3): void {
    const chunkX = cornerX >> CHUNK_SHIFT;
    const shift = cornerX & CHUNK_MASK;
    for (let row = 0; row < CHUNK_ROWS; row++) {
      const y = cornerY + (row >> CHUNK_SHIFT);
      const z = cornerZ + (row & CHUNK_MASK);
      chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
        this.writeRow(chunkX, y, z, cells << shift, voxel);
        if (shift > 0) this.writeRow(chunkX + 1, y, z, cells >>> (CHUNK_SIZE - shift), voxel);
      });
    }
  }

  private writeRow(chunkX: number, y: number, z: number, cells: number, voxel: Voxel): void {
    const chunkY = y >> CHUNK_SHIFT;
    const chunkZ = z >> CHUNK_SHIFT;
    let chunk = this.chunks.get(chunkX, chunkY, chunkZ);
    if (cells === 0 || (!chunk && voxel === AIR)) return;
    chunk ??= this.chunks.set(chunkX, chunkY, chunkZ, new Chunk());
    const changed = chunk.writeRow(rowIndex(y, z), cells, voxel);
    if (changed === 0) return;
    if (chunk.isEmpty) this.chunks.delete(chunkX, chunkY, chunkZ);
    for (const log of this.logs) log.addRow(chunkX, y, z, changed);
  }

  private replace(x: number, y: number, z: number, chunk: Chunk): void {
    if (chunk.isEmpty) this.chunks.delete(x, y, z);
    else this.chunks.set(x, y, z, chunk);
    for (const log of this.logs) log.addChunk(x, y, z);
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
