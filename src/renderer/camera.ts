import { mat4d, vec3d } from 'wgpu-matrix';
import { checkNumber, show, VoxelightError } from '../errors.js';
import { type Box, checkVector, type Vec3, type Vector, vec3, WORLD_LIMIT } from '../world/space.js';
import type { Pose } from './frame/view.js';

export interface CameraMatrices {
  /** From the world to the camera, which looks along −z: 16 numbers, column by column, without scale. */
  view: ArrayLike<number>;
  /** A perspective projection with depth from 0 to 1, either way round. */
  projection: ArrayLike<number>;
}

const RADIANS = Math.PI / 180;

/** A perspective camera in double precision. Its depth is reversed and has no far plane. */
export class Camera {
  /** @internal Counts changes. */
  version = 0;
  private eye: Vec3 = [0, 0, 0];
  private basis = { right: [1, 0, 0] as Vec3, up: [0, 1, 0] as Vec3, forward: [0, 0, -1] as Vec3 };
  private fieldOfView = 70;
  private nearDistance = 0.05;
  /** The caller's own, from `setMatrices` until `fov` is set. */
  private projection: number[] | undefined;

  constructor() {
    this.lookAt([16, 14, 22], [0, 0, 0]);
  }

  get position(): Readonly<Vec3> {
    return this.eye;
  }

  /** The unit vector that it looks along. */
  get direction(): Readonly<Vec3> {
    return this.basis.forward;
  }

  /** The vertical field of view, in degrees. */
  get fov(): number {
    return this.fieldOfView;
  }

  set fov(degrees: number) {
    if (degrees !== this.fieldOfView || this.projection) this.version++;
    this.fieldOfView = checkNumber('camera.fov', degrees, 0.01, 179);
    this.projection = undefined;
  }

  /** Nothing nearer than this, in blocks, is drawn. */
  get near(): number {
    return this.nearDistance;
  }

  set near(distance: number) {
    if (distance !== this.nearDistance) this.version++;
    this.nearDistance = checkNumber('camera.near', distance, 0.001, 1000);
  }

  /** Looking straight along `up`, the top of the picture is towards −z. */
  lookAt(eye: Vector, target: Vector, up: Vector = [0, 1, 0]): void {
    const position = checkVector("The camera's eye", eye);
    const forward = unit(vec3d.subtract(checkVector("The camera's target", target), position));
    if (!forward) {
      throw new VoxelightError('invalid-argument', `The camera's eye and target are both ${show(eye)}. Move one.`);
    }
    this.aim(position, forward, checkVector("The camera's up", up));
  }

  /** Looks at a box from where all of it just fits a picture of that width over height. Returns its centre. */
  frame(box: Box, aspect = 16 / 9, from: Vector = [0.55, 0.5, 1]): Vec3 {
    const [min, max] = [checkVector("A box's min", box?.min), checkVector("A box's max", box?.max)];
    const center = vec3((axis) => (min[axis] + max[axis]) / 2);
    this.lookAt(vec3d.add(center, checkVector('from', from)), center);
    const { right, up, forward } = this.basis;
    // A tenth of the picture stays free around it.
    const slope = Math.tan((this.fieldOfView * RADIANS) / 2) * 0.9;
    const distances = Array.from({ length: 8 }, (_, corner) => {
      const offset = vec3((axis) => ((corner >> axis) & 1 ? max : min)[axis] - center[axis]);
      const across = Math.max(Math.abs(vec3d.dot(offset, right)) / aspect, Math.abs(vec3d.dot(offset, up)));
      return across / slope - vec3d.dot(offset, forward);
    });
    this.lookAt(vec3d.addScaled(center, forward, -Math.max(1, ...distances)), center);
    return center;
  }

  /** Takes the pose and the projection of another library's camera. */
  setMatrices({ view, projection }: CameraMatrices): void {
    const isMatrix = (matrix: ArrayLike<number>): boolean =>
      matrix?.length === 16 && Array.from(matrix).every(Number.isFinite);
    if (!isMatrix(view) || !isMatrix(projection) || projection[11] !== -1 || projection[15] !== 0) {
      throw new VoxelightError(
        'invalid-argument',
        'setMatrices takes a view and a perspective projection, 16 finite numbers each.',
      );
    }
    const worldFromView = mat4d.inverse(Array.from(view));
    const column = (index: number, sign = 1): Vec3 => vec3((axis) => worldFromView[index * 4 + axis] * sign);
    const forward = unit(column(2, -1));
    if (!forward || !worldFromView.every(Number.isFinite))
      throw new VoxelightError('invalid-argument', 'The view matrix cannot be inverted.');
    this.aim(column(3), forward, column(1));
    this.near = projection[14] / (projection[10] + (projection[14] > 0 ? 1 : 0));
    if (!this.projection?.every((value, index) => value === projection[index])) this.version++;
    this.fieldOfView = (2 * Math.atan(1 / projection[5])) / RADIANS;
    this.projection = Array.from(projection);
  }

  /** The unit vector through a point of the picture, given from 0 to 1 from its top left corner. */
  directionAt(x: number, y: number, aspect: number): Vec3 {
    const { clipFromView } = this.matrices(aspect);
    const { right, up, forward } = this.basis;
    const across = (x * 2 - 1 + clipFromView[8]) / clipFromView[0];
    const upward = (1 - y * 2 + clipFromView[9]) / clipFromView[5];
    return unit(vec3((axis) => forward[axis] + right[axis] * across + up[axis] * upward))!;
  }

  /**
   * Where a point is in the picture, as `directionAt` takes it; null behind the camera. Outside 0 to 1 it is off
   * screen.
   */
  project(point: Vector, aspect: number): [x: number, y: number] | null {
    const { clipFromView } = this.matrices(checkNumber('aspect', aspect, Number.MIN_VALUE, Number.MAX_VALUE));
    const { right, up, forward } = this.basis;
    const relative = vec3d.subtract(checkVector('The point', point), this.eye);
    const distance = vec3d.dot(relative, forward);
    if (distance <= 0) return null;
    const across = (vec3d.dot(relative, right) / distance) * clipFromView[0] - clipFromView[8];
    const upward = (vec3d.dot(relative, up) / distance) * clipFromView[5] - clipFromView[9];
    return [(1 + across) / 2, (1 - upward) / 2];
  }

  /** @internal */
  pose(aspect: number, _viewDistance: number): Pose {
    return { position: this.eye, ...this.matrices(aspect) };
  }

  /** @internal `callerDepth` is the scale and the offset from our depth to that of the caller's projection. */
  matrices(aspect: number): Record<'clipFromView' | 'viewFromRelative' | 'callerDepth', number[]> {
    const { projection, nearDistance } = this;
    const { right, up, forward } = this.basis;
    const zoom = 1 / Math.tan((this.fieldOfView * RADIANS) / 2);
    // Depth is 1 at the near plane, and falls to 0 without end.
    const clipFromView = [zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, 0, 0, 0, -1, 0, 0, nearDistance, 0];
    if (projection) for (const index of [0, 5, 8, 9]) clipFromView[index] = projection[index];
    return {
      clipFromView,
      viewFromRelative: [...[0, 1, 2].flatMap((axis) => [right[axis], up[axis], -forward[axis], 0]), 0, 0, 0, 1],
      callerDepth: projection ? [projection[14] / nearDistance, -projection[10]] : [1, 0],
    };
  }

  private aim(position: Vec3, forward: Vec3, up: Vec3): void {
    if (!position.every((value) => Math.abs(value) <= WORLD_LIMIT * 1.5)) {
      throw new VoxelightError(
        'invalid-coordinate',
        `The camera's eye ${show(position)} is far outside the world's ±2³⁰.`,
      );
    }
    const right = [up, [0, 0, -1], [0, 1, 0]]
      .map((candidate) => unit(vec3d.cross(forward, candidate)))
      .find((side) => side !== undefined)!;
    const before = [this.eye, this.basis.forward, this.basis.right].flat();
    if ([position, forward, right].flat().some((value, index) => value !== before[index])) this.version++;
    this.eye = position;
    this.basis = { right, up: unit(vec3d.cross(right, forward))!, forward };
  }
}

function unit(vector: ArrayLike<number>): Vec3 | undefined {
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  return length > 1e-9 ? vec3((axis) => vector[axis] / length) : undefined;
}
