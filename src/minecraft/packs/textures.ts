// A pack's textures, as the squares and columns of squares that a world takes.

import * as v from 'valibot';
import { readPng } from '../../formats/images/png.js';
import type { Rgb } from '../../voxels/voxel.js';
import { MAX_FRAMES, MAX_TEXTURE_SIZE, type Pixels, type TextureAnimation } from '../../world/textures.js';
import { about, damaged, oversized } from '../input/errors.js';
import { readWhole } from '../input/files.js';
import { PackStack } from './pack-stack.js';

export interface PackTexture {
  image: Pixels;
  animation: TextureAnimation;
  /** Whether its pixels are all opaque, are opaque or clear, or are partly see-through. */
  surface: 'opaque' | 'cutout' | 'translucent';
}

const MAX_IMAGE_BYTES = 64 * 2 ** 20;
const TICKS_PER_SECOND = 20;
const MAX_STEPS = 4096;

const whole = (min: number, max: number) =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max), v.transform(Math.round));
const [ticks, index, side] = [whole(1, 72_000), whole(0, Infinity), whole(1, Infinity)];
const TextureMeta = v.object({
  animation: v.optional(
    v.object({
      frametime: v.optional(ticks, 1),
      width: v.optional(side),
      height: v.optional(side),
      frames: v.optional(v.array(v.union([index, v.object({ index, time: v.optional(ticks) })]))),
    }),
  ),
});

/** Returns undefined if no pack has the image. */
export async function loadImage(stack: PackStack, name: string): Promise<Pixels | undefined> {
  const path = PackStack.pathOf(name, 'textures', 'png');
  const file = stack.file(path);
  return (
    file &&
    readWhole(file, MAX_IMAGE_BYTES)
      .then(readPng)
      .catch((error: unknown) => Promise.reject(about(path, error)))
  );
}

export async function loadTexture(stack: PackStack, name: string): Promise<PackTexture | undefined> {
  const source = await loadImage(stack, name);
  if (!source) return undefined;
  const { animation } = (await stack.json(PackStack.pathOf(name, 'textures', 'png.mcmeta'), TextureMeta)) ?? {};
  // Frames are square unless a side is given, and go left to right and then down.
  const square = animation && !animation.width && !animation.height ? Math.min(source.width, source.height) : undefined;
  const [width, height] = [square ?? animation?.width ?? source.width, square ?? animation?.height ?? source.height];
  const frameCount = Math.floor(source.width / width) * Math.floor(source.height / height);
  if (frameCount === 0) throw about(name, damaged('its frames are larger than its picture'));
  if (frameCount > MAX_FRAMES) throw about(name, oversized(`it has more than ${MAX_FRAMES} frames`));
  const image = stackFrames(source, width, height, frameCount);
  return { image, animation: animation ? timingOf(animation, frameCount) : {}, surface: surfaceOf(image) };
}

/** Each frame is stretched to a square, and one that is too large is thinned out. */
function stackFrames(source: Pixels, width: number, height: number, frameCount: number): Pixels {
  const size = Math.min(MAX_TEXTURE_SIZE, Math.max(width, height), Math.floor(4096 / Math.sqrt(frameCount)));
  const across = Math.floor(source.width / width);
  const data = new Uint8Array(size * size * frameCount * 4);
  for (let row = 0, to = 0; row < size * frameCount; row++) {
    const frame = Math.floor(row / size);
    const y = Math.floor(frame / across) * height + Math.floor(((row % size) * height) / size);
    for (let x = 0; x < size; x++) {
      const from = (y * source.width + (frame % across) * width + Math.floor((x * width) / size)) * 4;
      for (let channel = 0; channel < 4; channel++) data[to++] = source.data[from + channel];
    }
  }
  return { width: size, height: size * frameCount, data };
}

/** A world's frames all last equally long, so one that lasts longer is listed several times. */
function timingOf(
  { frametime, frames = [] }: NonNullable<v.InferOutput<typeof TextureMeta>['animation']>,
  frameCount: number,
): TextureAnimation {
  const steps = frames
    .map((frame) => (typeof frame === 'number' ? { index: frame } : frame))
    .filter((step) => step.index < frameCount);
  const times = steps.map((step) => step.time ?? frametime);
  if (steps.length === 0) return { secondsPerFrame: frametime / TICKS_PER_SECOND };
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const unit = Math.min(72_000, Math.max(times.reduce(divisor), times.reduce((sum, time) => sum + time) / MAX_STEPS));
  return {
    secondsPerFrame: unit / TICKS_PER_SECOND,
    frames: steps.flatMap((step, at) => Array<number>(Math.ceil(times[at] / unit)).fill(step.index)),
  };
}

/** A few soft pixels at the edge of a hole do not make a texture translucent. */
function surfaceOf({ data }: Pixels): PackTexture['surface'] {
  let [clear, soft, solid] = [0, 0, 0];
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] < 8) clear++;
    else if (data[at] < 248) soft++;
    else solid++;
  }
  return soft > solid / 4 ? 'translucent' : clear > 0 ? 'cutout' : 'opaque';
}

/** The first frame of one texture laid over that of another. `tint` multiplies the upper one, and `gain` the result. */
export function overlaid(
  { image: base }: PackTexture,
  { image: upper }: PackTexture,
  tint: Rgb,
  gain: number,
): PackTexture {
  const size = Math.max(base.width, upper.width);
  const data = new Uint8ClampedArray(size * size * 4);
  for (let pixel = 0; pixel < size * size; pixel++) {
    const [under, over] = [base, upper].map(
      ({ width }) =>
        (Math.floor((Math.floor(pixel / size) * width) / size) * width + Math.floor(((pixel % size) * width) / size)) *
        4,
    );
    const cover = upper.data[over + 3] / 255;
    for (let channel = 0; channel < 3; channel++) {
      data[pixel * 4 + channel] =
        gain * (base.data[under + channel] * (1 - cover) + (upper.data[over + channel] * tint[channel] * cover) / 255);
    }
    data[pixel * 4 + 3] = Math.max(base.data[under + 3], upper.data[over + 3]);
  }
  const image = { width: size, height: size, data };
  return { image, animation: {}, surface: surfaceOf(image) };
}
