// The 24 ways in which a block can stand, and the free rotations of a model's parts.

import { cross, directionOf, FRONT, NORMALS, TOP, type Vec3, vec3 } from '../../voxels/space.js';
import type { ModelPart, PartRotation } from './definition.js';

/** The directions that a block's own +z and +y point in. */
export interface Orientation {
  readonly front: number;
  readonly up: number;
}

export type Transform = (point: Readonly<Vec3>) => Vec3;

export const UPRIGHT: Orientation = { front: FRONT, up: TOP };

export function isUpright({ front, up }: Orientation): boolean {
  return front === FRONT && up === TOP;
}

export function turnVector({ front, up }: Orientation, [x, y, z]: Readonly<Vec3>): Vec3 {
  const right = cross(NORMALS[up], NORMALS[front]);
  return vec3((axis) => right[axis] * x + NORMALS[up][axis] * y + NORMALS[front][axis] * z + 0);
}

/** Turns a point of the cell about the cell's centre. */
export function turnPoint(orientation: Orientation, point: Readonly<Vec3>): Vec3 {
  const [turned, center] = [turnVector(orientation, point), turnVector(orientation, [0.5, 0.5, 0.5])];
  return vec3((axis) => turned[axis] + (0.5 - center[axis]));
}

export function turnDirection(orientation: Orientation, direction: number): number {
  return directionOf(turnVector(orientation, NORMALS[direction]));
}

/** Turns an orientation further about an axis of the world, counter-clockwise as seen from its positive end. */
export function turnedAbout({ front, up }: Orientation, axis: number, quarterTurns: number): Orientation {
  const turn = (direction: number): number => directionOf(rotateAbout(NORMALS[direction], axis, quarterTurns * 90));
  return { front: turn(front), up: turn(up) };
}

/**
 * Sets a new front or a new up. If the other direction then lies along it, that one tips over by the same quarter turn.
 */
export function reoriented(before: Orientation, front: number | undefined, up: number | undefined): Orientation {
  const tipped = (kept: number, changed: number, next: number): number =>
    next === kept ? changed ^ 1 : next === (kept ^ 1) ? changed : kept;
  return {
    front: front ?? (up === undefined ? before.front : tipped(before.front, before.up, up)),
    up: up ?? (front === undefined ? before.up : tipped(before.up, before.front, front)),
  };
}

/** The transform from a part's own space to the cell. */
export function placementOf({ rotation = [] }: ModelPart): Transform {
  const steps = [rotation].flat().map(transformOf);
  return (point) => steps.reduce((moved, step) => step(moved), [...point] as Vec3);
}

function transformOf({ x = 0, y = 0, z = 0, origin = [0.5, 0.5, 0.5], rescale }: PartRotation): Transform {
  const rotate = (vector: Readonly<Vec3>): Vec3 => rotateAbout(rotateAbout(rotateAbout(vector, 0, x), 1, y), 2, z);
  // Each axis is stretched until, once turned, it reaches as far along some axis of the cell as it did before.
  const scale = vec3((axis) => (rescale ? 1 / Math.max(...rotate(NORMALS[axis * 2]).map(Math.abs)) : 1));
  return (point) => {
    const turned = rotate(vec3((axis) => (point[axis] - origin[axis]) * scale[axis]));
    // Rounding puts a face that was turned by whole quarters exactly on the cell's wall again.
    return vec3((axis) => Math.round((turned[axis] + origin[axis]) * 2 ** 20) / 2 ** 20 + 0);
  };
}

function rotateAbout(vector: Readonly<Vec3>, axis: number, degrees: number): Vec3 {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const turned: Vec3 = [...vector];
  turned[u] = vector[u] * cos - vector[v] * sin;
  turned[v] = vector[u] * sin + vector[v] * cos;
  return turned;
}
