import type { ErrorCode } from '../../base/errors.js';
import { type ChunkPosition, GAME_CHUNK_SIZE, slotOf } from '../../minecraft/anvil/region.js';
import { ChunkReader, type ReadChunk } from '../../minecraft/columns/chunk-reader.js';
import { gameChunksOf, tileOfChunks } from '../../minecraft/columns/detail-column.js';
import type { Save } from '../../minecraft/save/save.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import { AIR } from '../../voxels/voxel.js';
import type { BlockTable } from './block-table.js';
import type { Ground } from './ground.js';
import { HashedChunks } from './hashed-chunks.js';
import type { SkipCounts, SkipReason } from './recipe.js';

const ROCKS: Record<string, string> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};
const MAX_NAMED_PROBLEMS = 8;
const REASONS: Partial<Record<ErrorCode, SkipReason>> = {
  'unknown-format': 'unfamiliar',
  'limit-exceeded': 'oversized',
};

export function saveGround({ dimension, regions, settings }: ReturnType<Save['select']>, table: BlockTable): Ground {
  const hashed = new HashedChunks(regions.fetch);
  const reader = new ChunkReader(settings, hashed.fetch);
  /** The voxel for each of the reader's ids. */
  const voxels = [AIR];
  return {
    rock: ROCKS[dimension] ?? 'minecraft:stone',
    addToFingerprint: (fingerprint, range) => hashed.addTo(fingerprint, range),

    async read(x, z) {
      const chunks = await gameChunksOf(reader, x, z);
      if (chunks.length === 0) return undefined;
      for (const state of reader.table.states.slice(voxels.length)) voxels.push(table.voxelOf(state));
      return { ...tileOfChunks(chunks, reader, new Int32Array(voxels)), isExplored: exploredBy(chunks) };
    },

    skippedIn({ left, back, right, front }) {
      const isOwn = ([x, z]: ChunkPosition): boolean =>
        x >= left * 2 && x < right * 2 && z >= back * 2 && z < front * 2;
      // A chunk is read again for each neighbour that has numeric ids.
      const unfinished = new Set(reader.unfinished.filter(isOwn).map(slotOf));
      const own = reader.problems.filter(({ position }) => isOwn(position));
      const problems = new Map(own.map((problem) => [slotOf(problem.position), problem]));
      const reasons = Array.from(problems.values(), ({ code }) => REASONS[code] ?? 'damaged');
      const skipped = countReasons([...reasons, ...Array<SkipReason>(unfinished.size).fill('unfinished')]);
      if (problems.size === 0) return unfinished.size > 0 ? { skipped } : {};

      const warnings = Array.from(problems.values(), (problem) => regions.describe(problem));
      const more = warnings.splice(MAX_NAMED_PROBLEMS).length;
      if (more > 0) warnings[MAX_NAMED_PROBLEMS - 1] += ` So are ${more} more chunks of that file.`;
      return { warnings, skipped, unreadable: [...problems.keys()].sort((a, b) => a - b) };
    },
  };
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
