import { checkNumber, show, VoxelightError } from '../base/errors.js';
import { checkVector, type Vec3, type Vector } from '../world/space.js';
import { MAX_LIGHT } from '../world/voxel.js';
import { DebugView } from './shading/layouts.js';

export type Quality = 'low' | 'medium' | 'high';

/** What can be changed while a renderer runs. */
export interface Settings {
  /**
   * Within this many blocks, everything is at full detail. Null leaves terrain to the quality, and gives edits 1024.
   */
  detailDistance: number | null;
  /** Nothing further than this many blocks is drawn. */
  viewDistance: number;
  /** One flat sRGB colour in place of the sky, or null. An alpha of 0, or of 2 to 254, lets the page through. */
  background: ArrayLike<number> | null;
  fog: boolean;
  /** In hours. The sun rises at 6 and sets at 18. */
  timeOfDay: number;
  /** Towards the sun, in place of where `timeOfDay` puts it. */
  sunDirection: ArrayLike<number> | null;
  /** 'studio' is white light that follows the camera, on a plain backdrop, so a model keeps its colours as it turns. */
  lighting: 'sky' | 'studio';
  /** A floor under the lowest voxel, which shows only the shadows that fall on it. It needs `shadows`, or a photo. */
  ground: boolean;
  /** Multiplies all light before tone mapping. */
  exposure: number;
  /** These five effects are on by default at every quality but 'low'. Shadows are from the sun and the moon. */
  shadows: boolean;
  cloudShadows: boolean;
  /** Water mirrors the land, refracts, and darkens with its depth. */
  reflections: boolean;
  bloom: boolean;
  /** It has no effect with multisampling, and is off if `antialias` is given. `render()` heeds it only if you set it. */
  temporalAntialias: boolean;
  /** Whether one LOD fades into the next. Without temporal antialiasing, that needs `start()`. */
  ringFade: boolean;
  /** Whether lamps in far rings glow, and light what is around them. */
  farLamps: boolean;
  /** Surfaces are shaded as if they had at least this much sky light, 0 to 15. It keeps a model's hollows readable. */
  minSkyLight: number;
  /** Whether liquids ripple and textures play while `start()` runs, which then keeps drawing frames for them. */
  animate: boolean;
  /** Pixels per CSS pixel, or null for the screen's own, up to what the quality allows. */
  pixelRatio: number | null;
  occlusionCulling: boolean;
  /**
   * Keeps culling and streaming for the camera as it was, so that what they leave out can be inspected from elsewhere.
   */
  freezeCulling: boolean;
  /** The most chunks to load in one frame. It spreads a large write out too, but never delays a small edit. */
  chunksPerFrame: number;
  /** While the camera moves, a frame loads only as many as take the main thread about this long. */
  streamingMilliseconds: number;
  /** Shows how the picture is made: LOD rings by colour, quad outlines, chunk bounds, light alone, or overdraw. */
  debugView: 'none' | 'rings' | 'quads' | 'chunks' | 'light' | 'overdraw';
}

/**
 * `cellPixels` is how wide a far cell may look. `detailDistance` is the least that terrain gets, however small it
 * looks.
 */
export const QUALITIES = {
  low: { anisotropy: 1, maxPixelRatio: 1, detailDistance: 96, cellPixels: 11, shadowMapSize: 1024 },
  medium: { anisotropy: 4, maxPixelRatio: 1.5, detailDistance: 192, cellPixels: 5.5, shadowMapSize: 1024 },
  high: { anisotropy: 8, maxPixelRatio: 3, detailDistance: 320, cellPixels: 3, shadowMapSize: 2048 },
} satisfies Record<Quality, unknown>;

/** Edits are someone's work, and no larger than they made them, so by default they stay sharp further than terrain. */
export const EDIT_DETAIL_DISTANCE = 1024;

export const DEFAULT_SETTINGS: Settings = {
  detailDistance: null,
  viewDistance: 16_384,
  background: null,
  fog: true,
  timeOfDay: 10.5,
  lighting: 'sky',
  ground: false,
  sunDirection: null,
  exposure: 1,
  shadows: false,
  cloudShadows: false,
  reflections: false,
  bloom: false,
  temporalAntialias: false,
  ringFade: true,
  farLamps: true,
  minSkyLight: 0,
  animate: true,
  pixelRatio: null,
  occlusionCulling: true,
  freezeCulling: false,
  chunksPerFrame: 32,
  streamingMilliseconds: 4,
  debugView: 'none',
};

/** Whether the page shows through the background. */
export function isSeeThrough({ background }: Settings): boolean {
  return (background?.[3] ?? 255) < 255;
}

type Check<Value> = (name: string, value: NonNullable<Value>) => Value;

export function checkBoolean(name: string, value: boolean): boolean {
  if (typeof value === 'boolean') return value;
  throw new VoxelightError('invalid-argument', `${name} must be true or false, not ${show(value)}.`);
}

export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new VoxelightError('invalid-argument', `${name} must be one of ${choices.join(', ')}, not ${show(value)}.`);
}

function checkDirection(name: string, given: Vector): Vec3 {
  const direction = checkVector(name, given);
  if (Math.hypot(...direction) > 1e-12) return direction;
  throw new VoxelightError('invalid-argument', `${name} must have a length, not be ${show(given)}.`);
}

function checkBackground(name: string, color: ArrayLike<number>): number[] {
  // An alpha from above 0 up to 1 is on the scale of CSS, as in [30, 30, 30, 1]. Such a background is opaque.
  const hasAlpha = color.length === 4 && !(color[3] > 0 && color[3] <= 1);
  return Array.from({ length: hasAlpha ? 4 : 3 }, (_, channel) =>
    checkNumber(`${name}[${channel}]`, color[channel], 0, 255),
  );
}

const CHECKS: { [Name in keyof Settings]: Check<Settings[Name]> } = {
  detailDistance: (name, value) => checkNumber(name, value, 16, Infinity),
  viewDistance: (name, value) => checkNumber(name, value, 1, 2 ** 19),
  background: checkBackground,
  lighting: (name, value) => checkChoice(name, value, ['sky', 'studio'] as const),
  ground: checkBoolean,
  sunDirection: checkDirection,
  exposure: (name, value) => checkNumber(name, value, 0, 1024),
  shadows: checkBoolean,
  cloudShadows: checkBoolean,
  reflections: checkBoolean,
  bloom: checkBoolean,
  temporalAntialias: checkBoolean,
  ringFade: checkBoolean,
  farLamps: checkBoolean,
  fog: checkBoolean,
  timeOfDay: (name, hours) => ((checkNumber(name, hours, -1e9, 1e9) % 24) + 24) % 24,
  minSkyLight: (name, value) => checkNumber(name, value, 0, MAX_LIGHT),
  animate: checkBoolean,
  pixelRatio: (name, value) => checkNumber(name, value, 0.05, 8),
  occlusionCulling: checkBoolean,
  freezeCulling: checkBoolean,
  chunksPerFrame: (name, value) => checkNumber(name, value, 1, Infinity),
  streamingMilliseconds: (name, value) => checkNumber(name, value, 0.1, Infinity),
  debugView: (name, value) => checkChoice(name, value, Object.keys(DebugView) as (typeof value)[]),
};

/** `settings` with `changes` checked and applied. Undefined leaves a setting as it is. */
export function changeSettings(settings: Settings, changes: Partial<Settings>): Readonly<Settings> {
  if (typeof changes !== 'object' || changes === null) {
    throw new VoxelightError('invalid-argument', `Settings come as an object, not as ${show(changes)}.`);
  }
  const changed: Record<string, unknown> = { ...settings };
  for (const [name, value] of Object.entries(changes) as [keyof Settings, unknown][]) {
    checkChoice('A setting', name, Object.keys(CHECKS));
    if (value === undefined) continue;
    changed[name] = value === null && DEFAULT_SETTINGS[name] === null ? null : CHECKS[name](name, value as never);
  }
  return Object.freeze(changed as unknown as Settings);
}
