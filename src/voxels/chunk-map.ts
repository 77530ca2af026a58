import { CHUNK_SIZE, WORLD_LIMIT } from './space.js';

/** Chunk coordinates across the world, with a margin for neighbours. Its square is still an exact number. */
const SPAN = (2 * WORLD_LIMIT) / CHUNK_SIZE + 2 ** 16;

/** One number for the x and z of a column of chunks. */
export function columnKey(x: number, z: number): number {
  // Columns near the origin get small integers, which a Map finds without boxing a double.
  if (x >= -0x4000 && x < 0x4000 && z >= -0x4000 && z < 0x4000) return ~(((x + 0x4000) << 15) | (z + 0x4000));
  return (x + SPAN / 2) * SPAN + (z + SPAN / 2);
}

interface Column<Value> {
  readonly x: number;
  readonly z: number;
  readonly byHeight: Map<number, Value>;
}

/** A map from chunk coordinates, kept by column. */
export class ChunkMap<Value> {
  size = 0;
  private readonly columns = new Map<number, Column<Value>>();

  get(x: number, y: number, z: number): Value | undefined {
    return this.column(x, z)?.get(y);
  }

  /** The values of one column, by their y, in no order. */
  column(x: number, z: number): ReadonlyMap<number, Value> | undefined {
    return this.columns.get(columnKey(x, z))?.byHeight;
  }

  set(x: number, y: number, z: number, value: Value): Value {
    const key = columnKey(x, z);
    let column = this.columns.get(key);
    if (!column) this.columns.set(key, (column = { x, z, byHeight: new Map() }));
    if (!column.byHeight.has(y)) this.size++;
    column.byHeight.set(y, value);
    return value;
  }

  delete(x: number, y: number, z: number): void {
    const key = columnKey(x, z);
    const column = this.columns.get(key);
    if (!column?.byHeight.delete(y)) return;
    this.size--;
    if (column.byHeight.size === 0) this.columns.delete(key);
  }

  clear(): void {
    this.columns.clear();
    this.size = 0;
  }

  /** Several times as fast as the iterators. */
  forEach(visit: (value: Value) => void): void {
    for (const column of this.columns.values()) column.byHeight.forEach((value) => visit(value));
  }

  *values(): IterableIterator<Value> {
    for (const column of this.columns.values()) yield* column.byHeight.values();
  }

  *[Symbol.iterator](): IterableIterator<[x: number, y: number, z: number, value: Value]> {
    for (const { x, z, byHeight } of this.columns.values()) {
      for (const [y, value] of byHeight) yield [x, y, z, value];
    }
  }
}
