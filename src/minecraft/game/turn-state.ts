// Turns a state as the game would, for a block that `paste` or `variant` has turned.

import { type Vec3 } from '../../voxels/space.js';
import type { Properties } from './facts.js';
import { changeState, parseState, type State } from './states.js';

const SIDES: Record<string, Vec3> = {
  east: [1, 0, 0],
  west: [-1, 0, 0],
  up: [0, 1, 0],
  down: [0, -1, 0],
  south: [0, 0, 1],
  north: [0, 0, -1],
};
const SIDE_OF_AXIS: Properties = { x: 'east', y: 'up', z: 'south' };
const SIDE_WORD = /east|west|south|north|(?<![a-z])(up|down)(?![a-z])/g;
/** A rail's shape names its two ends in this order. */
const RAIL_ENDS = ['north', 'south', 'east', 'west'];

/** Whether a turn about y makes it another state. */
export function hasDirection(state: State): boolean {
  const quarter = ([x, y, z]: Vec3): Vec3 => [z, y, -x];
  return Object.entries(turnedProperties(state, quarter)).some(([key, value]) => state.properties[key] !== value);
}

/** `turn` takes a direction to where it points afterwards. */
export function turnState(text: string, turn: (direction: Vec3) => Vec3): string {
  const state = parseState(text);
  const turned = turnedProperties(state, turn);
  // A state that the turn leaves alone stays as it was stored.
  return Object.keys(turned).every((key) => turned[key] === state.properties[key]) ? text : changeState(text, turned);
}

function turnedProperties({ name, properties }: State, turn: (direction: Vec3) => Vec3): Properties {
  const turnSide = (side: string): string => {
    const turned = turn(SIDES[side]);
    return Object.keys(SIDES).find((other) => SIDES[other].every((value, axis) => value === turned[axis]))!;
  };
  const entries = Object.entries(properties).map(([key, value]): [string, string] => {
    if (Object.hasOwn(SIDES, key)) return [turnSide(key), value];
    if (key === 'axis' && Object.hasOwn(SIDE_OF_AXIS, value))
      return [key, 'xyz'[SIDES[turnSide(SIDE_OF_AXIS[value])].findIndex(Boolean)]];
    if (key === 'rotation')
      return [
        key,
        String((Number(value) + 4 * Math.max(0, ['south', 'west', 'north', 'east'].indexOf(turnSide('south')))) & 15),
      ];
    if (!['facing', 'orientation', 'shape'].includes(key)) return [key, value];
    const turned = value.replace(SIDE_WORD, turnSide);
    const isRail = name.endsWith('rail') && !value.startsWith('ascending');
    return [
      key,
      isRail
        ? turned
            .split('_')
            .sort((a, b) => RAIL_ENDS.indexOf(a) - RAIL_ENDS.indexOf(b))
            .join('_')
        : turned,
    ];
  });
  return Object.fromEntries(entries);
}
