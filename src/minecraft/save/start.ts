// Where the camera starts: at the spawn, or where the blocks are if the spawn has none.

import type { Vec3 } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { Survey } from '../columns/jobs.js';
import type { ChunkStore } from './chunk-store.js';

export interface Start {
  /** A point on top of the blocks, if any were found. */
  ground: Vec3 | undefined;
  hasUnfinished: boolean;
}

const CHUNKS_PER_SURVEY = 24;
/** The search gives up after so many chunks, which takes a few seconds. */
const MAX_SURVEYED = 8192;

export async function findStart(
  store: ChunkStore,
  spawn: Vec3 | undefined,
  survey: (positions: ChunkPosition[]) => Promise<Survey>,
): Promise<Start> {
  const [x, , z] = spawn ?? [0, 0, 0];
  const atSpawn = spawn && (await survey([[x >> GAME_CHUNK_SHIFT, z >> GAME_CHUNK_SHIFT]])).fullest;
  if (atSpawn) return { ground: [x + 0.5, atSpawn.top + 1, z + 0.5], hasUnfinished: false };

  let [surveyed, hasUnfinished] = [0, false];
  for await (const positions of store.placesNear(x, z)) {
    for (; positions.length > 0 && surveyed < MAX_SURVEYED; surveyed += CHUNKS_PER_SURVEY) {
      const { fullest, hasUnfinished: hasMore } = await survey(positions.splice(0, CHUNKS_PER_SURVEY));
      hasUnfinished ||= hasMore;
      if (!fullest) continue;
      const [middleX, middleZ] = fullest.position.map((value) => (value + 0.5) * GAME_CHUNK_SIZE);
      return { ground: [middleX, fullest.top + 1, middleZ], hasUnfinished };
    }
    if (surveyed >= MAX_SURVEYED) break;
  }
  return { ground: undefined, hasUnfinished };
}
