// Fills a cell of the texture array with a square texture, and makes the cell's mips.

import { type Rgba, toLinear, toSrgb } from '../../voxels/voxel.js';
import type { Pixels } from '../../world/textures.js';

export interface MipChain {
  /** sRGB bytes with premultiplied alpha, from the cell's full size down to one texel. */
  mips: Uint8Array<ArrayBuffer>[];
  /** The texture's mean colour, in the same form. */
  average: Rgba;
}

/** A texture up to this size gets a cell of twice its width, so that the filter wraps at every mip. */
const MAX_REPEATED_SIDE = 32;
const ROWS_PER_STEP = 128;
const LINEAR_STEPS = 2 ** 14;
let tables: { linear: Float32Array; srgb: Uint8Array } | undefined;

/** The texels around a texture that lies in the middle of its cell. They repeat the texture. */
export function gutterOf(side: number): number {
  return (cellSideOf(side) - side) >> 1;
}

function cellSideOf(side: number): number {
  return 2 ** Math.ceil(Math.log2(side)) * (side <= MAX_REPEATED_SIDE ? 2 : 1);
}

/**
 * Mips are averaged as linear light, so a distant face is as bright as a near one. It yields between steps, so that the
 * caller can spread a large texture over several tasks.
 */
export function* makeMips(pixels: Pixels): Generator<void, MipChain> {
  tables ??= {
    linear: Float32Array.from({ length: 256 }, (_, channel) => toLinear(channel)),
    srgb: Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) => toSrgb(step / LINEAR_STEPS)),
  };
  const cellSide = cellSideOf(pixels.width);
  let texels = yield* fillCell(pixels, cellSide);
  const average = encode(meanOf(pixels));
  const mips = [];
  for (let side = cellSide; side >= 1; side /= 2) {
    yield;
    if (side < cellSide) texels = halve(texels, side);
    const mip = encode(texels);
    // A texel that is wider than the texture would count some of it twice.
    for (let at = 0; cellSide / side >= pixels.width && at < mip.length; at += 4) mip.set(average, at);
    mips.push(mip);
  }
  return { mips, average: [average[0], average[1], average[2], average[3]] };
}

/** Returns linear texels with premultiplied alpha. */
function* fillCell({ width: side, data }: Pixels, cellSide: number): Generator<void, Float32Array> {
  const { linear } = tables!;
  const texels = new Float32Array(cellSide * cellSide * 4);
  const shift = side - (gutterOf(side) % side);
  for (let y = 0; y < cellSide; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = 0; x < cellSide; x++) {
      const from = (((y + shift) % side) * side + ((x + shift) % side)) * 4;
      const to = (y * cellSide + x) * 4;
      const alpha = (texels[to + 3] = data[from + 3] / 255);
      for (let channel = 0; channel < 3; channel++) texels[to + channel] = linear[data[from + channel]] * alpha;
    }
  }
  return texels;
}

function meanOf({ data }: Pixels): Float32Array {
  const { linear } = tables!;
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) sums[channel] += linear[data[at + channel]] * data[at + 3];
    sums[3] += data[at + 3];
  }
  return Float32Array.from(sums, (sum) => sum / (255 * (data.length / 4)));
}

/** A box filter down to `side` texels, from twice as many. */
function halve(texels: Float32Array, side: number): Float32Array {
  const result = new Float32Array(side * side * 4);
  const rowLength = side * 8;
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      for (let channel = 0; channel < 4; channel++) {
        const from = y * 2 * rowLength + x * 8 + channel;
        const sum = texels[from] + texels[from + 4] + texels[from + rowLength] + texels[from + rowLength + 4];
        result[(y * side + x) * 4 + channel] = sum / 4;
      }
    }
  }
  return result;
}

function encode(texels: Float32Array): Uint8Array<ArrayBuffer> {
  const { srgb } = tables!;
  const bytes = new Uint8Array(texels.length);
  for (let at = 0; at < texels.length; at++)
    bytes[at] = at % 4 === 3 ? texels[at] * 255 + 0.5 : srgb[(texels[at] * LINEAR_STEPS + 0.5) | 0];
  return bytes;
}
