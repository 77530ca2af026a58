// A column of chunks at a coarse LOD, made from tiles just as a bake makes them. No LOD reads more than 32 × 32 game
// chunks: where a cell is wider than a game chunk, the game chunk in the cell's middle stands for all of it.

import { chunkOfColumns, heightRangeOf } from '../../columns/chunks.js';
import { coarsenGround, type VoxelTraits } from '../../columns/coarsen.js';
import { coarseTile, isEmpty, lampsOf, type Tile } from '../../columns/tile.js';
import { type Lamp, thinLamps } from '../../voxels/lamps.js';
import { CHUNK_SHIFT, CHUNK_SIZE } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import { WATER_STATE } from '../game/states.js';
import type { ChunkReader, ReadChunk } from './chunk-reader.js';
import { tileOfChunks } from './detail-column.js';
import { FarBlocks } from './far-blocks.js';
import type { Column } from './jobs.js';

const WATER: VoxelTraits = { isTranslucent: true, shadesSky: true, skyAbsorb: 1 };
const LAND: VoxelTraits = { isTranslucent: false, shadesSky: true, skyAbsorb: 0 };

/** At this level, a cell is as wide as a game chunk. */
const MAX_WHOLE_LEVEL = GAME_CHUNK_SHIFT;
/** The game chunks under a tile of this level, 8 × 8 of them, are read together. */
const BATCH_LEVEL = 2;

export async function farColumn(reader: ChunkReader, lod: number, chunkX: number, chunkZ: number): Promise<Column> {
  const { table } = reader;
  const level = Math.min(lod, MAX_WHOLE_LEVEL);
  const mosaic = new Mosaic(reader, 2 ** (lod - level));
  const tile = await mosaic.tileAt(level, chunkX, chunkZ);
  const chunks: Column['chunks'] = new Map();
  if (!tile) return { states: table.states, chunks, biomes: [], waterOffset: 0 };

  const water = table.idOf(WATER_STATE);
  const { columns, waterOffset } = coarsenGround(tile.columns, 2 ** lod, (voxel) => (voxel === water ? WATER : LAND));
  const { bottom, top } = heightRangeOf(columns);
  for (let y = bottom >> CHUNK_SHIFT; y * CHUNK_SIZE < top; y++)
    chunks.set(y, chunkOfColumns(columns, y * CHUNK_SIZE).pack());
  const lamps = thinLamps(
    tile.lamps!.map((lamp) => mosaic.lampInSave(lamp)),
    lod,
  );
  return { states: table.states, chunks, biomes: tile.biomes, lamps, mixtures: tile.mixtures, waterOffset };
}

/** Every `stride`-th game chunk along x and z, pushed together. With a stride of 1, that is the save itself. */
class Mosaic {
  private readonly blocks: FarBlocks;

  constructor(
    private readonly reader: ChunkReader,
    private readonly stride: number,
  ) {
    this.blocks = new FarBlocks(reader.table);
  }

  /** `batch` has the game chunks under the tile, once they have been read. */
  async tileAt(level: number, x: number, z: number, batch?: ReadChunk[]): Promise<Tile | undefined> {
    if (!batch && level <= BATCH_LEVEL) return this.tileAt(level, x, z, await this.read(level, x, z));
    if (level === 0) return this.leafAt(x, z, batch!);
    const children: (Tile | undefined)[] = [];
    for (let quadrant = 0; quadrant < 4; quadrant++)
      children.push(await this.tileAt(level - 1, x * 2 + (quadrant & 1), z * 2 + (quadrant >> 1), batch));
    const { keepsCaves } = this.reader.settings;
    return coarseTile(children, level, { hasGround: true, keepsCaves }, this.blocks.tables);
  }

  lampInSave([x, y, z, voxel]: Lamp): Lamp {
    const inSave = (block: number): number =>
      this.chunkInSave(block >> GAME_CHUNK_SHIFT) * GAME_CHUNK_SIZE + (block & (GAME_CHUNK_SIZE - 1));
    return [inSave(x), y, inSave(z), voxel];
  }

  private chunkInSave(inMosaic: number): number {
    return inMosaic * this.stride + (this.stride >> 1);
  }

  /** The game chunks under a tile, with their positions in the mosaic. */
  private async read(level: number, x: number, z: number): Promise<ReadChunk[]> {
    const across = 2 << level;
    const positions = Array.from({ length: across ** 2 }, (_, index): ChunkPosition => [
      this.chunkInSave(x * across + (index % across)),
      this.chunkInSave(z * across + Math.floor(index / across)),
    ]);
    const chunks: ReadChunk[] = [];
    await this.reader.forEach(positions, (chunk) => {
      const position = chunk.position.map((value) => Math.floor(value / this.stride)) as ChunkPosition;
      chunks.push({ ...chunk, position });
    });
    return chunks;
  }

  private leafAt(x: number, z: number, batch: ReadChunk[]): Tile | undefined {
    const own = batch.filter(({ position }) => position[0] >> 1 === x && position[1] >> 1 === z);
    if (own.length === 0) return undefined;
    const { tables } = this.blocks;
    const tile = tileOfChunks(own, this.reader, Int32Array.from(tables.traits.keys()));
    return isEmpty(tile) ? undefined : { ...tile, lamps: lampsOf(tile.columns, x, z, tables) };
  }
}
