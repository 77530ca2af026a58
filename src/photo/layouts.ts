import type { Declarations } from '../gpu/declarations.js';
import { Struct } from '../gpu/struct.js';
import { LampRecord } from '../renderer/tracing/layouts.js';

/** Offsets are in words of the buffer `index`. */
export const Photo = new Struct('Photo', {
  bounces: 'u32',
  propCount: 'u32',
  firstLamp: 'u32',
  lampCount: 'u32',
  /** Glowing cells within this distance of the camera are among the lamps. */
  lampRadius: 'f32',
  firstFinish: 'u32',
  finishCount: 'u32',
  lensRadius: 'f32',
  focusDistance: 'f32',
  /** In radians. */
  sunRadius: 'f32',
  hasGround: 'u32',
  groundHeight: 'f32',
  /** Whether the sky shows, and not a flat background. */
  showsSky: 'u32',
  /** How far the camera is outdoors, from 0 to 1. */
  outdoors: 'f32',
});

/** The work of one submission. A band is the rows whose sums are in memory at a time. */
export const Slice = new Struct('PhotoSlice', {
  bandTop: 'u32',
  bandHeight: 'u32',
  /** The first row, within the band. */
  firstRow: 'u32',
  firstSample: 'u32',
  /** For the denoiser, the samples that the sums hold. */
  sampleCount: 'u32',
  /** The denoiser's spacing of taps, in pixels. */
  stride: 'u32',
});

/** The sums over a pixel's samples. */
export const PixelSums = new Struct('PixelSums', {
  /** The reflected light, which is noisy, and the square of its luminance divided by the albedo. */
  reflected: 'vec4f',
  /** The surfaces' albedo, and the pixel's coverage. */
  albedo: 'vec4f',
  /**
   * The light that is seen directly, such as the sky, emission or haze, and the fraction of the pixel that shows the
   * ground.
   */
  direct: 'vec4f',
  /** The surfaces' normal, and their distance. */
  geometry: 'vec4f',
});

export const LAMP_WORDS = LampRecord.byteSize / 4;
export const WORKGROUP_SIDE = 8;

export const photoDeclarations: Declarations = {
  constants: { LAMP_WORDS, WORKGROUP_SIDE },
  layouts: [Photo, Slice, PixelSums],
};
