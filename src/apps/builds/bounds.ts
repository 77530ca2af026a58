import type { Box, Prop, Vec3, World } from 'voxelight';

const WORLD_LIMIT = 2 ** 30;
export const EVERYWHERE = {
  min: [-WORLD_LIMIT, -WORLD_LIMIT, -WORLD_LIMIT],
  max: [WORLD_LIMIT, WORLD_LIMIT, WORLD_LIMIT],
};

/** The box around a world's loaded cells. */
export function boundsOfCells(world: World): { min: Vec3; max: Vec3 } | null {
  return world.boundsIn(EVERYWHERE);
}

/** The box around its cells and its props. */
export function boundsOfAll(world: World): Box | null {
  const cells = boundsOfCells(world);
  const points = [...[...world.props].flatMap(cornersOf), ...(cells ? [cells.min, cells.max] : [])];
  const ends = (pick: typeof Math.min): number[] =>
    [0, 1, 2].map((axis) => points.reduce((end, point) => pick(end, point[axis]), points[0][axis]));
  return points.length > 0 ? { min: ends(Math.min), max: ends(Math.max) } : null;
}

export function cornersOf(prop: Prop): Vec3[] {
  return Array.from({ length: 8 }, (_, corner) =>
    prop.toWorld(prop.model.size.map((side, axis) => ((corner >> axis) & 1) * side)),
  );
}

export function volumeOf({ min, max }: Box): number {
  return (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);
}

export function middleOf({ min, max }: Box): Vec3 {
  return [0, 1, 2].map((axis) => (min[axis] + max[axis]) / 2) as Vec3;
}
