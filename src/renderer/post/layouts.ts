import type { Declarations } from '../../gpu/declarations.js';
import { Struct } from '../../gpu/struct.js';

export const Post = new Struct('Post', {
  /** From this frame's clip space to that of the history, both without their jitter. */
  lastFromClip: 'mat4x4f',
  /** The colour where nothing is drawn. It is linear, with premultiplied alpha. */
  backdrop: 'vec4f',
  /** The fraction of it that is lost towards the picture's corners. */
  backdropFalloff: 'vec3f',
  exposure: 'f32',
  bloomStrength: 'f32',
  /** The mean luminance that auto exposure aims for, and how far it goes towards that in this frame, from 0 to 1. */
  exposureKey: 'f32',
  adaptationShare: 'f32',
  /** This frame's weight in the blend with the history. At 1, there is no history. */
  newShare: 'f32',
  /** Whether nothing has moved since the history was drawn, so that the history needs no rejection. */
  isStill: 'u32',
  /** Whether the rings have just changed. Their history then fades slowly, even where it no longer fits. */
  isFading: 'u32',
  /** The depth beyond which the far rings lie. */
  farDepth: 'f32',
  /** Whether the caller does the tone mapping. */
  leavesHdr: 'u32',
  /** Whether a browser composites the picture, which it does on sRGB values. */
  isOnCanvas: 'u32',
});

/** The state of auto exposure. It is all zeros while that is off. */
export const Adaptation = new Struct('Adaptation', {
  /** The exposure, in stops. */
  stops: 'f32',
  /** Light around this level and below is darkened, so that the picture reaches black. */
  toe: 'f32',
});

export const BLOOM_WORKGROUP_SIDE = 8;

export const postDeclarations: Declarations = { constants: { BLOOM_WORKGROUP_SIDE }, layouts: [Post, Adaptation] };
