import type { ValuesOf } from '../../gpu/struct.js';
import { type Vec3, vec3, type Vector } from '../../voxels/space.js';
import { MAX_LIGHT, type Rgba, toLinear } from '../../voxels/voxel.js';
import type { Settings } from '../frame/settings.js';
import { Atmosphere, CLOUD_CURVE, CLOUD_HEIGHT, CLOUD_PERIOD, CLOUD_SIZE, DebugView } from './layouts.js';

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
      directLight: [0.04, 0.058, 0.1],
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
      ambientLight: [0.26, 0.23, 0.32],
      directLight: [2.3, 0.95, 0.28],
    },
  ],
  [
    0.22,
    {
      zenith: [0.08, 0.2, 0.55],
      horizon: [0.58, 0.6, 0.7],
      glow: [0.55, 0.28, 0.04],
      ambientLight: [0.3, 0.34, 0.46],
      directLight: [1.75, 1.25, 0.66],
    },
  ],
  [
    0.45,
    {
      zenith: [0.08, 0.24, 0.68],
      horizon: [0.54, 0.67, 0.86],
      glow: [0.3, 0.2, 0.07],
      ambientLight: [0.31, 0.375, 0.5],
      directLight: [1.3, 1.08, 0.74],
    },
  ],
  [
    0.76,
    {
      zenith: [0.085, 0.25, 0.72],
      horizon: [0.52, 0.68, 0.9],
      glow: [0.2, 0.16, 0.08],
      ambientLight: [0.32, 0.385, 0.5],
      directLight: [0.81, 0.72, 0.565],
    },
  ],
];

/** The light on a top face sums to 1, so the face shows its own colour. */
const STUDIO: Palette = {
  zenith: [0.8, 0.8, 0.8],
  horizon: [0.6, 0.6, 0.6],
  glow: [0, 0, 0],
  ambientLight: [0.55, 0.55, 0.55],
  directLight: [0.52, 0.52, 0.52],
};
const STUDIO_BACKDROP = [236, 236, 238];

/** How far the sun's path leans from overhead towards +z, in radians. */
const SUN_TILT = 0.56;
/** The sine of the light's lowest elevation. Below that, shadows would be endless. */
const LOWEST_LIGHT = 0.06;
const CLOUD_COVER = 0.45;
const CLOUD_SHADE = 0.62;
/** The clouds' speed, in cells of their noise an hour. */
const WIND = 0.25;
/** Haze halves the contrast over this fraction of the view distance. */
const HAZE_SHARE = 0.5;
/** Inside an opaque liquid, transmittance halves this many times in each block. */
const OPAQUE_LIQUID_DENSITY = 4;
/** Waves repeat after this long. */
const ANIMATION_SECONDS = 60;

export type AtmosphereValues = ValuesOf<typeof Atmosphere>;

/** The camera's surroundings. */
export interface Surroundings {
  eye: Readonly<Vec3>;
  direction: Readonly<Vec3>;
  /** The linear colour of the liquid that the camera is in. */
  liquid: Rgba | undefined;
  /** Clouds shade only a landscape under an open sky, and never a model. */
  hasLandscape: boolean;
}

/** The direction towards the sun, which rises at 6 towards +x and sets at 18. */
function sunOf({ sunDirection, timeOfDay }: Settings): Vec3 {
  const angle = ((timeOfDay - 6) / 12) * Math.PI;
  const path = [Math.cos(angle), Math.sin(angle) * Math.cos(SUN_TILT), Math.sin(angle) * Math.sin(SUN_TILT)];
  return normalized(sunDirection ?? path);
}

function normalized(vector: Vector): Vec3 {
  return vec3((axis) => vector[axis] / Math.hypot(vector[0], vector[1], vector[2]));
}

/** The direction towards the studio's key light, above the camera's left shoulder. */
function keyLightFor([x, , z]: Readonly<Vec3>): Vec3 {
  const turn = Math.atan2(x, z) + Math.PI - 0.75;
  return normalized([Math.sin(turn), 1.25, Math.cos(turn)]);
}

/** A studio has no sky and no air, its exposure is known, and no hollow in it is dark. */
export function withLighting(settings: Settings): Settings {
  if (settings.lighting === 'sky') return settings;
  const { background, minSkyLight } = settings;
  const studio = { fog: false, lightShafts: false, autoExposure: false, minSkyLight: Math.max(minSkyLight, 13) };
  return { ...settings, ...studio, background: background ?? STUDIO_BACKDROP };
}

/** The sky, light and fog for a time of day. */
export function describeAtmosphere(settings: Settings, seconds: number, surroundings: Surroundings): AtmosphereValues {
  const { timeOfDay, background, fog, viewDistance } = settings;
  const { eye, liquid, hasLandscape } = surroundings;
  const isStudio = settings.lighting === 'studio';
  const sun = isStudio && !settings.sunDirection ? keyLightFor(surroundings.direction) : sunOf(settings);
  const palette = isStudio ? { ...STUDIO } : paletteAt(sun[1]);
  // The page behind a transparent background is unknown, so glass and water keep reflecting the sky.
  if (background && (background[3] ?? 255) === 255) {
    palette.zenith = palette.horizon = vec3((channel) => toLinear(background[channel]));
    palette.glow = [0, 0, 0];
  }
  const duskHeight = PALETTES[1][0];
  const light = sun[1] > duskHeight ? sun : vec3((axis) => -sun[axis]);
  const cloudsShade = settings.cloudShadows && hasLandscape && !background;
  // Clouds that cast no shadows are drawn as if they were infinitely far away.
  const [underX, underZ] = cloudsShade ? [eye[0] / CLOUD_SIZE + (timeOfDay - 12) * WIND, eye[2] / CLOUD_SIZE] : [0, 0];
  const lightDirection = normalized([light[0], Math.max(LOWEST_LIGHT, light[1]), light[2]]);
  const [cloudX, cloudZ] = [7.3 + (underX % CLOUD_PERIOD), 2.1 + (underZ % CLOUD_PERIOD)];
  const toClouds = CLOUD_HEIGHT / CLOUD_SIZE / (lightDirection[1] + CLOUD_CURVE);
  return {
    ...palette,
    sunDirection: sun,
    lightDirection,
    cloudOffset: [cloudX, cloudZ],
    cloudMapCenter: [
      Math.round(cloudX + lightDirection[0] * toClouds),
      Math.round(cloudZ + lightDirection[2] * toClouds),
    ],
    cloudShade: cloudsShade ? CLOUD_SHADE : 0,
    darkestShare: Number(!settings.bounceLight),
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
 * The colour where nothing is drawn, with premultiplied alpha. It is not tone-mapped, so it comes out as it was given.
 * Under a liquid, it is the liquid's colour.
 */
export function backdropOf(
  { background }: Settings,
  { liquidDensity, liquidColor, horizon, debugView }: AtmosphereValues,
): Rgba {
  if (debugView === DebugView.overdraw) return [0, 0, 0, 1];
  const flat = background ? vec3((channel) => toLinear(background[channel])) : horizon;
  const [color, alpha] = liquidDensity > 0 ? [liquidColor, 1] : [flat, (background?.[3] ?? 255) / 255];
  return [...vec3((channel) => color[channel] * alpha), alpha];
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
