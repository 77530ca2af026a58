import { natureOf, NORMALS } from './voxels.js';

/** Whether the cube in a cell shows a face towards a direction. */
export function showsFace(world, x, y, z, direction) {
  const voxel = world.get(x, y, z);
  const nature = natureOf(world, voxel);
  if (nature === 'air' || nature === 'shape') return false;
  const [dx, dy, dz] = NORMALS[direction];
  const neighbor = world.get(x + dx, y + dy, z + dz);
  return natureOf(world, neighbor) !== 'opaque' && !(nature === 'translucent' && neighbor === voxel);
}
