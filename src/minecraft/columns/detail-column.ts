// A column of chunks at full detail, which is 2 × 2 game chunks.

import { getOrMake } from '../../base/get-or-make.js';
import { columnsOfSections } from '../../columns/kernels.js';
import { BIOME_SIDE, BIOME_SPACING, type Tile } from '../../columns/tile.js';
import { chunkOfCells } from '../../voxels/cells.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { Section } from '../anvil/section.js';
import { type ChunkReader, type ReadChunk, topOf } from './chunk-reader.js';
import { ColumnVolume } from './column-volume.js';
import type { Column } from './jobs.js';
import { joinChunks } from './join-chunks.js';

/** In game chunks from the column's first one. */
const OWN: ChunkPosition[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

export async function detailColumn(reader: ChunkReader, chunkX: number, chunkZ: number): Promise<Column> {
  const own = await gameChunksOf(reader, chunkX, chunkZ);
  const { ys, bottom, ids } = new ColumnVolume(own);
  const { states } = reader.table;
  const cells = { palette: states.map((_, id) => id as Voxel), indices: ids };
  const chunks: Column['chunks'] = new Map();
  for (const y of ys) {
    const window = { first: (y * CHUNK_SIZE - bottom) * CHUNK_ROWS, strideZ: CHUNK_SIZE, strideY: CHUNK_ROWS };
    chunks.set(y, chunkOfCells(cells, window).pack());
  }
  const heightmap = new Int32Array(CHUNK_ROWS).fill(NO_HEIGHT);
  forEachTop(own, reader, 1, (column, top) => (heightmap[column] = top));
  const biomes = biomesOf(own, reader);
  return { states, chunks, waterOffset: 0, heightmap, biomes, ...detailsOf(own, biomes) };
}

/** The game chunks of a column that exist, with their entities and their joins. */
export async function gameChunksOf(reader: ChunkReader, chunkX: number, chunkZ: number): Promise<ReadChunk[]> {
  const own: ReadChunk[] = [];
  await reader.forEach(
    OWN.map(([x, z]) => [chunkX * 2 + x, chunkZ * 2 + z]),
    (chunk) => own.push(chunk),
    true,
  );
  await joinChunks(own, reader);
  return own;
}

/** What a column has only at full detail. */
export function detailsOf(chunks: ReadChunk[], surface: Tile['biomes']): Pick<Tile, 'things' | 'deepBiomes'> {
  return { things: chunks.flatMap(({ things }) => things), deepBiomes: deepBiomesOf(chunks, surface) };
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

/** In each chunk, a column has the biome of its highest block there. */
function deepBiomesOf(chunks: ReadChunk[], surface: Tile['biomes']): Tile['deepBiomes'] {
  const layers = new Map<number, Tile['biomes']>();
  for (const chunk of chunks) {
    const [left, back] = chunk.position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    for (const y of new Set(chunk.sections.map((section) => section.y >> 1))) {
      const part = { ...chunk, sections: chunk.sections.filter((section) => section.y >> 1 === y) };
      for (let z = 0; z < GAME_CHUNK_SIZE; z += BIOME_SPACING) {
        for (let x = 0; x < GAME_CHUNK_SIZE; x += BIOME_SPACING) {
          const [top, square] = [
            topOf(part, x + z * GAME_CHUNK_SIZE, Boolean),
            ((back + z) * BIOME_SIDE + left + x) / BIOME_SPACING,
          ];
          const biome = top === NO_HEIGHT ? surface[square] : chunk.biomeAt(x, top, z);
          if (biome !== surface[square]) getOrMake(layers, y, () => [...surface])[square] = biome;
        }
      }
    }
  }
  return [...layers].sort(([a], [b]) => a - b);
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
