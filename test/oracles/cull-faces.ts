import { liquidIn } from './liquids.js';
import { isCovered, natureOf, step } from './voxels.js';

/** Whether the cube in a cell shows a face towards a direction. */
export function showsFace(world, x, y, z, direction) {
  const voxel = world.get(x, y, z);
  const nature = natureOf(world, voxel);
  if (nature === 'air' || nature === 'shape' || isCovered(world, [x, y, z], direction)) return false;
  const ahead = step([x, y, z], direction);
  return nature !== 'translucent' || (world.get(...ahead) !== voxel && liquidIn(world, ahead) !== voxel);
}
