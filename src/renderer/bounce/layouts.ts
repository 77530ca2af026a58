import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { LampRecord } from '../tracing/layouts.js';

/** See `wgsl/bounce/patches.wgsl`. */
export const PatchKind = { face: 0, prop: 1, relay: 2 } as const;
/** A patch of size 0 is a quarter of a block wide, and each size is twice the last. */
export const [BLOCK_SIZE, LARGEST_SIZE] = [2, 7];
export const BUCKET_SLOTS = 4;
/** The textures that shading reads have this many buckets in a row, and the second has this many texels for a slot. */
export const [BUCKETS_PER_ROW, CORNER_TEXELS] = [128, 3];
export const BOUNCE_WORKGROUP_SIZE = 64;
export const MAX_NEAR_LAMPS = 256;

/** The uniform of the bounce stages and of shading. It is all zeros in a frame without bounce light. */
export const Bounce = new Struct('Bounce', {
  /** The distances from the camera at which traced light, and the lamps' part of it, have faded out. */
  reach: 'f32',
  lampReach: 'f32',
  /** How far shading has gone over from the flood fill to the patches, from 0 to 1. */
  fadeIn: 'f32',
  /** The greatest width of a patch on screen. */
  patchPixels: 'f32',
  bucketCount: 'u32',
  /** The most samples that a round takes in all, and for one patch. */
  sampleBudget: 'u32',
  maxSamplesPerPatch: 'u32',
  /** The rounds in which a patch is traced however little noise it has: indoors, and outdoors. */
  minUpdates: 'vec2u',
  /** In a still picture, the rounds from the first up to the second trace only the relays indoors. */
  relayRounds: 'vec2u',
  /** Whether the scene's light has changed since the last frame, and whether its lamps have. */
  hasChanged: 'u32',
  hasNewLamps: 'u32',
  lampCount: 'u32',
  /** Whether any traced chunk has glass. */
  hasGlass: 'u32',
  /** Whether the depth buffer may have a caller's meshes in it. */
  hasMeshes: 'u32',
  hasGround: 'u32',
  /** Relative to the camera's cell. */
  groundHeight: 'f32',
});

/** Their centres are relative to the camera's cell. */
export const NearLamps = new Struct('NearLamps', { lamps: [LampRecord, MAX_NEAR_LAMPS] });

/** The plan of one round. It starts with the arguments of the indirect dispatch that traces. */
export const BounceRound = new Struct('BounceRound', {
  workgroups: 'vec3u',
  number: 'u32',
  listedCount: 'u32',
  /** If the budget is too small for all listed patches, they take turns, from this one on. */
  firstListed: 'u32',
  tracedCount: 'u32',
  samplesPerPatch: 'u32',
  /** The samples that a patch would get if all in view were traced. */
  fairShare: 'u32',
  /** The mean of the square roots of those patches' luminances. */
  meanRoot: 'f32',
});

export const PatchCounts = new Struct('PatchCounts', {
  inView: 'atomic<u32>',
  listed: 'atomic<u32>',
  /** The sum for `meanRoot`, in fixed point. */
  roots: 'atomic<u32>',
});

/** What pixels and rays have asked of one bucket since the last round. */
export const BucketRequests = new Struct('BucketRequests', {
  /** The keys of patches that have no slot yet. */
  claims: ['atomic<u32>', BUCKET_SLOTS],
  /** For each slot: a `PatchPoint`, and the two words of the patch's name. */
  points: ['atomic<u32>', BUCKET_SLOTS],
  names: ['atomic<u32>', 2 * BUCKET_SLOTS],
});

/**
 * A point of a surface within its patch, in 128ths, with the flood fill's sky light there. Of all the points that a patch
 * is offered, the one with the highest rank is kept.
 */
const PatchPoint = new Bits('patchPoint', { x: 7, y: 7, z: 7, sky: 4, isOnCube: 1, rank: 6 });
/** The second word of a patch's name. The first has its x and y. Coordinates count in patches, and wrap. */
const PatchName = new Bits('patchName', { z: 16, size: 3, direction: 3, kind: 2 });

export const Patch = new Struct('Patch', {
  /** The mean irradiance from the sky and from other surfaces. The last component is the mean square of its luminance. */
  bounce: 'vec4f',
  /** The mean irradiance straight from the lamps, and the number of samples in it. */
  lamps: 'vec4f',
  name: 'vec2u',
  /** In half floats: the transmittance towards the sun, and the number of samples in it. */
  sun: 'vec2u',
  /** In half floats: the filtered `bounce`, with the root of the mean square. The filter's passes use both in turn. */
  filtered: ['vec2u', 2],
  /** The slot of the next patch in each direction, or `NO_SLOT`. */
  neighbors: ['u32', 6],
  /** 0 in a free slot. */
  key: 'u32',
  /** A `PatchPoint`, or 0 until the patch has been asked for in its slot. */
  point: 'u32',
  /** The last round in which it was asked for. */
  lastSeen: 'u32',
  /** The rounds in which it was traced since the last change, and the samples in `bounce`. */
  updates: 'u32',
  sampleCount: 'f32',
  /** The number of its next sample. */
  serial: 'u32',
  /** How far shading goes by this patch, from 0 to 1. */
  confidence: 'f32',
});

/** The light that one sample's rays have found. The first two are in a shared-exponent format, and the last is bytes. */
export const BounceSample = new Struct('BounceSample', { bounce: 'u32', lamps: 'u32', sun: 'u32' });

export const bounceDeclarations: Declarations = {
  imports: ['tracing/layouts'],
  constants: { BLOCK_SIZE, LARGEST_SIZE, BUCKET_SLOTS, BUCKETS_PER_ROW, CORNER_TEXELS, BOUNCE_WORKGROUP_SIZE },
  enums: { PATCH: PatchKind },
  layouts: [Bounce, NearLamps, BounceRound, PatchCounts, BucketRequests, PatchPoint, PatchName, Patch, BounceSample],
};
