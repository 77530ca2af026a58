import { isIntegerIn, show, VoxelightError } from '../base/errors.js';

/** Any three numbers: an array, a typed array or a `wgpu-matrix` vector. */
export type Vector = ArrayLike<number>;
export type Vec3 = [x: number, y: number, z: number];

/** `min` is included and `max` is not. */
export interface Box {
  readonly min: Vector;
  readonly max: Vector;
}

/** A box that the library has checked or made. */
export interface Bounds {
  min: Vec3;
  max: Vec3;
}

/** A place in the chunk grid of one LOD. A cell of LOD n is 2ⁿ blocks wide. */
export interface ChunkPlace {
  readonly lod: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const CHUNK_SHIFT = 5;
export const CHUNK_SIZE = 1 << CHUNK_SHIFT;
export const CHUNK_MASK = CHUNK_SIZE - 1;
export const CHUNK_ROWS = CHUNK_SIZE * CHUNK_SIZE;
export const CHUNK_CELLS = CHUNK_ROWS * CHUNK_SIZE;
export const WORLD_LIMIT = 2 ** 30;
/** The height of a column with nothing in it: below every cell. */
export const NO_HEIGHT = -(2 ** 31);

/** The six faces of a cell. A direction's axis is `direction >> 1`, and its opposite is `direction ^ 1`. */
export const DIRECTIONS = ['+x', '-x', '+y', '-y', '+z', '-z'] as const;
export type Side = (typeof DIRECTIONS)[number];
export const NORMALS: readonly Readonly<Vec3>[] = DIRECTIONS.map((name, direction) =>
  vec3((axis) => (axis === direction >> 1 ? (name[0] === '+' ? 1 : -1) : 0)),
);

/** The directions that have names of their own. */
export const TOP = 2;
export const BOTTOM = 3;
export const FRONT = 4;

export function vec3(component: (axis: number) => number): Vec3 {
  return [component(0), component(1), component(2)];
}

/** The index of a row within its chunk. Rows run along x. */
export function rowIndex(y: number, z: number): number {
  return ((y & CHUNK_MASK) << CHUNK_SHIFT) | (z & CHUNK_MASK);
}

/** The direction that a vector is nearest to. */
export function directionOf(vector: Readonly<Vec3>): number {
  const lengths = vector.map(Math.abs);
  const axis = lengths.indexOf(Math.max(...lengths));
  return axis * 2 + Number(vector[axis] < 0);
}

export function dot(a: Readonly<Vec3>, b: Readonly<Vec3>): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Readonly<Vec3>, b: Readonly<Vec3>): Vec3 {
  return vec3((axis) => a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3] + 0);
}

/** The smallest box around some points. */
export function boundsOfPoints(points: readonly Readonly<Vec3>[]): Bounds {
  const along = (axis: number): number[] => points.map((point) => point[axis]);
  return { min: vec3((axis) => Math.min(...along(axis))), max: vec3((axis) => Math.max(...along(axis))) };
}

export function cornersOf({ min, max }: Box): Vec3[] {
  return Array.from({ length: 8 }, (_, corner) => vec3((axis) => ((corner >> axis) & 1 ? max : min)[axis]));
}

export function sizeOf({ min, max }: Bounds): Vec3 {
  return vec3((axis) => Math.max(0, max[axis] - min[axis]));
}

export function volumeOf(box: Bounds): number {
  const [width, height, depth] = sizeOf(box);
  return width * height * depth;
}

export function intersect(a: Bounds, b: Bounds): Bounds {
  return {
    min: vec3((axis) => Math.max(a.min[axis], b.min[axis])),
    max: vec3((axis) => Math.min(a.max[axis], b.max[axis])),
  };
}

export function unite(a: Bounds | undefined, b: Bounds): Bounds {
  if (!a) return b;
  return {
    min: vec3((axis) => Math.min(a.min[axis], b.min[axis])),
    max: vec3((axis) => Math.max(a.max[axis], b.max[axis])),
  };
}

export function grow({ min, max }: Bounds, margin: number): Bounds {
  return { min: vec3((axis) => min[axis] - margin), max: vec3((axis) => max[axis] + margin) };
}

export function translate({ min, max }: Bounds, by: Vector): Bounds {
  return { min: vec3((axis) => min[axis] + by[axis]), max: vec3((axis) => max[axis] + by[axis]) };
}

export function contains({ min, max }: Bounds, x: number, y: number, z: number): boolean {
  return x >= min[0] && x < max[0] && y >= min[1] && y < max[1] && z >= min[2] && z < max[2];
}

/** The cells of one chunk. */
export function chunkBounds(x: number, y: number, z: number): Bounds {
  const min: Vec3 = [x * CHUNK_SIZE, y * CHUNK_SIZE, z * CHUNK_SIZE];
  return { min, max: vec3((axis) => min[axis] + CHUNK_SIZE) };
}

/** The cells of a LOD that a box of blocks touches. */
export function coarseBounds({ min, max }: Bounds, lod: number): Bounds {
  return {
    min: vec3((axis) => Math.floor(min[axis] / 2 ** lod)),
    max: vec3((axis) => Math.ceil(max[axis] / 2 ** lod)),
  };
}

/** Whether a chunk of any LOD shares a block with a box. */
export function overlaps({ lod, x, y, z }: ChunkPlace, box: Bounds): boolean {
  const side = CHUNK_SIZE * 2 ** lod;
  return [x, y, z].every((at, axis) => Math.max(at * side, box.min[axis]) < Math.min((at + 1) * side, box.max[axis]));
}

/** The chunk coordinates that a box of cells touches. */
export function chunksOf({ min, max }: Bounds): Bounds {
  return {
    min: vec3((axis) => min[axis] >> CHUNK_SHIFT),
    max: vec3((axis) => ((max[axis] - 1) >> CHUNK_SHIFT) + 1),
  };
}

/** Visits every whole-number point of a box: x fastest, then z, then y. */
export function forEachIn({ min, max }: Bounds, visit: (x: number, y: number, z: number) => void): void {
  for (let y = min[1]; y < max[1]; y++) {
    for (let z = min[2]; z < max[2]; z++) {
      for (let x = min[0]; x < max[0]; x++) visit(x, y, z);
    }
  }
}

/** Visits a chunk and the 26 around it: x fastest, then z, then y. */
export function forEachAround(
  x: number,
  y: number,
  z: number,
  visit: (...place: [...Vec3, index: number]) => void,
): void {
  let index = 0;
  for (let dy = -1; dy <= 1; dy++) {
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) visit(x + dx, y + dy, z + dz, index++);
    }
  }
}

function isCoordinate(value: unknown): boolean {
  return isIntegerIn(value, -WORLD_LIMIT, WORLD_LIMIT);
}

export function checkCell(x: number, y: number, z: number, name = 'A cell'): void {
  if (isCoordinate(x) && isCoordinate(y) && isCoordinate(z)) return;
  throw new VoxelightError(
    'invalid-coordinate',
    `${name} needs whole numbers within ±2³⁰, not ${show([x, y, z])}. Use Math.floor to find the cell of a point.`,
  );
}

export function checkVector(name: string, vector: Vector): Vec3 {
  if (vector?.length >= 3 && [0, 1, 2].every((axis) => Number.isFinite(vector[axis]))) {
    return vec3((axis) => vector[axis]);
  }
  throw new VoxelightError('invalid-coordinate', `${name} must be three finite numbers, not ${show(vector)}.`);
}

export function checkCellVector(name: string, vector: Vector): Vec3 {
  const cell = checkVector(name, vector);
  checkCell(...cell, name);
  return cell;
}

export function checkBox(box: Box): Bounds {
  const min = checkCellVector("A box's min", box?.min);
  const max = checkCellVector("A box's max", box?.max);
  if (min.every((value, axis) => value <= max[axis])) return { min, max };
  throw new VoxelightError(
    'invalid-coordinate',
    `A box's min ${show(min)} lies beyond its max ${show(max)}. Swap them on that axis.`,
  );
}

/** Like `checkBox`, but a side may lie at any distance, and then comes back at the world's limit. */
export function checkOpenBox(box: Box): Bounds {
  const limit = (value: unknown): unknown =>
    typeof value === 'number' ? Math.max(-WORLD_LIMIT, Math.min(WORLD_LIMIT, value)) : value;
  const [min, max] = [box?.min, box?.max].map((corner) => (corner?.length === 3 ? Array.from(corner, limit) : corner));
  return checkBox({ min, max } as Box);
}
