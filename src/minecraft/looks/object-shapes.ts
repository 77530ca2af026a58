// The shapes of furniture, lights, machines and all else that is neither a cube, nor cut from one, nor a plant.

import type { ModelPart } from '../../world/block-types/definition.js';
import { copperColorOf, materialOf } from './materials.js';
import { candleFaces, pistonFaces } from './object-textures.js';
import { laidOut, orFromPack, type Paint } from './paints.js';
import {
  alongAxis,
  boxes,
  byRotation,
  COMPASS,
  countOf,
  crossed,
  facing,
  mounted,
  movedTo,
  pointing,
  type Shape,
  sheets,
  SIDE_OF,
  turned,
} from './parts.js';

const WOOD = 'planks a9864f';
const STICK = 'bark 7a5c34';
const IRON = 'plain 40444e';
const STEEL = 'metal c8c8cc';
const PISTON_BASE = pistonFaces(Array<Paint>(6).fill('cobble 747476'), '0 4 16 16', 'piston_inner', 'piston_bottom');
const PISTON_ROD = laidOut(WOOD, 'piston_side', '0 0 16 4');

/** The colour of a flame, and of the light that it gives. */
export function flameOf(name: string): string {
  return name.includes('soul')
    ? '6ce4f0'
    : name.includes('redstone')
      ? 'ff3018'
      : name.includes('copper')
        ? '9cec84'
        : 'ffc85a';
}

const fireOf = (name: string): Paint =>
  orFromPack(
    name.includes('soul') ? 'fire 2cb4c4 b0f4f8' : 'fire ec7c1c ffe070',
    `${name}_${name.endsWith('campfire') ? 'fire' : '0'}`,
  );
const chain: Shape = ({ axis }, name) => {
  const own = `chain ${name.includes('copper') ? copperColorOf(name) : '4a505e'}`;
  const links = orFromPack(own, `${name} 0 0 3 16`, 'chain 0 0 3 16');
  return alongAxis(turned(sheets('6 0 8 10 16 8, 8 0 6 8 16 10', links), { y: 45, rescale: true }), axis);
};

/** A shape that is the same in every state, apart from its facing. */
const fixed =
  (...parts: ModelPart[][]): Shape =>
  ({ facing: side }) =>
    facing(parts.flat(), side);

const torch: Shape = ({ facing: side, lit }, name) => {
  const texture = name.replace('wall_', '') + (lit === 'false' ? '_off' : '');
  const stick = laidOut(STICK, texture, '7 8 9 16', '7 13 9 15');
  const tip = laidOut(`plain ${lit === 'false' ? '5a1c14' : flameOf(name)}`, texture, '7 6 9 8');
  if (!side) return [...boxes('7 0 7 9 8 9', stick), ...sheets('7 8 7 9 10.5 9', tip)];
  return facing(
    turned([...boxes('7 3 15 9 11 17', stick), ...sheets('7 11 15 9 13.5 17', tip)], {
      x: -22.5,
      origin: [0.5, 0.2, 1],
    }),
    side,
  );
};

const lantern: Shape = ({ hanging }, name) => {
  const metal = name.includes('copper') ? `plain ${copperColorOf(name)}` : IRON;
  return [
    ...sheets('5.5 1 5.5 10.5 7 10.5', laidOut(`plain ${flameOf(name)}`, name, '0 3 6 8')),
    ...boxes('5 0 5 11 1 11, 5 7 5 11 8 11', laidOut(metal, name, '0 2 6 3', '0 9 6 15')),
    ...boxes(
      `6.5 8 6.5 9.5 9.5 9.5, 7.5 9.5 7.5 8.5 ${hanging === 'true' ? 16 : 11} 8.5`,
      laidOut(metal, name, '1 0 5 2', '1 10 5 14'),
    ),
  ];
};

const bed: Shape = ({ facing: side, part }) => {
  const legs = part === 'head' ? '0 0 0 3 3 3, 13 0 0 16 3 3' : '0 0 13 3 3 16, 13 0 13 16 3 16';
  const top =
    part === 'head'
      ? [...boxes('0 5 8 16 9 16'), ...boxes('0 5 0 16 8 8, 2 8 1 14 10 7', 'wool eceeee')]
      : boxes('0 5 0 16 9 16');
  return movedTo([...boxes(`0 3 0 16 5 16, ${legs}`, WOOD), ...top], side);
};

const chest: Shape = ({ facing: side, type }) => {
  const [left, right, latch] =
    type === 'left' ? [1, 16, '15 7 0 16 11 1'] : type === 'right' ? [0, 15, '0 7 0 1 11 1'] : [1, 15, '7 7 0 9 11 1'];
  return movedTo(
    [
      ...boxes(`${left} 0 1 ${right} 9 15, ${left} 9.6 1 ${right} 14 15`),
      ...boxes(`${left} 9 1 ${right} 9.6 15`, 'plain 2c2216'),
      ...boxes(latch, STEEL),
    ],
    side,
  );
};

const rail: Shape = ({ shape = '', powered }, name) => {
  const spark = powered === undefined ? '' : powered === 'true' ? ' f02814' : ' 5a1c14';
  const texture = (pattern: string, suffix: string) =>
    orFromPack(`${pattern} ${name === 'powered_rail' ? 'e6be48' : 'a8a8ac'}${spark}`, name + suffix);
  const straight = texture('rail', powered === 'true' ? '_on' : '');
  const curve = { south_east: 'north', south_west: 'east', north_west: 'south', north_east: 'west' }[shape];
  if (curve) return facing(boxes('0 1 0 16 1 16', texture('rail-curve', '_corner')), curve);
  if (!shape.startsWith('ascending'))
    return facing(boxes('0 1 0 16 1 16', straight), shape === 'east_west' ? 'east' : 'north');
  return facing(
    turned(boxes('0 9 0 16 9 16', straight), { x: 45, origin: [0.5, 9 / 16, 0.5], rescale: true }),
    shape.split('_')[1],
  );
};

const wire: Shape = (properties) => {
  const red = `grain ${(90 + countOf(properties.power, 0, 15) * 11).toString(16)}1408`;
  const joined = COMPASS.filter((side) => properties[side] !== 'none');
  const arms = joined.flatMap((side) =>
    movedTo(boxes(`7 0.3 0 9 0.3 6${properties[side] === 'up' ? ', 7 0 0.3 9 16 0.3' : ''}`, red), side),
  );
  const isStraight = joined.length === 2 && (COMPASS.indexOf(joined[1]) - COMPASS.indexOf(joined[0])) % 2 === 0;
  const middle = isStraight ? movedTo(boxes('7 0.3 6 9 0.3 10', red), joined[0]) : boxes('6 0.3 6 10 0.3 10', red);
  // These parts lie on other blocks, so only the side that faces away from the support is drawn.
  return [...middle, ...arms].map((part) => (part.min[1] === part.max[1] ? { ...part, faces: { '+y': {} } } : part));
};

const diode: Shape = ({ facing: side, powered, delay }, name) => {
  const at = 4 + countOf(delay, 1, 4) * 2;
  const posts =
    name === 'repeater' ? `7 2 12 9 7 14, 7 2 ${14 - at} 9 7 ${16 - at}` : '7 2 12 9 5 14, 4 2 3 6 7 5, 10 2 3 12 7 5';
  return movedTo(
    [...boxes('0 0 0 16 2 16'), ...boxes(posts, powered === 'true' ? 'plain ff3018' : 'plain 6a2018')],
    side,
  );
};

const cauldron: Shape = ({ level }, name) => {
  const content = {
    water_cauldron: 'ice 3f70d8',
    lava_cauldron: orFromPack('lava d8560e fcc23c', 'lava_still'),
    powder_snow_cauldron: orFromPack('plain f2f7fa', 'powder_snow'),
  }[name];
  const height = 6 + countOf(level ?? '3', 0, 3) * 3;
  const iron = ['side', 'side', 'top', 'inner', 'side', 'side'].map((face) =>
    orFromPack(materialOf('cauldron')!, `cauldron_${face}`),
  );
  const feet = '0 0 0 4 3 4, 12 0 0 16 3 4, 0 0 12 4 3 16, 12 0 12 16 3 16';
  return [...boxes(`${feet}, ${tub(3)}`, iron), ...(content ? boxes(`2 5 2 14 ${height} 14`, content) : [])];
};

function tub(bottom: number): string {
  return `0 ${bottom} 0 16 16 2, 0 ${bottom} 14 16 16 16, 0 ${bottom} 2 2 16 14, 14 ${bottom} 2 16 16 14, 2 ${bottom} 2 14 ${bottom + 2} 14`;
}

/** Up to four small things in a cell. */
function cluster(count: string | undefined, width: number, height: number, texture?: string): ModelPart[] {
  const corners = [
    [7, 7],
    [3, 9],
    [10, 3],
    [3, 3],
  ].slice(0, countOf(count, 1, 4));
  return corners.flatMap(([x, z], index) =>
    boxes(`${x} 0 ${z} ${x + width} ${height - index * 0.7} ${z + width}`, texture),
  );
}

function flamesOn(candles: ModelPart[], lit: string | undefined): ModelPart[] {
  const flames = candles.map(({ min, max }) => ({
    min: [min[0] + 0.03, max[1], min[2] + 0.03],
    max: [max[0] - 0.03, max[1] + 0.12, max[2] - 0.03],
    texture: `plain ${flameOf('')}`,
  }));
  return lit === 'true' ? [...candles, ...flames] : candles;
}

const head: Shape = ({ facing: side, rotation }, name) => {
  const skin = materialOf(name.replace(/(_wall)?_(skull|head)$/, ''))!;
  const eyes = (y: number, z: number): ModelPart[] =>
    boxes(`5 ${y} ${z} 7 ${y + 1.5} ${z}, 9 ${y} ${z} 11 ${y + 1.5} ${z}`, 'plain 1c1c22');
  return side
    ? facing([...boxes('4 4 8 12 12 16', skin), ...eyes(7.5, 7.9)], side)
    : turned(byRotation([...boxes('4 0 4 12 8 12', skin), ...eyes(3.5, 3.9)], rotation), { y: 180 });
};

const banner: Shape = ({ facing: side, rotation }, name) => {
  const cloth = materialOf(name.replace('_wall', ''));
  if (side) return facing([...boxes('1 -12 13.5 15 14 14', cloth), ...boxes('1 13 14 15 14.5 16', STICK)], side);
  return byRotation(
    [...boxes('1 3 6.5 15 29 7', cloth), ...boxes('7.25 0 7.25 8.75 28 8.75, 1 28 7 15 29.5 8.75', STICK)],
    rotation,
  );
};

/** A retracted piston is a cube. */
const piston: Shape = ({ facing: side, extended }) =>
  facing(
    extended === 'true'
      ? [...boxes('0 0 4 16 16 16', PISTON_BASE), ...boxes('6 6 0 10 10 4', PISTON_ROD)]
      : boxes('0 0 0 16 16 16'),
    side,
  );

const hopper: Shape = ({ facing: side }) => [
  ...boxes(`${tub(10)}, 4 4 4 12 10 12`),
  ...(side === 'down' ? boxes('6 0 6 10 4 10') : movedTo(boxes('6 4 0 10 8 4'), side)),
];

const chorus: Shape = (properties) => [
  ...boxes('4 4 4 12 12 12'),
  ...Object.keys(SIDE_OF).flatMap((side) =>
    properties[side] === 'true' ? facing(boxes('4.5 4.5 0 11.5 11.5 4'), side) : [],
  ),
];

/** The first pattern that matches a block's name is used. */
export const OBJECT_SHAPES: [name: RegExp, shape: Shape][] = [
  [/torch$/, torch],
  [/^(?!sea|jack).*lantern$/, lantern],
  [/_bed$/, bed],
  [/chest$/, chest],
  [/rail$/, rail],
  [/^redstone_wire$/, wire],
  [/^(repeater|comparator)$/, diode],
  [/cauldron$/, cauldron],
  [/(?<!piston)_(skull|head)$/, head],
  [/_banner$/, banner],
  [/^(sticky_)?piston$/, piston],
  [/^piston_head$/, fixed(boxes('0 0 0 16 16 4'), boxes('6 6 4 10 10 16', PISTON_ROD))],
  [/^hopper$/, hopper],
  [/^chorus_plant$/, chorus],
  [/^chorus_flower$/, fixed(boxes('1 0 1 15 15 15'))],
  [/_carpet$/, fixed(boxes('0 0 0 16 1 16'))],
  [/^snow$/, ({ layers }) => boxes(`0 0 0 16 ${countOf(layers, 1, 8) * 2} 16`)],
  [/^(dirt_path|farmland)$/, fixed(boxes('0 0 0 16 15 16'))],
  [/^cactus$/, fixed(boxes('1 0 1 15 16 15'))],
  [
    /^bamboo$/,
    ({ leaves }) => [
      ...boxes('6.5 0 6.5 9.5 16 9.5'),
      ...(leaves === 'none' ? [] : crossed(orFromPack('creeper 4f8a26', `bamboo_${leaves}_leaves`))),
    ],
  ],
  [/^ladder$/, fixed(boxes('0 0 15.2 16 16 15.2', orFromPack('ladder 94713f', 'ladder')))],
  [/chain$/, chain],
  [
    /^(soul_)?fire$/,
    (_, name) => [
      ...crossed(fireOf(name)),
      ...sheets('0 0 1 16 16 1, 0 0 15 16 16 15, 1 0 0 1 16 16, 15 0 0 15 16 16', fireOf(name)),
    ],
  ],
  [
    /campfire$/,
    ({ facing: side, lit }, name) => [
      ...movedTo(boxes('1 0 0 5 4 16, 11 0 0 15 4 16, 0 3 1 16 7 5, 0 3 11 16 7 15'), side),
      ...boxes('5 0 1 11 1 15', 'gravel 3a3430'),
      ...(lit === 'true' ? crossed(fireOf(name)) : []),
    ],
  ],
  [
    /candle_cake$/,
    ({ lit }, name) => [
      ...boxes('1 0 1 15 8 15'),
      ...flamesOn(
        boxes('7 8 7 9 14 9', candleFaces(materialOf(name.replace('_cake', ''))!, name.replace('_cake', ''))),
        lit,
      ),
    ],
  ],
  [/candle$/, ({ candles, lit }) => flamesOn(cluster(candles, 2, 6), lit)],
  [/^cake$/, ({ bites }) => boxes(`${1 + countOf(bites, 0, 6) * 2} 0 1 15 8 15`)],
  [/^(sea_pickle|turtle_egg)$/, ({ pickles, eggs }) => cluster(pickles ?? eggs, 3.5, 6)],
  [/^sniffer_egg$/, fixed(boxes('1 0 2 15 16 14'))],
  [/^dragon_egg$/, fixed(boxes('3 0 3 13 2 13, 1.5 2 1.5 14.5 9 14.5, 3 9 3 13 13 13, 5 13 5 11 16 11'))],
  [/^dried_ghast$/, fixed(boxes('3 0 3 13 10 13'))],
  [
    /^cocoa$/,
    ({ facing: side, age }) =>
      facing(boxes(['6 7 1 10 12 5', '5 5 1 11 12 7', '4 3 1 12 12 9'][countOf(age, 0, 2)]), side),
  ],
  [/anvil$/, fixed(boxes('2 0 2 14 4 14, 6 4 4 10 10 12, 3 10 0 13 16 16'))],
  [
    /^grindstone$/,
    (properties) =>
      mounted([...boxes('4 4 2 12 16 14'), ...boxes('2 0 6 4 12 10, 12 0 6 14 12 10', STICK)], properties),
  ],
  [/^stonecutter$/, fixed(boxes('0 0 0 16 9 16'), boxes('2 9 7.7 14 13 8.3, 5 13 7.7 11 15 8.3', STEEL))],
  [
    /^lectern$/,
    fixed(
      boxes('0 0 0 16 2 16, 4 2 4 12 13 12'),
      turned(boxes('0 12 2 16 15 15'), { x: -22.5, origin: [0.5, 0.8, 0.5] }),
    ),
  ],
  [
    /^bell$/,
    ({ facing: side, attachment }) =>
      facing(
        [
          ...boxes('5 6 5 11 13 11, 4 4 4 12 6 12'),
          ...boxes(
            attachment === 'ceiling'
              ? '7 13 7 9 16 9'
              : attachment === 'floor'
                ? '2 13 7 14 15 9, 0 0 6 2 16 10, 14 0 6 16 16 10'
                : '7 13 0 9 15 16',
            STICK,
          ),
        ],
        side,
      ),
  ],
  [
    /^lever$/,
    (properties) =>
      mounted(
        [
          ...boxes('5 0 4 11 3 12'),
          ...turned(boxes('7 1 7 9 11 9', laidOut(STICK, 'lever', '7 6 9 16', '7 6 9 8')), {
            x: properties.powered === 'true' ? -40 : 40,
            origin: [0.5, 0.06, 0.5],
          }),
        ],
        properties,
      ),
  ],
  [/^tripwire_hook$/, fixed(boxes('6 1 14 10 9 16'), boxes('7 5 9 9 6.5 14', STEEL))],
  [
    /^tripwire$/,
    ({ east, west }) => boxes(east === 'true' || west === 'true' ? '0 1.5 7.8 16 1.5 8.2' : '7.8 1.5 0 8.2 1.5 16'),
  ],
  [
    /^daylight_detector$/,
    fixed(boxes('0 0 0 16 5.5 16'), boxes('1 5.5 1 15 6 15', orFromPack('tiles cfc4b0', 'daylight_detector_top'))),
  ],
  [
    /^composter$/,
    ({ level }) => [
      ...boxes(tub(0)),
      ...(level === '0' ? [] : boxes(`2 2 2 14 ${1 + countOf(level, 1, 7) * 2} 14`, 'soil 54441e')),
    ],
  ],
  [
    /^brewing_stand$/,
    fixed(boxes('9 0 5 15 2 11, 2 0 1 8 2 7, 2 0 9 8 2 15'), boxes('7 0 7 9 14 9, 3 11 7.5 13 12 8.5', 'plain e0b040')),
  ],
  [/^enchanting_table$/, fixed(boxes('0 0 0 16 12 16'), boxes('4 13 5 12 14.5 11', 'plain e8dcc0'))],
  [
    /^end_portal_frame$/,
    ({ eye }) => [
      ...boxes('0 0 0 16 13 16'),
      ...(eye === 'true' ? boxes('4 13 4 12 16 12', 'port 4c9a78 10201c') : []),
    ],
  ],
  [/^end_portal$/, fixed(boxes('0 11 0 16 12 16'))],
  [/^nether_portal$/, ({ axis }) => boxes(axis === 'z' ? '6 0 0 10 16 16' : '0 0 6 16 16 10')],
  [
    /^(end_rod|.*lightning_rod)$/,
    ({ facing: side }, name) =>
      pointing(boxes(name === 'end_rod' ? '6 0 6 10 1 10, 7 1 7 9 16 9' : '7 0 7 9 12 9, 6 12 6 10 16 10'), side),
  ],
  [/^scaffolding$/, fixed(boxes('0 14 0 16 16 16, 0 0 0 2 14 2, 14 0 0 16 14 2, 0 0 14 2 14 16, 14 0 14 16 14 16'))],
  [
    /^(calibrated_)?sculk_(sensor|shrieker)$/,
    (_, name) => [
      ...boxes('0 0 0 16 8 16'),
      ...(name.endsWith('sensor') ? crossed('tuft 0c5a66 2cd8e0') : boxes('1 8 1 15 15 15', 'grate d0d4b8')),
    ],
  ],
  [
    /^beacon$/,
    fixed(boxes('1 0 1 15 3 15', orFromPack('speckled 171222 32254a', 'obsidian')), boxes('3 3 3 13 14 13')),
  ],
  [/^conduit$/, fixed(boxes('5 5 5 11 11 11'))],
  [/^heavy_core$/, fixed(boxes('4 0 4 12 8 12'))],
  [/^decorated_pot$/, fixed(boxes('1 0 1 15 13 15, 5 13 5 11 14.5 11, 4 14.5 4 12 16 12'))],
  [
    /golem_statue$/,
    fixed(
      boxes(
        '4 0 6 7.5 4 10, 8.5 0 6 12 4 10, 4 4 5 12 10 11, 1.5 2 6 4 10 10, 12 2 6 14.5 10 10, 4 10 3.5 12 15 12.5, 7 9 2 9 12 3.5, 7 15 7 9 20 9',
      ),
    ),
  ],
  [/^(flowering_)?azalea$/, fixed(boxes('0 7 0 16 16 16'), boxes('7 0 7 9 7 9', STICK))],
];
