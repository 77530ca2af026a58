import type { ErrorCode } from '../../base/errors.js';
import { type ChunkPosition, GAME_CHUNK_SIZE, slotOf } from '../../minecraft/anvil/region.js';
import { type Sign, signsOf } from '../../minecraft/anvil/signs.js';
import { ChunkReader, type ReadChunk } from '../../minecraft/columns/chunk-reader.js';
import { gameChunksOf, tileOfChunks } from '../../minecraft/columns/detail-column.js';
import type { Compound } from '../../minecraft/nbt/tags.js';
import type { Region, Regions } from '../../minecraft/save/regions.js';
import type { Save } from '../../minecraft/save/save.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR } from '../../voxels/voxel.js';
import { hasChangedSince } from '../disk/files.js';
import { placeOf } from '../disk/lazy-files.js';
import { childrenOf } from '../format/address.js';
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
  { dimension, regions, settings }: ReturnType<Save['select']>,
  { save, since }: Recipe,
  table: BlockTable,
): Ground {
  const hashed = new HashedChunks(regions.fetch);
  const signs = new Map<string, Sign[]>();
  const noteSigns = (root: Compound, position: ChunkPosition): unknown =>
    signs.set(keyOfChunk(position), signsOf(root, position));
  const reader = new ChunkReader(settings, hashed.fetch, save!.hasSigns ? noteSigns : undefined);
  const isTouched = ({ path }: Region): Promise<boolean> => hasChangedSince(placeOf(save!.files, path), since);
  /** The voxel for each of the reader's ids. */
  const voxels = [AIR];
  return {
    rock: ROCKS[dimension] ?? 'minecraft:stone',

    async read(x, z) {
      const chunks = await gameChunksOf(reader, x, z);
      if (chunks.length === 0) return undefined;
      for (const state of reader.table.states.slice(voxels.length)) voxels.push(table.voxelOf(state));
      return { ...tileOfChunks(chunks, reader, new Int32Array(voxels)), isExplored: exploredBy(chunks) };
    },

    chunks: {
      stampsIn: (range) => ChunkStamps.read({ regions, since, isTouched }, range),
      hashesOf: (stamps, known) => hashed.hashesOf(stamps, known),
      skippedIn: (range, unfinished) => skippedIn(range, unfinished, reader, regions),
      signsOf: (x, z) =>
        childrenOf({ level: 1, x, z }).flatMap((chunk) => signs.get(keyOfChunk([chunk.x, chunk.z])) ?? []),
    },
  };
}

function skippedIn(
  { left, back, right, front }: TileRange,
  known: number[],
  reader: ChunkReader,
  regions: Regions,
): Skipped {
  const isOwn = ([x, z]: ChunkPosition): boolean => x >= left * 2 && x < right * 2 && z >= back * 2 && z < front * 2;
  const sorted = (slots: Iterable<number>): number[] => [...slots].sort((a, b) => a - b);
  // A chunk is read again for each neighbour that has numeric ids.
  const unfinished = sorted(new Set([...known, ...reader.unfinished.filter(isOwn).map(slotOf)]));
  const own = reader.problems.filter(({ position }) => isOwn(position));
  const problems = new Map(own.map((problem) => [slotOf(problem.position), problem]));
  const reasons = Array.from(problems.values(), ({ code }) => REASONS[code] ?? 'damaged');
  const skipped = countReasons([...reasons, ...Array<SkipReason>(unfinished.length).fill('unfinished')]);
  const ofUnfinished = unfinished.length > 0 ? { skipped, unfinished } : {};
  if (problems.size === 0) return ofUnfinished;

  const inOrder = sorted(problems.keys());
  const warnings = inOrder.map((slot) => regions.describe(problems.get(slot)!));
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
