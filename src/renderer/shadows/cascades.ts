// Places the shadow cascades. They surround the camera, so turning the camera changes nothing. They move in steps of
// whole texels, so that shadows do not shimmer.

import { type Bounds, cross, sizeOf, type Vec3, vec3, type Vector } from '../../voxels/space.js';
import type { Pose } from '../frame/view.js';
import { DEPTH_BEHIND, DEPTH_SPAN, MAX_CASCADES } from './layouts.js';

/** Right, up, and towards the light. */
export type Axes = [Vec3, Vec3, Vec3];

/** The light that a map is drawn for. */
export interface CascadeLight {
  axes: Axes;
  /** A point of the world that the map's texels are aligned with. */
  pivot: Vector;
}

export interface Placement {
  axes: Axes;
  /** The centre, along the cascade's axes. */
  center: Vec3;
  halfWidth: number;
  /** The distance from the camera up to which the cascade is used. */
  reach: number;
}

const FIRST_REACH = 24;
const REACH_RATIO = 3;
/**
 * A map moves in steps of `STEP_SHARE` of its half width, which is a whole number of tiles. It is used out to
 * `REACH_SHARE` of its half width.
 */
const [STEP_SHARE, REACH_SHARE] = [1 / 4, 0.86];
const COVER_HALF_WIDTH = 2048;
const FROM_ABOVE = lightFor([0, 1, 0]);

export function alongAxes(axes: Axes, vector: Vector): Vec3 {
  return vec3((index) => axes[index][0] * vector[0] + axes[index][1] * vector[1] + axes[index][2] * vector[2]);
}

export function lightFor(towardsLight: Vector, pivot: Vector = [0, 0, 0]): CascadeLight {
  const [x, y, z] = Array.from(towardsLight);
  const level = Math.hypot(x, z);
  const right: Vec3 = level > 1e-6 ? [z / level, 0, -x / level] : [1, 0, 0];
  return { axes: [right, cross([x, y, z], right), [x, y, z]], pivot };
}

function around(point: Vector, { axes, pivot }: CascadeLight, halfWidth: number): Placement {
  const step = halfWidth * STEP_SHARE;
  const [wanted, first] = [alongAxes(axes, point), alongAxes(axes, pivot)];
  const center = vec3((axis) => first[axis] + Math.round((wanted[axis] - first[axis]) / step) * step);
  return { axes, center, halfWidth, reach: halfWidth * REACH_SHARE };
}

export function placeCover(eye: Vector): Placement {
  return around(eye, FROM_ABOVE, COVER_HALF_WIDTH);
}

/**
 * Each cascade reaches three times as far as the previous one. Cascades that reach no content are left out. The last is
 * fitted to small content, so a model has a sharp shadow from any distance.
 */
export function placeCascades(
  eye: Vector,
  lightOf: (cascade: number) => CascadeLight,
  content: Bounds,
  viewDistance: number,
): Placement[] {
  const middle = vec3((axis) => (content.min[axis] + content.max[axis]) / 2);
  // The size is quantised, so that it does not change with each chunk that loads.
  const fitted = 2 ** (Math.ceil(4 * Math.log2(Math.hypot(...sizeOf(content)) / 2 / REACH_SHARE + 1)) / 4);
  const gap = Math.hypot(...vec3((axis) => Math.max(0, content.min[axis] - eye[axis], eye[axis] - content.max[axis])));
  const cascades: Placement[] = [];
  for (let reach = FIRST_REACH; cascades.length < MAX_CASCADES; reach *= REACH_RATIO) {
    if (reach / REACH_SHARE >= fitted)
      return [...cascades, { ...around(middle, lightOf(cascades.length), fitted), reach: Number.MAX_SAFE_INTEGER }];
    if (reach > gap || reach >= viewDistance) cascades.push(around(eye, lightOf(cascades.length), reach / REACH_SHARE));
    if (reach >= viewDistance) break;
  }
  return cascades;
}

export function poseOf({ axes, center, halfWidth }: Placement): Pose {
  const scale = 1 / halfWidth;
  return {
    position: vec3((axis) => axes.reduce((sum, direction, index) => sum + direction[axis] * center[index], 0)),
    viewFromRelative: [...[0, 1, 2].flatMap((axis) => [...axes.map((direction) => direction[axis]), 0]), 0, 0, 0, 1],
    clipFromView: [scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale / DEPTH_SPAN, 0, 0, 0, DEPTH_BEHIND / DEPTH_SPAN, 1],
  };
}
