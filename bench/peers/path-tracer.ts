// The tests' CPU path tracer, optimised: a dense grid, no allocation, and one loop for each path.

import type { Vec3 } from 'voxelight';
import type { DenseVoxels } from '../dense-voxels.js';
import { seeded } from '../scenes.js';

export interface Studio {
  sky: number;
  sun: number;
  toSun: Vec3;
  /** In radians. */
  sunRadius: number;
  bounces: number;
}

/** Matt cubes under an even sky and a soft sun. `albedos` has three linear channels for each of the volume's numbers. */
export class PathTracer {
  /** The summed radiance of all paths so far. */
  readonly sum = new Float64Array(3);
  private readonly random = seeded(9);
  /** The point that the last ray hit, and the axis and the sign of the normal there. */
  private readonly hit = new Float64Array(3);
  private readonly onward = new Float64Array(3);
  private axis = 0;
  private sign = 0;

  constructor(
    private readonly volume: DenseVoxels,
    private readonly albedos: Float64Array,
    private readonly studio: Studio,
  ) {}

  /** The origin must be inside the volume. */
  addPath(origin: ArrayLike<number>, direction: ArrayLike<number>): void {
    const { sum, hit, onward, albedos } = this;
    const { sky, sun, toSun, sunRadius, bounces } = this.studio;
    let [red, green, blue] = [1, 1, 1];
    let value = this.cast(origin[0], origin[1], origin[2], direction[0], direction[1], direction[2]);
    for (let depth = 0; value !== 0 && depth <= bounces; depth++) {
      const { axis, sign } = this;
      const x = hit[0];
      const y = hit[1];
      const z = hit[2];
      red *= albedos[value * 3];
      green *= albedos[value * 3 + 1];
      blue *= albedos[value * 3 + 2];

      this.pickOnSphere(sunRadius * 0.87);
      for (let at = 0; at < 3; at++) onward[at] += toSun[at];
      const slope = (onward[axis] * sign) / Math.sqrt(onward[0] ** 2 + onward[1] ** 2 + onward[2] ** 2);
      let light = slope > 0 && this.cast(x, y, z, onward[0], onward[1], onward[2]) === 0 ? sun * slope : 0;

      this.pickOnSphere(1);
      onward[axis] += sign * 1.0001;
      value = this.cast(x, y, z, onward[0], onward[1], onward[2]);
      if (value === 0) light += sky;
      sum[0] += red * light;
      sum[1] += green * light;
      sum[2] += blue * light;
    }
  }

  private pickOnSphere(radius: number): void {
    const height = this.random() * 2 - 1;
    const angle = this.random() * 2 * Math.PI;
    const ring = Math.sqrt(1 - height * height) * radius;
    this.onward[0] = ring * Math.cos(angle);
    this.onward[1] = height * radius;
    this.onward[2] = ring * Math.sin(angle);
  }

  /** Returns the number in the first cell that is not empty, or 0 if the ray leaves the volume. */
  private cast(x: number, y: number, z: number, dx: number, dy: number, dz: number): number {
    const { cells, size } = this.volume;
    const width = size[0];
    const height = size[1];
    const depth = size[2];
    const stepX = dx > 0 ? 1 : -1;
    const stepY = dy > 0 ? 1 : -1;
    const stepZ = dz > 0 ? 1 : -1;
    const perX = Math.abs(1 / dx);
    const perY = Math.abs(1 / dy);
    const perZ = Math.abs(1 / dz);
    let cellX = x | 0;
    let cellY = y | 0;
    let cellZ = z | 0;
    let nextX = (dx > 0 ? cellX + 1 - x : x - cellX) * perX;
    let nextY = (dy > 0 ? cellY + 1 - y : y - cellY) * perY;
    let nextZ = (dz > 0 ? cellZ + 1 - z : z - cellZ) * perZ;
    for (;;) {
      const axis = nextX < nextY && nextX < nextZ ? 0 : nextY < nextZ ? 1 : 2;
      const distance = axis === 0 ? nextX : axis === 1 ? nextY : nextZ;
      if (axis === 0) {
        cellX += stepX;
        nextX += perX;
      } else if (axis === 1) {
        cellY += stepY;
        nextY += perY;
      } else {
        cellZ += stepZ;
        nextZ += perZ;
      }
      if (cellX >>> 0 >= width || cellY >>> 0 >= height || cellZ >>> 0 >= depth) return 0;
      const value = cells[(cellY * depth + cellZ) * width + cellX];
      if (value === 0) continue;
      this.axis = axis;
      this.sign = -(axis === 0 ? stepX : axis === 1 ? stepY : stepZ);
      this.hit[0] = x + dx * distance;
      this.hit[1] = y + dy * distance;
      this.hit[2] = z + dz * distance;
      this.hit[axis] += this.sign * 1e-4;
      return value;
    }
  }
}
