import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';
import { K_BUFFER_LAYERS } from '../frame/layouts.js';

export const DebugView = { none: 0, rings: 1, quads: 2, chunks: 3, light: 4, overdraw: 5 } as const;

/**
 * The width of one cell of the clouds' noise and the clouds' height, in blocks. The noise repeats after `CLOUD_PERIOD`
 * cells.
 */
export const [CLOUD_SIZE, CLOUD_HEIGHT, CLOUD_PERIOD] = [1024, 1300, 256];
/** How much the layer of clouds bends down to the horizon. */
export const CLOUD_CURVE = 0.12;
/** The side of the map of the clouds' shadows, in cells of the noise and in texels. */
export const [CLOUD_MAP_CELLS, CLOUD_MAP_TEXELS] = [32, 512];
export const CLOUD_MAP_FORMAT = 'r16float';

/** See `wgsl/shading/reflections.wgsl`. */
export const COPY_WORKGROUP_SIDE = 8;

/** The sky, its light and the fog. Colours are linear. */
export const Atmosphere = new Struct('Atmosphere', {
  sunDirection: 'vec3f',
  seconds: 'f32',
  /** The direction towards the sun by day, and towards the moon by night. */
  lightDirection: 'vec3f',
  /** 0 by day and 1 by night. The End is darker still. */
  night: 'f32',
  directLight: 'vec3f',
  hazeDensity: 'f32',
  ambientLight: 'vec3f',
  /** The reciprocal of the distance at which fog hides everything, or 0. */
  fogScale: 'f32',
  zenith: 'vec3f',
  /** 1 while the camera is in a liquid, and otherwise 0. */
  isSubmerged: 'u32',
  horizon: 'vec3f',
  cloudCover: 'f32',
  /** The colour that the sky gains towards the sun. */
  glow: 'vec3f',
  debugView: 'u32',
  /** The light that the liquid around the camera scatters. */
  liquidColor: 'vec3f',
  /** The setting `minSkyLight`, from 0 to 1. */
  minSky: 'f32',
  /** The camera's position under the clouds, in cells of their noise. */
  cloudOffset: 'vec2f',
  /** The centre is a whole cell, so that the map's texels stay in place as the camera moves. */
  cloudMapCenter: 'vec2f',
  /** The fraction of sunlight that a cloud blocks. */
  cloudShade: 'f32',
  /** 0 with bounce light, in which a sealed room is black, and otherwise 1. */
  darkestShare: 'f32',
  /** The fraction of sunlight that a block of air scatters, or 0 without light shafts. */
  dustDensity: 'f32',
  /** 1 if haze glows also where no sky light is. */
  minHaze: 'f32',
  /** How much the sun, the moon and the stars show. */
  heavens: 'vec3f',
  /** See `LiquidAround`. Absorption is in halvings for each block. */
  liquidDepth: 'f32',
  liquidAbsorption: 'vec3f',
  liquidOpenness: 'f32',
  liquidTint: 'vec3f',
  /** How much more light comes from the zenith than from the horizon. A flat background gives even light. */
  skyGradient: 'f32',
  /** The same along x and z. Opposite a low sun the sky is dim, so what stands against the sun is a silhouette. */
  skyLean: 'vec2f',
  /** 1 with the setting `caustics`, and otherwise 0. */
  caustics: 'f32',
});

export const shadingDeclarations: Declarations = {
  constants: {
    K_BUFFER_LAYERS,
    CLOUD_SIZE,
    CLOUD_HEIGHT,
    CLOUD_PERIOD,
    CLOUD_MAP_CELLS,
    CLOUD_MAP_TEXELS,
    COPY_WORKGROUP_SIDE,
  },
  enums: { DEBUG: DebugView },
  layouts: [Atmosphere],
  code: [`const CLOUD_CURVE = ${CLOUD_CURVE};`],
};
