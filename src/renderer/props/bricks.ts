import { FULL_ROW, lowestBit } from '../../base/bits.js';
import { CHUNK_SIZE, chunkBounds, rowIndex, vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import { MAX_EMPTY_SIDE, MODEL_HEADER_WORDS } from './layouts.js';

const BRICK_SIDE = 4;
const BRICK_CELLS = BRICK_SIDE ** 3;

/** A model as the brick map that `wgsl/props/props.wgsl` describes. */
export function packBricks(model: Model): Uint32Array<ArrayBuffer> {
  const [across, high, deep] = vec3((axis) => Math.ceil(model.size[axis] / BRICK_SIDE));
  const indexOf = (x: number, y: number, z: number): number => MODEL_HEADER_WORDS + (y * deep + z) * across + x;
  const tableEnd = MODEL_HEADER_WORDS + across * high * deep;
  let words = new Uint32Array(tableEnd + BRICK_CELLS * Math.min(64, across * high * deep + 1));
  let end = tableEnd;
  words.set(model.size);

  // An occupancy pyramid, for cubes of 2, 4, 8 and 16 bricks a side. A cube that holds anything has its first brick
  // marked.
  const filled = Array.from({ length: Math.log2(MAX_EMPTY_SIDE / BRICK_SIDE) }, () => new Uint8Array(tableEnd));
  const cubeOf = (x: number, y: number, z: number, level: number): number =>
    indexOf(x & (-2 << level), y & (-2 << level), z & (-2 << level));
  /** The offset of a brick's voxels, which are added on first use. */
  const voxelsOf = (x: number, y: number, z: number): number => {
    const brick = indexOf(x, y, z);
    if (words[brick] === 0) {
      if (end === words.length) words = grown(words, tableEnd + (end - tableEnd) * 2);
      words[brick] = end + MAX_EMPTY_SIDE;
      end += BRICK_CELLS;
      filled.forEach((cubes, level) => (cubes[cubeOf(x, y, z, level)] = 1));
    }
    return words[brick] - MAX_EMPTY_SIDE;
  };
  for (const [chunkX, chunkY, chunkZ, chunk] of model.grid.chunks) {
    const [left, bottom, back] = chunkBounds(chunkX, chunkY, chunkZ).min;
    for (let y = bottom; y < Math.min(bottom + CHUNK_SIZE, model.size[1]); y++) {
      for (let z = back; z < Math.min(back + CHUNK_SIZE, model.size[2]); z++) {
        chunk.forEachValue(rowIndex(y, z), FULL_ROW, (voxel, cells) => {
          for (let rest = cells; rest !== 0;) {
            const x = lowestBit(rest) & -BRICK_SIDE;
            const first = voxelsOf((left + x) >> 2, y >> 2, z >> 2) + (y & 3) * 16 + (z & 3) * 4;
            for (let cell = 0; cell < BRICK_SIDE; cell++) if ((rest >>> (x + cell)) & 1) words[first + cell] = voxel;
            rest &= ~(0b1111 << x);
          }
        });
      }
    }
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
