import type { ValuesOf } from '../../gpu/struct.js';
import { type Vec3, vec3, type Vector } from '../../voxels/space.js';
import { MAX_LIGHT, type Rgba, toLinear } from '../../voxels/voxel.js';
import type { SkyKind } from '../../world/source/source.js';
import type { Settings } from '../frame/settings.js';
import { Atmosphere, CLOUD_CURVE, CLOUD_HEIGHT, CLOUD_PERIOD, CLOUD_SIZE, DebugView } from './layouts.js';
import { clamp, DUSK_HEIGHT, OTHER_SKIES, paletteAt, STUDIO } from './palettes.js';
import { describeLiquid, type LiquidAround } from './submersion.js';

/** A studio's own backdrop is brightest behind the model's foot, and loses this much of each colour towards the corners. */
const [STUDIO_BACKDROP, STUDIO_FALLOFF] = [
  [240, 239, 237],
  [0.62, 0.58, 0.5],
];

/** How far the sun's path leans from overhead towards +z, in radians. */
const SUN_TILT = 0.56;
/** The sine of the light's lowest elevation. Below that, shadows would be endless. */
const LOWEST_LIGHT = 0.06;
const SKY_GRADIENT = 0.45;
const SKY_LEAN = 1.1;
const CLOUD_COVER = 0.45;
const CLOUD_SHADE = 0.62;
/** The clouds' speed, in cells of their noise an hour. */
const WIND = 0.25;
/** Haze halves the contrast over this fraction of the view distance. */
const HAZE_SHARE = 0.5;
/** The nether's haze halves the contrast over this many blocks, and its air is never darker than this level of sky light. */
const [NETHER_HAZE_BLOCKS, NETHER_SKY_LIGHT] = [110, 9];
const END_LIGHT: Vec3 = [0.35, 1, 0.5];
/** The fraction of sunlight that a block of air scatters under a high sun, and under one at the horizon. */
const [CLEAR_DUST, EVENING_DUST] = [0.0005, 0.0009];
const LIQUID_DUST = 0.012;
/** Waves repeat after this long. */
const ANIMATION_SECONDS = 60;

export type AtmosphereValues = ValuesOf<typeof Atmosphere>;

/** Where the camera is. */
export interface Viewpoint {
  eye: Readonly<Vec3>;
  direction: Readonly<Vec3>;
  isOrthographic: boolean;
  liquid: LiquidAround | undefined;
  /** Clouds shade only a landscape under an open sky, and never a model. */
  hasLandscape: boolean;
  /** The world's own sky, for when the setting is null. */
  sky: SkyKind | undefined;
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
  return normalized([Math.sin(turn), 2, Math.cos(turn)]);
}

/** A studio has no sky and no air, its exposure is known, and no hollow in it is dark. */
export function withLighting(settings: Settings): Settings {
  if (settings.lighting === 'sky') return settings;
  const { background, minSkyLight } = settings;
  const studio = { fog: false, lightShafts: false, autoExposure: false, minSkyLight: Math.max(minSkyLight, 13) };
  return { ...settings, ...studio, background: background ?? STUDIO_BACKDROP };
}

/** The sky, light and fog for a time of day. */
export function describeAtmosphere(settings: Settings, seconds: number, viewpoint: Viewpoint): AtmosphereValues {
  const { timeOfDay, background, fog, viewDistance } = settings;
  const { eye, liquid, hasLandscape } = viewpoint;
  const isStudio = settings.lighting === 'studio';
  const sky = isStudio ? 'earth' : (settings.sky ?? viewpoint.sky ?? 'earth');
  const ownSun = isStudio ? keyLightFor(viewpoint.direction) : sky === 'earth' ? undefined : normalized(END_LIGHT);
  const sun = (!settings.sunDirection && ownSun) || sunOf(settings);
  const palette = { ...(isStudio ? STUDIO : sky === 'earth' ? paletteAt(sun[1]) : OTHER_SKIES[sky]) };
  // The page behind a transparent background is unknown, so glass and water keep reflecting the sky.
  if (background && (background[3] ?? 255) === 255) {
    palette.zenith = palette.horizon = vec3((channel) => toLinear(background[channel]));
    palette.glow = [0, 0, 0];
  }
  const light = sun[1] > DUSK_HEIGHT ? sun : vec3((axis) => -sun[axis]);
  const cloudsShade = settings.cloudShadows && hasLandscape && !background && sky === 'earth';
  // Clouds that cast no shadows are drawn as if they were infinitely far away.
  const [underX, underZ] = cloudsShade ? [eye[0] / CLOUD_SIZE + (timeOfDay - 12) * WIND, eye[2] / CLOUD_SIZE] : [0, 0];
  const lightDirection = normalized([light[0], Math.max(LOWEST_LIGHT, light[1]), light[2]]);
  const [cloudX, cloudZ] = [7.3 + (underX % CLOUD_PERIOD), 2.1 + (underZ % CLOUD_PERIOD)];
  const toClouds = CLOUD_HEIGHT / CLOUD_SIZE / (lightDirection[1] + CLOUD_CURVE);
  const night = sky === 'earth' ? clamp((DUSK_HEIGHT - sun[1]) * 6) : { nether: 0.6, end: 2 }[sky];
  const hasShafts = settings.lightShafts && fog && !viewpoint.isOrthographic && settings.debugView === 'none';
  const dust = liquid ? LIQUID_DUST : EVENING_DUST + (CLEAR_DUST - EVENING_DUST) * clamp(lightDirection[1] * 1.6);
  const hazeBlocks = sky === 'nether' ? NETHER_HAZE_BLOCKS : Math.max(viewDistance, 2048) * HAZE_SHARE;
  const lean = background || sky !== 'earth' ? 0 : SKY_LEAN * clamp((0.4 - sun[1]) * 5) * (1 - night);
  return {
    ...palette,
    ...describeLiquid(liquid, palette, lightDirection[1]),
    sunDirection: sun,
    lightDirection,
    cloudOffset: [cloudX, cloudZ],
    cloudMapCenter: [
      Math.round(cloudX + lightDirection[0] * toClouds),
      Math.round(cloudZ + lightDirection[2] * toClouds),
    ],
    cloudShade: cloudsShade ? CLOUD_SHADE : 0,
    darkestShare: Number(!settings.bounceLight),
    night,
    caustics: Number(settings.caustics),
    skyGradient: background ? 0 : SKY_GRADIENT,
    skyLean: [sun[0] * lean, sun[2] * lean],
    heavens: { earth: [1, night, night], nether: [0, 0, 0], end: [0, 0, 0.8] }[sky],
    dustDensity: hasShafts ? dust : 0,
    minHaze: Number(sky === 'nether'),
    seconds: seconds % ANIMATION_SECONDS,
    debugView: DebugView[settings.debugView],
    minSky: Math.max(settings.minSkyLight, sky === 'nether' ? NETHER_SKY_LIGHT : 0) / MAX_LIGHT,
    cloudCover: sky === 'earth' ? CLOUD_COVER : -1,
    hazeDensity: fog ? 1 / hazeBlocks : 0,
    fogScale: fog ? 1 / viewDistance : 0,
  };
}

/**
 * The colour where nothing is drawn, with premultiplied alpha. It is not tone-mapped, so it comes out as it was given.
 * Under a liquid, it is the liquid's colour.
 */
export function backdropOf(
  { background }: Settings,
  { isSubmerged, liquidColor, horizon, debugView }: AtmosphereValues,
): { backdrop: Rgba; backdropFalloff?: number[] } {
  if (debugView === DebugView.overdraw) return { backdrop: [0, 0, 0, 1] };
  const flat = background ? vec3((channel) => toLinear(background[channel])) : horizon;
  const [color, alpha] = isSubmerged ? [liquidColor, 1] : [flat, (background?.[3] ?? 255) / 255];
  const backdrop: Rgba = [...vec3((channel) => color[channel] * alpha), alpha];
  return { backdrop, ...(background === STUDIO_BACKDROP && { backdropFalloff: STUDIO_FALLOFF }) };
}
