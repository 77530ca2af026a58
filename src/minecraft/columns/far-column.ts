// A column of chunks at a coarse LOD. Each of its 32 × 32 columns of cells stands for one column of blocks, picked from
// those that it covers. So no LOD reads more than 1,024 game chunks, however much land it covers.

import { columnsOfRuns, runsOfColumns } from '../../columns/convert.js';
import { sealCaves } from '../../columns/seal-caves.js';
import { idAt } from '../../columns/section-cells.js';
import { bitsOf, type Traits } from '../../columns/traits.js';
import { type Lamp, MAX_LAMP_DEPTH, thinLamps } from '../../voxels/lamps.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { VoxelTraits } from '../../world/source/source.js';
import { chunkFromRuns } from '../../world/terrain/chunk-from-runs.js';
import { coarsen, usualWaterOffset } from '../../world/terrain/coarsen.js';
import { ColumnRuns } from '../../world/terrain/column-runs.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE, REGION_SHIFT } from '../anvil/region.js';
import type { StateInfo, StateTable } from '../game/state-table.js';
import { isWaterlogged, LAVA_STATE, type State, WATER_STATE } from '../game/states.js';
import { lightOf } from '../looks/light.js';
import { type ChunkReader, LAYER_CELLS, type ReadChunk, topOf } from './chunk-reader.js';
import { BIOME_SIDE, BIOME_SPACING, type Column } from './jobs.js';

const WATER: VoxelTraits = { isTranslucent: true, shadesSky: true, skyAbsorb: 1 };
const LAND: VoxelTraits = { isTranslucent: false, shadesSky: true, skyAbsorb: 0 };

export async function farColumn(reader: ChunkReader, lod: number, chunkX: number, chunkZ: number): Promise<Column> {
  const { table } = reader;
  const step = 2 ** lod;
  const farIds: Voxel[] = [];
  const farIdOf = (id: number): Voxel => (farIds[id] ??= standInFor(id, table));
  const samples = Array.from({ length: CHUNK_ROWS }, () => new ColumnRuns());
  const biomes: Column['biomes'] = [];
  const lamps: Lamp[][] = [];
  const isLampId: boolean[] = [];
  const width = Math.min(step, GAME_CHUNK_SIZE);

  await reader.forEach(positionsFor(lod, chunkX, chunkZ), (chunk) => {
    const tops: number[] = [];
    for (let z = 0; z < GAME_CHUNK_SIZE; z += width) {
      for (let x = 0; x < GAME_CHUNK_SIZE; x += width) {
        const [cellX, cellZ] = [x, z].map(
          (within, axis) => ((chunk.position[axis] * GAME_CHUNK_SIZE + within) >> lod) & CHUNK_MASK,
        );
        const { column, top } = pickColumn(chunk, x, z, width, (id) => farIdOf(id) !== AIR);
        tops.push(top);
        if (top === NO_HEIGHT) continue;
        samples[cellZ * CHUNK_SIZE + cellX] = runsOf(chunk, column, farIdOf);
        biomes[Math.floor(cellZ / BIOME_SPACING) * BIOME_SIDE + Math.floor(cellX / BIOME_SPACING)] ??= chunk.biomeAt(
          x,
          top,
          z,
        );
      }
    }
    lamps.push(lampsOf(chunk, tops, (id) => (isLampId[id] ??= isLamp(table.infoOf(id)))));
  });

  const water = table.idOf(WATER_STATE);
  const sampled = columnsOfRuns(samples);
  const ground = reader.settings.keepsCaves ? sampled : sealCaves(sampled, traitsOfTable(table));
  const coarse = runsOfColumns(ground).map((runs) => coarsen(runs, step, (voxel) => (voxel === water ? WATER : LAND)));
  const columns = coarse.map(({ runs }) => runs);
  const filled = columns.filter(({ tops }) => tops.length > 0);
  const chunks: Column['chunks'] = new Map();
  const lowest = Math.min(...filled.map(({ tops }) => tops[0])) >> CHUNK_SHIFT;
  for (let y = lowest; filled.some(({ top }) => top > y * CHUNK_SIZE); y++)
    chunks.set(y, chunkFromRuns(columns, y * CHUNK_SIZE).pack());
  return {
    states: table.states,
    chunks,
    biomes,
    lamps: thinLamps(lamps.flat(), lod),
    waterOffset: usualWaterOffset(coarse),
  };
}

/** Every game chunk of the column, or where a cell is wider than one, the middle one of each cell. By region. */
function positionsFor(lod: number, chunkX: number, chunkZ: number): ChunkPosition[] {
  const across = 2 ** (lod + CHUNK_SHIFT - GAME_CHUNK_SHIFT);
  const stride = Math.max(1, across / CHUNK_SIZE);
  const positions: ChunkPosition[] = [];
  for (let z = stride >> 1; z < across; z += stride) {
    for (let x = stride >> 1; x < across; x += stride) positions.push([chunkX * across + x, chunkZ * across + z]);
  }
  return positions.sort(
    (a, b) => (a[1] >> REGION_SHIFT) - (b[1] >> REGION_SHIFT) || (a[0] >> REGION_SHIFT) - (b[0] >> REGION_SHIFT),
  );
}

/** Dimmer ones, such as a mushroom or lichen, would not show from afar. */
function isLamp(state: State): boolean {
  return Math.max(...lightOf(state)) >= 10;
}

/** The lamps near the surface, whose height `tops` has for a square grid over the chunk. */
function lampsOf({ sections, position }: ReadChunk, tops: number[], isLampId: (id: number) => boolean): Lamp[] {
  const lamps: Lamp[] = [];
  const across = Math.sqrt(tops.length);
  const lowest = Math.min(...tops) - MAX_LAMP_DEPTH;
  for (const { y: section, ids } of sections.filter(({ y }) => (y + 1) * GAME_CHUNK_SIZE > lowest)) {
    for (let cell = 0; cell < ids.length; cell++) {
      if (ids[cell] === 0 || !isLampId(ids[cell])) continue;
      const [x, z] = [cell % GAME_CHUNK_SIZE, (cell % LAYER_CELLS) >> GAME_CHUNK_SHIFT];
      const y = section * GAME_CHUNK_SIZE + Math.floor(cell / LAYER_CELLS);
      const top = tops[((z * across) >> GAME_CHUNK_SHIFT) * across + ((x * across) >> GAME_CHUNK_SHIFT)];
      if (y >= top - MAX_LAMP_DEPTH)
        lamps.push([position[0] * GAME_CHUNK_SIZE + x, y, position[1] * GAME_CHUNK_SIZE + z, ids[cell] as Voxel]);
    }
  }
  return lamps;
}

export function traitsOfState(state: StateInfo): Traits {
  return { isOpaque: state.bulk === 'opaque', isGrass: state.name === 'grass_block', isLamp: isLamp(state) };
}

function traitsOfTable(table: StateTable): Uint8Array {
  return Uint8Array.from(table.states, (_, id) => bitsOf(traitsOfState(table.infoOf(id))));
}

/** What is too small to show from afar leaves only its water. Liquids lose their levels. */
export function standInFor(id: number, table: StateTable): Voxel {
  const info = table.infoOf(id);
  if (info.name === 'lava') return table.idOf(LAVA_STATE) as Voxel;
  if (info.bulk === 'opaque' || info.bulk === 'large' || /^(powder_)?snow$/.test(info.name)) return id as Voxel;
  return info.name === 'water' || isWaterlogged(info) ? (table.idOf(WATER_STATE) as Voxel) : AIR;
}

/**
 * Of four columns of blocks in a square, the second highest. So whatever covers half of the square is kept, be it a
 * thin wall, a roof or a tree, and a lone pole is not.
 */
function pickColumn(chunk: ReadChunk, x: number, z: number, width: number, isShown: (id: number) => boolean) {
  const offsets = [width >> 2, (3 * width) >> 2];
  const columns = offsets.flatMap((dz) => offsets.map((dx) => x + dx + (z + dz) * GAME_CHUNK_SIZE));
  return columns.map((column) => ({ column, top: topOf(chunk, column, isShown) })).sort((a, b) => b.top - a.top)[1];
}

function runsOf({ sections }: ReadChunk, column: number, farIdOf: (id: number) => Voxel): ColumnRuns {
  const runs = new ColumnRuns();
  for (const section of sections) {
    const bottom = section.y * GAME_CHUNK_SIZE;
    runs.push(bottom, AIR);
    for (let layer = 0; layer < GAME_CHUNK_SIZE; layer++)
      runs.push(bottom + layer + 1, farIdOf(idAt(section, layer * LAYER_CELLS + column)));
  }
  return runs;
}
