import { countBits, FULL_ROW, lowestBit } from '../base/bits.js';
import { PaletteIndex } from './palette-index.js';
import { CHUNK_CELLS, CHUNK_MASK, CHUNK_ROWS, rowIndex } from './space.js';
import { AIR, CARVED, type Voxel } from './voxel.js';

const NO_DATA = new Uint32Array(0);
const NO_COUNTS = new Uint16Array(0);
/** Palettes up to this many index bits are searched; larger ones get a `PaletteIndex`. */
const SEARCHED_BITS = 4;

/** A chunk as it crosses to and from workers: its one value, or its arrays. */
export type PackedChunk = number | { bits: number; data: Uint32Array<ArrayBuffer>; counts: Uint16Array<ArrayBuffer> };

/**
 * 32³ voxels as a palette and bit planes of indices into it.
 *
 * `data` holds `bits` planes of 1,024 rows, then 2^bits palette entries, and goes to the GPU as it is. Bit x of a row
 * in plane p is bit p of that cell's index, so 32 cells are compared or written with one operation per plane. Entry 0
 * is always air. A chunk of one value has no planes, only `uniform`.
 */
export class Chunk {
  bits = 0;
  data: Uint32Array<ArrayBuffer> = NO_DATA;
  /** Cells per palette entry. */
  private counts: Uint16Array<ArrayBuffer> = NO_COUNTS;
  /** A large palette gets an index on the first write. */
  private index: PaletteIndex | undefined;

  /** `uniform` is the value of every cell while `bits` is 0, and air otherwise. */
  constructor(public uniform: Voxel = AIR) {}

  /** The chunk takes over the arrays. */
  static unpack(packed: PackedChunk): Chunk {
    if (typeof packed === 'number') return new Chunk(packed as Voxel);
    const chunk = new Chunk();
    chunk.adopt(packed.bits, packed.data, packed.counts);
    return chunk;
  }

  /** The chunk takes over `data`. Returns undefined if its entry 0 is not air. */
  static fromPlanes(bits: number, data: Uint32Array<ArrayBuffer>): Chunk | undefined {
    const chunk = Object.assign(new Chunk(), { bits, data });
    if (chunk.voxelOf(0) !== AIR) return undefined;
    const counts = new Uint16Array(2 ** bits);
    for (let row = 0; row < CHUNK_ROWS; row++) {
      for (let remaining = FULL_ROW; remaining !== 0;) {
        const entry = chunk.entryAt(row, lowestBit(remaining));
        const same = chunk.cellsWithEntry(row, entry);
        counts[entry] += countBits(same);
        remaining &= ~same;
      }
    }
    counts.forEach((count, entry) => count === 0 && (data[bits * CHUNK_ROWS + entry] = AIR));
    chunk.adopt(bits, data, counts);
    if (counts.includes(CHUNK_CELLS)) chunk.fill(chunk.get(0, 0, 0));
    return chunk;
  }

  /** Shares the chunk's arrays. */
  pack(): PackedChunk {
    return this.bits === 0 ? this.uniform : { bits: this.bits, data: this.data, counts: this.counts };
  }

  get isEmpty(): boolean {
    return this.bits === 0 && this.uniform === AIR;
  }

  get hasAir(): boolean {
    return this.bits === 0 ? this.isEmpty : this.counts[0] > 0;
  }

  /** Compares the packed form, so two chunks whose palettes are in another order count as different. */
  isSameAs({ uniform, data }: Chunk): boolean {
    return (
      uniform === this.uniform && data.length === this.data.length && data.every((word, at) => word === this.data[at])
    );
  }

  /** Coordinates are taken modulo 32. */
  get(x: number, y: number, z: number): Voxel {
    return this.bits === 0 ? this.uniform : this.voxelOf(this.entryAt(rowIndex(y, z), x & CHUNK_MASK));
  }

  /** The distinct values in the chunk, air left out. */
  voxels(): Voxel[] {
    if (this.bits === 0) return this.isEmpty ? [] : [this.uniform];
    const voxels: Voxel[] = [];
    for (let entry = 1; entry < this.counts.length; entry++) {
      if (this.counts[entry] > 0) voxels.push(this.voxelOf(entry));
    }
    return voxels;
  }

  /** The cells of a row that are not air. */
  filledCells(row: number): number {
    let cells = this.uniform === AIR ? 0 : FULL_ROW;
    for (let plane = 0; plane < this.bits; plane++) cells |= this.data[plane * CHUNK_ROWS + row];
    return cells;
  }

  /** Visits each distinct value among some cells of a row, air left out, with the cells that hold it. */
  forEachValue(row: number, cells: number, visit: (voxel: Voxel, cells: number) => void): void {
    let remaining = cells & this.filledCells(row);
    while (remaining !== 0) {
      const entry = this.entryAt(row, lowestBit(remaining));
      const same = remaining & this.cellsWithEntry(row, entry);
      remaining &= ~same;
      visit(this.bits === 0 ? this.uniform : this.voxelOf(entry), same);
    }
  }

  /** Like `forEachValue`, with air too. */
  forEachValueOrAir(row: number, cells: number, visit: (voxel: Voxel, cells: number) => void): void {
    const empty = cells & ~this.filledCells(row);
    if (empty !== 0) visit(AIR, empty);
    this.forEachValue(row, cells, visit);
  }

  /** Writes one value to some cells of a row. Returns the cells that changed. */
  writeRow(row: number, cells: number, voxel: Voxel): number {
    if (cells === 0 || (this.bits === 0 && voxel === this.uniform)) return 0;
    if (this.bits === 0) this.expand();
    const entry = this.entryFor(voxel);
    const changed = cells & ~this.cellsWithEntry(row, entry);
    this.releaseCells(row, changed);
    for (let plane = 0; plane < this.bits; plane++) {
      if ((entry >> plane) & 1) this.data[plane * CHUNK_ROWS + row] |= changed;
      else this.data[plane * CHUNK_ROWS + row] &= ~changed;
    }
    this.counts[entry] += countBits(changed);
    if (this.counts[entry] === CHUNK_CELLS) this.fill(voxel);
    return changed;
  }

  fill(voxel: Voxel): void {
    this.uniform = voxel;
    this.bits = 0;
    this.data = NO_DATA;
    this.counts = NO_COUNTS;
    this.index = undefined;
  }

  clone(): Chunk {
    if (this.bits === 0) return new Chunk(this.uniform);
    return Chunk.unpack({ bits: this.bits, data: this.data.slice(), counts: this.counts.slice() });
  }

  /** A copy with every value but air replaced. No two values may become the same. */
  withValues(replace: (voxel: Voxel) => Voxel): Chunk {
    if (this.bits === 0) return new Chunk(this.uniform && replace(this.uniform));
    const data = this.data.slice();
    for (let at = this.bits * CHUNK_ROWS; at < data.length; at++) data[at] &&= replace(data[at] as Voxel);
    return Chunk.unpack({ bits: this.bits, data, counts: this.counts.slice() });
  }

  private voxelOf(entry: number): Voxel {
    return this.data[this.bits * CHUNK_ROWS + entry] as Voxel;
  }

  private entryAt(row: number, x: number): number {
    let entry = 0;
    for (let plane = 0; plane < this.bits; plane++) entry |= ((this.data[plane * CHUNK_ROWS + row] >>> x) & 1) << plane;
    return entry;
  }

  private cellsWithEntry(row: number, entry: number): number {
    let cells = FULL_ROW;
    for (let plane = 0; plane < this.bits; plane++) {
      cells &= this.data[plane * CHUNK_ROWS + row] ^ (((entry >> plane) & 1) - 1);
    }
    return cells;
  }

  private releaseCells(row: number, cells: number): void {
    for (let remaining = cells; remaining !== 0;) {
      const entry = this.entryAt(row, lowestBit(remaining));
      const same = remaining & this.cellsWithEntry(row, entry);
      remaining &= ~same;
      this.counts[entry] -= countBits(same);
      if (entry !== 0 && this.counts[entry] === 0) {
        this.data[this.bits * CHUNK_ROWS + entry] = AIR;
        this.index?.release(entry);
      }
    }
  }

  /** Finds a value's palette entry, or makes one. */
  private entryFor(voxel: Voxel): number {
    if (voxel === AIR) return 0;
    const entry = this.bits > SEARCHED_BITS ? this.indexedEntryFor(voxel) : this.searchedEntryFor(voxel);
    if (entry > 0) return entry;
    this.addPlane();
    return this.entryFor(voxel);
  }

  /** This method and the next return 0 if the palette is full. */
  private indexedEntryFor(voxel: Voxel): number {
    return (this.index ??= new PaletteIndex(this.data.subarray(this.bits * CHUNK_ROWS))).findOrAdd(voxel);
  }

  private searchedEntryFor(voxel: Voxel): number {
    let unused = 0;
    for (let entry = this.counts.length - 1; entry > 0; entry--) {
      const held = this.voxelOf(entry);
      if (held === voxel) return entry;
      if (held === AIR) unused = entry;
    }
    if (unused > 0) this.data[this.bits * CHUNK_ROWS + unused] = voxel;
    return unused;
  }

  private expand(): void {
    const filled = this.uniform !== AIR;
    const data = new Uint32Array(CHUNK_ROWS + 2);
    if (filled) data.fill(FULL_ROW, 0, CHUNK_ROWS)[CHUNK_ROWS + 1] = this.uniform;
    this.adopt(1, data, filled ? Uint16Array.of(0, CHUNK_CELLS) : Uint16Array.of(CHUNK_CELLS, 0));
  }

  /** Doubles the palette. The new plane is all zero, so no index changes. */
  private addPlane(): void {
    const planeWords = this.bits * CHUNK_ROWS;
    const data = new Uint32Array(planeWords + CHUNK_ROWS + (2 << this.bits));
    data.set(this.data.subarray(0, planeWords));
    data.set(this.data.subarray(planeWords), planeWords + CHUNK_ROWS);
    const counts = new Uint16Array(2 << this.bits);
    counts.set(this.counts);
    this.adopt(this.bits + 1, data, counts);
  }

  private adopt(bits: number, data: Uint32Array<ArrayBuffer>, counts: Uint16Array<ArrayBuffer>): void {
    this.uniform = AIR;
    this.bits = bits;
    this.data = data;
    this.counts = counts;
    this.index = undefined;
  }
}

/** Terrain with edits over it. If only one of the two shows, that same chunk is returned and not a copy. */
export function overlay(terrain: Chunk | undefined, edits: Chunk | undefined): Chunk | undefined {
  if (!edits || edits.isEmpty) return terrain;
  if ((!terrain || terrain.isEmpty || !edits.hasAir) && !edits.voxels().includes(CARVED)) return edits;
  const result = terrain?.clone() ?? new Chunk();
  for (let row = 0; row < CHUNK_ROWS; row++) {
    edits.forEachValue(row, FULL_ROW, (voxel, cells) => result.writeRow(row, cells, voxel === CARVED ? AIR : voxel));
  }
  return result;
}
