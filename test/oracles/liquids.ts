import { AIR } from 'voxelight';
import { cellsIn } from '../support/worlds.js';
import { cellsHolding, hasFullFace, isCovered, levelOf, natureOf, step } from './voxels.js';

/** The liquid that a voxel is, or stands in. */
export function liquidOf(world, voxel) {
  const variant = world.describeVariant(voxel);
  return (world.blockOf(voxel)?.liquid ? variant.base : variant?.liquid) ?? AIR;
}

/** A shape also counts as holding a liquid that is above it, with up to seven shapes in between. */
export function liquidIn(world, [x, y, z]) {
  for (let above = 0; above <= 8; above++) {
    const voxel = world.get(x, y + above, z);
    if (liquidOf(world, voxel) || natureOf(world, voxel) !== 'shape') return liquidOf(world, voxel);
  }
  return AIR;
}

/** At a corner of the grid: the mean level of the liquid's cells around it, or the top if one is full or under more. */
function heightAt(world, [x, y, z], liquid) {
  const cells = cellsIn({ min: [x - 1, y, z - 1], max: [x + 1, y + 1, z + 1] }).filter(
    (cell) => liquidIn(world, cell) === liquid,
  );
  const levels = cells.map((cell) =>
    liquidOf(world, world.get(...step(cell, 2))) === liquid ? 8 : levelOf(world, world.get(...cell)),
  );
  return levels.includes(8) ? 1 : Math.round((2 * levels.reduce((sum, level) => sum + level)) / levels.length) / 16;
}

/** The corners of each face of the liquids that are not plain cubes. */
export function liquidFaces(world, box) {
  const hasShapedLiquid = (voxel) => ![AIR, voxel].includes(liquidOf(world, voxel));
  return cellsHolding(world, box, hasShapedLiquid).flatMap((cell) => {
    const voxel = world.get(...cell);
    const liquid = liquidOf(world, voxel);
    return [0, 1, 2, 3, 4, 5].flatMap((direction) => {
      if (hasFullFace(world, voxel, direction) || liquidIn(world, step(cell, direction)) === liquid) return [];
      const corners = cellsIn({ min: [0, 0, 0], max: [2, 2, 2] })
        .filter((corner) => corner[direction >> 1] === 1 - (direction % 2))
        .map(([x, y, z]) => [
          cell[0] + x,
          cell[1] + y * heightAt(world, [cell[0] + x, cell[1], cell[2] + z], liquid),
          cell[2] + z,
        ]);
      const isOnWall = direction !== 2 || corners.every(([, y]) => y === cell[1] + 1);
      return isOnWall && isCovered(world, cell, direction) ? [] : [{ corners, direction, voxel: liquid }];
    });
  });
}
