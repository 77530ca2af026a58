import { Kind } from '../../world/block-types/block-type.js';
import type { World } from '../../world/world.js';
import type { Features } from './layouts.js';
import type { Settings } from './settings.js';

/** A summary of a scene's chunks. */
export interface ChunkContent {
  /** A bit for each `Kind` of voxel. */
  kinds: number;
  hasLamps: boolean;
  hasFarLamps: boolean;
  hasMixtures: boolean;
  /** Whether any chunk or prop shows a user's material. */
  hasMaterials: boolean;
}

export interface Looks {
  hasTextures: boolean;
  hasTints: boolean;
  hasGlowingFaces: boolean;
}

/** The features that shading needs for a scene, unless the camera is in a liquid. */
export function featuresOf(
  world: World,
  { kinds, hasLamps, hasFarLamps, hasMixtures, hasMaterials }: ChunkContent,
  { hasTextures, hasTints, hasGlowingFaces }: Looks,
  settings: Settings,
): Features {
  const farLamps = settings.farLamps && hasFarLamps;
  const hasAir = settings.fog && settings.lighting === 'sky';
  return {
    shapes: kinds >= 1 << Kind.cutoutShape,
    textures: hasTextures,
    tints: hasTints,
    lampLight: hasLamps || farLamps || hasGlowingFaces,
    medium: hasAir,
    submerged: false,
    caustics: false,
    lightShafts: settings.lightShafts && hasAir,
    leafLight: settings.leafLight && hasTextures && ((kinds & (1 << Kind.cutout)) !== 0 || world.terrain !== undefined),
    // Terrain will bring some, and a variant that has them from the start need not be replaced.
    mixtures: hasMixtures || world.terrain !== undefined,
    materials: hasMaterials,
    pointLights: world.lights.size > 0,
    shadows: settings.shadows,
    cloudShadows: settings.cloudShadows && world.terrain !== undefined,
    farLamps,
    bounce: settings.bounceLight,
  };
}
