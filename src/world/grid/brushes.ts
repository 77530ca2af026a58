import { VoxelightError } from '../../base/errors.js';
import { checkCell, type Vec3, vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { Grid } from './grid.js';

export const MAX_BRUSH_RADIUS = 512;
const MAX_LINE_ROWS = 2 ** 24;

/** Fills the cells whose centres are within `radius` of the centre of cell `center`, a row at a time. */
export function fillSphere(grid: Grid, center: Vec3, radius: number, voxel: Voxel): void {
  const reach = Math.floor(radius);
  for (const side of [-reach, reach]) checkCell(...vec3((axis) => center[axis] + side), "The sphere's edge");
  for (let dy = -reach; dy <= reach; dy++) {
    for (let dz = -reach; dz <= reach; dz++) {
      const half = Math.floor(Math.sqrt(radius * radius - dy * dy - dz * dz));
      if (half >= 0) grid.fillRow(center[0] - half, center[0] + half + 1, center[1] + dy, center[2] + dz, voxel);
    }
  }
}

/**
 * Fills a sphere at each cell of the line between two cells, both included. Neighbours on it touch at least at a
 * corner.
 */
export function fillLine(grid: Grid, from: Vec3, to: Vec3, radius: number, voxel: Voxel): void {
  const steps = Math.max(...vec3((axis) => Math.abs(to[axis] - from[axis])));
  if ((steps + 1) * (2 * Math.floor(radius) + 1) ** 2 > MAX_LINE_ROWS) {
    throw new VoxelightError('limit-exceeded', 'The line is too long for its radius. Draw it in parts, or thinner.');
  }
  for (const end of [from, to])
    checkCell(...vec3((axis) => Math.abs(end[axis]) + Math.floor(radius)), "The line's edge");
  for (let step = 0; step <= steps; step++) {
    const cell = vec3((axis) => from[axis] + Math.round(((to[axis] - from[axis]) * step) / Math.max(steps, 1)));
    fillSphere(grid, cell, radius, voxel);
  }
}

/** Writes a grid of some size into another, turned counter-clockwise about y as seen from above. */
export function turnInto(target: Grid, source: Grid, size: Readonly<Vec3>, quarterTurns: number): void {
  const [width, , depth] = size;
  for (const [x, y, z, voxel] of source.cells()) {
    if (quarterTurns === 1) target.set(z, y, width - 1 - x, voxel);
    else if (quarterTurns === 2) target.set(width - 1 - x, y, depth - 1 - z, voxel);
    else target.set(depth - 1 - z, y, x, voxel);
  }
}
