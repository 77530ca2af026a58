// Still things: item frames, paintings, armour stands and block displays. Each becomes a prop of one cell.

import type { Thing } from '../../columns/tile.js';
import { compose, type Quaternion, rotate, rotationAbout } from '../../voxels/rotation.js';
import { type Vec3, vec3, WORLD_LIMIT } from '../../voxels/space.js';
import type { BlockData } from '../game/block-data.js';
import { FLATTENED_VERSION } from '../game/old-states.js';
import { formatState, isAir, stateOfEntry, withData } from '../game/states.js';
import { paintingSizeOf, STAND_BLOCKS } from '../game/still-things.js';
import { Compound } from '../nbt/tags.js';

/** By the numbers that both editions give them. */
export const FACINGS = ['down', 'up', 'north', 'south', 'west', 'east'];
const WALL_FACINGS = ['south', 'west', 'north', 'east'];
const UPRIGHT: Quaternion = [0, 0, 0, 1];
const LIMBS = ['Head', 'Body', 'RightArm', 'LeftArm', 'RightLeg', 'LeftLeg'];
const REST_POSE: Vec3[] = [[0, 0, 0], [0, 0, 0], [-15, 0, 10], [-10, 0, -10], [1, 0, 1], [-1, 0, -1]]; // prettier-ignore
const GEAR_SLOTS = ['feet', 'legs', 'chest', 'head', 'mainhand', 'offhand'];
const MAX_PASSENGER_DEPTH = 16;
/** In blocks. A display outside this range is as good as invisible, or fills the sky. */
const [MIN_SCALE, MAX_SCALE] = [1e-3, 1024];

/** The things of a Java entity and of its passengers. Mobs have none. `position` replaces the entity's own. */
export function javaThings(entity: Compound, version: number, position = positionOf(entity), depth = 0): Thing[] {
  if (!position || depth > MAX_PASSENGER_DEPTH) return [];
  const own = thingOf(entity, version, position);
  const passengers = entity.compounds('Passengers') ?? [];
  return [...(own ? [own] : []), ...passengers.flatMap((other) => javaThings(other, version, position, depth + 1))];
}

export function positionOf(entity: Compound, key = 'Pos'): Vec3 | undefined {
  const position = entity.vector(key, 3) as Vec3 | undefined;
  return position?.every((value) => Math.abs(value) < WORLD_LIMIT / 2) ? position : undefined;
}

/** Java Edition's items have an `id`, and Bedrock's a `Name`. */
export function itemNameOf(item: unknown): string {
  const name = item instanceof Compound ? (item.get('id') ?? item.get('Name')) : undefined;
  return typeof name === 'string' ? name.replace('minecraft:', '').slice(0, 256) : '';
}

function thingOf(entity: Compound, version: number, position: Vec3): Thing | undefined {
  const id = (entity.string('id') ?? entity.string('Id') ?? '').replace(/^minecraft:|_/g, '').toLowerCase();
  const facing = entity.number('Facing') ?? entity.number('facing') ?? entity.number('Direction') ?? 0;
  if (id === 'painting') return painting(entity.get('variant') ?? entity.get('Motive'), facing, position);
  if (id === 'blockdisplay') return blockDisplay(entity, position);
  if (id === 'armorstand') return armorStand(entity, position, standOf(entity));
  if (!/^(glow)?itemframe$/.test(id)) return undefined;
  const side = version < FLATTENED_VERSION ? WALL_FACINGS[facing & 3] : (FACINGS[facing] ?? 'north');
  const block = withData(formatState(id === 'itemframe' ? 'item_frame' : 'glow_item_frame', { facing: side }), {
    item: itemNameOf(entity.get('Item')) || undefined,
    turn: (entity.number('ItemRotation') ?? 0) * 45 || undefined,
    isInvisible: entity.number('Invisible') ? true : undefined,
  });
  return { block, position: vec3((axis) => Math.floor(position[axis]) + 0.5), rotation: UPRIGHT, scale: [1, 1, 1] };
}

/** `position` is the middle of the canvas. Old names are such as 'SkullAndRoses'. */
export function painting(motive: unknown, facing: number, position: Vec3): Thing {
  const variant =
    typeof motive === 'string'
      ? motive
          .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
          .toLowerCase()
          .replace(/^minecraft:|[^\w:/.-]/g, '')
      : '';
  const across = facing & 1 ? 0 : 2;
  return {
    block: formatState('painting', { variant: variant.slice(0, 256) }),
    position: vec3((axis) => (axis === across ? Math.floor(position[axis]) + 0.5 : position[axis])),
    rotation: rotationAbout(1, 180 - 90 * (facing & 3)),
    scale: [...paintingSizeOf(variant), 1],
  };
}

/** `position` is at its feet. */
export function armorStand(entity: Compound, [x, y, z]: Vec3, data: BlockData): Thing {
  const size = STAND_BLOCKS / (entity.number('Small') ? 2 : 1);
  const [yaw] = entity.vector('Rotation', 2) ?? [0];
  return {
    block: withData('minecraft:armor_stand', { ...data, gear: data.gear?.some(Boolean) ? data.gear : undefined }),
    position: [x, y + size / 2, z],
    rotation: rotationAbout(1, 180 - yaw),
    scale: [size, size, size],
  };
}

/** Since 1.21.5, its gear is one compound. */
function standOf(entity: Compound): BlockData {
  const [equipment, pose] = [entity.compound('equipment'), entity.compound('Pose')];
  const [worn, held] = ['ArmorItems', 'HandItems'].map((key) => entity.list(key) ?? []);
  const flag = (key: string): true | undefined => (entity.number(key) ? true : undefined);
  return {
    gear: GEAR_SLOTS.map((slot, at) => itemNameOf(equipment?.get(slot) ?? (at < 4 ? worn[at] : held[at - 4]))),
    pose: LIMBS.map((limb, at) => (pose?.vector(limb, 3)?.map(Math.round) as Vec3 | undefined) ?? REST_POSE[at]),
    hasArms: flag('ShowArms'),
    lacksBase: flag('NoBasePlate'),
    isInvisible: flag('Invisible'),
  };
}

/** A prop cannot shear or mirror. Such a display keeps its middle and the lengths of its edges. */
function blockDisplay(entity: Compound, position: Vec3): Thing | undefined {
  const block = entity.has('block_state') && stateOfEntry(entity.get('block_state')!);
  if (!block || isAir(block)) return undefined;
  const transformation = entity.get('transformation');
  const part = (key: string, usual: number[]): number[] =>
    (transformation instanceof Compound && transformation.vector(key, usual.length)) || usual;
  const [left, right] = ['left_rotation', 'right_rotation'].map((key) => part(key, UPRIGHT) as Quaternion);
  const [translation, stretch] = [part('translation', [0, 0, 0]), part('scale', [1, 1, 1])];
  const [yaw, pitch] = entity.vector('Rotation', 2) ?? [0, 0];
  const heading = compose(rotationAbout(1, -yaw), rotationAbout(0, pitch));
  const transform = (vector: Vec3): Vec3 =>
    rotate(left, rotate(right, vector).map((value, axis) => value * stretch[axis]) as Vec3);
  const scale = vec3((edge) => Math.hypot(...transform(vec3((axis) => Number(axis === edge)))));
  const offset = rotate(heading, transform([0.5, 0.5, 0.5]).map((value, axis) => value + translation[axis]) as Vec3);
  if (!(Math.max(...scale) > MIN_SCALE && Math.max(...scale, ...offset.map(Math.abs)) < MAX_SCALE)) return undefined;
  return {
    block,
    position: vec3((axis) => position[axis] + offset[axis]),
    rotation: compose(heading, compose(left, right)),
    scale: vec3((axis) => Math.max(MIN_SCALE, scale[axis])),
  };
}
