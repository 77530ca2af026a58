import { colorOf } from 'voxelight';
import { seeded } from '../support/worlds.js';

export const toLinear = (byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (vector) => vector.map((part) => part / Math.hypot(...vector));

/**
 * The plainest path tracer for matt, coloured cubes: under an even `sky`, and a `sun` of some `radius` in radians.
 * Returns the linear light that one point of the picture gets.
 */
export function tracePixel(world, rayAt, { sky, sun, toSun, radius, bounces, samples }) {
  const random = seeded(9);
  const inBall = () => {
    const point = [0, 1, 2].map(() => random() * 2 - 1);
    return dot(point, point) <= 1 ? point : inBall();
  };
  const inSun = () => {
    const point = [0, 1, 2].map(() => (random() * 2 - 1) * radius);
    const across = point.map((part, axis) => part - toSun[axis] * dot(point, toSun));
    // A thin slice of the cube is a disc.
    const isOnDisc = Math.hypot(...across) <= radius && Math.abs(dot(point, toSun)) < radius / 5;
    return isOnDisc ? unit(across.map((part, axis) => part + toSun[axis])) : inSun();
  };
  const lightAlong = (origin, direction, depth) => {
    const hit = world.raycast(origin, direction, 200);
    if (!hit) return depth > 0 ? [sky, sky, sky] : [0, 0, 0];
    if (depth > bounces) return [0, 0, 0];
    const point = origin.map((value, axis) => value + direction[axis] * hit.distance + hit.normal[axis] * 1e-4);
    const towards = inSun();
    const direct = world.raycast(point, towards, 200) ? 0 : sun * Math.max(0, dot(hit.normal, towards));
    const onward = unit(unit(inBall()).map((part, axis) => part + hit.normal[axis] * 1.0001));
    return lightAlong(point, onward, depth + 1).map((light, at) => (light + direct) * toLinear(colorOf(hit.voxel)[at]));
  };
  const sum = [0, 0, 0];
  for (let sample = 0; sample < samples; sample++) {
    const { origin, direction } = rayAt(random(), random());
    lightAlong(origin, direction, 0).forEach((light, channel) => (sum[channel] += light / samples));
  }
  return sum;
}
