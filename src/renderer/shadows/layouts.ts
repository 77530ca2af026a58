import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';
import { DrawArguments } from '../culling/layouts.js';

export const SHADOW_FORMAT = 'depth16unorm';
/** Enough for the longest view. */
export const MAX_CASCADES = 11;
/** Map 0 is the cover map, which has the undersides of things as seen from above. The cascades follow it. */
export const FIRST_CASCADE = 1;
/** A map's depth range is `DEPTH_SPAN` half widths long, of which `DEPTH_BEHIND` lie behind its centre. */
export const [DEPTH_SPAN, DEPTH_BEHIND] = [8, 2];
/** A map is drawn again in tiles. There are this many along each side, so that a row of them is one word. */
export const MAP_TILES = 32;

export const ShadowMapRecord = new Struct('ShadowMap', {
  /** The map's axes. Each cascade has its own, as it may trail a moving light. */
  right: 'vec3f',
  texelsPerBlock: 'f32',
  down: 'vec3f',
  /** The distance from the camera up to which the cascade is used. */
  reach: 'f32',
  towardsLight: 'vec3f',
  /** The map's layer of the texture. */
  layer: 'u32',
  /** The camera's place in the map, in texels. Its height is counted from the map's far plane. */
  camera: 'vec3f',
});

/** The uniform that shading reads. */
export const Shadows = new Struct('Shadows', {
  /** 0 while shadows are off. */
  cascadeCount: 'u32',
  /** How much of the open sky the camera can see, from 0 in a cave to 1. */
  outdoors: 'f32',
  detailDistance: 'f32',
  /** The y of the ground that shows shadows, relative to the camera. */
  groundHeight: 'f32',
  /** The side of a map, in texels. */
  mapSize: 'f32',
  maps: [ShadowMapRecord, FIRST_CASCADE + MAX_CASCADES],
});

/** The uniform for drawing one map, besides its `View`. */
export const MapJob = new Struct('MapJob', {
  /** A word for each row of tiles, with a bit for each tile that is to be drawn. */
  dirtyTiles: ['vec4u', MAP_TILES / 4],
  isCover: 'u32',
});

/** The opaque quads are listed from the start of `drawnQuads`, and the cutout ones from its end. */
const CasterDraw = new Struct('CasterDraw', {
  ...DrawArguments.fields,
  indexCount: 'atomic<u32>',
  instanceCount: 'atomic<u32>',
  pairCount: 'atomic<u32>',
});
export const CASTER_DRAW_BYTES = CasterDraw.byteSize;

export const shadowDeclarations: Declarations = {
  constants: { FIRST_CASCADE, DEPTH_SPAN, MAP_TILES, CASTER_DRAW_WORDS: CASTER_DRAW_BYTES / 4 },
  layouts: [ShadowMapRecord, Shadows, MapJob, CasterDraw],
};
