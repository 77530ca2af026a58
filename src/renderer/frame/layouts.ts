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

/** Declares what depends on multisampling: the number of samples, and the types of the textures that hold them. */
export function sampleVariant(sampleCount: number): string {
  const kind = sampleCount > 1 ? 'multisampled_2d' : '2d';
  return [
    `const SAMPLE_COUNT = ${sampleCount}u;`,
    `alias DepthTexture = texture_depth_${kind};`,
    `alias VisibilityTexture = texture_${kind}<u32>;`,
  ].join('\n');
}
