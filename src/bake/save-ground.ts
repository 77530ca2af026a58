import { ChunkReader } from '../minecraft/columns/chunk-reader.js';
import { type ColumnBlocks, withColumnBlocks } from '../minecraft/columns/detail-column.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from '../minecraft/anvil/region.js';
import type { ChunkFetcher } from '../minecraft/columns/jobs.js';
import type { Save } from '../minecraft/save/save.js';
import { Recent } from '../recent.js';
import { Columns } from '../tiles/format/columns.js';
import { lowestBit } from '../world/bits.js';
import type { ChunkWindow } from '../world/cells.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from '../world/space.js';
import { AIR, type Voxel } from '../world/voxel.js';
import type { BlockTable } from './block-table.js';
import type { Ground, GroundTile } from './ground.js';

const ROCKS: Record<string, string> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};
/** Several times the size of a large region. */
const KEPT_CHUNK_BYTES = 128 * 2 ** 20;
const MAX_NAMED_PROBLEMS = 8;
const USUAL_RUNS = 32;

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

function tileOf(blocks: ColumnBlocks, voxelOf: (id: number) => Voxel): GroundTile | undefined {
  const { own, biomes } = blocks;
  if (own.length === 0) return undefined;
  const isExplored = new Uint8Array(CHUNK_ROWS);
  for (const { position } of own) {
    const [left, back] = position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    for (let z = back; z < back + GAME_CHUNK_SIZE; z++)
      isExplored.fill(1, z * CHUNK_SIZE + left, z * CHUNK_SIZE + left + GAME_CHUNK_SIZE);
  }
  return { columns: columnsOf(blocks, voxelOf), biomes, isExplored };
}

function columnsOf({ ys, ids, windowOf }: ColumnBlocks, voxelOf: (id: number) => Voxel): Columns {
  const chunks = [...ys]
    .sort((a, b) => a - b)
    .map((y) => ({ bottom: y * CHUNK_SIZE, window: windowOf(y), ends: findRunEnds(ids, windowOf(y)) }));
  const columns = new Columns(USUAL_RUNS * CHUNK_ROWS);
  for (let column = 0; column < CHUNK_ROWS; column++) {
    let top: number | undefined;
    for (const { bottom, window, ends } of chunks) {
      const first = window.first + (column >> CHUNK_SHIFT) * window.strideZ + (column & CHUNK_MASK);
      if (top !== bottom) columns.push(bottom, AIR);
      for (let remaining = ends[column]; remaining !== 0; remaining &= remaining - 1) {
        const y = lowestBit(remaining);
        columns.push(bottom + y + 1, voxelOf(ids[first + y * window.strideY]));
      }
      top = bottom + CHUNK_SIZE;
    }
    columns.endColumn();
  }
  return columns;
}

/**
 * For each column of a chunk, a bit for each cell that is the last of a run. Comparing layer with layer reads the
 * cells in the order of their memory, and two to a word.
 */
function findRunEnds(ids: Uint16Array, { first, strideZ, strideY }: ChunkWindow): Int32Array {
  const pairs = new Int32Array(ids.buffer, ids.byteOffset, ids.length / 2);
  const ends = new Int32Array(CHUNK_ROWS).fill(1 << CHUNK_MASK);
  for (let y = 0; y < CHUNK_MASK; y++) {
    for (let z = 0; z < CHUNK_SIZE; z++) {
      let at = (first + y * strideY + z * strideZ) >> 1;
      for (let column = z * CHUNK_SIZE; column < (z + 1) * CHUNK_SIZE; column += 2, at++) {
        const change = pairs[at] ^ pairs[at + (strideY >> 1)];
        // Adding 0xffff to a half carries into bit 16 unless the half is 0.
        ends[column] |= (((change & 0xffff) + 0xffff) >> 16) << y;
        ends[column + 1] |= (((change >>> 16) + 0xffff) >> 16) << y;
      }
    }
  }
  return ends;
}
