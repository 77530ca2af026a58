// A coarse LOD rounds the ground's height to its cells. On hills that does not show, but a level plain would have a step at
// the start of every ring. So where most of the ground is level, each LOD is moved up or down to where the finest
// one has it.

import { CHUNK_SIZE } from '../../voxels/space.js';
import type { ChunkStore } from '../chunks/chunk-store.js';

/** The fraction of a LOD's columns of chunks that must be level at one height. */
const LEVEL_SHARE = 0.5;

/** For each LOD, how far its chunks are to be moved up, in cells. It is less than one cell either way. */
export function groundOffsetsOf(store: ChunkStore): number[] {
  const counts: (Map<number | undefined, number> | undefined)[] = [];
  for (const chunk of store.all()) {
    const { lod, x, y, z, levelTop } = chunk;
    if (levelTop === undefined || store.get(lod, x, y + 1, z)) continue;
    const ofLod = (counts[lod] ??= new Map());
    const height = levelTop > 0 ? (y * CHUNK_SIZE + levelTop) * 2 ** lod : undefined;
    ofLod.set(height, (ofLod.get(height) ?? 0) + 1);
  }
  const heights = Array.from(counts, (ofLod = new Map<number | undefined, number>()) => {
    const total = [...ofLod.values()].reduce((sum, count) => sum + count, 0);
    return [...ofLod].find(([, count]) => count > total * LEVEL_SHARE)?.[0];
  });
  const finest = heights[counts.findIndex(Boolean)];
  return heights.map((height, lod) => {
    const cells = height === undefined || finest === undefined ? 0 : (finest - height) / 2 ** lod;
    return Math.abs(cells) < 1 ? cells : 0;
  });
}
