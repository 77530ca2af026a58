// Turns tiles' bytes into chunks. It knows no world and no host, so it can run in a worker, and asks for what it needs.

import { Recent, remember } from '../../base/recent.js';
import { TimeSlicer } from '../../base/time-slicer.js';
import type { Work } from '../../base/worker-calls.js';
import { chunkOfColumns, heightmapOf, heightRangeOf } from '../../columns/chunks.js';
import { coarsenGround, coarsenModel, type VoxelTraits } from '../../columns/coarsen.js';
import type { Columns } from '../../columns/columns.js';
import { mergeColumns } from '../../columns/merge-columns.js';
import { mergeTiles, type Tile } from '../../columns/tile.js';
import { CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { ChunkRequest, ChunkResult } from '../../world/source/source.js';
import { type Address, childrenOf, keyOf } from '../format/address.js';
import type { Manifest } from '../format/manifest.js';
import { openTile, type PaletteEntry } from '../format/tile.js';

/** What the decoder needs from the page. */
export interface TileContext {
  /** Undefined stands for air. */
  bytesOf(address: Address): Promise<Uint8Array | undefined>;
  voxelsOf(palette: PaletteEntry[]): Promise<[Voxel, VoxelTraits][]>;
  addBiomes(found: { address: Address } & Pick<Tile, 'biomes' | 'deepBiomes'>): Promise<void>;
}

export interface TileJob extends Pick<ChunkRequest, 'lod' | 'x' | 'z' | 'ys'> {
  map: Pick<Manifest, 'topLevel' | 'hasGround' | 'bounds'>;
  /** Counts the versions of the map that the decoder has served. */
  version: number;
}

export type TileResult = ChunkResult & Pick<Tile, 'things'>;

/** A worker's question is the name of a method of `TileContext`, and its argument. */
export type TileWork = Work<TileJob, TileResult, [method: keyof TileContext, argument: unknown], unknown>;

/** A tile in cells of its level, from which chunks can be cut at any height. */
interface Cells extends Pick<TileResult, 'heightmap' | 'waterOffset' | 'lamps' | 'mixtures' | 'things'> {
  columns: Columns;
  bottom: number;
  top: number;
}

/** A column's heights are asked for one after another, so it is kept for a while. */
const CACHED_COLUMNS = 96;
/** Coarse tiles hold their stand-ins already. */
const NO_STAND_INS = new Int32Array(0);
const AIR_TRAITS: VoxelTraits = { isTranslucent: false, shadesSky: false, skyAbsorb: 0 };

export class TileDecoder {
  private readonly cells = new Recent<string, Promise<Cells | undefined>>(CACHED_COLUMNS);
  private readonly slicer: TimeSlicer;

  constructor(sliceMilliseconds: number) {
    this.slicer = new TimeSlicer(sliceMilliseconds);
  }

  async decode({ lod, x, z, ys, map, version }: TileJob, context: TileContext): Promise<TileResult> {
    const address = { level: lod, x, z };
    const cells = await remember(this.cells, `${version} ${keyOf(address)}`, 1, () =>
      this.cellsAt(address, map, context),
    );
    if (!cells) return { chunks: [], waterOffset: 0 };
    const chunks: ChunkResult['chunks'] = [];
    for (const bottom of ys.map((y) => y * CHUNK_SIZE)) {
      const isOutside = bottom >= cells.top || bottom + CHUNK_SIZE <= cells.bottom;
      chunks.push(isOutside ? AIR : await this.slicer.run(() => chunkOfColumns(cells.columns, bottom).pack()));
    }
    const { heightmap, waterOffset, lamps, mixtures, things } = cells;
    return { chunks, heightmap, waterOffset, lamps, mixtures, things };
  }

  private async cellsAt(address: Address, map: TileJob['map'], context: TileContext): Promise<Cells | undefined> {
    const traits = new Map<Voxel, VoxelTraits>();
    const tile = await this.tileAt(address, map, context, traits);
    if (!tile) return undefined;
    await context.addBiomes({ address, biomes: tile.biomes, deepBiomes: tile.deepBiomes });
    const traitsOf = (voxel: Voxel): VoxelTraits => traits.get(voxel) ?? AIR_TRAITS;
    return this.slicer.run(() => cellsOf(tile, address.level, map.hasGround, traitsOf));
  }

  /** Above the map's top level, tiles are merged here. The traits of the tile's voxels are added to `traits`. */
  private async tileAt(
    address: Address,
    map: TileJob['map'],
    context: TileContext,
    traits: Map<Voxel, VoxelTraits>,
  ): Promise<Tile | undefined> {
    const { topLevel, hasGround, bounds } = map;
    const side = CHUNK_SIZE * 2 ** address.level;
    const overlaps = (at: number, axis: number): boolean =>
      at * side < bounds.max[axis] && (at + 1) * side > bounds.min[axis];
    if (!overlaps(address.x, 0) || !overlaps(address.z, 2)) return undefined;
    if (address.level > topLevel) {
      const children = await Promise.all(childrenOf(address).map((child) => this.tileAt(child, map, context, traits)));
      return this.slicer.run(() =>
        mergeTiles(children, address.level, NO_STAND_INS, (columns) => mergeColumns(columns, hasGround, NO_STAND_INS)),
      );
    }
    const bytes = await context.bytesOf(address);
    if (!bytes) return undefined;
    const opened = await this.slicer.run(() => openTile(bytes));
    const entries = await context.voxelsOf(opened.palette);
    for (const entry of entries) traits.set(...entry);
    return this.slicer.run(() => opened.read(entries.map(([voxel]) => voxel)));
  }
}

function cellsOf(tile: Tile, level: number, hasGround: boolean, traitsOf: (voxel: Voxel) => VoxelTraits): Cells {
  if (level === 0) {
    const heightmap = heightmapOf(tile.columns, (voxel) => traitsOf(voxel).shadesSky);
    return { columns: tile.columns, ...heightRangeOf(tile.columns), heightmap, waterOffset: 0, things: tile.things };
  }
  const coarse = hasGround ? coarsenGround(tile.columns, 2 ** level, traitsOf) : coarsenModel(tile.columns, 2 ** level);
  return { ...coarse, ...heightRangeOf(coarse.columns), lamps: tile.lamps, mixtures: tile.mixtures };
}
