import { Recent, remember } from '../../base/recent.js';
import { TimeSlicer } from '../../base/time-slicer.js';
import { chunkOfColumns, heightmapOf, heightRangeOf } from '../../columns/chunks.js';
import { coarsenGround, coarsenModel, type VoxelTraits } from '../../columns/coarsen.js';
import type { Columns } from '../../columns/columns.js';
import { mergeColumns } from '../../columns/merge-columns.js';
import { mergeTiles, type Tile } from '../../columns/tile.js';
import { type Bounds, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { ChunkRequest, ChunkResult, ChunkSource } from '../../world/source/source.js';
import { type Address, childrenOf, keyOf, MAX_LEVEL } from '../format/address.js';
import type { Manifest } from '../format/manifest.js';
import { openTile } from '../format/tile.js';
import type { MapBlocks } from './map-blocks.js';
import type { TileReader } from './tile-reader.js';

/** A tile in cells of its level, from which chunks can be cut at any height. */
interface Cells extends Pick<ChunkResult, 'heightmap' | 'waterOffset' | 'lamps'> {
  columns: Columns;
  bottom: number;
  top: number;
}

/** A column's heights are asked for one after another, so it is kept for a while. */
const CACHED_COLUMNS = 96;
const SLICE_MILLISECONDS = 6;
/** Coarse tiles hold their stand-ins already. */
const NO_STAND_INS = new Int32Array(0);

/** One version of a map, as a world's source of chunks. */
export class TileSource implements ChunkSource {
  /** Four tiles share a request, and a browser opens six connections to a host. */
  readonly capacity = 24;
  readonly lodCount = MAX_LEVEL + 1;
  readonly loadsColumns = true;
  readonly coarseFirst = true;
  readonly bounds: Bounds;
  private readonly cells = new Recent<string, Promise<Cells | undefined>>(CACHED_COLUMNS);
  private readonly slicer = new TimeSlicer(SLICE_MILLISECONDS);

  /** `onFailure` is awaited before a failure is passed on. */
  constructor(
    private readonly manifest: Manifest,
    private readonly reader: TileReader,
    private readonly blocks: MapBlocks,
    private readonly onFailure: () => Promise<void>,
  ) {
    this.bounds = manifest.bounds;
  }

  async load({ lod, x, z, ys }: ChunkRequest): Promise<ChunkResult> {
    const address = { level: lod, x, z };
    const cells = await remember(this.cells, keyOf(address), 1, () => this.cellsAt(address)).catch(
      async (error: unknown) => (await this.onFailure(), Promise.reject(error)),
    );
    if (!cells) return { chunks: [], waterOffset: 0 };
    const chunks: ChunkResult['chunks'] = [];
    for (const bottom of ys.map((y) => y * CHUNK_SIZE)) {
      const isOutside = bottom >= cells.top || bottom + CHUNK_SIZE <= cells.bottom;
      chunks.push(isOutside ? AIR : await this.slicer.run(() => chunkOfColumns(cells.columns, bottom).pack()));
    }
    return { chunks, heightmap: cells.heightmap, waterOffset: cells.waterOffset, lamps: cells.lamps };
  }

  rest(): void {}

  private async cellsAt(address: Address): Promise<Cells | undefined> {
    const tile = await this.tileAt(address);
    if (!tile) return undefined;
    this.blocks.addBiomes(address, tile.biomes);
    return this.slicer.run(() => cellsOf(tile, address.level, this.manifest.hasGround, this.blocks.world.blocks));
  }

  /** Above the map's top level, tiles are merged here. */
  private async tileAt(address: Address): Promise<Tile | undefined> {
    const { topLevel, hasGround, bounds } = this.manifest;
    const side = CHUNK_SIZE * 2 ** address.level;
    const overlaps = (at: number, axis: number): boolean =>
      at * side < bounds.max[axis] && (at + 1) * side > bounds.min[axis];
    if (!overlaps(address.x, 0) || !overlaps(address.z, 2)) return undefined;
    if (address.level > topLevel) {
      const children = await Promise.all(childrenOf(address).map((child) => this.tileAt(child)));
      return this.slicer.run(() =>
        mergeTiles(children, address.level, (columns) => mergeColumns(columns, hasGround, NO_STAND_INS)),
      );
    }
    const bytes = await this.reader.bytesOf(address);
    if (!bytes) return undefined;
    const opened = await this.slicer.run(() => openTile(bytes));
    const voxels = await this.blocks.voxelsOf(opened.palette);
    return this.slicer.run(() => opened.read(voxels));
  }
}

function cellsOf(tile: Tile, level: number, hasGround: boolean, blocks: Blocks): Cells {
  if (level === 0) {
    const heightmap = heightmapOf(tile.columns, (voxel) => blocks.shadesSky(voxel));
    return { columns: tile.columns, ...heightRangeOf(tile.columns), heightmap, waterOffset: 0 };
  }
  const traitsOf = (voxel: Voxel): VoxelTraits => {
    const block = blocks.get(voxel);
    const isWater = block?.liquid === true && blocks.kindOf(voxel) === Kind.translucent;
    return { isTranslucent: isWater, shadesSky: blocks.shadesSky(voxel), skyAbsorb: block?.absorb[3] ?? 0 };
  };
  const coarse = hasGround ? coarsenGround(tile.columns, 2 ** level, traitsOf) : coarsenModel(tile.columns, 2 ** level);
  return { ...coarse, ...heightRangeOf(coarse.columns), lamps: tile.lamps };
}
