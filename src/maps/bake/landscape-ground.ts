import { defineStandardBlocks } from '../../blocks/index.js';
import { chunkOfColumns, columnsOfChunk, heightRangeOf } from '../../columns/chunks.js';
import type { Columns } from '../../columns/columns.js';
import { clip, overlay } from '../../columns/edit-columns.js';
import { DEEPEST } from '../../landscape/caves.js';
import { createTerrain, type SceneTerrain } from '../../scene-file/terrain.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, chunkBounds, WORLD_LIMIT } from '../../voxels/space.js';
import { CARVED } from '../../voxels/voxel.js';
import { CheckedWriter } from '../../world/terrain/checked-writer.js';
import { DecoratedChunk } from '../../world/terrain/decorated-chunk.js';
import { World } from '../../world/world.js';
import type { Ground } from './ground.js';

/** Caves, trees and houses are within this many blocks under and over the land of their tile, even beside a cliff. */
const [DECORATED_DEPTH, DECORATED_HEIGHT] = [DEEPEST + 40, 56];

/** The demo's landscape, which has no bottom, from `floor` up. A scene's first blocks are the standard ones too. */
export function landscapeGround(land: SceneTerrain, floor: number): Ground {
  const world = new World();
  const terrain = createTerrain(land, defineStandardBlocks(world), world);
  return {
    rock: 'stone',

    async read(x, z) {
      const writer = new CheckedWriter(world.blocks.count);
      for (let column = 0; column < CHUNK_ROWS; column++) {
        terrain.column(x * CHUNK_SIZE + (column & CHUNK_MASK), z * CHUNK_SIZE + (column >> CHUNK_SHIFT), writer, 1);
        writer.endColumn();
      }
      const bare = writer.finish();
      const { bottom, top } = heightRangeOf(bare);
      const layers: Columns[] = [];
      for (
        let y = Math.max(floor, bottom - DECORATED_DEPTH) >> CHUNK_SHIFT;
        y <= (top + DECORATED_HEIGHT) >> CHUNK_SHIFT;
        y++
      ) {
        const chunk = chunkOfColumns(bare, y * CHUNK_SIZE);
        const before = chunk.clone();
        terrain.decorate!(new DecoratedChunk(chunk, chunkBounds(x, y, z), world.blocks.count));
        if (!chunk.isSameAs(before)) layers.push(columnsOfChunk(chunk, y * CHUNK_SIZE, (voxel) => voxel || CARVED));
      }
      const columns = clip(overlay(bare, layers), floor, WORLD_LIMIT);
      return { columns, biomes: [], isExplored: new Uint8Array(CHUNK_ROWS).fill(1) };
    },
  };
}
