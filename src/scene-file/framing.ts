// Puts a camera where a world's edits and props fill the picture.

import { lowestBit } from '../base/bits.js';
import type { Camera } from '../renderer/camera.js';
import {
  type Bounds,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  cornersOf,
  cross,
  sizeOf,
  type Vec3,
  vec3,
  type Vector,
} from '../voxels/space.js';
import type { Grid } from '../world/grid/grid.js';
import { placedBounds } from '../world/placed-bounds.js';
import { placePoint, transformOf } from '../world/prop.js';
import { checkWorld, type World } from '../world/world.js';

/** The sides to look from. The first is the default: from the front, a little to the right and above. */
const SIDES: Vec3[] = [
  [0.62, 0.55, 1],
  [-0.62, 0.55, 1],
  [0.62, 0.55, -1],
  [-0.62, 0.55, -1],
];
/** Another side is chosen only if it shows this many times as much detail. */
const BETTER_BY = 1.3;
const PROBES_ACROSS = 48;
/** The fraction of the picture's height or width that the voxels fill. */
const FILL = 0.88;
/** A larger grid is framed by its chunks. */
const MAX_EXACT_CHUNKS = 1024;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/**
 * Moves the camera so that a world's edits and props just fill a picture of the given aspect ratio. Without `from`, it
 * chooses the side with the most detail, and so avoids the back of a room's wall. Returns the camera's target, or null
 * if nothing is placed.
 */
export function frameWorld(camera: Camera, world: World, aspect = 16 / 9, from?: Vector): Vec3 | null {
  checkWorld(world);
  const bounds = placedBounds(world);
  if (!bounds) return null;
  const center = camera.frame(bounds, aspect, from ?? bestSide(world, bounds));
  const forward = [...camera.direction] as Vec3;
  const [right, up] = axesAcross(forward);
  // Each side of the frustum is a plane, which is pushed in until it touches the voxels.
  const slope = camera.orthographicHeight === null ? Math.tan((camera.fov * Math.PI) / 360) * FILL : 0;
  const sides = [right, up].flatMap((axis, index) =>
    [1, -1].map((sign) => vec3((part) => axis[part] * sign - forward[part] * slope * (index === 0 ? aspect : 1))),
  );
  const [toRight, toLeft, toTop, toBottom] = sides.map((side) => reachAlong(world, side) - dot(center, side));
  const target = vec3((axis) => center[axis] + (right[axis] * (toRight - toLeft) + up[axis] * (toTop - toBottom)) / 2);
  const height = Math.max((toRight + toLeft) / aspect, toTop + toBottom);
  if (slope === 0) camera.orthographicHeight = Math.max(1, height / FILL);
  const distance = slope === 0 ? Math.hypot(...sizeOf(bounds)) + 1 : Math.max(1, height / (2 * slope));
  camera.lookAt(
    vec3((axis) => target[axis] - forward[axis] * distance),
    target,
  );
  return target;
}

function axesAcross(forward: Vec3): [right: Vec3, up: Vec3] {
  const level = Math.hypot(forward[0], forward[2]);
  const right: Vec3 = level > 1e-9 ? [-forward[2] / level, 0, forward[0] / level] : [-Math.sign(forward[1]), 0, 0];
  return [right, cross(right, forward)];
}

/** The greatest dot product of a direction with any corner of a voxel. */
function reachAlong(world: World, direction: Vec3): number {
  let reach = reachOfGrid(world.edits, direction);
  for (const prop of world.props) {
    const transform = transformOf(prop);
    const start = dot(transform.origin, direction);
    const own = vec3(
      (axis) =>
        dot(
          placePoint(
            transform,
            vec3((other) => Number(other === axis)),
          ),
          direction,
        ) - start,
    );
    for (const { grid } of prop.frames) reach = Math.max(reach, start + reachOfGrid(grid, own));
  }
  return reach;
}

function reachOfGrid({ chunks }: Grid, direction: Vec3): number {
  const [alongX, alongY, alongZ] = direction;
  const toCorner = direction.reduce((sum, part) => sum + Math.max(0, part), 0);
  let reach = -Infinity;
  for (const [x, y, z, chunk] of chunks) {
    const ofBox = Math.max(...cornersOf(chunkBounds(x, y, z)).map((corner) => dot(corner, direction)));
    if (chunks.size > MAX_EXACT_CHUNKS) reach = Math.max(reach, ofBox);
    const start = dot([x, y, z], direction) * CHUNK_SIZE + toCorner;
    for (let row = 0; row < CHUNK_ROWS && ofBox > reach; row++) {
      const cells = chunk.filledCells(row);
      const outermost = alongX > 0 ? 31 - Math.clz32(cells) : lowestBit(cells);
      if (cells !== 0)
        reach = Math.max(
          reach,
          start + outermost * alongX + (row >> CHUNK_SHIFT) * alongY + (row & CHUNK_MASK) * alongZ,
        );
    }
  }
  return reach;
}

/** Casts a grid of rays from each side, and counts where the voxel or the face changes from one ray to the next. */
function bestSide(world: World, bounds: Bounds): Vec3 {
  const span = Math.hypot(...sizeOf(bounds));
  const scores = SIDES.map((side, index) => {
    const forward = vec3((axis) => -side[axis] / Math.hypot(...side));
    const [right, up] = axesAcross(forward);
    let [changes, last] = [0, ''];
    for (let probe = 0; probe < PROBES_ACROSS ** 2; probe++) {
      const [across, upward] = [probe % PROBES_ACROSS, Math.floor(probe / PROBES_ACROSS)].map(
        (at) => (at + 0.5) / PROBES_ACROSS - 0.5,
      );
      const origin = vec3(
        (axis) =>
          (bounds.min[axis] + bounds.max[axis]) / 2 +
          (right[axis] * across + up[axis] * upward - forward[axis] / 2) * span,
      );
      const hit = world.raycast(origin, forward, Math.min(span, 4096));
      const seen = hit ? `${hit.voxel} ${hit.normal.join()}` : '';
      if (seen && last && seen !== last) changes++;
      last = seen;
    }
    return index === 0 ? (changes + PROBES_ACROSS) * BETTER_BY : changes;
  });
  return SIDES[scores.indexOf(Math.max(...scores))];
}
