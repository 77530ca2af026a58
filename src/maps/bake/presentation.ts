import type { SaveView } from '../../minecraft/save/save.js';
import { Camera } from '../../renderer/camera.js';
import { changeSettings, DEFAULT_SETTINGS, EDIT_DETAIL_DISTANCE } from '../../renderer/settings.js';
import { MODEL_FOV, MODEL_SKY_LIGHT } from '../../scene-file/build.js';
import { frameWorld } from '../../scene-file/framing.js';
import type { Scene } from '../../scene-file/schema.js';
import { openingViewOf } from '../../scene-file/terrain.js';
import { type Bounds, contains, intersect, type Vec3, vec3, volumeOf, WORLD_LIMIT } from '../../voxels/space.js';
import { placedBounds } from '../../world/placed-bounds.js';
import type { World } from '../../world/world.js';
import type { Presentation } from '../format/manifest.js';

type View = Presentation['camera'];

/** The scene's own camera, or else a view of its placed models, its save or its terrain. */
export async function openingView(scene: Scene, world: World, save: SaveView | undefined, box?: Bounds): Promise<View> {
  if (scene.camera) return scene.camera as View;
  const placed = placedBounds(world);
  const shown = placed && box ? intersect(placed, box) : placed;
  if (shown && volumeOf(shown) > 0) {
    const camera = new Camera();
    camera.fov = MODEL_FOV;
    const target = box ? camera.frame(shown, 1) : frameWorld(camera, world, 1)!;
    return { eye: [...camera.position], target, fov: MODEL_FOV };
  }
  const [eye, target] = save ? [save.framed.eye, save.framed.target] : openingViewOf(scene.terrain);
  if (!box || contains(box, target[0], box.min[1], target[2])) return { eye, target };

  const [x, , z] = vec3((axis) => Math.floor((box.min[axis] + box.max[axis]) / 2));
  const column = { min: [x, -2048, z], max: [x + 1, 2048, z + 1] };
  await world.load(column);
  const ground: Vec3 = [x, world.boundsIn(column)?.max[1] ?? target[1], z];
  return { eye: vec3((axis) => ground[axis] + [36, 48, 52][axis]), target: ground };
}

/**
 * The scene's options that are settings. The others, such as the quality, are for the visitor's machine to choose. With
 * a `ceiling`, the map opens cut at that height.
 */
export function settingsOf({ options }: Scene, hasGround: boolean, ceiling?: number): Presentation['options'] {
  const own = Object.fromEntries(Object.entries(options).filter(([name]) => name in DEFAULT_SETTINGS));
  if (ceiling !== undefined) own.clip ??= { min: vec3(() => -WORLD_LIMIT), max: [WORLD_LIMIT, ceiling, WORLD_LIMIT] };
  changeSettings(DEFAULT_SETTINGS, own);
  return hasGround ? own : { detailDistance: EDIT_DETAIL_DISTANCE, minSkyLight: MODEL_SKY_LIGHT, ...own };
}
