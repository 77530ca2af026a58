import type { ValuesOf } from '../../gpu/struct.js';
import { type Vec3, vec3 } from '../../world/space.js';
import { MAX_LIGHT, type Rgba, toLinear } from '../../world/voxel.js';
import type { Settings } from '../settings.js';
import { Atmosphere, DebugView } from './layouts.js';

type Palette = Record<'zenith' | 'horizon' | 'glow' | 'ambientLight' | 'directLight', Vec3>;

/**
 * Linear colours by the height of the sun, from −1 to 1. Direct light fades to nothing at dusk, when the moon takes
 * over from the sun.
 */
const PALETTES: [sunHeight: number, palette: Palette][] = [
  [
    -0.25,
    {
      zenith: [0.002, 0.004, 0.014],
      horizon: [0.011, 0.018, 0.042],
      glow: [0, 0, 0],
      ambientLight: [0.024, 0.034, 0.07],
      directLight: [0.03, 0.042, 0.07],
    },
  ],
  [
    -0.06,
    {
      zenith: [0.018, 0.03, 0.11],
      horizon: [0.17, 0.12, 0.22],
      glow: [0.55, 0.13, 0.02],
      ambientLight: [0.13, 0.12, 0.2],
      directLight: [0, 0, 0],
    },
  ],
  [
    0.06,
    {
      zenith: [0.055, 0.1, 0.3],
      horizon: [0.52, 0.34, 0.36],
      glow: [1.05, 0.33, 0.02],
      ambientLight: [0.33, 0.27, 0.33],
      directLight: [1.05, 0.44, 0.14],
    },
  ],
  [
    0.22,
    {
      zenith: [0.08, 0.2, 0.55],
      horizon: [0.58, 0.6, 0.7],
      glow: [0.55, 0.28, 0.04],
      ambientLight: [0.42, 0.43, 0.52],
      directLight: [0.92, 0.68, 0.38],
    },
  ],
  [
    0.55,
    {
      zenith: [0.085, 0.25, 0.72],
      horizon: [0.52, 0.68, 0.9],
      glow: [0.2, 0.16, 0.08],
      ambientLight: [0.46, 0.5, 0.56],
      directLight: [0.63, 0.575, 0.49],
    },
  ],
];

/** How far the sun's path leans from overhead towards +z, in radians. */
const SUN_TILT = 0.56;
const CLOUD_COVER = 0.47;
/** Haze halves the contrast over this share of the view distance. */
const HAZE_SHARE = 0.45;
/** Inside an opaque liquid, what can be seen halves this many times in a block. */
const OPAQUE_LIQUID_DENSITY = 4;
/** Waves repeat after this long. */
const ANIMATION_SECONDS = 60;

export type AtmosphereValues = ValuesOf<typeof Atmosphere>;

/**
 * The sky, light and fog for a time of day. The sun rises at 6 towards +x and sets at 18. `liquid` is the linear colour
 * around the camera.
 */
export function describeAtmosphere(settings: Settings, seconds: number, liquid: Rgba | undefined): AtmosphereValues {
  const { timeOfDay, background, fog, viewDistance } = settings;
  const angle = ((timeOfDay - 6) / 12) * Math.PI;
  const sun: Vec3 = [Math.cos(angle), Math.sin(angle) * Math.cos(SUN_TILT), Math.sin(angle) * Math.sin(SUN_TILT)];
  const palette = paletteAt(sun[1]);
  if (background) {
    palette.zenith = palette.horizon = vec3((channel) => toLinear(background[channel]));
    palette.glow = [0, 0, 0];
  }
  const duskHeight = PALETTES[1][0];
  return {
    ...palette,
    sunDirection: sun,
    lightDirection: sun[1] > duskHeight ? sun : vec3((axis) => -sun[axis]),
    night: clamp((duskHeight - sun[1]) * 6),
    seconds: seconds % ANIMATION_SECONDS,
    debugView: DebugView[settings.debugView],
    minSky: settings.minSkyLight / MAX_LIGHT,
    cloudCover: CLOUD_COVER,
    hazeDensity: fog ? 1 / (Math.max(viewDistance, 2048) * HAZE_SHARE) : 0,
    fogScale: fog ? 1 / viewDistance : 0,
    liquidDensity: liquid ? (liquid[3] < 1 ? 0.02 + 0.1 * liquid[3] : OPAQUE_LIQUID_DENSITY) : 0,
    liquidColor: vec3((channel) => (liquid?.[channel] ?? 0) * palette.ambientLight[channel] * 1.3),
  };
}

/**
 * What the picture is cleared to. A flat background has taken the horizon's place, and under a liquid only that shows.
 */
export function backgroundOf({ liquidDensity, liquidColor, horizon, debugView }: AtmosphereValues): Vec3 {
  const color = liquidDensity > 0 ? liquidColor : horizon;
  return vec3((channel) => (debugView === DebugView.overdraw ? 0 : color[channel]));
}

function paletteAt(sunHeight: number): Palette {
  const next = PALETTES.findIndex(([height]) => height > sunHeight);
  const upper = next < 0 ? PALETTES.length - 1 : Math.max(1, next);
  const [[fromHeight, from], [toHeight, to]] = [PALETTES[upper - 1], PALETTES[upper]];
  const share = clamp((sunHeight - fromHeight) / (toHeight - fromHeight));
  const palette = { ...from };
  for (const name of Object.keys(palette) as (keyof Palette)[]) {
    palette[name] = vec3((channel) => from[name][channel] + (to[name][channel] - from[name][channel]) * share);
  }
  return palette;
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
