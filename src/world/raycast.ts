import { checkNumber, VoxelightError } from '../base/errors.js';
import type { Chunk } from '../voxels/chunk.js';
import {
  type Bounds,
  type Box,
  checkVector,
  CHUNK_MASK,
  CHUNK_SHIFT,
  chunkBounds,
  intersect,
  sizeOf,
  translate,
  unite,
  type Vec3,
  vec3,
  type Vector,
  WORLD_LIMIT,
} from '../voxels/space.js';
import { CARVED, type Voxel } from '../voxels/voxel.js';
import type { Prop } from './prop.js';
import { boxesAt, type VoxelLookup } from './voxel-lookup.js';

/** Returns whether a voxel counts. It is never asked about air. */
export type VoxelFilter = (voxel: Voxel) => boolean;

export interface RaycastOptions {
  filter?: VoxelFilter;
  /** False passes through props. */
  props?: boolean;
  /** Only the cells in this box count, and the props whose middles are in it. It takes a renderer's `clip`. */
  within?: Box | null;
}

export interface RayHit {
  /** The cell that was hit: in the world, or for a prop, in its model. */
  cell: Vec3;
  /** The normal of the face that the ray entered by. It is zero if the ray started inside. */
  normal: Vec3;
  point: Vec3;
  distance: number;
  voxel: Voxel;
  prop?: Prop;
}

/** A ray's points are `origin + t * direction`, up to `endT`. One unit of t is `unit` blocks long. */
export interface Ray {
  origin: Vec3;
  direction: Vec3;
  endT: number;
  unit: number;
}

/**
 * A longer ray is first clipped to the box around all chunks. Finding that box visits every chunk, so short rays skip
 * it.
 */
const LONG_RAY = 8192;

/** The direction is kept as given: scaling it would round it, and then a ray aimed exactly at a corner would not be. */
export function checkRay(origin: Vector, direction: Vector, maxDistance: number): Ray {
  const ray = { origin: checkVector("A ray's origin", origin), direction: checkVector("A ray's direction", direction) };
  const [x, y, z] = ray.direction;
  const unit = Math.sqrt(x * x + y * y + z * z);
  if (unit === 0) throw new VoxelightError('invalid-argument', "A ray's direction cannot be zero.");
  return {
    origin: ray.origin,
    direction: ray.direction,
    unit,
    endT: checkNumber('maxDistance', maxDistance, 0, Infinity) / unit,
  };
}

/**
 * The interval of a ray, from t = 0, that is inside a box. Undefined if the ray only grazes the box. `axis` is −1 from
 * inside.
 */
export function crossBox({ origin, direction }: Ray, { min, max }: Bounds) {
  const crossing = { enterT: 0, exitT: Infinity, axis: -1 };
  for (let axis = 0; axis < 3; axis++) {
    if (direction[axis] === 0) {
      if (origin[axis] < min[axis] || origin[axis] >= max[axis]) return undefined;
      continue;
    }
    const [near, far] = direction[axis] > 0 ? [min, max] : [max, min];
    const enterT = (near[axis] - origin[axis]) / direction[axis];
    if (enterT > crossing.enterT || (enterT === 0 && crossing.axis < 0))
      Object.assign(crossing, { enterT: enterT + 0, axis });
    crossing.exitT = Math.min(crossing.exitT, (far[axis] - origin[axis]) / direction[axis]);
  }
  return crossing.enterT < crossing.exitT ? crossing : undefined;
}

/** The cell on one axis that a ray is in just after `t`, by the same arithmetic as its steps. */
function cellAfter(origin: number, direction: number, t: number): number {
  if (direction === 0) return Math.floor(origin);
  const [step, far] = direction > 0 ? [1, 1] : [-1, 0];
  let cell = Math.floor(origin + direction * t) - step;
  while ((cell + far - origin) / direction <= t) cell += step;
  return cell;
}

/** The t at which a ray leaves, on one axis, its cell (with `mask` 0) or its chunk (with `mask` 31). */
function exitOf(origin: number, direction: number, cell: number, mask: number): number {
  return direction === 0 ? Infinity : ((direction > 0 ? (cell | mask) + 1 : cell & ~mask) - origin) / direction;
}

/**
 * A DDA: it visits the cells that a ray passes through, in order, and leaps over chunks that are empty or filtered out
 * whole. Each boundary's t is worked out afresh, so no error builds up; at an exact edge or corner, all axes step
 * together.
 */
export function castRay(source: VoxelLookup, ray: Ray, filter?: VoxelFilter, within?: Bounds): RayHit | null {
  const { edits, terrain } = source.layers;
  const range = rangeOf(source, ray, within);
  if (!range) return null;
  const [originX, originY, originZ] = ray.origin;
  const [alongX, alongY, alongZ] = ray.direction;
  const isClear = (chunk: Chunk | undefined): boolean =>
    !chunk ||
    chunk.isEmpty ||
    (chunk.bits === 0 && chunk.uniform !== CARVED && filter !== undefined && !filter(chunk.uniform));

  for (let t = range.enterT; t <= ray.endT && t < range.exitT;) {
    let x = cellAfter(originX, alongX, t);
    let y = cellAfter(originY, alongY, t);
    let z = cellAfter(originZ, alongZ, t);
    const leavesChunk = Math.min(
      exitOf(originX, alongX, x, CHUNK_MASK),
      exitOf(originY, alongY, y, CHUNK_MASK),
      exitOf(originZ, alongZ, z, CHUNK_MASK),
    );
    const edited = edits.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
    const generated = terrain?.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.chunk;
    if (isClear(edited) && isClear(generated)) t = leavesChunk;

    let leavesX = exitOf(originX, alongX, x, 0);
    let leavesY = exitOf(originY, alongY, y, 0);
    let leavesZ = exitOf(originZ, alongZ, z, 0);
    while (t < leavesChunk && t <= ray.endT) {
      const voxel = edited?.get(x, y, z) || generated?.get(x, y, z);
      if (voxel && voxel !== CARVED && (!filter || filter(voxel))) {
        const hit = hitCell(ray, [x, y, z], voxel, boxesAt(source, x, y, z, voxel));
        if (hit) return hit;
      }
      t = Math.min(leavesX, leavesY, leavesZ);
      if (leavesX === t) leavesX = exitOf(originX, alongX, (x += alongX > 0 ? 1 : -1), 0);
      if (leavesY === t) leavesY = exitOf(originY, alongY, (y += alongY > 0 ? 1 : -1), 0);
      if (leavesZ === t) leavesZ = exitOf(originZ, alongZ, (z += alongZ > 0 ? 1 : -1), 0);
    }
  }
  return null;
}

function rangeOf(
  { layers }: VoxelLookup,
  ray: Ray,
  within: Bounds | undefined,
): { enterT: number; exitT: number } | undefined {
  const [x, y, z] = ray.origin;
  const isNear = Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= WORLD_LIMIT;
  const isBoxSmall = within !== undefined && Math.max(...sizeOf(within)) <= LONG_RAY;
  if (isBoxSmall || (ray.endT * ray.unit <= LONG_RAY && isNear))
    return within ? crossBox(ray, within) : { enterT: 0, exitT: Infinity };
  let bounds: Bounds | undefined;
  for (const chunks of [layers.edits, layers.terrain ?? []]) {
    for (const [chunkX, chunkY, chunkZ] of chunks) bounds = unite(bounds, chunkBounds(chunkX, chunkY, chunkZ));
  }
  // Beyond this, doubles no longer tell one cell from the next.
  const range = bounds && crossBox(ray, within ? intersect(bounds, within) : bounds);
  return range && range.enterT * ray.unit < 2 ** 40 ? range : undefined;
}

function hitCell(ray: Ray, cell: Vec3, voxel: Voxel, boxes: readonly Bounds[]): RayHit | null {
  let first: ReturnType<typeof crossBox>;
  for (const box of boxes) {
    const crossing = crossBox(ray, translate(box, cell));
    if (crossing && crossing.enterT <= ray.endT && !(first && first.enterT <= crossing.enterT)) first = crossing;
  }
  if (!first) return null;
  const { enterT, axis: entered } = first;
  return {
    cell: vec3((axis) => cell[axis] + 0),
    normal: vec3((axis) => (axis === entered ? -Math.sign(ray.direction[axis]) : 0)),
    point: vec3((axis) => ray.origin[axis] + ray.direction[axis] * enterT),
    distance: enterT * ray.unit,
    voxel,
  };
}
