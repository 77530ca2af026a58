// The tiles of a pack at full detail: the ground, with the edits over it, cut to the box and the mask.

import { setImmediate as letOthersRun } from 'node:timers/promises';
import { columnsOfChunk } from '../../columns/chunks.js';
import { emptyColumns, topOf } from '../../columns/columns.js';
import { clip, overlay } from '../../columns/edit-columns.js';
import type { Thing, Tile } from '../../columns/tile.js';
import { REGION_SHIFT, REGION_SIZE } from '../../minecraft/anvil/region.js';
import type { Sign } from '../../minecraft/entities/sign-text.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  contains,
  NO_HEIGHT,
  type Vec3,
  WORLD_LIMIT,
} from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { type Address, PACK_SIDE } from '../format/address.js';
import type { BlockTable } from './block-table.js';
import type { GameChunks, Ground, GroundTile, Skipped, TileRange } from './ground.js';
import { addChunk, finishHash, startHash } from './hashes.js';
import { isMasked, maskNear } from './mask.js';
import type { Job, PackRecord, Recipe } from './recipe.js';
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
  readonly range: TileRange;
  /** A hash of all inputs but a save's chunks. */
  readonly base: string;
  private readonly edits = new ChunkMap<Chunk>();
  private readonly signs: Sign[] = [];

  constructor(
    private readonly job: Job,
    private readonly recipe: Recipe,
    private readonly ground: Ground | undefined,
    private readonly table: BlockTable,
  ) {
    this.range = rangeOf(job.pack, recipe.isSurfaceOnly);
    for (const [x, y, z, chunk] of job.edits) this.edits.set(x, y, z, Chunk.unpack(chunk));
    const hash = startHash().update(recipe.settingsHash);
    for (const [x, y, z, chunk] of this.edits) addChunk(hash, x, y, z, chunk);
    this.base = finishHash(hash);
  }

  get gameChunks(): GameChunks | undefined {
    return this.ground?.chunks;
  }

  /** Gives a reader of the pack's tiles. Undefined stands for one that is wholly unexplored. */
  async open(): Promise<TileReader> {
    const surface = this.recipe.isSurfaceOnly ? await this.flood() : undefined;
    return async ({ x, z }) => {
      const tile = surface ? surface.visibleTile(x, z) : await this.read(x, z);
      // A sign that a box, a mask, a cut or a sealed cave hides keeps its text to itself.
      this.signs.push(...(this.gameChunks?.signsOf(x, z) ?? []).filter((sign) => tile && this.isShown(sign, tile)));
      return tile && { ...tile, things: tile.things?.filter((thing) => this.isThingShown(thing, tile)) };
    };
  }

  /** The signs and the skipped chunks of the tiles that were read, and of those that were kept from `earlier`. */
  findings(earlier?: PackRecord, isKept = (_tile: Address) => false): Skipped & Pick<PackRecord, 'signs'> {
    const { pack } = this.job;
    const isSlotKept = (slot: number): boolean =>
      isKept({
        level: 0,
        x: pack.x * PACK_SIDE + ((slot % REGION_SIZE) >> 1),
        z: pack.z * PACK_SIDE + (slot >> (REGION_SHIFT + 1)),
      });
    const kept =
      earlier?.signs?.filter(([x, , z]) => isKept({ level: 0, x: x >> CHUNK_SHIFT, z: z >> CHUNK_SHIFT })) ?? [];
    const signs = [...kept, ...this.signs].sort((a, b) => a[2] - b[2] || a[0] - b[0] || a[1] - b[1]);
    return {
      ...this.gameChunks?.skippedIn(rangeOf(pack), earlier?.unfinished?.filter(isSlotKept) ?? []),
      signs: signs.length > 0 ? signs : undefined,
    };
  }

  private isShown([x, y, z]: Sign, tile: Tile): boolean {
    return JSON.stringify(this.table.entryOf(voxelAt(tile, [x, y, z]))).includes('sign');
  }

  /** A thing is hidden as the cell of its middle is. */
  private isThingShown({ position }: Thing, tile: Tile): boolean {
    const { box, mask = [], isSurfaceOnly } = this.recipe;
    const isSealed = isSurfaceOnly && this.ground && voxelAt(tile, position) === this.table.voxelOf(this.ground.rock);
    return !isSealed && (!box || contains(box, ...position)) && !isMasked(mask, position[0], position[2]);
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
    const mask = maskNear(this.recipe.mask ?? [], left, back, CHUNK_SIZE);
    const isCut = box !== undefined || mask.length > 0;
    if (!tile || (edits.length === 0 && !isCut)) return tile;
    const layers = edits.map(([y, chunk]) => columnsOfChunk(chunk, y * CHUNK_SIZE));
    const edited = overlay(tile.columns, layers);
    const isKept = (column: number): boolean => {
      const [blockX, blockZ] = [left + (column & CHUNK_MASK), back + (column >> CHUNK_SHIFT)];
      return (!box || contains(box, blockX, box.min[1], blockZ)) && !isMasked(mask, blockX + 0.5, blockZ + 0.5);
    };
    const isExplored = tile.isExplored.map((wasExplored, column) =>
      this.ground && !isKept(column) ? 0 : wasExplored || Number(topOf(edited, column) !== NO_HEIGHT),
    );
    const [bottom, top] = box ? [box.min[1], box.max[1]] : [-WORLD_LIMIT, WORLD_LIMIT];
    return { ...tile, isExplored, columns: isCut ? clip(edited, bottom, top, isKept) : edited };
  }
}

function voxelAt({ columns: { starts, tops, voxels } }: Tile, [x, y, z]: Vec3): Voxel {
  const column = (Math.floor(z) & CHUNK_MASK) * CHUNK_SIZE + (Math.floor(x) & CHUNK_MASK);
  const run = tops.subarray(starts[column], starts[column + 1]).findIndex((top) => top > y);
  return run < 0 ? AIR : (voxels[starts[column] + run] as Voxel);
}

function openAir(): GroundTile {
  return { columns: emptyColumns(), biomes: [], isExplored: new Uint8Array(CHUNK_ROWS).fill(1) };
}
