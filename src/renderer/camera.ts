import { mat4d, vec3d } from 'wgpu-matrix';
import { checkNumber, show, VoxelightError } from '../base/errors.js';
import { type Box, checkVector, type Vec3, type Vector, vec3, WORLD_LIMIT } from '../voxels/space.js';
import type { Pose } from './frame/view.js';

export interface CameraMatrices {
  /** The matrix from the world to the camera, which looks along −z: 16 numbers, column-major, without scale. */
  view: ArrayLike<number>;
  /** A perspective or an orthographic projection with depth from 0 to 1, reversed or not. */
  projection: ArrayLike<number>;
}

const RADIANS = Math.PI / 180;

/** An orthographic projection's near plane is at least this far ahead of the eye. */
const LEAST_NEAR = 0.05;

/** A camera in double precision. Its depth is reversed, and in perspective has no far plane. */
export class Camera {
  /** @internal Counts changes. */
  version = 0;
  private eye: Vec3 = [0, 0, 0];
  private basis = { right: [1, 0, 0] as Vec3, up: [0, 1, 0] as Vec3, forward: [0, 0, -1] as Vec3 };
  private fieldOfView = 70;
  private nearDistance = 0.05;
  private heightInBlocks: number | null = null;
  /** The caller's projection from `setMatrices`. Setting `fov` or `orthographicHeight` drops it. */
  private projection: number[] | undefined;

  constructor() {
    this.lookAt([16, 14, 22], [0, 0, 0]);
  }

  get position(): Readonly<Vec3> {
    return this.eye;
  }

  /** The unit vector that the camera looks along. */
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

  /** The height of an orthographic view, in blocks. Null is perspective. */
  get orthographicHeight(): number | null {
    return this.heightInBlocks;
  }

  set orthographicHeight(blocks: number | null) {
    if (blocks !== this.heightInBlocks || this.projection) this.version++;
    this.heightInBlocks = blocks === null ? null : checkNumber('camera.orthographicHeight', blocks, 0.01, 2 ** 20);
    this.projection = undefined;
  }

  /** The distance to the near plane, in blocks. */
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

  /** Moves the camera so that a box just fits a picture of the given aspect ratio. Returns the box's centre. */
  frame(box: Box, aspect = 16 / 9, from: Vector = [0.55, 0.5, 1]): Vec3 {
    const [min, max] = [checkVector("A box's min", box?.min), checkVector("A box's max", box?.max)];
    const center = vec3((axis) => (min[axis] + max[axis]) / 2);
    this.lookAt(vec3d.add(center, checkVector('from', from)), center);
    const { right, up, forward } = this.basis;
    // A tenth of the picture stays free around the box.
    const slope = Math.tan((this.fieldOfView * RADIANS) / 2) * 0.9;
    const offsets = Array.from({ length: 8 }, (_, corner) =>
      vec3((axis) => ((corner >> axis) & 1 ? max : min)[axis] - center[axis]),
    );
    const across = offsets.map((offset) =>
      Math.max(Math.abs(vec3d.dot(offset, right)) / aspect, Math.abs(vec3d.dot(offset, up))),
    );
    const distances = offsets.map((offset, corner) => across[corner] / slope - vec3d.dot(offset, forward));
    if (this.heightInBlocks !== null) this.orthographicHeight = Math.max(1, (2 * Math.max(...across)) / 0.9);
    this.lookAt(vec3d.addScaled(center, forward, -Math.max(1, ...distances)), center);
    return center;
  }

  /** Takes the pose and the projection of another library's camera. */
  setMatrices({ view, projection }: CameraMatrices): void {
    const isMatrix = (matrix: ArrayLike<number>): boolean =>
      matrix?.length === 16 && Array.from(matrix).every(Number.isFinite);
    const isOrthographic = projection?.[11] === 0 && projection[15] === 1 && projection[10] !== 0;
    if (
      !isMatrix(view) ||
      !isMatrix(projection) ||
      !(isOrthographic || (projection[11] === -1 && projection[15] === 0))
    ) {
      throw new VoxelightError(
        'invalid-argument',
        'setMatrices takes a view and a perspective projection or an orthographic one, 16 finite numbers each.',
      );
    }
    const worldFromView = mat4d.inverse(Array.from(view));
    const column = (index: number, sign = 1): Vec3 => vec3((axis) => worldFromView[index * 4 + axis] * sign);
    const forward = unit(column(2, -1));
    if (!forward || !worldFromView.every(Number.isFinite))
      throw new VoxelightError('invalid-argument', 'The view matrix cannot be inverted.');
    const own = Array.from(projection);
    const near = isOrthographic
      ? (own[14] - (own[10] > 0 ? 1 : 0)) / own[10]
      : own[14] / (own[10] + (own[14] > 0 ? 1 : 0));
    // An orthographic view may start behind its eye, or far ahead. Moving the eye along the view changes no picture.
    const shift = isOrthographic && (near < LEAST_NEAR || near > 1) ? near - LEAST_NEAR : 0;
    own[14] -= own[10] * shift;
    this.aim(
      vec3((axis) => column(3)[axis] + forward[axis] * shift),
      forward,
      column(1),
    );
    this.near = near - shift;
    if (!this.projection?.every((value, index) => value === own[index])) this.version++;
    this.heightInBlocks = isOrthographic ? 2 / own[5] : null;
    if (!isOrthographic) this.fieldOfView = (2 * Math.atan(1 / own[5])) / RADIANS;
    this.projection = own;
  }

  /** The ray through a point of the picture, given from 0 to 1 from its top left corner: for `world.raycast`. */
  rayAt(x: number, y: number, aspect: number): { origin: Vec3; direction: Vec3 } {
    const { clipFromView } = this.pose(aspect);
    const { right, up, forward } = this.basis;
    const across = (x * 2 - 1 + clipFromView[8] - clipFromView[12]) / clipFromView[0];
    const upward = (1 - y * 2 + clipFromView[9] - clipFromView[13]) / clipFromView[5];
    const moved = (from: Vec3): Vec3 => vec3((axis) => from[axis] + right[axis] * across + up[axis] * upward);
    return this.heightInBlocks === null
      ? { origin: [...this.eye], direction: unit(moved(forward))! }
      : { origin: moved(this.eye), direction: [...forward] };
  }

  /** The direction of `rayAt`. */
  directionAt(x: number, y: number, aspect: number): Vec3 {
    return this.rayAt(x, y, aspect).direction;
  }

  /**
   * Where a point is in the picture, as `rayAt` takes it; null behind the camera. Outside 0 to 1 it is off
   * screen.
   */
  project(point: Vector, aspect: number): [x: number, y: number] | null {
    const { clipFromView } = this.pose(checkNumber('aspect', aspect, Number.MIN_VALUE, Number.MAX_VALUE));
    const { right, up, forward } = this.basis;
    const relative = vec3d.subtract(checkVector('The point', point), this.eye);
    const distance = vec3d.dot(relative, forward);
    if (distance <= 0) return null;
    const w = this.heightInBlocks === null ? distance : 1;
    const across = (vec3d.dot(relative, right) / w) * clipFromView[0] - clipFromView[8] + clipFromView[12];
    const upward = (vec3d.dot(relative, up) / w) * clipFromView[5] - clipFromView[9] + clipFromView[13];
    return [(1 + across) / 2, (1 - upward) / 2];
  }

  /** @internal */
  pose(aspect: number, viewDistance = 1): Pose {
    const { projection, nearDistance: near, heightInBlocks } = this;
    const { right, up, forward } = this.basis;
    const zoom = heightInBlocks === null ? 1 / Math.tan((this.fieldOfView * RADIANS) / 2) : 2 / heightInBlocks;
    // Depth is 1 at the near plane. In perspective it tends to 0, and otherwise it falls to ½ at the view distance.
    const slope = 0.5 / viewDistance;
    const depthTerms = heightInBlocks === null ? [0, -1, 0, 0, near, 0] : [slope, 0, 0, 0, 1 + near * slope, 1];
    const clipFromView = [zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, 0, 0, ...depthTerms];
    if (projection) for (const index of [0, 5, 8, 9, 12, 13]) clipFromView[index] = projection[index];
    const callerDepth =
      projection &&
      (heightInBlocks === null
        ? [projection[14] / near, -projection[10]]
        : [projection[10] / slope, projection[14] - (projection[10] / slope) * clipFromView[14]]);
    const viewFromRelative = [...[0, 1, 2].flatMap((axis) => [right[axis], up[axis], -forward[axis], 0]), 0, 0, 0, 1];
    return { position: this.eye, clipFromView, viewFromRelative, callerDepth };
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
