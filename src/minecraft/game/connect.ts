// Numeric ids and Bedrock Edition leave out the properties that the game derives from a block's neighbours. This module
// derives them.

import type { Vec3 } from '../../voxels/space.js';
import type { Properties } from './facts.js';
import type { StateInfo, StateTable } from './state-table.js';
import { changeState } from './states.js';

/** A box of ids from a `StateTable`, with x changing fastest, then z, then y. */
export interface StateVolume {
  size: Vec3;
  ids: Uint16Array;
}

/** Which of the two a state is from. */
export type Joins = 'numeric' | 'bedrock';

/** The id of the block at an offset from the one in question. */
export type IdAround = (dx: number, dy: number, dz: number) => number;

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

/** Bedrock Edition has stored a wall's joins since 1.16. An older wall has none, like a lone post. */
const bareWall: Rule = (block, at) => (SIDES.every((side) => block.properties[side] === 'none') ? wall(block, at) : {});

/** The last block of a kelp or a vine is its tip. */
const vine: Rule = ({ name }, at) => {
  const tip = name.replace('_plant', '');
  return { name: at('here', /kelp|twisting/.test(name) ? 1 : -1).name.startsWith(tip) ? `${tip}_plant` : tip };
};

const chorus: Rule = (_, at) => {
  const isJoined = ({ name }: StateInfo): boolean => name.startsWith('chorus_');
  const below = at('here', -1);
  return {
    ...bySide((side) => isJoined(at(side))),
    up: String(isJoined(at('here', 1))),
    down: String(isJoined(below) || below.name === 'end_stone'),
  };
};

const piston: Rule = ({ properties: { facing } }, at) => {
  const ahead = facing in STEPS ? at(facing) : at('here', facing === 'up' ? 1 : -1);
  return { extended: String(ahead.name === 'piston_head' && ahead.properties.facing === facing) };
};

const RULES: [name: RegExp, rule: Rule, only?: Joins][] = [
  [/_fence$/, fence],
  [/_pane$|_bars$/, pane],
  [/_wall$/, wall, 'numeric'],
  [/_wall$/, bareWall],
  [/_stairs$/, stairs],
  [/_door$/, door],
  [/^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony)$/, tallPlant],
  [/^(trapped_)?chest$/, chest, 'numeric'],
  [/^redstone_wire$/, wire],
  [/^(grass_block|podzol|mycelium)$/, (_, at) => ({ snowy: String(/^snow(_block)?$/.test(at('here', 1).name)) })],
  [/^chorus_plant$/, chorus, 'bedrock'],
  [/^tripwire$/, (_, at) => bySide((side) => at(side).name.startsWith('tripwire')), 'bedrock'],
  [/^(kelp|(cave|twisting|weeping)_vines)(_plant)?$/, vine, 'bedrock'],
  [/^(sticky_)?piston$/, piston, 'bedrock'],
];

/** Completes the states of one table. */
export class Joiner {
  private readonly rules: (Rule | null)[] = [];

  constructor(
    private readonly table: StateTable,
    private readonly joins: Joins,
  ) {}

  hasRule(id: number): boolean {
    const { table, joins } = this;
    const applies = ([name, , only = joins]: (typeof RULES)[number]): boolean =>
      only === joins && table.states[id].startsWith('minecraft:') && name.test(table.infoOf(id).name);
    if (this.rules[id] === undefined) this.rules[id] = RULES.find(applies)?.[1] ?? null;
    return this.rules[id] !== null;
  }

  /** The completed id, for one that has a rule. */
  join(id: number, around: IdAround): number {
    const { table } = this;
    const block = table.infoOf(id);
    const changes = this.rules[id]!(block, (side, dy = 0) => table.infoOf(around(STEPS[side][0], dy, STEPS[side][1])));
    for (const key in changes) {
      if (changes[key] !== (key === 'name' ? block.name : block.properties[key]))
        return table.idOf(changeState(table.states[id], changes));
    }
    return id;
  }
}

/** Completes the states of a volume. Outside the volume is air. */
export function connectBlocks({ size, ids }: StateVolume, table: StateTable, joins: Joins): void {
  const [width, height, depth] = size;
  const joiner = new Joiner(table, joins);
  for (let cell = 0; cell < ids.length; cell++) {
    if (!joiner.hasRule(ids[cell])) continue;
    const [x, z, y] = [cell % width, Math.floor(cell / width) % depth, Math.floor(cell / (width * depth))];
    ids[cell] = joiner.join(ids[cell], (dx, dy, dz) => {
      const isInside = x + dx >= 0 && x + dx < width && z + dz >= 0 && z + dz < depth && y + dy >= 0 && y + dy < height;
      return isInside ? ids[cell + dx + (dz + dy * depth) * width] : 0;
    });
  }
}
