import { checkNumber, show, VoxelightError } from '../errors.js';
import { vec3 } from '../world/space.js';

export type Quality = 'low' | 'medium' | 'high';

/** What can be changed while a renderer runs. */
export interface Settings {
  /** Nothing further than this many blocks is drawn. */
  viewDistance: number;
  /** One flat sRGB colour in place of the sky, or null. */
  background: ArrayLike<number> | null;
  fog: boolean;
  /** In hours. The sun rises at 6 and sets at 18. */
  timeOfDay: number;
  /** Whether liquids ripple while `start()` runs, which draws frames for as long as any is in range. */
  animate: boolean;
  /** Pixels per CSS pixel, or null for the screen's own, up to what the quality allows. */
  pixelRatio: number | null;
  occlusionCulling: boolean;
  /** Keeps culling for the camera as it was, so that what it leaves out can be inspected from elsewhere. */
  freezeCulling: boolean;
  /** The most chunks to load in one frame. Edits never wait for it. */
  chunksPerFrame: number;
}

export const QUALITIES = {
  low: { antialias: false, anisotropy: 1, maxPixelRatio: 1 },
  medium: { antialias: true, anisotropy: 8, maxPixelRatio: 1.5 },
  high: { antialias: true, anisotropy: 16, maxPixelRatio: 3 },
} satisfies Record<Quality, unknown>;

export const DEFAULT_SETTINGS: Settings = {
  viewDistance: 16_384,
  background: null,
  fog: true,
  timeOfDay: 10.5,
  animate: true,
  pixelRatio: null,
  occlusionCulling: true,
  freezeCulling: false,
  chunksPerFrame: 64,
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

const CHECKS: { [Name in keyof Settings]: Check<Settings[Name]> } = {
  viewDistance: (name, value) => checkNumber(name, value, 1, 2 ** 19),
  background: (name, color) => vec3((channel) => checkNumber(`${name}[${channel}]`, color[channel], 0, 255)),
  fog: checkBoolean,
  timeOfDay: (name, hours) => ((checkNumber(name, hours, -1e9, 1e9) % 24) + 24) % 24,
  animate: checkBoolean,
  pixelRatio: (name, value) => checkNumber(name, value, 0.05, 8),
  occlusionCulling: checkBoolean,
  freezeCulling: checkBoolean,
  chunksPerFrame: (name, value) => checkNumber(name, value, 1, Infinity),
};

/** `settings` with `changes` checked and applied. Undefined leaves a setting as it is. */
export function changeSettings(settings: Settings, changes: Partial<Settings>): Readonly<Settings> {
  const changed: Record<string, unknown> = { ...settings };
  for (const [name, value] of Object.entries(changes) as [keyof Settings, unknown][]) {
    checkChoice('A setting', name, Object.keys(CHECKS));
    if (value === undefined) continue;
    changed[name] = value === null && DEFAULT_SETTINGS[name] === null ? null : CHECKS[name](name, value as never);
  }
  return Object.freeze(changed as unknown as Settings);
}
