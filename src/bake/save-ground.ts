import { ChunkReader } from '../minecraft/columns/chunk-reader.js';
import { type ColumnBlocks, withColumnBlocks } from '../minecraft/columns/detail-column.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from '../minecraft/anvil/region.js';
import type { ChunkFetcher } from '../minecraft/columns/jobs.js';
import type { Save } from '../minecraft/save/save.js';
import { Recent } from '../recent.js';
import { emptyColumns, trim } from '../tiles/format/columns.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SIZE } from '../world/space.js';
import { AIR, type Voxel } from '../world/voxel.js';
import type { BlockTable } from './block-table.js';
import type { Ground, GroundTile } from './ground.js';
import { forEachRun } from './runs.js';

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
  const voxels = [AIR];
  const voxelOf = (id: number): Voxel => (voxels[id] ??= table.voxelOf(reader.table.states[id]));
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

    read: (x, z) => withColumnBlocks(reader, x, z, (blocks) => tileOf(blocks, voxelOf)),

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

function tileOf(
  { own, ys, ids, windowOf, biomes }: ColumnBlocks,
  voxelOf: (id: number) => Voxel,
): GroundTile | undefined {
  if (own.length === 0) return undefined;
  const columns = emptyColumns();
  for (const y of [...ys].sort((a, b) => a - b)) {
    const [window, bottom] = [windowOf(y), y * CHUNK_SIZE];
    columns.forEach((runs, column) => {
      runs.push(bottom, AIR);
      forEachRun(ids, window, column, (end, id) => runs.push(bottom + end, voxelOf(id)));
    });
  }
  const isExplored = new Uint8Array(CHUNK_ROWS);
  for (const { position } of own) {
    const [left, back] = position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    for (let z = back; z < back + GAME_CHUNK_SIZE; z++)
      isExplored.fill(1, z * CHUNK_SIZE + left, z * CHUNK_SIZE + left + GAME_CHUNK_SIZE);
  }
  return { columns: columns.map(trim), biomes, isExplored };
}
