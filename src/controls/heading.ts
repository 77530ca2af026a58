import { type Vec3, vec3 } from '../voxels/space.js';

/** Just short of straight up or down, where left and right would have no meaning. */
const MAX_PITCH = Math.PI / 2 - 0.001;

/** A view direction as yaw and pitch. Yaw 0 faces −z, and yaw increases to the right. */
export class Heading {
  yaw: number;
  pitch: number;

  constructor([x, y, z]: Readonly<Vec3>) {
    this.yaw = x === 0 && z === 0 ? 0 : Math.atan2(x, -z);
    this.pitch = Math.atan2(y, Math.hypot(x, z));
  }

  get forward(): Vec3 {
    return combine([this.level, Math.cos(this.pitch)], [UP, Math.sin(this.pitch)]);
  }

  get up(): Vec3 {
    return combine([this.level, -Math.sin(this.pitch)], [UP, Math.cos(this.pitch)]);
  }

  get right(): Vec3 {
    return [Math.cos(this.yaw), 0, Math.sin(this.yaw)];
  }

  /** The forward direction in the horizontal plane. */
  get level(): Vec3 {
    return [Math.sin(this.yaw), 0, -Math.cos(this.yaw)];
  }

  turn(right: number, down: number): this {
    this.yaw += right;
    this.pitch = Math.min(MAX_PITCH, Math.max(-MAX_PITCH, this.pitch - down));
    return this;
  }
}

export const UP: Readonly<Vec3> = [0, 1, 0];

/** A linear combination of vectors. */
export function combine(...terms: [vector: Readonly<Vec3>, times: number][]): Vec3 {
  return vec3((axis) => terms.reduce((sum, [vector, times]) => sum + vector[axis] * times, 0));
}
