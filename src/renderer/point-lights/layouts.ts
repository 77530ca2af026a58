import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The most lights that are drawn: the nearest in view. A tile's mask has a bit for each, in four words. */
export const MAX_POINT_LIGHTS = 128;
/** Tiles along each side of the screen. */
export const LIGHT_TILES = 16;
export const LIGHT_CHUNKS_WIDTH = 1024;

/** The irradiance right at a white light of intensity 1. */
export const POINT_LIGHT_STRENGTH = 2.2;

export const PointLightRecord = new Struct('PointLight', {
  /** Relative to the camera. */
  position: 'vec3f',
  range: 'f32',
  /** Linear, times the intensity. */
  color: 'vec3f',
  /** Its place in the table of `LightChunks`. */
  firstChunk: 'u32',
  /** The light's position from the minimum corner of the chunks in its range, and their number along each axis. */
  local: 'vec3f',
  chunkCounts: 'vec3i',
});

/** The list is a uniform, as the passes that read it have no storage buffer to spare. */
export const PointLightList = new Struct('PointLights', {
  count: 'u32',
  /** For each tile of the screen, a bit for each light that may reach into it. */
  tiles: ['vec4u', LIGHT_TILES ** 2],
  lights: [PointLightRecord, MAX_POINT_LIGHTS],
});

export const pointLightDeclarations: Declarations = {
  constants: { LIGHT_TILES, LIGHT_CHUNKS_WIDTH },
  layouts: [PointLightRecord, PointLightList],
  code: [`const POINT_LIGHT_STRENGTH = ${POINT_LIGHT_STRENGTH};`],
};
