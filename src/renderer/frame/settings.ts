import type { Clip, ShowAs } from '../../lod/clip.js';
import type { Box } from '../../voxels/space.js';
import type { SkyKind } from '../../world/source/source.js';

export interface ClipBox extends Box {
  /** @internal Hides or replaces kinds of voxel within the box. */
  readonly showAs?: ShowAs | undefined;
}

/** The settings that can be changed while a renderer runs. */
export interface Settings {
  /**
   * Within this many blocks, everything is at full detail. Null leaves terrain to the quality, and gives edits 1024.
   */
  detailDistance: number | null;
  /** Nothing further than this many blocks is drawn. */
  viewDistance: number;
  /**
   * Only the cells in this box are drawn, and its cuts are closed and lit like any surface. Its corners may be infinite.
   * A prop or a light shows whole if its middle is in the box. Null draws everything.
   */
  clip: ClipBox | null;
  /** One flat sRGB colour in place of the sky, or null. An alpha of 0, or of 2 to 254, lets the page through. */
  background: ArrayLike<number> | null;
  fog: boolean;
  /** In hours. The sun rises at 6 and sets at 18. */
  timeOfDay: number;
  /** The direction towards the sun, which overrides `timeOfDay`. */
  sunDirection: ArrayLike<number> | null;
  /** 'studio' is white light that follows the camera, on a plain backdrop, so a model keeps its colours as it turns. */
  lighting: 'sky' | 'studio';
  /** Null takes the sky of the world's Minecraft dimension, and is otherwise 'earth'. Only that one has a time of day. */
  sky: SkyKind | null;
  /** Whether an endless sea lies around a save, a map or a source with a `seaLevel`, in place of its cut edges. */
  seaBeyond: boolean;
  /** A floor under the lowest voxel, which shows only the shadows that fall on it. It needs `shadows`, or a photo. */
  ground: boolean;
  /** Multiplies all light before tone mapping. */
  exposure: number;
  /**
   * `shadows` and the next ten effects are on by default at every quality but 'low'. The sun and the moon cast
   * shadows.
   */
  shadows: boolean;
  cloudShadows: boolean;
  /** Water mirrors the land, refracts, and darkens with its depth. */
  reflections: boolean;
  bloom: boolean;
  /**
   * Light is traced from surface to surface, and near lamps cast shadows. `render()` uses it only if you set it yourself,
   * as it builds up over frames. The same holds for `autoExposure`.
   */
  bounceLight: boolean;
  /** The picture adapts to its brightness, as an eye does. `exposure` multiplies what it finds. */
  autoExposure: boolean;
  /** The air shows shafts of sunlight, and glows around lamps. */
  lightShafts: boolean;
  /** The sun shines through leaves, crowns differ in colour, and far ones are lit as if they were round. */
  leafLight: boolean;
  /** Hill shading, where a landscape is seen from high above. */
  relief: boolean;
  /** Blocks with the material 'wind' sway, as the standard plants and leaves do. */
  wind: boolean;
  /**
   * Has no effect with multisampling, and is off if `antialias` is given. `render()` uses it only if you set it
   * yourself.
   */
  temporalAntialias: boolean;
  /** Whether waves focus the sun into a moving net of light, as a swimmer or a photo sees it. */
  caustics: boolean;
  /** Whether one LOD fades into the next. Without temporal antialiasing, that needs `start()`. */
  ringFade: boolean;
  /** Whether lamps in far rings glow, and light what is around them. */
  farLamps: boolean;
  /** Surfaces are shaded as if they had at least this much sky light, 0 to 15. It keeps a model's hollows readable. */
  minSkyLight: number;
  /** Whether liquids ripple and textures play while `start()` runs, which then keeps drawing frames for them. */
  animate: boolean;
  /** Pixels per CSS pixel, or null for the screen's own, up to what the quality allows. */
  pixelRatio: number | null;
  occlusionCulling: boolean;
  /**
   * Whether a compute pass draws the smallest quads. Null is true, except under `start()` with the quality 'auto', which
   * tries both and keeps the faster.
   */
  softwareRaster: boolean | null;
  /**
   * Keeps culling and streaming for the camera as it was, so that what they leave out can be inspected from elsewhere.
   */
  freezeCulling: boolean;
  /** The most chunks to load in one frame. It spreads a large write out too, but never delays a small edit. */
  chunksPerFrame: number;
  /** While the camera moves, a frame loads only as many chunks as take the main thread about this long. */
  streamingMilliseconds: number;
  /** Shows how the picture is made: LOD rings by colour, quad outlines, chunk bounds, light alone, or overdraw. */
  debugView: 'none' | 'rings' | 'quads' | 'chunks' | 'light' | 'overdraw';
}

/** Checking the setting has made its corners whole numbers. */
export function clipOf({ clip }: Settings): Clip {
  return clip as Clip;
}

/** Whether the page shows through the background. */
export function isSeeThrough({ background }: Settings): boolean {
  return (background?.[3] ?? 255) < 255;
}
