import { checkNumber, isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { skyBrightness, sunShare } from './light-curve.js';

/** The content of a cell: `AIR`, a block type from `world.defineBlock`, or a free colour from `rgb`. */
export type Voxel = number & { readonly __brand: 'Voxel' };

export type Rgb = [red: number, green: number, blue: number];
export type Rgba = [red: number, green: number, blue: number, alpha: number];

export const AIR = 0 as Voxel;
export const MAX_LIGHT = 15;

// The low 24 bits of a voxel are a block's id, or red, green and blue from the lowest byte up. The tag above them says
// which. Tags stay below 64 so that a voxel is a small integer to JavaScript engines.
export const TAG_SHIFT = 24;
/** An opaque colour. The next 15 tags are colours that glow at levels 1 to 15. */
export const TAG_COLOR = 1;
/** This tag and the next 31 are translucent colours, by rising alpha. */
export const TAG_TRANSLUCENT = 32;
export const ALPHA_STEP = 8;
const TAG_END = 64;
/** In far rings, the bits of a block above its id hold the levels of sky light that it lacks. */
export const SHADE_SHIFT = 16;
export const BLOCK_ID_MASK = 2 ** SHADE_SHIFT - 1;
/** Among a world's edits, air that was written over terrain. It never leaves the world. */
export const CARVED = ((TAG_TRANSLUCENT - 1) << TAG_SHIFT) as Voxel;

export interface ColorOptions {
  /** Below 255, the colour is translucent. Kept to the nearest multiple of 8. */
  alpha?: number;
  /** The light level, 0 to 15, of the colour's strongest channel. */
  glow?: number;
}

/** A voxel of a free sRGB colour. Channels run from 0 to 255 and are rounded. It may glow or be translucent. */
export function rgb(red: number, green: number, blue: number, options?: ColorOptions): Voxel {
  const channels = toByte('red', red) | (toByte('green', green) << 8) | (toByte('blue', blue) << 16);
  return (channels | ((options ? tagOf(options) : TAG_COLOR) << TAG_SHIFT)) as Voxel;
}

function toByte(name: string, value: number): number {
  return Math.round(checkNumber(name, value, 0, 255));
}

function tagOf({ alpha = 255, glow = 0 }: ColorOptions): number {
  const level = Math.round(checkNumber('glow', glow, 0, MAX_LIGHT));
  const steps = Math.round(toByte('alpha', alpha) / ALPHA_STEP);
  if (TAG_TRANSLUCENT + steps >= TAG_END) return TAG_COLOR + level;
  if (level === 0) return TAG_TRANSLUCENT + steps;
  throw new VoxelightError('invalid-argument', 'A free colour can glow or be translucent. For both, define a block.');
}

export function isColor(voxel: number): boolean {
  const tag = voxel >>> TAG_SHIFT;
  return (tag >= TAG_COLOR && tag <= TAG_COLOR + MAX_LIGHT) || (tag >= TAG_TRANSLUCENT && tag < TAG_END);
}

/** The colour of a free colour; null for air and block types. */
export function colorOf(voxel: Voxel): Rgba | null {
  if (!isColor(voxel)) return null;
  const tag = voxel >>> TAG_SHIFT;
  const alpha = tag >= TAG_TRANSLUCENT ? (tag - TAG_TRANSLUCENT) * ALPHA_STEP : 255;
  return [voxel & 255, (voxel >>> 8) & 255, (voxel >>> 16) & 255, alpha];
}

/** The light level, 0 to 15, at which a free colour glows; 0 for everything else. */
export function glowOf(voxel: Voxel): number {
  const level = (voxel >>> TAG_SHIFT) - TAG_COLOR;
  return level > 0 && level <= MAX_LIGHT ? level : 0;
}

/** A voxel darkened by some levels of sky light, for far rings, which have no light of their own. */
export function inShade(voxel: Voxel, levels: number): Voxel {
  const color = colorOf(voxel);
  if (!color) return (voxel | (levels << SHADE_SHIFT)) as Voxel;
  if (voxel >>> TAG_SHIFT !== TAG_COLOR) return voxel;
  // A free colour has no bits to spare, so it is darkened here. By day, the sky and the sun give about half each.
  const sky = 1 - levels / MAX_LIGHT;
  const share = 0.01 + 0.5 * skyBrightness(sky) + 0.49 * sunShare(sky);
  return rgb(
    toSrgb(toLinear(color[0]) * share),
    toSrgb(toLinear(color[1]) * share),
    toSrgb(toLinear(color[2]) * share),
  );
}

/** Accepts air, free colours and the block ids up to `blockCount`. */
export function checkVoxel(voxel: Voxel, blockCount: number): void {
  if (isIntegerIn(voxel, 0, TAG_END << TAG_SHIFT) && (voxel <= blockCount || isColor(voxel))) return;
  throw new VoxelightError(
    'unknown-voxel',
    `${show(voxel)} is not a known voxel. Use AIR, rgb(), or a value from this world's defineBlock().`,
  );
}

/** An sRGB channel, 0 to 255, as linear light from 0 to 1. */
export function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function toSrgb(linear: number): number {
  return Math.round(255 * (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055));
}
