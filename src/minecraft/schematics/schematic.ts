// What the readers of all kinds of schematic give.

import { MAX_MODEL_CHUNKS } from '../../base/byte-reader.js';
import { isIntegerIn } from '../../base/errors.js';
import { chunksOf, type Vec3, volumeOf, WORLD_LIMIT } from '../../voxels/space.js';
import type { StateVolume } from '../game/connect.js';
import { damaged, oversized } from '../input/errors.js';
import type { Compound, Tag } from '../nbt/tags.js';

/** The ids in a schematic are those of a `StateTable`. */
export interface Schematic {
  size: Vec3;
  /** Where volumes overlap, the later one wins, except for its air. */
  volumes: Volume[];
  name?: string | undefined;
  author?: string | undefined;
  /** Java's data version, if the file has one. It is 0 for any file from before 1.13. */
  version?: number | undefined;
  isBedrock?: boolean;
}

export interface Volume extends StateVolume {
  corner: Vec3;
  /** Only a litematic's regions have names. */
  name?: string;
  blockEntities: EntityList;
  entities: EntityList;
}

export interface EntityList {
  list: { items(): Iterable<Tag> } | undefined;
  /** For an item of the list: its place from the volume's corner, and the game's own tags. */
  place(item: Compound): [position: number[] | undefined, entity: Compound | undefined];
}

export const MAX_CELLS = 2 ** 28;

export function cellCountOf([width, height, depth]: Readonly<Vec3>, soFar = 0): number {
  if (soFar + width * height * depth > MAX_CELLS) throw oversized(`it has more than ${MAX_CELLS} cells`);
  if (volumeOf(chunksOf({ min: [0, 0, 0], max: [width, height, depth] })) > MAX_MODEL_CHUNKS)
    throw oversized(`it spans over ${MAX_MODEL_CHUNKS} chunks of 32³`);
  return width * height * depth;
}

export function vectorOf(values: ArrayLike<number | undefined> | undefined, name: string): Vec3 {
  const vector = Array.from(values ?? []);
  if (vector.length === 3 && vector.every((value) => isIntegerIn(value, -WORLD_LIMIT / 4, WORLD_LIMIT / 4)))
    return vector as Vec3;
  throw damaged(`its ${name} is not three whole numbers within the world`);
}
