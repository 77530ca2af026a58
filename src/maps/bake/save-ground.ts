import type { ErrorCode } from '../../base/errors.js';
import { type ChunkPosition, GAME_CHUNK_SIZE, slotOf } from '../../minecraft/anvil/region.js';
import { ChunkReader, type ReadChunk } from '../../minecraft/columns/chunk-reader.js';
import { detailsOf, gameChunksOf, tileOfChunks } from '../../minecraft/columns/detail-column.js';
import { plainTextOf, type Sign } from '../../minecraft/entities/sign-text.js';
import { parseData } from '../../minecraft/game/block-data.js';
import type { StateTable } from '../../minecraft/game/state-table.js';
import { splitData } from '../../minecraft/game/states.js';
import { type ChunkStore, describeProblem } from '../../minecraft/save/chunk-store.js';
import { type Region, Regions } from '../../minecraft/save/regions.js';
import type { Save } from '../../minecraft/save/save.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR } from '../../voxels/voxel.js';
import { hasChangedSince } from '../disk/files.js';
import { placeOf } from '../disk/lazy-files.js';
import type { BlockTable } from './block-table.js';
import { ChunkStamps, keyOfChunk } from './chunk-stamps.js';
import type { Ground, Skipped, TileRange } from './ground.js';
import { HashedChunks } from './hashed-chunks.js';
import type { Recipe, SkipCounts, SkipReason } from './recipe.js';

const ROCKS: Record<string, string> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};
const MAX_NAMED_PROBLEMS = 8;
const REASONS: Partial<Record<ErrorCode, SkipReason>> = {
  'unknown-format': 'unfamiliar',
  'limit-exceeded': 'oversized',
};

export function saveGround(
  { dimension, store, settings }: ReturnType<Save['select']>,
  { save, since }: Recipe,
  table: BlockTable,
): Ground {
  const hashed = new HashedChunks(store.fetch);
  const signs = new Map<string, Sign[]>();
  const reader = new ChunkReader(settings, hashed.fetch);
  const isTouched = ({ path }: Region): Promise<boolean> => hasChangedSince(placeOf(save!.files, path), since);
  /** The voxel for each of the reader's ids. */
  const voxels = [AIR];
  return {
    rock: ROCKS[dimension] ?? 'minecraft:stone',

    async read(x, z) {
      const chunks = await gameChunksOf(reader, x, z);
      if (chunks.length === 0) return undefined;
      for (const state of reader.table.states.slice(voxels.length)) voxels.push(table.voxelOf(state));
      if (save!.hasSigns)
        signs.set(
          keyOfChunk([x, z]),
          chunks.flatMap((chunk) => signsOf(chunk, reader.table)),
        );
      const tile = tileOfChunks(chunks, reader, new Int32Array(voxels));
      return { ...tile, ...detailsOf(chunks, tile.biomes), isExplored: exploredBy(chunks) };
    },

    chunks: {
      stampsIn: async (range) =>
        store instanceof Regions
          ? ChunkStamps.read({ regions: store, since, isTouched }, range)
          : ChunkStamps.ofRegions(save!.regions, since, range),
      hashesOf: (stamps, known) => hashed.hashesOf(stamps, known),
      skippedIn: (range, unfinished) => skippedIn(range, unfinished, reader, store),
      signsOf: (x, z) => signs.get(keyOfChunk([x, z])) ?? [],
    },
  };
}

function signsOf({ position, sections }: ReadChunk, { states }: StateTable): Sign[] {
  const signs: Sign[] = [];
  for (const section of sections) {
    for (const id of section.states) {
      const { sign } = parseData(splitData(states[id])[1]);
      for (let cell = sign ? section.ids.indexOf(id) : -1; cell >= 0; cell = section.ids.indexOf(id, cell + 1)) {
        const [x, y, z] = [position[0], section.y, position[1]].map((value) => value * GAME_CHUNK_SIZE);
        signs.push([x + (cell & 15), y + (cell >> 8), z + ((cell >> 4) & 15), plainTextOf(sign!)]);
      }
    }
  }
  return signs;
}

function skippedIn(
  { left, back, right, front }: TileRange,
  known: number[],
  reader: ChunkReader,
  store: ChunkStore,
): Skipped {
  const isOwn = ([x, z]: ChunkPosition): boolean => x >= left * 2 && x < right * 2 && z >= back * 2 && z < front * 2;
  const sorted = (slots: Iterable<number>): number[] => [...slots].sort((a, b) => a - b);
  // A chunk is read again for each neighbour whose blocks join it.
  const unfinished = sorted(new Set([...known, ...reader.unfinished.filter(isOwn).map(slotOf)]));
  const own = reader.problems.filter(({ position }) => isOwn(position));
  const problems = new Map(
    own.filter(({ isPartial }) => !isPartial).map((problem) => [slotOf(problem.position), problem]),
  );
  const reasons = Array.from(problems.values(), ({ code }) => REASONS[code] ?? 'damaged');
  const skipped = countReasons([...reasons, ...Array<SkipReason>(unfinished.length).fill('unfinished')]);
  const ofUnfinished = unfinished.length > 0 ? { skipped, unfinished } : {};
  const partial = own.find(({ isPartial }) => isPartial);
  if (problems.size === 0) return { ...ofUnfinished, ...(partial && { warnings: [describeProblem(store, partial)] }) };

  const inOrder = sorted(problems.keys());
  const warnings = inOrder.map((slot) => describeProblem(store, problems.get(slot)!));
  const more = warnings.splice(MAX_NAMED_PROBLEMS).length;
  if (more > 0) warnings[MAX_NAMED_PROBLEMS - 1] += ` So are ${more} more chunks of that file.`;
  return { ...ofUnfinished, warnings, skipped, unreadable: inOrder };
}

function countReasons(reasons: SkipReason[]): SkipCounts {
  const counts: SkipCounts = {};
  for (const reason of reasons) counts[reason] = (counts[reason] ?? 0) + 1;
  return counts;
}

function exploredBy(chunks: ReadChunk[]): Uint8Array {
  const isExplored = new Uint8Array(CHUNK_ROWS);
  for (const { position } of chunks) {
    const [left, back] = position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    for (let z = back; z < back + GAME_CHUNK_SIZE; z++)
      isExplored.fill(1, z * CHUNK_SIZE + left, z * CHUNK_SIZE + left + GAME_CHUNK_SIZE);
  }
  return isExplored;
}
