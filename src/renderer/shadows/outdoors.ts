import type { Vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { World } from '../../world/world.js';

const RAY_COUNT = 32;
const RAY_LENGTH = 200;
/** With this many rays that reach the sky, the camera is wholly outdoors. */
const ENOUGH_RAYS = 5;
/** A spiral over the sky. Most are low, as only those get out from under a wide overhang. */
const DIRECTIONS = Array.from({ length: RAY_COUNT }, (_, index): Vec3 => {
  const [height, turn] = [0.02 + 0.97 * (1 - index / RAY_COUNT) ** 3, index * 2.39996];
  return [Math.cos(turn) * Math.sqrt(1 - height ** 2), height, Math.sin(turn) * Math.sqrt(1 - height ** 2)];
});

/**
 * From 0 in a cave to 1 under the sky. All that the camera sees is joined to it by open air, so this tells the space
 * under a floating island from a cavern of the same size.
 */
export function outdoorsAt(world: World, eye: Readonly<Vec3>): number {
  const options = { props: false, filter: (voxel: Voxel) => world.blocks.kindOf(voxel) === Kind.opaque };
  let openCount = 0;
  for (const direction of DIRECTIONS) {
    if (!world.raycast(eye, direction, RAY_LENGTH, options) && ++openCount === ENOUGH_RAYS) break;
  }
  return openCount / ENOUGH_RAYS;
}
