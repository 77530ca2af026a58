// Checks the fields of a block's definition, and copies them, so that the caller's objects may change afterwards.

import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { type Bounds, DIRECTIONS, type Side, type Vec3, vec3, type Vector, volumeOf } from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import type { BlockTexture, ModelFace, ModelPart, PartRotation, ShapeBox, Sides, Tint } from './definition.js';

export const MAX_SHAPE_BOXES = 32;
export const MAX_MODEL_PARTS = 160;
const MAX_ROTATIONS = 8;
/** In cells. Modelling tools leave a part's origin wherever it was, however far that is from the part. */
const MAX_ORIGIN = 2 ** 20;
const SIDE_NAMES = ['top', 'side', 'bottom', 'front', 'back'];
const BOX_FIELDS = ['min', 'max', 'joins', 'texture', 'tint'];

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

export function isWithin(min: number, max: number): (value: unknown) => boolean {
  return (value) => typeof value === 'number' && value >= min && value <= max;
}

export function isList(
  list: unknown,
  lengths: number[],
  isItem: (item: unknown) => boolean,
): list is ArrayLike<number> {
  const items = list as ArrayLike<unknown> | null;
  return typeof items === 'object' && lengths.includes(items?.length ?? -1) && Array.from(items!).every(isItem);
}

/** Whether a texture or a tint is given by sides, and not as one value or a list. */
export function isSides<Value>(value: Value | Sides<Value> | readonly string[]): value is Sides<Value> {
  return typeof value === 'object' && value !== null && !('length' in value);
}

/** Each method takes the path of its field, for the messages. */
export class DefinitionChecker {
  /** The paths of nested fields that mean nothing. */
  readonly unknownFields: string[] = [];

  constructor(private readonly name: unknown) {}

  refuse(path: string, expected: string, value: unknown): never {
    const block = path === 'name' ? 'A block' : `Block ${show(this.name)}`;
    throw new VoxelightError('invalid-block', `${block}: ${path} must be ${expected}, not ${show(value)}.`);
  }

  flag(path: string, value: boolean): boolean {
    return typeof value === 'boolean' ? value : this.refuse(path, 'true or false', value);
  }

  /** One name for each face. */
  texture(path: string, texture: BlockTexture): string[] {
    if (isSides(texture)) this.noteUnknown(path, texture, SIDE_NAMES);
    const names = Array.isArray(texture) ? [...texture] : perFace(texture as string | Sides<string>);
    if (isList(names, [6], isName)) return names;
    return this.refuse(path, 'a name, { top, side, bottom, front, back } or a list of six names', texture);
  }

  tints(path: string, tints: Tint | Sides<Tint>): Tint | Sides<Tint> {
    if (!isSides(tints)) return this.tint(path, tints as Tint);
    this.noteUnknown(path, tints, SIDE_NAMES);
    const given = Object.entries(tints).filter(([side, tint]) => SIDE_NAMES.includes(side) && tint !== undefined);
    return Object.fromEntries(given.map(([side, tint]) => [side, this.tint(`${path}.${side}`, tint)]));
  }

  shapeBoxes(boxes: readonly ShapeBox[]): (ShapeBox & Bounds)[] {
    if (!Array.isArray(boxes) || !isIntegerIn(boxes.length, 1, MAX_SHAPE_BOXES)) {
      this.refuse('shape', `'cube', 'cross' or a list of 1 to ${MAX_SHAPE_BOXES} boxes`, boxes);
    }
    return boxes.map((given: ShapeBox, index) => {
      const box = this.box(`shape[${index}]`, given, 0, 1);
      this.noteUnknown(`shape[${index}]`, given, BOX_FIELDS);
      if (volumeOf(box) === 0) this.refuse(`shape[${index}].max`, 'above min on every axis', box.max);
      return box;
    });
  }

  modelParts(parts: readonly ModelPart[]): ModelPart[] {
    if (!Array.isArray(parts) || parts.length > MAX_MODEL_PARTS) {
      this.refuse('model', `a list of up to ${MAX_MODEL_PARTS} parts`, parts);
    }
    return parts.map((part: ModelPart, index) => {
      const path = `model[${index}]`;
      const box = this.box(path, part, -1, 2);
      this.noteUnknown(path, part, [...BOX_FIELDS, 'rotation', 'faces', 'shaded', 'glow']);
      if (box.min.some((value, axis) => value > box.max[axis]))
        this.refuse(`${path}.max`, 'at least min on every axis', box.max);
      return {
        ...box,
        ...(part.rotation !== undefined && { rotation: this.rotations(`${path}.rotation`, [part.rotation].flat()) }),
        ...(part.faces !== undefined && { faces: this.faces(`${path}.faces`, part.faces) }),
        ...(part.shaded !== undefined && { shaded: this.flag(`${path}.shaded`, part.shaded) }),
        ...(part.glow !== undefined && { glow: this.level(`${path}.glow`, part.glow) }),
      };
    });
  }

  private level(path: string, level: number): number {
    return isIntegerIn(level, 0, MAX_LIGHT) ? level : this.refuse(path, 'a whole number from 0 to 15', level);
  }

  private box(path: string, box: ShapeBox, low: number, high: number): ShapeBox & Bounds {
    return {
      min: this.point(`${path}.min`, box?.min, low, high),
      max: this.point(`${path}.max`, box.max, low, high),
      ...(box.joins !== undefined && { joins: this.side(`${path}.joins`, box.joins) }),
      ...(box.texture !== undefined && { texture: this.texture(`${path}.texture`, box.texture) }),
      ...(box.tint !== undefined && { tint: this.tints(`${path}.tint`, box.tint) }),
    };
  }

  private rotations(path: string, rotations: PartRotation[]): PartRotation[] {
    if (rotations.length > MAX_ROTATIONS) this.refuse(path, `at most ${MAX_ROTATIONS} rotations`, rotations.length);
    return rotations.map((rotation) => {
      if (!isSides(rotation)) this.refuse(path, '{ x, y, z, origin, rescale }', rotation);
      this.noteUnknown(path, rotation, ['x', 'y', 'z', 'origin', 'rescale']);
      const { x = 0, y = 0, z = 0, origin = [0.5, 0.5, 0.5], rescale = false } = rotation as PartRotation;
      if (![x, y, z].every(Number.isFinite)) this.refuse(`${path}'s x, y and z`, 'numbers of degrees', [x, y, z]);
      return {
        x,
        y,
        z,
        origin: this.point(`${path}.origin`, origin, -MAX_ORIGIN, MAX_ORIGIN),
        rescale: this.flag(`${path}.rescale`, rescale),
      };
    });
  }

  private faces(path: string, faces: NonNullable<ModelPart['faces']>): ModelPart['faces'] {
    if (!isSides(faces)) this.refuse(path, `an object with some of ${DIRECTIONS.join(', ')}`, faces);
    this.noteUnknown(path, faces, DIRECTIONS);
    const given = faces as NonNullable<ModelPart['faces']>;
    const sides = DIRECTIONS.filter((side) => given[side] !== undefined);
    return Object.fromEntries(sides.map((side) => [side, this.face(`${path}['${side}']`, given[side]!)]));
  }

  private face(path: string, face: ModelFace): ModelFace {
    if (typeof face !== 'object' || face === null) this.refuse(path, 'an object', face);
    this.noteUnknown(path, face, ['texture', 'tint', 'uv', 'rotation', 'cull']);
    const { texture, tint, uv, rotation = 0, cull } = face;
    if (texture !== undefined && !isName(texture)) this.refuse(`${path}.texture`, 'a name', texture);
    if (uv !== undefined && !isList(uv, [4], isWithin(-64, 64))) this.refuse(`${path}.uv`, 'four numbers', uv);
    if (![0, 90, 180, 270].includes(rotation)) this.refuse(`${path}.rotation`, '0, 90, 180 or 270', rotation);
    return {
      texture,
      tint: tint === undefined || tint === null ? tint : this.tint(`${path}.tint`, tint),
      uv: uv && Array.from(uv),
      rotation,
      cull: cull === undefined || cull === null ? cull : this.side(`${path}.cull`, cull),
    };
  }

  private tint(path: string, tint: Tint): Tint {
    if (isName(tint)) return tint;
    if (isList(tint, [3], isWithin(0, 255))) return Array.from(tint, Math.round);
    return this.refuse(path, 'a name from defineTint, or three numbers from 0 to 255', tint);
  }

  private point(path: string, point: Vector, low: number, high: number): Vec3 {
    if (isList(point, [3], isWithin(low, high))) return vec3((axis) => point[axis]);
    return this.refuse(path, `three numbers from ${low} to ${high}`, point);
  }

  private side(path: string, side: Side): Side {
    return DIRECTIONS.includes(side) ? side : this.refuse(path, `one of ${DIRECTIONS.join(', ')}`, side);
  }

  private noteUnknown(path: string, object: object, known: readonly string[]): void {
    for (const field of Object.keys(object)) if (!known.includes(field)) this.unknownFields.push(`${path}.${field}`);
  }
}

/** One value, or one for each named side, as a list in the order of the directions. */
export function perFace<Value>(value: Value | Sides<Value>): (Value | undefined)[] {
  if (!isSides(value)) return DIRECTIONS.map(() => value as Value);
  const { side, top = side, bottom = side, front = side, back = side } = value;
  return [side, side, top, bottom, front, back];
}
