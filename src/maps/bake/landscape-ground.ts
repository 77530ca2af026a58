import { defineStandardBlocks } from '../../blocks/index.js';
import { columnsOfRuns } from '../../columns/convert.js';
import { DEEPEST } from '../../landscape/caves.js';
import { createTerrain, type SceneTerrain } from '../../scene-file/terrain.js';
import type { Chunk } from '../../voxels/chunk.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, chunkBounds } from '../../voxels/space.js';
import { chunkFromRuns } from '../../world/terrain/chunk-from-runs.js';
import { CheckedWriter } from '../../world/terrain/column-runs.js';
import { DecoratedChunk } from '../../world/terrain/decorated-chunk.js';
import { World } from '../../world/world.js';
import type { Ground } from './ground.js';
import { between, overlayChunks } from './runs.js';

/** Caves, trees and houses are within this many blocks under and over the land of their tile, even beside a cliff. */
const [DECORATED_DEPTH, DECORATED_HEIGHT] = [DEEPEST + 40, 56];

/** The demo's landscape, which has no bottom, from `floor` up. A scene's first blocks are the standard ones too. */
export function landscapeGround(land: SceneTerrain, floor: number): Ground {
  const world = new World();
  const terrain = createTerrain(land, defineStandardBlocks(world), world);
  const writer = new CheckedWriter(world.blocks.count);
  return {
    rock: 'stone',
    addToFingerprint: async () => {},
    skippedIn: () => ({}),

    async read(x, z) {
      const bare = Array.from({ length: CHUNK_ROWS }, (_, column) => {
        terrain.column(x * CHUNK_SIZE + (column & CHUNK_MASK), z * CHUNK_SIZE + (column >> CHUNK_SHIFT), writer, 1);
        return writer.take();
      });
      const lowest = Math.max(floor, Math.min(...bare.map(({ tops }) => tops[0])) - DECORATED_DEPTH);
      const highest = Math.max(...bare.map(({ top }) => top)) + DECORATED_HEIGHT;
      const chunks: [number, Chunk][] = [];
      for (let y = lowest >> CHUNK_SHIFT; y <= highest >> CHUNK_SHIFT; y++) {
        const chunk = chunkFromRuns(bare, y * CHUNK_SIZE);
        const before = chunk.clone();
        terrain.decorate!(new DecoratedChunk(chunk, chunkBounds(x, y, z), world.blocks.count));
        if (!chunk.isSameAs(before)) chunks.push([y, chunk]);
      }
      const columns = overlayChunks(bare, chunks, (voxel) => voxel).map((column) => between(column, floor, column.top));
      return { columns: columnsOfRuns(columns), biomes: [], isExplored: new Uint8Array(CHUNK_ROWS).fill(1) };
    },
  };
}
