import type { Compiler } from '../../gpu/compiler.js';
import { type Declarations, declareSwitches } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The camera, or a light. "Relative" positions have the world's axes, and the camera as their origin. */
export const View = new Struct('View', {
  clipFromRelative: 'mat4x4f',
  /** The ray through a pixel is `ray + x * rayPerX + y * rayPerY`. It goes one block ahead. */
  ray: 'vec3f',
  /** A pixel's footprint at a distance is `pixelWidth + distance * pixelAngle` blocks. One of the two terms is 0. */
  pixelWidth: 'f32',
  rayPerX: 'vec3f',
  /**
   * An offset to the alpha test's noise. It changes with each sample of temporal antialiasing, which averages the
   * noise.
   */
  noiseShift: 'f32',
  rayPerY: 'vec3f',
  /** The sky is blended under everything at this depth or further. */
  skyDepth: 'f32',
  /** A pixel's ray starts at `origin + x * originPerX + y * originPerY`. In perspective all three are 0. */
  origin: 'vec3f',
  originPerX: 'vec3f',
  originPerY: 'vec3f',
  /** Clip-space z and w at a ray's start, and what they gain along it. */
  depthAlongRay: 'vec4f',
  /** The frustum's sides, with their normals pointing in. */
  planes: ['vec4f', 4],
  /** The camera is at `cell + fraction`. */
  cell: 'vec3i',
  pixelAngle: 'f32',
  fraction: 'vec3f',
  maxDistance: 'f32',
  size: 'vec2u',
  /** The liquid that the camera is in, or air. */
  liquid: 'u32',
  /** The number of chunks that have a slot. */
  chunkCount: 'u32',
  /** The texture sampler's `maxAnisotropy`. */
  anisotropy: 'f32',
  /** One less than the number of entries in the light directory. */
  directoryMask: 'u32',
  /** The scale and the offset from our depth to the caller's. */
  callerDepth: 'vec2f',
  /** Whether this frame builds a Hi-Z, and whether it runs the software rasteriser. */
  hasHiZ: 'u32',
  hasRasterPixels: 'u32',
  /** How far materials may move a shape along each axis, in cells. */
  displacement: 'f32',
  /** See `ShadowMaps.displacedReach`. */
  displacedReach: 'f32',
});

export const frameDeclarations: Declarations = { layouts: [View] };

/**
 * Features that cost shading time even in pixels that do not use them, so each is compiled in only when a scene needs
 * it.
 */
export const ALL_FEATURES = {
  shapes: true,
  textures: true,
  tints: true,
  lampLight: true,
  /** Fog, or a liquid around the camera. */
  medium: true,
  submerged: true,
  caustics: true,
  lightShafts: true,
  leafLight: true,
  mixtures: true,
  materials: true,
  pointLights: true,
  shadows: true,
  cloudShadows: true,
  farLamps: true,
  bounce: true,
};
export type Features = typeof ALL_FEATURES;

/** Light is accumulated in this format, with premultiplied alpha, until it is tone-mapped. */
export const HDR_FORMAT = 'rgba16float';
/** The visibility buffer holds a quad's 32-bit index in two halves, as no 32-bit integer format can be multisampled. */
export const VISIBILITY_FORMAT = 'rg16uint';

/** The translucent layers that a pixel keeps in order. One more is still exact, and further ones blend as a group. */
export const K_BUFFER_LAYERS = 3;
export const K_BUFFER_BYTES_PER_PIXEL = (K_BUFFER_LAYERS + 1) * 4;

/**
 * Declares what the shaders of a frame leave to the pipeline: the samples, the types that hold them, and the features.
 */
export function frameVariant(sampleCount: number): string {
  const kind = sampleCount > 1 ? 'multisampled_2d' : '2d';
  return [
    `const SAMPLE_COUNT = ${sampleCount}u;`,
    `alias DepthTexture = texture_depth_${kind};`,
    `alias ColorTexture = texture_${kind}<f32>;`,
    `alias VisibilityTexture = texture_${kind}<u32>;`,
    declareSwitches(ALL_FEATURES),
  ].join('\n');
}

/** Gives the compiler for one `frameVariant`, and for some of its features or else all. */
export type CompilerFor = (sampleCount: number, features?: Features) => Compiler;
