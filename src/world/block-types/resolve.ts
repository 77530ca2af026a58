import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { type Bounds, boundsOfPoints, cornersOf, unite, vec3, volumeOf } from '../../voxels/space.js';
import { MAX_LIGHT, type Rgba } from '../../voxels/voxel.js';
import { DefinitionChecker, isList, isName, isWithin, MAX_SHAPE_BOXES } from './checks.js';
import type { Block, BlockDefinition, ModelPart, ShapeBox } from './definition.js';
import { placementOf } from './orientation.js';

/** Levels lost by a channel that a fully opaque translucent colour lacks altogether. */
export const TINT_STRENGTH = 12;
const FIELDS = [
  'name',
  'color',
  'texture',
  'tint',
  'surface',
  'shape',
  'model',
  'solid',
  'liquid',
  'light',
  'absorb',
  'metalness',
  'roughness',
  'material',
];
const SURFACES = ['opaque', 'cutout', 'translucent'];
/** A flat part of a model is this thick to rays and bodies. */
const MIN_THICKNESS = 1 / 16;

const isLevel = (value: unknown): boolean => isIntegerIn(value, 0, MAX_LIGHT);

/** Checks a definition and fills in its defaults. An error names the field at fault. */
export function resolveBlock(definition: BlockDefinition, warn: (warning: VoxelightError) => void): Block {
  const name = definition?.name;
  const check: DefinitionChecker = new DefinitionChecker(name);
  if (!isName(name)) check.refuse('name', 'a string that is not empty', name);
  const stray = Object.keys(definition).find((field) => !FIELDS.includes(field));
  if (stray) check.refuse('each field', `one of ${FIELDS.join(', ')}`, stray);

  const model = definition.model === undefined ? undefined : check.modelParts(definition.model);
  const given = definition.shape ?? (model ? shapeAround(model) : 'cube');
  const shape = given === 'cube' || given === 'cross' ? given : check.shapeBoxes(given);
  const { surface = shape === 'cross' ? 'cutout' : 'opaque', light = [0, 0, 0] } = definition;
  if (!SURFACES.includes(surface)) check.refuse('surface', "'opaque', 'cutout' or 'translucent'", surface);
  const isOpaqueLiquid = definition.liquid === true && surface === 'opaque';
  const solid = check.flag(
    'solid',
    definition.solid === undefined ? shape !== 'cross' && !isOpaqueLiquid : definition.solid,
  );
  const mayFlow = surface !== 'cutout' && shape === 'cube' && !model;
  const { liquid = mayFlow && surface === 'translucent' && !solid } = definition;
  if (check.flag('liquid', liquid) && !mayFlow)
    check.refuse('liquid', 'false unless the block is an opaque or a translucent cube', liquid);
  if (!isList(light, [3], isLevel)) check.refuse('light', 'three whole numbers from 0 to 15', light);

  const channels = definition.color ?? [255, 255, 255];
  if (!isList(channels, [3, 4], isWithin(0, 255)))
    check.refuse('color', 'three or four numbers from 0 to 255', channels);
  const color: Rgba = [...vec3((channel) => Math.round(channels[channel])), Math.round(channels[3] ?? 255)];
  const absorb = definition.absorb ?? (model?.length === 0 ? 0 : defaultAbsorb({ color, surface, shape, liquid }));
  const levels = typeof absorb === 'number' ? [absorb, absorb, absorb, absorb] : absorb;
  if (!isList(levels, [4], isLevel)) check.refuse('absorb', 'a whole number from 0 to 15, or four of them', absorb);

  const { texture, tint, metalness, roughness, material } = definition;
  if (material !== undefined && !isName(material)) check.refuse('material', 'a name from defineMaterial', material);
  for (const [field, value] of Object.entries({ metalness, roughness }))
    if (value !== undefined && !isWithin(0, 1)(value)) check.refuse(field, 'a number from 0 to 1', value);
  const block: Block = {
    name,
    color,
    texture: texture === undefined || texture === null ? null : check.texture('texture', texture),
    surface,
    shape,
    solid,
    liquid,
    light: vec3((channel) => light[channel]),
    absorb: [levels[0], levels[1], levels[2], levels[3]],
    ...(tint !== undefined && { tint: check.tints('tint', tint) }),
    ...(model && { model }),
    ...(metalness !== undefined && { metalness }),
    ...(roughness !== undefined && { roughness }),
    ...(material !== undefined && { material }),
  };
  if (check.unknownFields.length > 0) {
    const fields = check.unknownFields.slice(0, 8).map((field) => show(field));
    warn(
      new VoxelightError(
        'invalid-block',
        `Block ${show(name)} has fields that mean nothing, and are ignored: ${fields.join(', ')}.`,
      ),
    );
  }
  return Object.freeze(block);
}

/** The box around each part of a model, cut to the cell. If they are too many, one box around them all. */
function shapeAround(model: readonly ModelPart[]): 'cube' | ShapeBox[] {
  const boxes = model.map((part) => {
    const { min, max } = boundsOfPoints(cornersOf(part).map(placementOf(part)));
    const low = vec3((axis) => Math.min(Math.max(min[axis], 0), 1 - MIN_THICKNESS));
    const high = vec3((axis) => Math.min(Math.max(max[axis], low[axis] + MIN_THICKNESS), 1));
    return { min: low, max: high, joins: part.joins };
  });
  if (boxes.length === 0 || boxes.some((box) => volumeOf(box) === 1 && !box.joins)) return 'cube';
  return boxes.length > MAX_SHAPE_BOXES ? [boxes.reduce<Bounds>(unite, boxes[0])] : boxes;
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
