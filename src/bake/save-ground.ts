import { type ChunkPosition, GAME_CHUNK_SIZE } from '../minecraft/anvil/region.js';
import { ChunkReader, type ReadChunk } from '../minecraft/columns/chunk-reader.js';
import { biomesOf, gameChunksOf } from '../minecraft/columns/detail-column.js';
import type { ChunkFetcher } from '../minecraft/columns/jobs.js';
import type { Save } from '../minecraft/save/save.js';
import { Recent } from '../recent.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE } from '../world/space.js';
import { AIR } from '../world/voxel.js';
import type { BlockTable } from './block-table.js';
import type { Ground } from './ground.js';
import { columnsOfChunks } from './section-runs.js';

const ROCKS: Record<string, string> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};
/** Several times the size of a large region. */
const KEPT_CHUNK_BYTES = 128 * 2 ** 20;
const MAX_NAMED_PROBLEMS = 8;

export function saveGround({ dimension, regions, settings }: ReturnType<Save['select']>, table: BlockTable): Ground {
  // What was hashed is also what is baked, even if a running server writes to the file in between.
  const hashed = new Recent<string, Awaited<ReturnType<ChunkFetcher>>>(KEPT_CHUNK_BYTES);
  const reader = new ChunkReader(settings, async (positions) =>
    (
      await Promise.all(positions.map(async (position) => hashed.get(String(position)) ?? regions.fetch([position])))
    ).flat(),
  );
  /** By the reader's id. */
  const voxels = [AIR];
  return {
    rock: ROCKS[dimension] ?? 'minecraft:stone',

    // The bytes themselves are hashed, as copying a save changes its files' dates, and editors leave its timestamps.
    async addToFingerprint(fingerprint, { left, back, right, front }) {
      // Blocks from before 1.13 take their shapes from the chunks beside them.
      for (let z = back * 2 - 1; z <= front * 2; z++) {
        const row = Array.from({ length: (right - left + 1) * 2 }, (_, x): ChunkPosition => [left * 2 - 1 + x, z]);
        for (const [at, stored] of (await regions.fetch(row)).entries()) {
          const isRead = stored && 'bytes' in stored;
          if (isRead) fingerprint.update(`${stored.compression} ${stored.bytes.length} `).update(stored.bytes);
          else fingerprint.update(`${stored?.problem}\n`);
          hashed.set(String(row[at]), [stored], isRead ? stored.bytes.length : 1);
        }
      }
    },

    async read(x, z) {
      const chunks = await gameChunksOf(reader, x, z);
      if (chunks.length === 0) return undefined;
      for (const state of reader.table.states.slice(voxels.length)) voxels.push(table.voxelOf(state));
      return {
        columns: columnsOfChunks(chunks, voxels),
        biomes: biomesOf(chunks, reader),
        isExplored: exploredBy(chunks),
      };
    },

    warningsIn({ left, back, right, front }) {
      const own = reader.problems.filter(
        ({ position: [x, z] }) => x >= left * 2 && x < right * 2 && z >= back * 2 && z < front * 2,
      );
      const messages = [...new Set(own.map((problem) => regions.describe(problem)))];
      const more = messages.splice(MAX_NAMED_PROBLEMS).length;
      if (more > 0) messages[MAX_NAMED_PROBLEMS - 1] += ` So are ${more} more chunks of that file.`;
      return messages;
    },
  };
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
