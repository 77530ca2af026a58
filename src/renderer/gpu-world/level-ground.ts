// A coarse LOD rounds the ground's height to its cells. On hills that does not show, but a level plain would have a step at
// the start of every ring. So where most of the ground is level, each LOD is moved up or down to where the finest
// one has it.

import { CHUNK_SIZE, type ChunkPlace } from '../../voxels/space.js';
import type { ChunkStore } from '../chunks/chunk-store.js';

/** The fraction of a LOD's columns of chunks that must be level at one height. */
const LEVEL_SHARE = 0.5;

export class LevelGround {
  /** For each LOD, how many topmost chunks are level at each height. Those that are not level count as undefined. */
  private readonly counts: (Map<number | undefined, number> | undefined)[] = [];

  constructor(private readonly store: ChunkStore) {}

  /** For each LOD, how far its chunks are to be moved up, in cells. It is less than one cell either way. */
  get offsets(): number[] {
    const heights = Array.from(this.counts, (ofLod = new Map<number | undefined, number>()) => {
      const total = [...ofLod.values()].reduce((sum, count) => sum + count, 0);
      return [...ofLod].find(([, count]) => count > total * LEVEL_SHARE)?.[0];
    });
    const finest = heights[this.counts.findIndex((ofLod) => ofLod?.size)];
    return heights.map((height, lod) => {
      const cells = height === undefined || finest === undefined ? 0 : (finest - height) / 2 ** lod;
      return Math.abs(cells) < 1 ? cells : 0;
    });
  }

  /** Keeps count across `put`, which changes the store's chunk at `place`. That may cover or bare the chunk below. */
  follow(place: ChunkPlace, put: () => void): void {
    for (const y of [place.y, place.y - 1]) this.count(place, y, -1);
    put();
    for (const y of [place.y, place.y - 1]) this.count(place, y, 1);
  }

  private count({ lod, x, z }: ChunkPlace, y: number, change: 1 | -1): void {
    const levelTop = this.store.get(lod, x, y, z)?.levelTop;
    if (levelTop === undefined || this.store.get(lod, x, y + 1, z)) return;
    const ofLod = (this.counts[lod] ??= new Map());
    const height = levelTop > 0 ? (y * CHUNK_SIZE + levelTop) * 2 ** lod : undefined;
    const count = (ofLod.get(height) ?? 0) + change;
    if (count > 0) ofLod.set(height, count);
    else ofLod.delete(height);
  }
}
