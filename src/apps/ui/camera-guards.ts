// Guards for the camera controls in a world that is only partly loaded: against a pivot in mid-air, a zoom into the
// ground and an endless fall.

import type { Renderer, Vec3 } from 'voxelight';
import type { OrbitControls, WalkControls } from 'voxelight/controls';
import { distanceAlong, groundAt } from './ground.js';

/** After each fall of this many blocks, the world is searched for something to land on. */
const LONG_FALL = 48;

/** Moves the pivot to the ground in the middle of the view, once that has loaded. */
export async function pivotOnGround(renderer: Renderer, controls: OrbitControls, signal: AbortSignal) {
  const { camera, world } = renderer;
  while (!signal.aborted) {
    const { position, direction } = camera;
    const distance = await distanceAlong(world, position, direction, { within: renderer.settings.clip });
    if (camera.position !== position) continue;
    controls.distance = distance || controls.distance;
    return;
  }
}

/**
 * Returns a function to call in each frame, which stops a zoom one block short of any obstacle in front of the pivot.
 */
export function keepOutOfGround(renderer: Renderer, controls: OrbitControls): () => void {
  const { camera, world } = renderer;
  return () => {
    const { distance, limits } = controls;
    const hit = world.raycast(camera.position, camera.direction, distance, {
      filter: (voxel) => world.blockOf(voxel)?.solid ?? true,
      within: renderer.settings.clip,
    });
    limits.minDistance = hit?.distance ? Math.min(distance, distance - hit.distance + 1) : 1;
  };
}

/**
 * Returns a function to call in each frame. When the walker has no ground below it, `onLost` gets the eye position
 * where the walker last stood, or else where it started.
 */
export function watchFalls(
  { camera, world }: Renderer,
  { walker }: WalkControls,
  onLost: (eye: Vec3, hasStood: boolean) => void,
): () => void {
  let safe = { eye: [...camera.position] as Vec3, hasStood: false };
  let checkedAt = safe.eye[1];
  return () => {
    const [x, y, z] = camera.position;
    if (walker.isOnGround) {
      checkedAt = y;
      // A body can stand with its middle over the edge, and would fall again from there at the least touch.
      if (world.raycast(walker.position, [0, -1, 0], 1))
        safe = { eye: [Math.floor(x) + 0.5, y, Math.floor(z) + 0.5], hasStood: true };
    } else if (y < checkedAt - LONG_FALL) {
      checkedAt = y;
      // A source reports its own failures, and the walker waits for the source.
      groundAt(world, x, z, y).then(
        (ground) => ground === undefined && !walker.isOnGround && onLost(safe.eye, safe.hasStood),
        () => {},
      );
    }
  };
}
