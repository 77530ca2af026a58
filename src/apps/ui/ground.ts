// Finding the ground in a world that may not have loaded it.

import type { Box, Renderer, Vec3, Vector, World } from 'voxelight';

const HEIGHT_LIMIT = 2048;
const MAX_RAY_BLOCKS = 2048;
/** A ray loads the world ahead of it this many blocks at a time. */
const RAY_STRIDE = 32;

/** Loads a box, calls `look`, and releases the box. */
export async function whileLoaded<Result>(
  world: World,
  box: Box,
  look: () => Result | Promise<Result>,
): Promise<Result> {
  if (world.isLoaded(box)) return look();
  try {
    await world.load(box);
    return await look();
  } finally {
    world.unload(box);
  }
}

/** The y of the top of a column's highest block that lies below a height, if it has one. */
export function groundAt(world: World, x: number, z: number, below = HEIGHT_LIMIT): Promise<number | undefined> {
  const top = Math.max(-HEIGHT_LIMIT, Math.min(HEIGHT_LIMIT, Math.floor(below)));
  const column = {
    min: [Math.floor(x), -HEIGHT_LIMIT, Math.floor(z)],
    max: [Math.floor(x) + 1, top, Math.floor(z) + 1],
  };
  return whileLoaded(world, column, () => world.boundsIn(column)?.max[1]);
}

/** The distance to the first block along a ray, if there is one within reach. */
export async function distanceAlong(
  world: World,
  origin: Readonly<Vec3>,
  direction: Readonly<Vec3>,
  { reach = MAX_RAY_BLOCKS, within }: { reach?: number; within?: Box | null } = {},
): Promise<number | undefined> {
  for (let near = 0; near < reach; near += RAY_STRIDE) {
    const length = Math.min(RAY_STRIDE, reach - near);
    const [from, to] = [pointAlong(origin, direction, near), pointAlong(origin, direction, near + length)];
    const box = {
      min: from.map((value, axis) => Math.floor(Math.min(value, to[axis]))),
      max: from.map((value, axis) => Math.floor(Math.max(value, to[axis])) + 1),
    };
    const hit = await whileLoaded(world, box, () => world.raycast(from, direction, length, { within }));
    if (hit) return near + hit.distance;
  }
  return undefined;
}

/** The height below which a renderer shows blocks. */
export function ceilingOf({ settings }: Renderer): number | undefined {
  return settings.clip?.max[1];
}

export function pointAlong(origin: Vector, direction: Vector, distance: number): Vec3 {
  return Array.from(origin, (value, axis) => value + direction[axis] * distance) as Vec3;
}
