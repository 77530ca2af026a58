import { mat4d, vec3d } from 'wgpu-matrix';
import { checkNumber, show, VoxelightError } from '../errors.js';
import { checkVector, type Vec3, type Vector, vec3, WORLD_LIMIT } from '../world/space.js';

/** A perspective camera in double precision. Its depth is reversed and has no far plane. */
export class Camera {
  /** @internal Counts changes. */
  version = 0;
  private eye: Vec3 = [0, 0, 0];
  private basis = { right: [1, 0, 0] as Vec3, up: [0, 1, 0] as Vec3, forward: [0, 0, -1] as Vec3 };
  private fieldOfView = 70;
  private nearDistance = 0.05;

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
    if (degrees !== this.fieldOfView) this.version++;
    this.fieldOfView = checkNumber('camera.fov', degrees, 0.01, 179);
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
    if (position.some((value) => Math.abs(value) > WORLD_LIMIT * 1.5)) {
      throw new VoxelightError('invalid-coordinate', `The camera's eye ${show(eye)} is far outside the world's ±2³⁰.`);
    }
    const forward = unit(vec3d.subtract(checkVector("The camera's target", target), position));
    if (!forward) {
      throw new VoxelightError('invalid-argument', `The camera's eye and target are both ${show(eye)}. Move one.`);
    }
    const right = [checkVector("The camera's up", up), [0, 0, -1], [0, 1, 0]]
      .map((candidate) => unit(vec3d.cross(forward, candidate)))
      .find((side) => side !== undefined)!;
    const before = [this.eye, this.basis.forward, this.basis.right].flat();
    if ([position, forward, right].flat().some((value, index) => value !== before[index])) this.version++;
    this.eye = position;
    this.basis = { right, up: unit(vec3d.cross(right, forward))!, forward };
  }

  /** @internal */
  matrices(aspect: number): { clipFromView: Float64Array; viewFromRelative: Float64Array } {
    return {
      clipFromView: mat4d.perspectiveReverseZ((this.fieldOfView * Math.PI) / 180, aspect, this.nearDistance),
      viewFromRelative: mat4d.lookAt([0, 0, 0], this.basis.forward, this.basis.up),
    };
  }
}

function unit(vector: ArrayLike<number>): Vec3 | undefined {
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  return length > 1e-9 ? vec3((axis) => vector[axis] / length) : undefined;
}
