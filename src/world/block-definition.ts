import { isIntegerIn, show, VoxelightError } from '../errors.js';
import { type Bounds, type Box, DIRECTIONS, type Vec3, vec3 } from './space.js';
import { MAX_LIGHT, type Rgb, type Rgba } from './voxel.js';

export type Surface = 'opaque' | 'cutout' | 'translucent';
export type Side = (typeof DIRECTIONS)[number];

/** A box within one cell, from 0 to 1 on each axis. */
export interface ShapeBox extends Box {
  /** The box is there only if the neighbour on this side is an opaque cube, or has a box that joins back. */
  readonly joins?: Side;
}

export interface BlockDefinition {
  /** Unique in its world. */
  name: string;
  /** sRGB with an optional alpha, 0 to 255. It multiplies the texture. Default: white. */
  color?: ArrayLike<number>;
  /** Names from `defineTexture` or `defineAtlas`. Six faces go in the order +x, −x, +y, −y, +z, −z. */
  texture?: string | { top: string; side: string; bottom: string } | readonly string[];
  /** Default: 'opaque', or 'cutout' for a cross. */
  surface?: Surface;
  /** Default: 'cube'. */
  shape?: 'cube' | 'cross' | readonly ShapeBox[];
  /** Whether it stops a body. Default: true, except for a cross. */
  solid?: boolean;
  /** Whether it ripples, and tints the view from inside. Default: true for a translucent cube that is not solid. */
  liquid?: boolean;
  /** The red, green and blue light it gives, 0 to 15. */
  light?: ArrayLike<number>;
  /** Levels that light loses on entering, beyond the usual one: one number, or red, green, blue and sky. */
  absorb?: number | ArrayLike<number>;
}

/** A definition with every default filled in. */
export interface Block {
  readonly name: string;
  readonly color: Readonly<Rgba>;
  /** One name per face, or null. */
  readonly texture: readonly string[] | null;
  readonly surface: Surface;
  readonly shape: 'cube' | 'cross' | readonly (Bounds & Pick<ShapeBox, 'joins'>)[];
  readonly solid: boolean;
  readonly liquid: boolean;
  readonly light: Readonly<Rgb>;
  readonly absorb: readonly [red: number, green: number, blue: number, sky: number];
}

/** Levels lost by a channel that a fully opaque translucent colour lacks altogether. */
export const TINT_STRENGTH = 12;
export const MAX_SHAPE_BOXES = 32;
const FIELDS = ['name', 'color', 'texture', 'surface', 'shape', 'solid', 'liquid', 'light', 'absorb'];
const SURFACES = ['opaque', 'cutout', 'translucent'];

type Refuse = (field: string, expected: string, value: unknown) => never;

/** Checks a definition and fills in its defaults. An error names the field at fault. */
export function resolveBlock(definition: BlockDefinition): Block {
  const name = definition?.name;
  const refuse: Refuse = (field, expected, value) => {
    const block = field === 'name' ? 'A block' : `Block ${show(name)}`;
    throw new VoxelightError('invalid-block', `${block}: ${field} must be ${expected}, not ${show(value)}.`);
  };
  if (!isName(name)) refuse('name', 'a string that is not empty', name);
  const stray = Object.keys(definition).find((field) => !FIELDS.includes(field));
  if (stray) refuse('each field', `one of ${FIELDS.join(', ')}`, stray);

  const shape = resolveShape(definition.shape ?? 'cube', refuse);
  const { surface = shape === 'cross' ? 'cutout' : 'opaque', solid = shape !== 'cross' } = definition;
  if (!SURFACES.includes(surface)) refuse('surface', "'opaque', 'cutout' or 'translucent'", surface);
  if (typeof solid !== 'boolean') refuse('solid', 'true or false', solid);
  const mayFlow = surface === 'translucent' && shape === 'cube';
  const { liquid = mayFlow && !solid, light = [0, 0, 0] } = definition;
  if (typeof liquid !== 'boolean') refuse('liquid', 'true or false', liquid);
  if (liquid && !mayFlow) refuse('liquid', 'false unless the block is a translucent cube', liquid);
  if (!isList(light, [3], isLevel)) refuse('light', 'three whole numbers from 0 to 15', light);

  const color = resolveColor(definition.color ?? [255, 255, 255], refuse);
  const absorb = definition.absorb ?? defaultAbsorb({ color, surface, shape, liquid });
  const levels = typeof absorb === 'number' ? [absorb, absorb, absorb, absorb] : absorb;
  if (!isList(levels, [4], isLevel)) refuse('absorb', 'a whole number from 0 to 15, or four of them', absorb);

  return Object.freeze({
    name,
    color,
    texture: resolveTexture(definition.texture, refuse),
    surface,
    shape,
    solid,
    liquid,
    light: vec3((channel) => light[channel]),
    absorb: [levels[0], levels[1], levels[2], levels[3]] as const,
  });
}

function isName(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function isLevel(value: unknown): boolean {
  return isIntegerIn(value, 0, MAX_LIGHT);
}

function isUpTo(max: number): (value: unknown) => boolean {
  return (value) => typeof value === 'number' && value >= 0 && value <= max;
}

function isList(list: ArrayLike<unknown>, lengths: number[], isItem: (item: unknown) => boolean): boolean {
  return typeof list === 'object' && lengths.includes(list?.length) && Array.from(list).every(isItem);
}

function resolveColor(color: ArrayLike<number>, refuse: Refuse): Rgba {
  if (!isList(color, [3, 4], isUpTo(255))) refuse('color', 'three or four numbers from 0 to 255', color);
  return [...vec3((channel) => Math.round(color[channel])), Math.round(color[3] ?? 255)];
}

function resolveTexture(texture: BlockDefinition['texture'], refuse: Refuse): string[] | null {
  if (texture === undefined || texture === null) return null;
  let faces: string[] = [];
  if (typeof texture === 'string') faces = DIRECTIONS.map(() => texture);
  else if (Array.isArray(texture)) faces = [...texture];
  else if (typeof texture === 'object' && 'top' in texture) {
    faces = [texture.side, texture.side, texture.top, texture.bottom, texture.side, texture.side];
  }
  if (!isList(faces, [6], isName)) refuse('texture', 'a name, { top, side, bottom } or a list of six names', texture);
  return faces;
}

function resolveShape(shape: NonNullable<BlockDefinition['shape']>, refuse: Refuse): Block['shape'] {
  if (shape === 'cube' || shape === 'cross') return shape;
  if (!Array.isArray(shape) || !isIntegerIn(shape.length, 1, MAX_SHAPE_BOXES)) {
    refuse('shape', `'cube', 'cross' or a list of 1 to ${MAX_SHAPE_BOXES} boxes`, shape);
  }
  return shape.map((box: ShapeBox, index) => {
    const corner = (field: 'min' | 'max'): Vec3 =>
      isList(box?.[field], [3], isUpTo(1))
        ? vec3((axis) => box[field][axis])
        : refuse(`shape[${index}].${field}`, 'three numbers from 0 to 1', box?.[field]);
    const min = corner('min');
    const max = corner('max');
    if (min.some((value, axis) => value >= max[axis])) refuse(`shape[${index}].max`, 'above min on every axis', max);
    if (box.joins === undefined) return { min, max };
    if (!DIRECTIONS.includes(box.joins)) refuse(`shape[${index}].joins`, `one of ${DIRECTIONS.join(', ')}`, box.joins);
    return { min, max, joins: box.joins };
  });
}

function defaultAbsorb(block: Pick<Block, 'color' | 'surface' | 'shape' | 'liquid'>): number | number[] {
  const { color, surface, shape, liquid } = block;
  if (surface === 'translucent' && !liquid) {
    const strongest = Math.max(color[0], color[1], color[2], 1);
    const tint = vec3((channel) =>
      Math.floor((TINT_STRENGTH * color[3] * (strongest - color[channel])) / (255 * strongest)),
    );
    return [...tint, Math.min(1, Math.max(...tint))];
  }
  if (typeof shape === 'string') return shape === 'cube' ? 1 : 0;
  const makesRoof = shape.some(({ min, max }) => max[0] - min[0] === 1 && max[2] - min[2] === 1);
  return makesRoof ? 1 : 0;
}
