// Lays a square texture and all its mips out as one rectangle for the atlas. `wgsl/materials/atlas.wgsl` draws it.

import type { Size } from '../../gpu/draw-stage.js';
import { type Rgba, toLinear, toSrgb } from '../../voxels/voxel.js';
import type { Pixels } from '../../world/textures.js';

export interface PackedTile extends Size {
  /** sRGB bytes with premultiplied alpha. */
  data: Uint8Array<ArrayBuffer>;
  /** The last mip, which is one texel. */
  average: Rgba;
}

const ROWS_PER_STEP = 128;
const LINEAR_STEPS = 2 ** 14;
let tables: { linear: Float32Array; srgb: Uint8Array } | undefined;

export function packedSizeOf(side: number): Size {
  const lastMip = Math.floor(Math.log2(side));
  if (lastMip === 0) return { width: 3, height: 3 };
  return { width: side + (side >> 1) + 4, height: Math.max(side + 2, cornerOfMip(side, lastMip)[1] + 3) };
}

/**
 * Mips are averaged as linear light, so a distant face is as bright as a near one. It yields between steps, so that the
 * caller can spread a large texture over several tasks.
 */
export function* packTile({ width: side, data: pixels }: Pixels): Generator<void, PackedTile> {
  tables ??= {
    linear: Float32Array.from({ length: 256 }, (_, channel) => toLinear(channel)),
    srgb: Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) => toSrgb(step / LINEAR_STEPS)),
  };
  const { linear, srgb } = tables;
  const { width, height } = packedSizeOf(side);
  const data = new Uint8Array(width * height * 4);
  let texels: Float32Array = new Float32Array(pixels.length);
  for (let at = 0; at < pixels.length; at += 4) {
    if (at % (side * 4 * ROWS_PER_STEP) === 0) yield;
    const alpha = (texels[at + 3] = pixels[at + 3] / 255);
    for (let channel = 0; channel < 3; channel++) texels[at + channel] = linear[pixels[at + channel]] * alpha;
  }

  let last = 0;
  for (let mip = 0; side >> mip > 0; mip++) {
    const mipSide = side >> mip;
    for (let axis = 0; axis < 2 && mip > 0; axis++) {
      yield;
      texels = shrinkAndTranspose(texels, side >> (mip - 1), mipSide);
    }
    const [left, top] = cornerOfMip(side, mip);
    // The border repeats the opposite edge, so a bilinear filter wraps as it would in a texture of its own.
    for (let y = -1; y <= mipSide; y++) {
      if (y % ROWS_PER_STEP === 0) yield;
      const row = ((y + mipSide) % mipSide) * mipSide;
      for (let x = -1; x <= mipSide; x++) {
        const from = (row + (x < 0 ? mipSide - 1 : x < mipSide ? x : 0)) * 4;
        last = ((top + 1 + y) * width + left + 1 + x) * 4;
        for (let channel = 0; channel < 3; channel++)
          data[last + channel] = srgb[(texels[from + channel] * LINEAR_STEPS + 0.5) | 0];
        data[last + 3] = texels[from + 3] * 255 + 0.5;
      }
    }
  }
  return { width, height, data, average: [data[last], data[last + 1], data[last + 2], data[last + 3]] };
}

/** Where a mip's border starts. The first is on the left, and the others are stacked to its right. */
function cornerOfMip(side: number, mip: number): [left: number, top: number] {
  return mip === 0 ? [0, 0] : [side + 2, side - (side >> (mip - 1)) + 2 * (mip - 1)];
}

/**
 * A box filter along rows of `length` texels, down to `newLength`. The result has its rows and columns swapped, so a
 * second call filters the other way. With an odd length, a texel that two results share counts in part for each.
 */
function shrinkAndTranspose(texels: Float32Array, length: number, newLength: number): Float32Array {
  const rowCount = texels.length / 4 / length;
  const ratio = length / newLength;
  const result = new Float32Array(newLength * rowCount * 4);
  for (let target = 0; target < newLength; target++) {
    const [start, end] = [target * ratio, Math.min(length, (target + 1) * ratio)];
    for (let source = Math.floor(start); source < end; source++) {
      const weight = (Math.min(source + 1, end) - Math.max(source, start)) / ratio;
      for (
        let row = 0, from = source * 4, to = target * rowCount * 4;
        row < rowCount;
        row++, from += length * 4, to += 4
      ) {
        for (let channel = 0; channel < 4; channel++) result[to + channel] += texels[from + channel] * weight;
      }
    }
  }
  return result;
}
