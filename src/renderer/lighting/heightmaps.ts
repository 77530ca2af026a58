import { FULL_ROW, lowestBit } from '../../base/bits.js';
import { type Clip, cutChunk } from '../../lod/clip.js';
import { columnKey } from '../../voxels/chunk-map.js';
import type { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  type ChunkPlace,
  NO_HEIGHT,
  overlaps,
  rowIndex,
  TOP,
  WORLD_LIMIT,
} from '../../voxels/space.js';
import type { Lease } from '../../world/source/lease.js';
import type { World } from '../../world/world.js';
import { cellsAmong } from '../chunks/chunk-summary.js';

/** Where the open sky ends in a column of chunks. */
export interface Heightmap {
  /** For each x, then z, the y of the lowest cell that the open sky reaches, or of the opaque cube that it falls on. */
  readonly heights: Int32Array<ArrayBuffer>;
  readonly lowest: number;
  readonly highest: number;
}

const flat = (y: number): Heightmap => ({ heights: new Int32Array(CHUNK_ROWS).fill(y), lowest: y, highest: y });
const OPEN = flat(NO_HEIGHT);
/** The heightmap of a column whose terrain is not loaded. It lets no sky light in. */
const CLOSED = flat(WORLD_LIMIT);

/**
 * The heightmaps that sky light starts from. They are measured from the world, not from the chunks on the GPU, so a
 * roof that is out of range still shades what is under it.
 */
export class Heightmaps {
  private readonly columns = new Map<number, Heightmap>();

  /** What `shown.clip` leaves out lets the sky through. */
  constructor(
    private readonly world: World,
    private readonly shown: { readonly clip: Clip } = { clip: null },
  ) {}

  get(x: number, z: number): Heightmap {
    let heightmap = this.columns.get(columnKey(x, z));
    if (!heightmap) this.columns.set(columnKey(x, z), (heightmap = this.measure(x, z)));
    return heightmap;
  }

  forget(x: number, z: number): void {
    this.columns.delete(columnKey(x, z));
  }

  clear(): void {
    this.columns.clear();
  }

  /** Measures a column again. Returns the box of the cells that came into the open sky or left it. */
  refresh(x: number, z: number): Bounds | undefined {
    const before = this.columns.get(columnKey(x, z))?.heights;
    if (!before) return undefined;
    this.forget(x, z);
    const { heights } = this.get(x, z);
    const changed = new Int32Array(CHUNK_SIZE);
    let [low, high] = [Infinity, -Infinity];
    for (let index = 0; index < CHUNK_ROWS; index++) {
      if (heights[index] === before[index]) continue;
      changed[index >> CHUNK_SHIFT] |= 1 << (index & CHUNK_MASK);
      low = Math.min(low, heights[index], before[index]);
      high = Math.max(high, heights[index], before[index]);
    }
    const alongX = changed.reduce((all, cells) => all | cells);
    if (alongX === 0) return undefined;
    const [left, back] = [x * CHUNK_SIZE, z * CHUNK_SIZE];
    return {
      min: [left + lowestBit(alongX), low, back + changed.findIndex(Boolean)],
      max: [left + CHUNK_SIZE - Math.clz32(alongX), high + 1, back + changed.findLastIndex(Boolean) + 1],
    };
  }

  private measure(x: number, z: number): Heightmap {
    const { edits, terrain } = this.world;
    const { clip } = this.shown;
    if (clip && !overlapsColumn(clip, x, z)) return OPEN;
    const ceiling = (clip?.max[1] ?? WORLD_LIMIT) - 1;
    const leases = terrain?.detailed.column(x, z);
    const generated = [...(leases?.values() ?? [])].filter(({ chunk }) => chunk);
    const hasSource = terrain && (!terrain.source.bounds || overlapsColumn(terrain.source.bounds, x, z));
    if (hasSource && generated.length === 0) return CLOSED;
    const ys = [...new Set([...(edits.chunks.column(x, z)?.keys() ?? []), ...generated.map(({ y }) => y)])];
    if (ys.length === 0) return OPEN;

    const heights = OPEN.heights.slice();
    const open = new Int32Array(CHUNK_SIZE).fill(FULL_ROW);
    for (const y of ys.sort((a, b) => b - a)) {
      if (open.every((cells) => cells === 0)) break;
      const chunk = cutChunk(this.world.chunkAt(x, y, z), { lod: 0, x, y, z }, clip);
      if (chunk && !chunk.isEmpty) this.lowerInto(chunk, y, open, heights);
    }
    // Where the ground's top is not loaded, as happens above a deep cave, the source's own heightmap tells where it is.
    const ofSource = generated[0]?.heightmap ?? heights;
    for (let index = 0; index < CHUNK_ROWS; index++) {
      const height = Math.min(ceiling, ofSource[index]);
      if (height > heights[index] && !leases!.get(height >> CHUNK_SHIFT)?.chunk) heights[index] = height;
    }
    if (terrain && !terrain.source.loadsColumns)
      this.coverUnknown(
        generated.filter(({ y }) => y < ceiling >> CHUNK_SHIFT),
        heights,
      );
    let [lowest, highest] = [heights[0], heights[0]];
    for (let index = 1; index < CHUNK_ROWS; index++) {
      lowest = Math.min(lowest, heights[index]);
      highest = Math.max(highest, heights[index]);
    }
    return { heights, lowest, highest };
  }

  /** Ground under a chunk that has not loaded yet may be deep underground, so it stays dark until that chunk loads. */
  private coverUnknown(loaded: Lease[], heights: Int32Array): void {
    const terrain = this.world.terrain!;
    const isKnown = (place: ChunkPlace): boolean =>
      terrain.isOutOfBounds(place) || terrain.detailed.get(place.x, place.y, place.z)?.chunk !== undefined;
    const covered = loaded.filter(({ x, y, z, chunk }) => !chunk!.isEmpty && !isKnown({ lod: 0, x, y: y + 1, z }));
    const top = Math.max(...covered.map(({ y }) => (y + 1) * CHUNK_SIZE));
    heights.forEach((height, index) => (heights[index] = Math.max(height, top)));
  }

  /**
   * Traces sky light down through one chunk, and records where it stops. `open` has a word for each z, with a bit for
   * each x that the sky still reaches.
   */
  private lowerInto(chunk: Chunk, chunkY: number, open: Int32Array, heights: Int32Array): void {
    const { blocks } = this.world;
    const clear = new Set(chunk.voxels().filter((voxel) => !blocks.shadesSky(voxel)));
    const lids = new Set(chunk.voxels().filter((voxel) => (blocks.typeOf(voxel)?.fullSides ?? 0) & (1 << TOP)));
    for (let z = 0; z < CHUNK_SIZE; z++) {
      for (let y = CHUNK_MASK; y >= 0 && open[z] !== 0; y--) {
        let stopped = chunk.filledCells(rowIndex(y, z)) & open[z];
        if (stopped !== 0 && clear.size > 0) stopped &= ~cellsAmong(chunk, rowIndex(y, z), clear);
        open[z] &= ~stopped;
        // The sky does not even enter a shape that has a full face on top.
        const closed = stopped !== 0 && lids.size > 0 ? cellsAmong(chunk, rowIndex(y, z), lids) : 0;
        for (; stopped !== 0; stopped &= stopped - 1) {
          const x = lowestBit(stopped);
          heights[z * CHUNK_SIZE + x] = chunkY * CHUNK_SIZE + y + ((closed >>> x) & 1);
        }
      }
    }
  }
}

function overlapsColumn(bounds: Bounds, x: number, z: number): boolean {
  return overlaps({ lod: 0, x, y: bounds.min[1] >> CHUNK_SHIFT, z }, bounds);
}
