// A column of chunks at full detail, which is 2 × 2 game chunks.

import { columnsOfSections } from '../../columns/kernels.js';
import { BIOME_SIDE, BIOME_SPACING, type Tile } from '../../columns/tile.js';
import { chunkOfCells } from '../../voxels/cells.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { Section } from '../anvil/section.js';
import { connectBlocks } from '../game/connect.js';
import { type ChunkReader, type ReadChunk, topOf } from './chunk-reader.js';
import { ColumnVolume } from './column-volume.js';
import type { Column } from './jobs.js';

/** In game chunks from the column's first one: its own four, and the eight that touch those. */
const OWN: ChunkPosition[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];
const AROUND = [0, 1].flatMap((along): ChunkPosition[] => [
  [-1, along],
  [2, along],
  [along, -1],
  [along, 2],
]);

/** In blocks. A margin of one would do, but `ColumnVolume` needs an even number. */
const NEIGHBOR_MARGIN = 2;

export async function detailColumn(reader: ChunkReader, chunkX: number, chunkZ: number): Promise<Column> {
  const own = await gameChunksOf(reader, chunkX, chunkZ);
  const { ys, origin, ids } = new ColumnVolume(chunkX, chunkZ, own);
  const { states } = reader.table;
  const cells = { palette: states.map((_, id) => id as Voxel), indices: ids };
  const chunks: Column['chunks'] = new Map();
  for (const y of ys) {
    const window = { first: (y * CHUNK_SIZE - origin[1]) * CHUNK_ROWS, strideZ: CHUNK_SIZE, strideY: CHUNK_ROWS };
    chunks.set(y, chunkOfCells(cells, window).pack());
  }
  const heightmap = new Int32Array(CHUNK_ROWS).fill(NO_HEIGHT);
  forEachTop(own, reader, 1, (column, top) => (heightmap[column] = top));
  return { states, chunks, waterOffset: 0, heightmap, biomes: biomesOf(own, reader) };
}

/** The game chunks of a column that exist. Blocks with numeric ids have taken their shapes from their neighbours. */
export async function gameChunksOf(reader: ChunkReader, chunkX: number, chunkZ: number): Promise<ReadChunk[]> {
  const read = async (offsets: ChunkPosition[]): Promise<ReadChunk[]> => {
    const found: ReadChunk[] = [];
    await reader.forEach(
      offsets.map(([x, z]) => [chunkX * 2 + x, chunkZ * 2 + z]),
      (chunk) => found.push(chunk),
    );
    return found;
  };
  const own = await read(OWN);
  const numeric = own.filter(({ isNumeric }) => isNumeric);
  if (numeric.length === 0) return own;

  const around = await read(AROUND);
  const volume = new ColumnVolume(chunkX, chunkZ, own, NEIGHBOR_MARGIN);
  for (const chunk of around) volume.copy('in', chunk);
  const [left, , back] = volume.origin;
  connectBlocks(volume, reader.table, (x, z) =>
    numeric.some(
      ({ position }) =>
        position[0] === (left + x) >> GAME_CHUNK_SHIFT && position[1] === (back + z) >> GAME_CHUNK_SHIFT,
    ),
  );
  for (const chunk of numeric) volume.copy('out', chunk);
  return own;
}

/** The tile of level 0 that up to four game chunks make. `voxelOfId` gives the tile's voxel for each id of the reader. */
export function tileOfChunks(chunks: ReadChunk[], reader: ChunkReader, voxelOfId: Int32Array): Tile {
  const quadrants: Section[][] = [[], [], [], []];
  for (const { position, sections } of chunks) quadrants[(position[0] & 1) + 2 * (position[1] & 1)] = sections;
  return { columns: columnsOfSections(quadrants, voxelOfId), biomes: biomesOf(chunks, reader) };
}

function biomesOf(chunks: ReadChunk[], reader: ChunkReader): Column['biomes'] {
  const biomes: Column['biomes'] = [];
  forEachTop(chunks, reader, BIOME_SPACING, (column, top, chunk) => {
    const [x, z] = [column & CHUNK_MASK, column >> CHUNK_SHIFT];
    const biome = chunk.biomeAt(x % GAME_CHUNK_SIZE, top === NO_HEIGHT ? 0 : top, z % GAME_CHUNK_SIZE);
    biomes[(z * BIOME_SIDE + x) / BIOME_SPACING] = biome;
  });
  return biomes;
}

/** Finds the highest block that shades the sky, in columns that are `spacing` apart. `column` is x + 32z. */
function forEachTop(
  chunks: ReadChunk[],
  { table }: ChunkReader,
  spacing: number,
  visit: (column: number, top: number, chunk: ReadChunk) => void,
): void {
  const shadesSky = (id: number): boolean => table.infoOf(id).bulk === 'opaque' || table.infoOf(id).name === 'water';
  for (const chunk of chunks) {
    const [left, back] = chunk.position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    for (let z = 0; z < GAME_CHUNK_SIZE; z += spacing) {
      for (let x = 0; x < GAME_CHUNK_SIZE; x += spacing)
        visit((back + z) * CHUNK_SIZE + left + x, topOf(chunk, x + z * GAME_CHUNK_SIZE, shadesSky), chunk);
    }
  }
}
