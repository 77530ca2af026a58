import { AIR, colorOf } from 'voxelight';

export const NORMALS = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
];

export const step = (cell, direction) => cell.map((value, axis) => value + NORMALS[direction][axis]);

/** 'air', 'shape', or a cube's surface. */
export function natureOf(world, voxel) {
  if (voxel === AIR) return 'air';
  const block = world.blockOf(voxel);
  if (!block) return colorOf(voxel)[3] < 255 ? 'translucent' : 'opaque';
  return block.shape === 'cube' ? block.surface : 'shape';
}
