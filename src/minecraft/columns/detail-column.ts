// A column of chunks at full detail, which is 2 × 2 game chunks.
import { chunkOfCells, type ChunkWindow } from '../../world/cells.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../../world/space.js';
import type { Voxel } from '../../world/voxel.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import { connectBlocks, type StateVolume } from '../game/connect.js';
import { type ChunkReader, LAYER_CELLS, type ReadChunk, topOf } from './chunk-reader.js';
import { BIOME_SIDE, BIOME_SPACING, type Column } from './jobs.js';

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

/** For a column's cells. Every column uses it, so nothing may be awaited while it is in use. */
let scratch = new Uint16Array(0);

/** A column's blocks, as ids into the reader's table. */
export interface ColumnBlocks extends Pick<Column, 'biomes'> {
  /** Its game chunks that exist. */
  own: ReadChunk[];
  /** The y of each chunk that may hold blocks. */
  ys: Set<number>;
  ids: Uint16Array;
  windowOf: (y: number) => ChunkWindow;
}

export function detailColumn(reader: ChunkReader, chunkX: number, chunkZ: number): Promise<Column> {
  return withColumnBlocks(reader, chunkX, chunkZ, ({ own, ys, ids, windowOf, biomes }) => {
    const { states } = reader.table;
    const cells = { palette: states.map((_, id) => id as Voxel), indices: ids };
    const chunks = new Map(Array.from(ys, (y) => [y, chunkOfCells(cells, windowOf(y)).pack()]));
    const heightmap = new Int32Array(CHUNK_ROWS).fill(NO_HEIGHT);
    forEachTop(own, reader, 1, (column, top) => (heightmap[column] = top));
    return { states, chunks, waterOffset: 0, heightmap, biomes };
  });
}

/** The blocks are valid only until `use` returns. */
export async function withColumnBlocks<Result>(
  reader: ChunkReader,
  chunkX: number,
  chunkZ: number,
  use: (blocks: ColumnBlocks) => Result,
): Promise<Result> {
  const read = async (offsets: ChunkPosition[]): Promise<ReadChunk[]> => {
    const found: ReadChunk[] = [];
    await reader.forEach(
      offsets.map(([x, z]) => [chunkX * 2 + x, chunkZ * 2 + z]),
      (chunk) => found.push(chunk),
    );
    return found;
  };
  const own = await read(OWN);
  const ys = new Set(own.flatMap(({ sections }) => sections.map(({ y }) => (y * GAME_CHUNK_SIZE) >> CHUNK_SHIFT)));

  // Blocks with numeric ids take their shapes from their neighbours, so those need a margin all round.
  const margin = own.some(({ isNumeric }) => isNumeric) ? 2 : 0;
  const [lowest, highest] = ys.size > 0 ? [Math.min(...ys), Math.max(...ys)] : [0, -1];
  const [side, height] = [CHUNK_SIZE + 2 * margin, (highest - lowest + 1) * CHUNK_SIZE];
  const chunks = margin > 0 ? [...own, ...(await read(AROUND))] : own;
  if (scratch.length < side * height * side) scratch = new Uint16Array(side * height * side);
  const volume: StateVolume = { size: [side, height, side], ids: scratch.subarray(0, side * height * side).fill(0) };
  const [left, back] = [chunkX * CHUNK_SIZE - margin, chunkZ * CHUNK_SIZE - margin];
  for (const chunk of chunks) {
    copyInto(
      volume,
      chunk,
      chunk.position[0] * GAME_CHUNK_SIZE - left,
      -lowest * CHUNK_SIZE,
      chunk.position[1] * GAME_CHUNK_SIZE - back,
    );
  }
  const isNumeric = (x: number, z: number): boolean =>
    own.some(
      (chunk) =>
        chunk.isNumeric &&
        chunk.position[0] === (left + x) >> GAME_CHUNK_SHIFT &&
        chunk.position[1] === (back + z) >> GAME_CHUNK_SHIFT,
    );
  if (margin > 0) connectBlocks(volume, reader.table, isNumeric);

  const windowOf = (y: number): ChunkWindow => ({
    first: ((y - lowest) * CHUNK_SIZE * side + margin) * side + margin,
    strideZ: side,
    strideY: side * side,
  });
  return use({ own, ys, ids: volume.ids, windowOf, biomes: biomesOf(own, reader) });
}

/**
 * Copies the part of a game chunk that falls in the volume, when its cell 0, 0, 0 is at x, y, z. Cells move two to a
 * word, so x must be even.
 */
function copyInto(
  { size: [side, height], ids: target }: StateVolume,
  { sections }: ReadChunk,
  x: number,
  y: number,
  z: number,
): void {
  const [fromX, toX] = [Math.max(0, -x), Math.min(GAME_CHUNK_SIZE, side - x)];
  const [fromZ, toZ] = [Math.max(0, -z), Math.min(GAME_CHUNK_SIZE, side - z)];
  const targetPairs = new Int32Array(target.buffer);
  for (const section of sections) {
    const bottom = y + section.y * GAME_CHUNK_SIZE;
    const pairs = new Int32Array(section.ids.buffer);
    for (let layer = 0; layer < GAME_CHUNK_SIZE && bottom >= 0 && bottom < height; layer++) {
      for (let row = fromZ; row < toZ; row++) {
        const from = (layer * LAYER_CELLS + row * GAME_CHUNK_SIZE) >> 1;
        const to = (((bottom + layer) * side + z + row) * side + x) >> 1;
        for (let pair = fromX >> 1; pair < toX >> 1; pair++) targetPairs[to + pair] = pairs[from + pair];
      }
    }
  }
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
