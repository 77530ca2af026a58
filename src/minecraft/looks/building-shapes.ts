// The shapes that are cut from whole blocks, by how their names end.

import type { ModelPart } from '../../world/block-types/definition.js';
import type { Properties } from '../game/facts.js';
import { boxes, byRotation, COMPASS, facing, mounted, movedTo, type Shape, upsideDown } from './parts.js';

const CHAIN = 'plain 40444e';
const POLE = 'bark 6d5533';

/** The step of stairs whose high side is north. */
const STEPS: Record<string, string> = {
  outer_left: '0 8 0 8 16 8',
  outer_right: '8 8 0 16 16 8',
  inner_left: '0 8 0 16 16 8, 0 8 8 8 16 16',
  inner_right: '0 8 0 16 16 8, 8 8 8 16 16 16',
};

const isJoined = (value: string | undefined): boolean => value !== undefined && value !== 'false' && value !== 'none';

/** An arm towards each side that is joined. `armOf` describes the one towards north. */
function arms(properties: Properties, armOf: (value: string) => string): ModelPart[] {
  return COMPASS.flatMap((side) => (isJoined(properties[side]) ? movedTo(boxes(armOf(properties[side])), side) : []));
}

/** Panes are sheets of one piece where they run straight, as every face of glass shows through the others. */
const pane: Shape = (properties) => {
  const [north, east, south, west] = COMPASS.map((side) => isJoined(properties[side]));
  const along = `7 0 ${north ? 0 : 7} 9 16 ${south ? 16 : 9}`;
  if (!north && !south) return boxes(`${west ? 0 : 7} 0 7 ${east ? 16 : 9} 16 9`);
  return boxes([along, ...(east ? ['9 0 7 16 16 9'] : []), ...(west ? ['0 0 7 7 16 9'] : [])].join());
};

const door: Shape = ({ facing: side, hinge, open }) => {
  const turns = open === 'true' ? (hinge === 'left' ? 1 : 3) : 0;
  return movedTo(boxes('0 0 13 16 16 16'), COMPASS[(COMPASS.indexOf(side) + turns) & 3]);
};

const gate: Shape = ({ facing: side, open, in_wall: isInWall }) => {
  const leaves =
    open === 'true'
      ? '0 6 1 2 9 7, 0 12 1 2 15 7, 0 9 1 2 12 3, 14 6 1 16 9 7, 14 12 1 16 15 7, 14 9 1 16 12 3'
      : '2 6 7 14 9 9, 2 12 7 14 15 9, 6 9 7 10 12 9';
  const drop = isInWall === 'true' ? 3 / 16 : 0;
  const lowered = (point: ArrayLike<number>): number[] => [point[0], point[1] - drop, point[2]];
  return movedTo(
    boxes(`0 5 7 2 16 9, 14 5 7 16 16 9, ${leaves}`).map(({ min, max }) => ({ min: lowered(min), max: lowered(max) })),
    side,
  );
};

const HANGING_BOARD = [...boxes('1 0 7 15 10 9'), ...boxes('3 10 7.5 4 16 8.5, 12 10 7.5 13 16 8.5', CHAIN)];

/** Longer endings come first. */
export const BUILDING_SHAPES: Record<string, Shape> = {
  stairs({ facing: side, half, shape }) {
    const parts = movedTo(
      boxes(`0 0 0 16 8 16, ${Object.hasOwn(STEPS, shape) ? STEPS[shape] : '0 8 0 16 16 8'}`),
      side,
    );
    return half === 'top' ? upsideDown(parts) : parts;
  },
  slab: ({ type }) => boxes(type === 'double' ? '0 0 0 16 16 16' : type === 'top' ? '0 8 0 16 16 16' : '0 0 0 16 8 16'),
  wall(properties) {
    const hasPost = properties.up !== 'false' || !COMPASS.some((side) => isJoined(properties[side]));
    const sides = arms(properties, (height) => `5 0 0 11 ${height === 'tall' ? 16 : 14} ${hasPost ? 4 : 8}`);
    return hasPost ? [...boxes('4 0 4 12 16 12'), ...sides] : sides;
  },
  fence_gate: gate,
  fence: (properties) => [...boxes('6 0 6 10 16 10'), ...arms(properties, () => '7 6 0 9 9 6, 7 12 0 9 15 6')],
  pane,
  bars: (properties) =>
    COMPASS.some((side) => isJoined(properties[side])) ? arms(properties, () => '8 0 0 8 16 8') : boxes('7 0 7 9 16 9'),
  trapdoor: ({ facing: side, half, open }) =>
    open === 'true'
      ? movedTo(boxes('0 0 13 16 16 16'), side)
      : boxes(half === 'top' ? '0 13 0 16 16 16' : '0 0 0 16 3 16'),
  door,
  button: (properties) => mounted(boxes(`5 0 6 11 ${properties.powered === 'true' ? 1 : 2} 10`), properties),
  pressure_plate: ({ powered, power }) => boxes(`1 0 1 15 ${powered === 'true' || Number(power) > 0 ? 0.5 : 1} 15`),
  wall_hanging_sign: ({ facing: side }) => facing([...HANGING_BOARD, ...boxes('0 14 6 16 15.9 10')], side),
  hanging_sign: ({ rotation }) => byRotation(HANGING_BOARD, rotation),
  wall_sign: ({ facing: side }) => movedTo(boxes('0 4.5 14 16 12.5 16'), side),
  sign: ({ rotation }) =>
    byRotation([...boxes('0 8 7.25 16 16 8.75'), ...boxes('7.25 0 7.25 8.75 8 8.75', POLE)], rotation),
  shelf: ({ facing: side }) => movedTo(boxes('0 0 13 16 16 16, 0 0 11 16 4 13, 0 12 11 16 16 13'), side),
};
