// The setting `clip`. Chunks are cut before they reach the GPU, so every later stage meshes and lights a cut like any
// other surface.

import { Chunk } from '../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  type ChunkPlace,
  contains,
  intersect,
  type Vec3,
  vec3,
  volumeOf,
} from '../voxels/space.js';
import type { Voxel } from '../voxels/voxel.js';
import { clipChunk } from '../world/grid/grid.js';

/** What a voxel at some height is drawn as, at full detail. */
export type ShowAs = (voxel: Voxel, y: number) => Voxel;

/** Null leaves everything in. */
export type Clip = (Readonly<Bounds> & { readonly showAs?: ShowAs | undefined }) | null;

export function isWithin(clip: Clip, point: Readonly<Vec3>): boolean {
  return !clip || contains(clip, point[0], point[1], point[2]);
}

/** The cells of a chunk that a clip leaves. A coarse cell stays if its middle does. */
function cellsWithin(clip: Clip, { lod, x, y, z }: ChunkPlace): Bounds {
  const whole = chunkBounds(x, y, z);
  if (!clip) return whole;
  const [min, max] = [clip.min, clip.max].map((corner) => vec3((axis) => Math.ceil(corner[axis] / 2 ** lod - 0.5)));
  return intersect(whole, { min, max });
}

export function cutChunk(chunk: Chunk | undefined, place: ChunkPlace, clip: Clip): Chunk | undefined {
  if (!clip) return chunk;
  const cut = clipChunk(chunk, chunkBounds(place.x, place.y, place.z), cellsWithin(clip, place));
  if (!cut || !clip.showAs || place.lod > 0) return cut;
  const shown = new Chunk();
  for (let row = 0; row < CHUNK_ROWS; row++)
    cut.forEachValue(row, -1, (voxel, cells) =>
      shown.writeRow(row, cells, clip.showAs!(voxel, place.y * CHUNK_SIZE + (row >> CHUNK_SHIFT))),
    );
  return shown.isEmpty ? undefined : shown;
}

/** Whether the top of a clip may show in a chunk, which then does not look as the land over it does. */
export function isOpenAbove(clip: Clip, { lod, y }: ChunkPlace): boolean {
  return Boolean(clip) && clip!.max[1] <= ((y + 1) * CHUNK_SIZE + 0.5) * 2 ** lod;
}

export function cutsAlike(a: Clip, b: Clip, place: ChunkPlace): boolean {
  const [first, second] = [cellsWithin(a, place), cellsWithin(b, place)];
  return (
    volumeOf(first) + volumeOf(second) === 0 ||
    (isSameClip(first, second) && a?.showAs === b?.showAs && isOpenAbove(a, place) === isOpenAbove(b, place))
  );
}

export function isSameClip(a: Clip, b: Clip): boolean {
  if (!a || !b) return a === b;
  return a.showAs === b.showAs && a.min.every((value, axis) => value === b.min[axis] && a.max[axis] === b.max[axis]);
}
