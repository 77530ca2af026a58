import type { Clip } from '../../lod/clip.js';
import type { Vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { World } from '../../world/world.js';

const RAY_COUNT = 32;
const RAY_LENGTH = 200;
/** If this many rays reach the sky, the camera counts as fully outdoors. */
const ENOUGH_RAYS = 5;
/** A spiral of directions over the sky. Most are low, as only low rays get out from under a wide overhang. */
const DIRECTIONS = Array.from({ length: RAY_COUNT }, (_, index): Vec3 => {
  const [height, turn] = [0.02 + 0.97 * (1 - index / RAY_COUNT) ** 3, index * 2.39996];
  return [Math.cos(turn) * Math.sqrt(1 - height ** 2), height, Math.sin(turn) * Math.sqrt(1 - height ** 2)];
});

/**
 * How far the camera is outdoors, from 0 in a cave to 1 under the sky. Everything visible is joined to the camera by
 * open air, so this value tells the space under a floating island from a cavern of the same size.
 */
export function outdoorsAt(world: World, eye: Readonly<Vec3>, clip: Clip): number {
  const options = { props: false, within: clip, filter: (voxel: Voxel) => world.blocks.kindOf(voxel) === Kind.opaque };
  let openCount = 0;
  for (const direction of DIRECTIONS) {
    if (!world.raycast(eye, direction, RAY_LENGTH, options) && ++openCount === ENOUGH_RAYS) break;
  }
  return openCount / ENOUGH_RAYS;
}
