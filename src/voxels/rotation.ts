import type { Vec3 } from './space.js';

export type Quaternion = [x: number, y: number, z: number, w: number];

/** Counter-clockwise, as seen from the positive end of the axis. */
export function rotationAbout(axis: number, degrees: number): Quaternion {
  const half = (degrees * Math.PI) / 360;
  const rotation: Quaternion = [0, 0, 0, Math.cos(half)];
  rotation[axis] = Math.sin(half);
  return rotation;
}

/** The rotation by `inner` and then by `outer`. */
export function compose([x, y, z, w]: Quaternion, [a, b, c, d]: Quaternion): Quaternion {
  return [
    w * a + x * d + y * c - z * b,
    w * b - x * c + y * d + z * a,
    w * c + x * b - y * a + z * d,
    w * d - x * a - y * b - z * c,
  ];
}

/** Turns a vector by a quaternion of any length, or with `sign` −1 back. */
export function rotate([x, y, z, w]: Quaternion, [a, b, c]: Vec3, sign = 1): Vec3 {
  const factor = 2 / (x * x + y * y + z * z + w * w);
  const [tx, ty, tz] = [(y * c - z * b) * factor, (z * a - x * c) * factor, (x * b - y * a) * factor];
  const turn = w * sign;
  return [a + turn * tx + y * tz - z * ty, b + turn * ty + z * tx - x * tz, c + turn * tz + x * ty - y * tx];
}
