import { isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { compose, type Quaternion, rotate } from '../voxels/rotation.js';
import { type Bounds, checkVector, cornersOf, type Vec3, type Vector, vec3, WORLD_LIMIT } from '../voxels/space.js';
import { isName } from './block-types/checks.js';
import type { Model } from './model.js';
import { checkUniforms, type Uniforms } from './uniforms.js';

export interface PropPlacement {
  /** The position of the prop's pivot. */
  position?: Vector;
  /** The point, in the model's cells, about which the prop turns and scales. Default: the model's minimum corner. */
  pivot?: Vector;
  /**
   * A prop moves, turns and scales with its parent. `position` is then in the parent's cells, from the parent's pivot.
   */
  parent?: Prop | null;
  /** A quaternion: x, y, z, w. */
  rotation?: ArrayLike<number>;
  /** Blocks per cell of the model: one number, or one for each of its axes. */
  scale?: number | Vector;
  frame?: number;
  /** A name from `defineMaterial`. It takes the place of the materials of the model's own blocks. */
  material?: string | null;
  /** Values for this prop alone, in place of its materials' uniforms of the same names. */
  uniforms?: Uniforms;
  /** Whether the prop is saved with the world. Default: true. */
  saved?: boolean;
}

/** A model and where it goes. */
export interface PlacedModel extends Pick<
  PropPlacement,
  'position' | 'pivot' | 'rotation' | 'scale' | 'material' | 'uniforms'
> {
  model: Model;
}

export const MAX_PROP_SIDE = 2048;
export const MAX_PROP_CELLS = 512 ** 3;

/** The part of a world that a prop uses. */
export interface PropHost {
  readonly props: Set<Prop>;
  checkModel(model: Model): void;
  warnOfOptions(unknown: object): void;
  /** Called before a prop changes, or hands out an array through which it may be changed. */
  mayChange(prop: Prop): void;
}

/** The fields of a prop that an undo restores. */
export interface PropState {
  isPlaced: boolean;
  position: Vec3;
  pivot: Vec3;
  rotation: Quaternion;
  scale: number | Vec3;
  parent: Prop | null;
  frames: readonly Model[];
  frame: number;
  material: string | null;
}

/** A model placed off the grid. Assign to its fields, or change their elements, to move it. */
export class Prop {
  saved: boolean;
  /** @internal For reading alone. Unlike the accessors, it tells no transaction that the prop may change. */
  readonly fields: Omit<PropState, 'isPlaced'>;
  private ownUniforms: Uniforms;

  /** @internal */
  constructor(
    private readonly host: PropHost,
    model: Model | readonly Model[],
    placement: PropPlacement,
  ) {
    const { position = [0, 0, 0], pivot = [0, 0, 0], rotation = [0, 0, 0, 1], scale = 1, ...rest } = placement;
    const { parent = null, frame = 0, saved = true, material = null, uniforms = {}, ...unknown } = rest;
    host.warnOfOptions(unknown);
    this.fields = {
      position: checkPosition(position),
      pivot: checkPosition(pivot, 'pivot'),
      rotation: checkRotation(rotation),
      scale: checkScale(scale),
      parent: this.checkParent(parent),
      frames: this.checkFrames(Array.isArray(model) ? model : [model as Model]),
      frame: checkFrame(frame),
      material: checkMaterial(material),
    };
    this.ownUniforms = checkUniforms('A prop', uniforms);
    this.saved = saved;
    this.restore({ isPlaced: true, parent });
  }

  get position(): Vec3 {
    return this.editable.position;
  }

  set position(position: Vector) {
    this.editable.position = checkPosition(position);
  }

  get pivot(): Vec3 {
    return this.editable.pivot;
  }

  set pivot(pivot: Vector) {
    this.editable.pivot = checkPosition(pivot, 'pivot');
  }

  get parent(): Prop | null {
    return this.fields.parent;
  }

  set parent(parent: Prop | null) {
    this.restore({ parent: this.checkParent(parent) });
  }

  get rotation(): Quaternion {
    return this.editable.rotation;
  }

  set rotation(rotation: ArrayLike<number>) {
    this.editable.rotation = checkRotation(rotation);
  }

  get scale(): number | Vec3 {
    return this.editable.scale;
  }

  set scale(scale: number | Vector) {
    this.editable.scale = checkScale(scale);
  }

  /** The model that is shown now. Assigning a model replaces all frames. Edits to the model show too. */
  get model(): Model {
    const { frames, frame } = this.fields;
    return frames[frame % frames.length];
  }

  set model(model: Model) {
    this.frames = [model];
  }

  get frames(): readonly Model[] {
    return this.fields.frames;
  }

  set frames(models: readonly Model[]) {
    this.editable.frames = this.checkFrames(models);
  }

  /** The index of the frame that is shown. It wraps round, so it can simply count up. */
  get frame(): number {
    return this.fields.frame;
  }

  set frame(frame: number) {
    this.editable.frame = checkFrame(frame);
  }

  get material(): string | null {
    return this.fields.material;
  }

  set material(name: string | null) {
    this.editable.material = checkMaterial(name);
  }

  /** Like a material's own, these are not undone. */
  get uniforms(): Uniforms {
    return this.ownUniforms;
  }

  set uniforms(uniforms: Uniforms) {
    this.ownUniforms = checkUniforms('A prop', uniforms);
  }

  /** Transforms a point of the model, in cells, into the world: a hand that holds a torch, for example. */
  toWorld(point: Vector): Vec3 {
    return placePoint(transformOf(this), checkVector('The point', point));
  }

  /** Removes its children too. */
  remove(): void {
    this.host.mayChange(this);
    if (!this.host.props.delete(this) || !parents.has(this)) return;
    for (const prop of this.host.props) if (prop.parent === this) prop.remove();
  }

  /** @internal A copy, which later changes leave alone. */
  get state(): PropState {
    const { position, pivot, rotation, scale } = this.fields;
    return {
      ...this.fields,
      isPlaced: this.host.props.has(this),
      position: [...position],
      pivot: [...pivot],
      rotation: [...rotation],
      scale: typeof scale === 'number' ? scale : [...scale],
    };
  }

  /** @internal Sets fields without checks. It can put the prop back in its world, while taking it out is for `remove`. */
  restore({ isPlaced, ...fields }: Partial<PropState>): void {
    Object.assign(this.editable, fields);
    if (isPlaced) this.host.props.add(this);
    if (fields.parent) parents.add(fields.parent);
  }

  /** @internal Whether this is the given prop, or one of its descendants. */
  isWithin(prop: Prop): boolean {
    let { parent } = this;
    while (parent && parent !== prop) parent = parent.parent;
    return this === prop || parent === prop;
  }

  private get editable(): Prop['fields'] {
    this.host.mayChange(this);
    return this.fields;
  }

  private checkParent(parent: Prop | null): Prop | null {
    if (parent !== null && !this.host.props.has(parent)) {
      throw new VoxelightError(
        'invalid-argument',
        `A prop's parent must be a prop of the same world, or null, not ${show(parent)}.`,
      );
    }
    if (!parent?.isWithin(this)) return parent;
    throw new VoxelightError('invalid-argument', 'A prop cannot have itself or one of its own children as its parent.');
  }

  private checkFrames(models: readonly Model[]): readonly Model[] {
    if (!(models?.length > 0)) throw new VoxelightError('invalid-argument', 'A prop needs at least one model.');
    for (const model of models) {
      this.host.checkModel(model);
      const [width, height, depth] = model.size;
      if (Math.max(width, height, depth) > MAX_PROP_SIDE || width * height * depth > MAX_PROP_CELLS) {
        const message = `A prop is at most ${MAX_PROP_SIDE} cells a side and 512³ in all, not ${model.size.join('×')}. Paste it instead.`;
        throw new VoxelightError('limit-exceeded', message);
      }
    }
    return Object.freeze([...models]);
  }
}

/** Props that have ever had a child. Removing any other needs no search for children. */
const parents = new WeakSet<Prop>();

/** From a model's cells to the world: scale, then rotation, and then the move to `origin`. */
export interface PropTransform {
  origin: Vec3;
  rotation: Quaternion;
  scale: Vec3;
}

/** A parent's scale multiplies its child's axis by axis, so a child is never sheared. */
export function transformOf(prop: Prop): PropTransform {
  const { fields } = prop;
  let transform = ownTransformOf(fields);
  for (let { parent } = fields; parent; parent = parent.parent) {
    const [outer, { origin, rotation, scale }] = [ownTransformOf(parent.fields), transform];
    transform = {
      origin: placePoint(outer, origin),
      rotation: compose(outer.rotation, rotation),
      scale: vec3((axis) => scale[axis] * outer.scale[axis]),
    };
  }
  const [x, y, z] = fields.pivot;
  return x === 0 && y === 0 && z === 0 ? transform : { ...transform, origin: placePoint(transform, [-x, -y, -z]) };
}

/** The upright box around a prop. */
export function boundsOfProp(prop: Prop, { origin, rotation, scale } = transformOf(prop)): Bounds {
  const bounds: Bounds = { min: [origin[0], origin[1], origin[2]], max: [origin[0], origin[1], origin[2]] };
  for (let side = 0; side < 3; side++) {
    const own: Vec3 = [0, 0, 0];
    own[side] = prop.model.size[side] * scale[side];
    const edge = rotate(rotation, own);
    for (let axis = 0; axis < 3; axis++) {
      bounds.min[axis] += Math.min(edge[axis], 0);
      bounds.max[axis] += Math.max(edge[axis], 0);
    }
  }
  return bounds;
}

/** The corners of a prop's box, in the world. */
export function cornersOfProp(prop: Prop): Vec3[] {
  const transform = transformOf(prop);
  return cornersOf({ min: [0, 0, 0], max: prop.model.size }).map((corner) => placePoint(transform, corner));
}

export function placePoint({ origin, rotation, scale }: PropTransform, point: Readonly<Vec3>): Vec3 {
  const turned = rotate(
    rotation,
    vec3((axis) => point[axis] * scale[axis]),
  );
  return vec3((axis) => origin[axis] + turned[axis]);
}

/** The inverse of `placePoint`. */
export function pointInModel({ origin, rotation, scale }: PropTransform, point: Readonly<Vec3>): Vec3 {
  const turned = rotate(
    rotation,
    vec3((axis) => point[axis] - origin[axis]),
    -1,
  );
  return vec3((axis) => turned[axis] / scale[axis]);
}

function ownTransformOf({ position, rotation, scale }: Prop['fields']): PropTransform {
  return { origin: position, rotation, scale: typeof scale === 'number' ? [scale, scale, scale] : scale };
}

function checkPosition(given: Vector, field = 'position'): Vec3 {
  const position = checkVector(`A prop's ${field}`, given);
  if (position.every((value) => Math.abs(value) <= WORLD_LIMIT)) return position;
  throw new VoxelightError('invalid-coordinate', `A prop's ${field} must be within ±2³⁰, not ${show(given)}.`);
}

function checkMaterial(name: string | null): string | null {
  if (name === null || isName(name)) return name;
  throw new VoxelightError('invalid-argument', `A prop's material must be a name or null, not ${show(name)}.`);
}

function checkFrame(frame: number): number {
  if (isIntegerIn(frame, 0, Infinity)) return frame;
  throw new VoxelightError('invalid-argument', `A prop's frame must be a whole number from 0, not ${show(frame)}.`);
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

export function middleOfProp(prop: Prop): Vec3 {
  return prop.toWorld(prop.model.size.map((side) => side / 2));
}
