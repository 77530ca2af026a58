// The tiles of a pack at full detail: the ground, with the edits over it, cut to the box.

import { setImmediate as letOthersRun } from 'node:timers/promises';
import { columnsOfChunk } from '../../columns/chunks.js';
import { emptyColumns, topOf } from '../../columns/columns.js';
import { clip, overlay } from '../../columns/edit-columns.js';
import type { Tile } from '../../columns/tile.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, contains, NO_HEIGHT } from '../../voxels/space.js';
import { type Address, PACK_SIDE } from '../format/address.js';
import type { BlockTable } from './block-table.js';
import type { Ground, GroundTile, Skipped, TileRange } from './ground.js';
import { addChunk, finishHash, startHash } from './hashes.js';
import type { Job, Recipe } from './recipe.js';
import { Surface } from './surface.js';

/** The flood from the sky also goes through this many tiles around a pack. */
const FLOOD_MARGIN = 1;

/** The tiles that a pack depends on. */
export function rangeOf({ x, z }: Address, isSurfaceOnly = false): TileRange {
  const margin = isSurfaceOnly ? FLOOD_MARGIN : 0;
  const [left, back] = [x * PACK_SIDE - margin, z * PACK_SIDE - margin];
  return { left, back, right: left + PACK_SIDE + 2 * margin, front: back + PACK_SIDE + 2 * margin };
}

export type TileReader = (address: Address) => Promise<Tile | undefined>;

export class LeafPack {
  private readonly range: TileRange;
  private readonly edits = new ChunkMap<Chunk>();

  constructor(
    private readonly job: Job,
    private readonly recipe: Recipe,
    private readonly ground: Ground | undefined,
    private readonly table: BlockTable,
  ) {
    this.range = rangeOf(job.pack, recipe.isSurfaceOnly);
    for (const [x, y, z, chunk] of job.edits) this.edits.set(x, y, z, Chunk.unpack(chunk));
  }

  async fingerprint(): Promise<string> {
    const hash = startHash().update(this.recipe.settingsHash);
    await this.ground?.addToFingerprint(hash, this.range);
    for (const [x, y, z, chunk] of this.edits) addChunk(hash, x, y, z, chunk);
    return finishHash(hash);
  }

  /** Gives a reader of the pack's tiles. Undefined stands for one that is wholly unexplored. */
  async open(): Promise<TileReader> {
    const surface = this.recipe.isSurfaceOnly ? await this.flood() : undefined;
    return async ({ x, z }) => (surface ? surface.visibleTile(x, z) : this.read(x, z));
  }

  /** The game chunks that were skipped so far. */
  skipped(): Skipped {
    return this.ground?.skippedIn(rangeOf(this.job.pack)) ?? {};
  }

  private async flood(): Promise<Surface> {
    const { range, table, ground } = this;
    const surface = new Surface(range, table, ground && table.voxelOf(ground.rock));
    for (let z = range.back; z < range.front; z++) {
      for (let x = range.left; x < range.right; x++) {
        const tile = (await this.read(x, z)) ?? (ground ? undefined : openAir());
        if (!tile) continue;
        surface.add(x, z, tile);
        await letOthersRun();
      }
    }
    surface.flood();
    return surface;
  }

  private async read(x: number, z: number): Promise<GroundTile | undefined> {
    const { box } = this.recipe;
    const [left, back] = [x * CHUNK_SIZE, z * CHUNK_SIZE];
    const misses = (from: number, axis: number): boolean =>
      from >= box!.max[axis] || from + CHUNK_SIZE <= box!.min[axis];
    if (box && (misses(left, 0) || misses(back, 2))) return undefined;
    const edits = [...(this.edits.column(x, z) ?? [])].sort(([a], [b]) => a - b);
    const tile = (await this.ground?.read(x, z)) ?? (edits.length > 0 ? openAir() : undefined);
    if (!tile || (edits.length === 0 && !box)) return tile;
    const layers = edits.map(([y, chunk]) => columnsOfChunk(chunk, y * CHUNK_SIZE));
    const edited = overlay(tile.columns, layers);
    const isInBox = (column: number): boolean =>
      !box || contains(box, left + (column & CHUNK_MASK), box.min[1], back + (column >> CHUNK_SHIFT));
    const isExplored = tile.isExplored.map((wasExplored, column) =>
      this.ground && !isInBox(column) ? 0 : wasExplored || Number(topOf(edited, column) !== NO_HEIGHT),
    );
    return { ...tile, isExplored, columns: box ? clip(edited, box.min[1], box.max[1], isInBox) : edited };
  }
}

function openAir(): GroundTile {
  return { columns: emptyColumns(), biomes: [], isExplored: new Uint8Array(CHUNK_ROWS).fill(1) };
}
