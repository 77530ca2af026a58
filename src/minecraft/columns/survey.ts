// A look at some game chunks from above, from which the first view of a save is chosen.

import { idAt } from '../../columns/section-cells.js';
import { NO_HEIGHT, type Vec3 } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import { isInvisible, WATER_STATE } from '../game/states.js';
import { type ChunkReader, LAYER_CELLS, type ReadChunk, topOf } from './chunk-reader.js';
import type { Survey } from './jobs.js';

/** The names of the blocks that roofs, walls and paths are made of. */
const CRAFTED = new RegExp(
  [
    'planks|stairs|slab|brick|fence|_wall|glass|wool|concrete|door|:cobblestone|quartz|polished|smooth_|cut_|stripped',
    '_path|farmland|torch|lantern|rail|hay_|(iron|gold|copper|diamond|emerald)_block',
  ].join('|'),
);

function topIdOf({ sections }: ReadChunk, column: number, top: number): number {
  const section = sections.find(({ y }) => y === top >> GAME_CHUNK_SHIFT)!;
  return idAt(section, (top & (GAME_CHUNK_SIZE - 1)) * LAYER_CELLS + column);
}

export async function survey(reader: ChunkReader, positions: ChunkPosition[]): Promise<Survey> {
  const { table } = reader;
  const found: Survey = { fullest: undefined, hasUnfinished: false, chunks: [] };
  let highestScore = 0;
  const isVisible = (id: number): boolean => !isInvisible(table.infoOf(id));
  const waterId = table.idOf(WATER_STATE);
  const isCrafted: boolean[] = [];
  await reader.forEach(positions, (chunk) => {
    const { position, sections } = chunk;
    const [tops, built]: [number[], Vec3[]] = [[], []];
    let water: number | undefined;
    for (let column = 0; column < LAYER_CELLS; column++) {
      const top = topOf(chunk, column, isVisible);
      if (top === NO_HEIGHT) continue;
      tops.push(top);
      const id = topIdOf(chunk, column, top);
      if (id === waterId) water = Math.min(water ?? top, top);
      const [x, z] = [column % GAME_CHUNK_SIZE, column >> GAME_CHUNK_SHIFT];
      if ((isCrafted[id] ??= CRAFTED.test(table.infoOf(id).name)))
        built.push([position[0] * GAME_CHUNK_SIZE + x, top, position[1] * GAME_CHUNK_SIZE + z]);
    }
    if (tops.length === 0) return;
    const top = tops.sort((a, b) => a - b).at(-1)!;
    found.chunks.push({ position, top, ground: tops[tops.length >> 1], water, built });
    // Where someone has built, there are many kinds of block.
    const score = tops.length * sections.reduce((kinds, { states }) => kinds + states.length, 0);
    if (score <= highestScore) return;
    highestScore = score;
    found.fullest = { position, top };
  });
  return { ...found, hasUnfinished: reader.unfinished.length > 0 };
}
