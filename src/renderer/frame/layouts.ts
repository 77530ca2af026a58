import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

/** The camera. "Relative" positions have the world's axes, and the camera as their origin. */
export const View = new Struct('View', {
  clipFromRelative: 'mat4x4f',
  /** The ray through a pixel is `ray + x * rayPerX + y * rayPerY`. */
  ray: 'vec3f',
  rayPerX: 'vec3f',
  rayPerY: 'vec3f',
  /** The frustum's sides, with their normals pointing in. */
  planes: ['vec4f', 4],
  /** The camera is at `cell + fraction`. */
  cell: 'vec3i',
  /** The width of a pixel, in radians. */
  pixelAngle: 'f32',
  fraction: 'vec3f',
  maxDistance: 'f32',
  size: 'vec2u',
  /** The liquid that the camera is in, or air. */
  liquid: 'u32',
  /** The chunks that have a slot. */
  chunkCount: 'u32',
  anisotropy: 'f32',
  /** One less than the number of entries in the light directory. */
  directoryMask: 'u32',
  /** The scale and the offset from our depth to the caller's. */
  callerDepth: 'vec2f',
});

export const frameDeclarations: Declarations = { layouts: [View] };

/** What a scene uses, of the things that cost shading time even in pixels that do not have them. */
export interface Features {
  shapes: boolean;
  tints: boolean;
  pointLights: boolean;
  anisotropy: boolean;
}

export const ALL_FEATURES: Features = { shapes: true, tints: true, pointLights: true, anisotropy: true };

/**
 * Declares what the shaders of a frame leave to the pipeline: the samples, the types that hold them, and the features.
 */
export function frameVariant(sampleCount: number, { shapes, tints, pointLights, anisotropy } = ALL_FEATURES): string {
  const kind = sampleCount > 1 ? 'multisampled_2d' : '2d';
  return [
    `const SAMPLE_COUNT = ${sampleCount}u;`,
    `alias DepthTexture = texture_depth_${kind};`,
    `alias VisibilityTexture = texture_${kind}<u32>;`,
    `const HAS_SHAPES = ${shapes};`,
    `const HAS_TINTS = ${tints};`,
    `const HAS_POINT_LIGHTS = ${pointLights};`,
    `const HAS_ANISOTROPY = ${anisotropy};`,
  ].join('\n');
}
