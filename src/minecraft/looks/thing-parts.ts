// Item frames and armour stands, with what they hold.

import { DIRECTIONS, type Vec3, vec3 } from '../../voxels/space.js';
import type { ModelPart, PartRotation } from '../../world/block-types/definition.js';
import type { BlockData } from '../game/block-data.js';
import type { State } from '../game/states.js';
import { STAND_BLOCKS } from '../game/still-things.js';
import { itemPaint, materialColorOf } from './items.js';
import { type Look, orFromPack, type Paint } from './paints.js';
import { boxes, facing, turned } from './parts.js';

/** The look of the block that an item places, if it is one. */
export type LookOfItem = (item: string) => Look | undefined;

const WHOLE = { uv: [0, 0, 1, 1] };
const WOOD = orFromPack('planks b4925c', 'oak_planks');
const ON_NORTH_WALL: Vec3 = [0.5, 0.5, 1];

export function frameParts({ name, properties }: State): ModelPart[] {
  const glow = name.startsWith('glow') ? { glow: 10 } : {};
  const back = boxes('3 3 15.5 13 13 16', orFromPack(glow.glow ? 'grain 5cb8a0' : 'grain a8784c', name));
  const rim = boxes(
    '2 2 15 14 3 16, 2 13 15 14 14 16, 2 3 15 3 13 16, 13 3 15 14 13 16',
    orFromPack('planks c6b47c', 'birch_planks'),
  );
  return facing([{ ...back[0], ...glow }, ...rim], properties.facing);
}

export function framedItemParts(
  { name, properties }: State,
  { item, turn = 0 }: BlockData,
  lookOf: LookOfItem,
): ModelPart[] {
  if (!item) return [];
  const flat = item.includes('map') ? '0 0 14.9 16 16 14.9' : '3 3 14.9 13 13 14.9';
  const parts = itemParts(item, lookOf, '5.5 5.5 12 10.5 10.5 15.5', flat).map((part) => ({
    ...part,
    ...(name.startsWith('glow') && { glow: 12 }),
  }));
  // Clockwise for someone who looks south is counter-clockwise about +z.
  return facing(turned(parts, { z: turn, origin: ON_NORTH_WALL }), properties.facing);
}

/** A block is a small cube, and anything else a flat picture. */
function itemParts(item: string, lookOf: LookOfItem, cube: string, flat: string): ModelPart[] {
  const look = lookOf(item);
  const texture = look?.texture as Paint | Paint[] | undefined;
  const isFlat = !texture || (look!.surface === 'cutout' && !item.endsWith('_leaves'));
  const [part] = boxes(isFlat ? flat : cube, texture ?? itemPaint(item));
  const tint = typeof look?.tint === 'string' ? [110, 170, 70] : look?.tint;
  return [{ ...part, tint, faces: Object.fromEntries(DIRECTIONS.map((side) => [side, WHOLE])) }];
}

/** In sixteenths of a block from between the feet, and facing north. Its right is +x. */
interface Limb {
  pivot: Vec3;
  wood: string;
  /** Boxes by their slots in `gear`. */
  armor: Record<number, string>;
}

const arm = (side: number): Limb => ({
  pivot: [6 * side, 22, 0],
  wood: `${6 * side - 1} 12 -1 ${6 * side + 1} 24 1`,
  armor: { 2: `${6 * side - 2.5} 18.5 -2.5 ${6 * side + 2.5} 24.6 2.5` },
});
const leg = (side: number): Limb => ({
  pivot: [2 * side, 12, 0],
  wood: `${2 * side - 1} 1 -1 ${2 * side + 1} 12 1`,
  armor: {
    0: `${2.3 * side - 2.3} 1 -2.7 ${2.3 * side + 2.3} 5.5 2.7`,
    1: `${2.1 * side - 2} 4 -2.2 ${2.1 * side + 2} 12 2.2`,
  },
});
/** In the order of `pose`. */
const LIMBS: Limb[] = [
  {
    pivot: [0, 23, 0],
    wood: '-1 23 -1 1 30 1',
    armor: {
      3: '-4.5 28.5 -4.5 4.5 32 4.5, -4.5 24.5 -4.5 -3.5 28.5 4.5, 3.5 24.5 -4.5 4.5 28.5 4.5, -3.5 24 3.5 3.5 28.5 4.5',
    },
  },
  {
    pivot: [0, 24, 0],
    wood: '-6 21 -1.5 6 24 1.5, -3 14 -1 -1 21 1, 1 14 -1 3 21 1, -4 12 -1 4 14 1',
    armor: { 1: '-4.2 11.5 -2.3 4.2 15 2.3', 2: '-4.6 14 -2.8 4.6 24.4 2.8' },
  },
  arm(1),
  arm(-1),
  leg(1),
  leg(-1),
];

export function standParts(
  { gear = [], pose = [], hasArms, lacksBase, isInvisible }: BlockData,
  lookOf: LookOfItem,
): ModelPart[] {
  const inCell = (point: ArrayLike<number>): Vec3 =>
    vec3((axis) => point[axis] / STAND_BLOCKS + (axis === 1 ? 0 : 0.5));
  const shrunk = (part: ModelPart): ModelPart => ({ ...part, min: inCell(part.min), max: inCell(part.max) });
  const limbs = LIMBS.flatMap(({ pivot, wood, armor }, at) => {
    const isArm = at === 2 || at === 3;
    const worn = Object.entries(armor).flatMap(([slot, corners]) => {
      const item = gear[Number(slot)];
      if (!item) return [];
      if (at === 0 && !item.endsWith('helmet'))
        return itemParts(item, lookOf, '-4.5 23 -4.5 4.5 32 4.5', '-5 29 4 5 39 4');
      return boxes(corners, `metal ${materialColorOf(item) ?? '8c8ca4'}`);
    });
    const x = pivot[0];
    const held =
      isArm && gear[at + 2]
        ? itemParts(gear[at + 2], lookOf, `${x - 3} 9 -7 ${x + 3} 15 -1`, `${x} 10 -12 ${x} 24 2`)
        : [];
    const parts = [...(isInvisible || (isArm && !hasArms) ? [] : boxes(wood, WOOD)), ...worn, ...held].map(shrunk);
    // The game's models have y down and face the other way.
    const [pitch, yaw, roll] = pose[at] ?? [0, 0, 0];
    const turn: PartRotation = { x: -pitch, y: -yaw, z: roll, origin: inCell(pivot.map((value) => value / 16)) };
    return turned(parts, turn);
  });
  return [
    ...limbs,
    ...(isInvisible || lacksBase
      ? []
      : boxes('-6 0 -6 6 1 6', orFromPack('polished a0a1a3', 'smooth_stone')).map(shrunk)),
  ];
}
