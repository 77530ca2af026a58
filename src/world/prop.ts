import { isIntegerIn, show, VoxelightError } from '../errors.js';
import type { Model } from './model.js';
import { checkVector, type Vec3, type Vector, vec3, WORLD_LIMIT } from './space.js';

export type Quaternion = [x: number, y: number, z: number, w: number];

export interface PropPlacement {
  /** Where the model's minimum corner goes. It turns and scales about that corner. */
  position?: Vector;
  /** A quaternion: x, y, z, w. */
  rotation?: ArrayLike<number>;
  /** Blocks per cell of the model: one number, or one for each of its axes. */
  scale?: number | Vector;
  frame?: number;
  /** Whether it is saved with the world. Default: true. */
  saved?: boolean;
}

export const MAX_PROP_SIDE = 2048;
export const MAX_PROP_CELLS = 512 ** 3;

/** A model placed off the grid. Assign to its fields, or change their elements, to move it. */
export class Prop {
  saved: boolean;
  private placement!: { position: Vec3; rotation: Quaternion; scale: number | Vec3 };
  private models!: readonly Model[];
  private frameIndex = 0;

  /** @internal */
  constructor(
    private readonly siblings: Set<Prop>,
    private readonly checkModel: (model: Model) => void,
    model: Model | readonly Model[],
    { position = [0, 0, 0], rotation = [0, 0, 0, 1], scale = 1, frame = 0, saved = true }: PropPlacement,
  ) {
    this.placement = { position: checkPosition(position), rotation: checkRotation(rotation), scale: checkScale(scale) };
    this.frames = Array.isArray(model) ? model : [model as Model];
    this.frame = frame;
    this.saved = saved;
    siblings.add(this);
  }

  get position(): Vec3 {
    return this.placement.position;
  }

  set position(position: Vector) {
    this.placement.position = checkPosition(position);
  }

  get rotation(): Quaternion {
    return this.placement.rotation;
  }

  set rotation(rotation: ArrayLike<number>) {
    this.placement.rotation = checkRotation(rotation);
  }

  get scale(): number | Vec3 {
    return this.placement.scale;
  }

  set scale(scale: number | Vector) {
    this.placement.scale = checkScale(scale);
  }

  /** The model that shows now. Assigning one replaces all frames. Edits to it show too. */
  get model(): Model {
    return this.models[this.frameIndex % this.models.length];
  }

  set model(model: Model) {
    this.frames = [model];
  }

  get frames(): readonly Model[] {
    return this.models;
  }

  set frames(models: readonly Model[]) {
    if (!(models?.length > 0)) throw new VoxelightError('invalid-argument', 'A prop needs at least one model.');
    for (const model of models) {
      this.checkModel(model);
      const [width, height, depth] = model.size;
      if (Math.max(width, height, depth) > MAX_PROP_SIDE || width * height * depth > MAX_PROP_CELLS) {
        const message = `A prop is at most ${MAX_PROP_SIDE} cells a side and 512³ in all, not ${model.size.join('×')}. Paste it instead.`;
        throw new VoxelightError('limit-exceeded', message);
      }
    }
    this.models = Object.freeze([...models]);
  }

  /** Which of `frames` shows. It wraps round, so it can simply count up. */
  get frame(): number {
    return this.frameIndex;
  }

  set frame(frame: number) {
    if (!isIntegerIn(frame, 0, Infinity)) {
      throw new VoxelightError('invalid-argument', `A prop's frame must be a whole number from 0, not ${show(frame)}.`);
    }
    this.frameIndex = frame;
  }

  remove(): void {
    this.siblings.delete(this);
  }
}

export function scaleOf({ scale }: Prop): Vec3 {
  return typeof scale === 'number' ? [scale, scale, scale] : scale;
}

/** Turns a vector by a quaternion of any length, or with `sign` −1 back. */
export function rotate([x, y, z, w]: Quaternion, [a, b, c]: Vec3, sign = 1): Vec3 {
  const factor = 2 / (x * x + y * y + z * z + w * w);
  const [tx, ty, tz] = [(y * c - z * b) * factor, (z * a - x * c) * factor, (x * b - y * a) * factor];
  const turn = w * sign;
  return [a + turn * tx + y * tz - z * ty, b + turn * ty + z * tx - x * tz, c + turn * tz + x * ty - y * tx];
}

function checkPosition(given: Vector): Vec3 {
  const position = checkVector("A prop's position", given);
  if (position.every((value) => Math.abs(value) <= WORLD_LIMIT)) return position;
  throw new VoxelightError('invalid-coordinate', `A prop's position must be within ±2³⁰, not ${show(given)}.`);
}

function checkRotation(given: ArrayLike<number>): Quaternion {
  const rotation = given?.length === 4 ? Array.from(given) : [];
  if (rotation.every(Number.isFinite) && Math.hypot(...rotation) > 0) return rotation as Quaternion;
  throw new VoxelightError(
    'invalid-argument',
    `A prop's rotation must be a quaternion [x, y, z, w], not ${show(given)}.`,
  );
}

function checkScale(given: number | Vector): number | Vec3 {
  const parts = vec3((axis) => (typeof given === 'number' ? given : given?.[axis]));
  if (parts.every((part) => Number.isFinite(part) && part > 0)) return typeof given === 'number' ? given : parts;
  throw new VoxelightError(
    'invalid-argument',
    `A prop's scale must be one or three numbers above 0, not ${show(given)}.`,
  );
}
