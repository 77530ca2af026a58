import { vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import { MAX_EMPTY_SIDE, MODEL_HEADER_WORDS } from './layouts.js';

const BRICK_SIDE = 4;
const BRICK_CELLS = BRICK_SIDE ** 3;

/** A model as the brick map that `wgsl/props/props.wgsl` describes. */
export function packBricks(model: Model): Uint32Array<ArrayBuffer> {
  const [across, high, deep] = vec3((axis) => Math.ceil(model.size[axis] / BRICK_SIDE));
  const indexOf = (x: number, y: number, z: number): number => MODEL_HEADER_WORDS + (y * deep + z) * across + x;
  const tableEnd = MODEL_HEADER_WORDS + across * high * deep;
  let words = new Uint32Array(tableEnd + BRICK_CELLS * 64);
  let end = tableEnd;
  words.set(model.size);

  // An occupancy pyramid, for cubes of 2, 4, 8 and 16 bricks a side. A cube that holds anything has its first brick
  // marked.
  const filled = Array.from({ length: Math.log2(MAX_EMPTY_SIDE / BRICK_SIDE) }, () => new Uint8Array(tableEnd));
  const cubeOf = (x: number, y: number, z: number, level: number): number =>
    indexOf(x & (-2 << level), y & (-2 << level), z & (-2 << level));
  for (const [x, y, z, voxel] of model.cells()) {
    const brick = indexOf(x >> 2, y >> 2, z >> 2);
    if (words[brick] === 0) {
      if (end === words.length) words = grown(words, tableEnd + (end - tableEnd) * 2);
      words[brick] = end + MAX_EMPTY_SIDE;
      end += BRICK_CELLS;
      filled.forEach((cubes, level) => (cubes[cubeOf(x >> 2, y >> 2, z >> 2, level)] = 1));
    }
    words[words[brick] - MAX_EMPTY_SIDE + (y & 3) * 16 + (z & 3) * 4 + (x & 3)] = voxel;
  }

  for (let brick = 0; brick < across * high * deep; brick++) {
    const [x, y, z] = [brick % across, Math.floor(brick / (across * deep)), Math.floor(brick / across) % deep];
    let level = 0;
    while (level < filled.length && !filled[level][cubeOf(x, y, z, level)]) level++;
    words[MODEL_HEADER_WORDS + brick] ||= BRICK_SIDE << level;
  }
  return words.subarray(0, end);
}

function grown(words: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(length);
  larger.set(words);
  return larger;
}
