// Numeric ids leave out the properties that the game derived from a block's neighbours. This module derives them.

import type { Vec3 } from '../../voxels/space.js';
import type { Properties } from './facts.js';
import type { StateInfo, StateTable } from './state-table.js';
import { formatState } from './states.js';

/** A box of ids from a `StateTable`, with x changing fastest, then z, then y. */
export interface StateVolume {
  size: Vec3;
  ids: Uint16Array;
}

type Neighbors = (side: string, dy?: number) => StateInfo;
type Rule = (block: StateInfo, at: Neighbors) => Properties & { name?: string };

/** Clockwise from above. */
const SIDES = ['north', 'east', 'south', 'west'];
const STEPS: Record<string, [dx: number, dz: number]> = {
  north: [0, -1],
  east: [1, 0],
  south: [0, 1],
  west: [-1, 0],
  here: [0, 0],
};

const turned = (side: string, quarters: number): string => SIDES[(SIDES.indexOf(side) + quarters) & 3];
const bySide = (valueOf: (side: string) => string | boolean): Properties =>
  Object.fromEntries(SIDES.map((side) => [side, String(valueOf(side))]));
const isFirm = ({ bulk, name }: StateInfo): boolean =>
  (bulk === 'opaque' || name.endsWith('glass')) && !/pumpkin|melon|lantern/.test(name);
const isGateAcross = ({ name, properties }: StateInfo, side: string): boolean =>
  name.endsWith('_fence_gate') && ![side, turned(side, 2)].includes(properties.facing);

const fence: Rule = ({ name }, at) =>
  bySide((side) => {
    const other = at(side);
    const isAlike = other.name.endsWith('_fence') && name.startsWith('nether') === other.name.startsWith('nether');
    return isAlike || isFirm(other) || isGateAcross(other, side);
  });

const pane: Rule = (_, at) => bySide((side) => isFirm(at(side)) || /_pane$|_bars$/.test(at(side).name));

const wall: Rule = (_, at) => {
  const sides = bySide((side) =>
    isFirm(at(side)) || at(side).name.endsWith('_wall') || isGateAcross(at(side), side) ? 'low' : 'none',
  );
  const isStraight = sides.north === sides.south && sides.east === sides.west && sides.north !== sides.east;
  return { ...sides, up: String(!isStraight || at('here', 1).name !== 'air') };
};

/** Stairs turn a corner with stairs at right angles behind or before them, unless a row of their own goes on there. */
const stairs: Rule = ({ properties: { facing, half } }, at) => {
  const facingAt = (side: string): string | undefined => {
    const { name, properties } = at(side);
    return name.endsWith('_stairs') && properties.half === half ? properties.facing : undefined;
  };
  for (const [corner, side] of [
    ['outer', facing],
    ['inner', turned(facing, 2)],
  ]) {
    const other = facingAt(side);
    if (other === undefined || other === facing || other === turned(facing, 2)) continue;
    if (facingAt(corner === 'outer' ? turned(other, 2) : other) === facing) continue;
    return { shape: `${corner}_${other === turned(facing, -1) ? 'left' : 'right'}` };
  }
  return { shape: 'straight' };
};

/** The lower half knows which way a door faces and whether it is open. The upper half knows its hinge. */
const door: Rule = ({ name, properties }, at) => {
  const isUpper = properties.half === 'upper';
  const other = at('here', isUpper ? -1 : 1);
  const keys = other.name === name ? (isUpper ? ['facing', 'open'] : ['hinge', 'powered']) : [];
  return Object.fromEntries(keys.map((key) => [key, other.properties[key]]));
};

/** Only the lower half knows which plant it is. */
const tallPlant: Rule = ({ properties }, at): Properties =>
  properties.half === 'upper' && at('here', -1).properties.half === 'lower' ? { name: at('here', -1).name } : {};

const chest: Rule = ({ name, properties: { facing } }, at) => ({
  type: at(turned(facing, 1)).name === name ? 'left' : at(turned(facing, -1)).name === name ? 'right' : 'single',
});

const wire: Rule = ({ name }, at) =>
  bySide((side) => {
    const other = at(side);
    if (at(side, 1).name === name && at('here', 1).bulk !== 'opaque') return 'up';
    const isInLine = other.name === 'repeater' && [side, turned(side, 2)].includes(other.properties.facing);
    const goesDown = other.bulk !== 'opaque' && at(side, -1).name === name;
    return isInLine ||
      goesDown ||
      /^redstone_(wire|block|(wall_)?torch)$|^lever$|^comparator$|_button$|_plate$/.test(other.name)
      ? 'side'
      : 'none';
  });

const RULES: [name: RegExp, rule: Rule][] = [
  [/_fence$/, fence],
  [/_pane$|_bars$/, pane],
  [/_wall$/, wall],
  [/_stairs$/, stairs],
  [/_door$/, door],
  [/^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony)$/, tallPlant],
  [/^(trapped_)?chest$/, chest],
  [/^redstone_wire$/, wire],
  [/^(grass_block|podzol|mycelium)$/, (_, at) => ({ snowy: String(/^snow(_block)?$/.test(at('here', 1).name)) })],
];

/** Completes the states in the columns of a volume that `isNumeric` picks. Outside the volume is air. */
export function connectBlocks(
  { size, ids }: StateVolume,
  table: StateTable,
  isNumeric: (x: number, z: number) => boolean,
): void {
  const [width, height, depth] = size;
  const rules = table.states.map((state, id) =>
    state.startsWith('minecraft:') ? RULES.find(([name]) => name.test(table.infoOf(id).name))?.[1] : undefined,
  );
  for (let cell = 0; cell < ids.length; cell++) {
    const rule = rules[ids[cell]];
    if (!rule) continue;
    const [x, z, y] = [cell % width, Math.floor(cell / width) % depth, Math.floor(cell / (width * depth))];
    if (!isNumeric(x, z)) continue;
    const at: Neighbors = (side, dy = 0) => {
      const [dx, dz] = STEPS[side];
      const isInside = x + dx >= 0 && x + dx < width && z + dz >= 0 && z + dz < depth && y + dy >= 0 && y + dy < height;
      return table.infoOf(isInside ? ids[cell + dx + (dz + dy * depth) * width] : 0);
    };
    const block = table.infoOf(ids[cell]);
    const { name = block.name, ...changes } = rule(block, at);
    const isChanged = name !== block.name || Object.keys(changes).some((key) => changes[key] !== block.properties[key]);
    if (isChanged) ids[cell] = table.idOf(formatState(name, { ...block.properties, ...changes }));
  }
}
