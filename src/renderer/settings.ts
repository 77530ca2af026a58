import { checkNumber, show, VoxelightError } from '../base/errors.js';
import { checkOpenBox, checkVector, type Vec3, type Vector } from '../voxels/space.js';
import { MAX_LIGHT } from '../voxels/voxel.js';
import { SKY_KINDS } from '../world/source/source.js';
import type { Settings } from './frame/settings.js';
import { DebugView } from './shading/layouts.js';

export type Quality = 'low' | 'medium' | 'high';

/** `cellPixels` is the largest size of a far cell on screen. `detailDistance` is the least that terrain gets. */
export const QUALITIES = {
  low: { anisotropy: 1, maxPixelRatio: 1, detailDistance: 96, cellPixels: 11, shadowMapSize: 1024 },
  medium: { anisotropy: 4, maxPixelRatio: 1.5, detailDistance: 192, cellPixels: 5.5, shadowMapSize: 1024 },
  high: { anisotropy: 8, maxPixelRatio: 3, detailDistance: 320, cellPixels: 3, shadowMapSize: 2048 },
} satisfies Record<Quality, unknown>;

/** Edits are someone's work and limited in extent, so by default they stay at full detail further than terrain. */
export const EDIT_DETAIL_DISTANCE = 1024;

/** The effects that every quality but 'low' turns on, for any target. */
export const EFFECTS = [
  'shadows',
  'cloudShadows',
  'reflections',
  'bounceLight',
  'autoExposure',
  'lightShafts',
  'leafLight',
  'relief',
  'wind',
] as const satisfies (keyof Settings)[];

/** The effects that build up over frames. `render()` uses them only on request. */
export const BUILDING_UP = ['temporalAntialias', 'bounceLight', 'autoExposure'] as const;
export type BuildingUp = (typeof BUILDING_UP)[number];

export const DEFAULT_SETTINGS: Settings = {
  detailDistance: null,
  viewDistance: 16_384,
  clip: null,
  background: null,
  fog: true,
  timeOfDay: 10.5,
  lighting: 'sky',
  sky: null,
  seaBeyond: true,
  ground: false,
  sunDirection: null,
  exposure: 1,
  shadows: false,
  cloudShadows: false,
  reflections: false,
  bloom: false,
  bounceLight: false,
  autoExposure: false,
  lightShafts: false,
  leafLight: false,
  relief: false,
  wind: false,
  caustics: true,
  temporalAntialias: false,
  ringFade: true,
  farLamps: true,
  minSkyLight: 0,
  animate: true,
  pixelRatio: null,
  occlusionCulling: true,
  softwareRaster: null,
  freezeCulling: false,
  chunksPerFrame: 32,
  streamingMilliseconds: 4,
  debugView: 'none',
};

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
  clip: (_, box) => ({ ...checkOpenBox(box), ...(typeof box.showAs === 'function' && { showAs: box.showAs }) }),
  background: checkBackground,
  lighting: (name, value) => checkChoice(name, value, ['sky', 'studio'] as const),
  sky: (name, value) => checkChoice(name, value, SKY_KINDS),
  seaBeyond: checkBoolean,
  leafLight: checkBoolean,
  relief: checkBoolean,
  wind: checkBoolean,
  caustics: checkBoolean,
  ground: checkBoolean,
  sunDirection: checkDirection,
  exposure: (name, value) => checkNumber(name, value, 0, 1024),
  shadows: checkBoolean,
  cloudShadows: checkBoolean,
  reflections: checkBoolean,
  bloom: checkBoolean,
  bounceLight: checkBoolean,
  autoExposure: checkBoolean,
  lightShafts: checkBoolean,
  temporalAntialias: checkBoolean,
  ringFade: checkBoolean,
  farLamps: checkBoolean,
  fog: checkBoolean,
  timeOfDay: (name, hours) => ((checkNumber(name, hours, -1e9, 1e9) % 24) + 24) % 24,
  minSkyLight: (name, value) => checkNumber(name, value, 0, MAX_LIGHT),
  animate: checkBoolean,
  pixelRatio: (name, value) => checkNumber(name, value, 0.05, 8),
  occlusionCulling: checkBoolean,
  softwareRaster: checkBoolean,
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
