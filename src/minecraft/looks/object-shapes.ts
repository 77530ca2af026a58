// The shapes of furniture, lights, machines and all else that is neither a cube, nor cut from one, nor a plant.

import type { ModelPart } from '../../world/block-types/definition.js';
import { CLOTH, ON_WALL } from './banners.js';
import { copperColorOf, materialOf } from './materials.js';
import { candleFaces } from './object-textures.js';
import { laidOut, orFromPack, type Paint } from './paints.js';
import {
  alongAxis,
  boxes,
  byRotation,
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
import { REDSTONE_SHAPES } from './redstone-shapes.js';

const WOOD = 'planks a9864f';
const STICK = 'bark 7a5c34';
const IRON = 'plain 40444e';
const STEEL = 'metal c8c8cc';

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

/** A player's head has a neutral face, as a skin would have to be fetched. */
const head: Shape = ({ facing: side, rotation }, name) => {
  const [skin, top = skin, , face] = materialOf(name.replace(/(_wall)?_(skull|head)$/, ''))!.split('/');
  const faces = Object.fromEntries(Object.values(SIDE_OF).map((each) => [each, { uv: [0, 0, 1, 1] }]));
  const [box] = boxes(side ? '4 4 8 12 12 16' : '4 0 4 12 8 12', [skin, skin, top, skin, top, face]);
  return side ? facing([{ ...box, faces }], side) : turned(byRotation([{ ...box, faces }], rotation), { y: 180 });
};

const banner: Shape = ({ facing: side, rotation }, name) => {
  const cloth = materialOf(name.replace('_wall', ''));
  const { left, right, bottom, top, front, back } = CLOTH;
  const [, drop, depth] = side ? ON_WALL : [0, 0, 0];
  const hung = boxes(`${left} ${bottom + drop} ${front + depth} ${right} ${top + drop} ${back + depth}`, cloth);
  if (side) return facing([...hung, ...boxes('1 13 14 15 14.5 16', STICK)], side);
  return byRotation([...hung, ...boxes('7.25 0 7.25 8.75 28 8.75, 1 28 7 15 29.5 8.75', STICK)], rotation);
};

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
  ...REDSTONE_SHAPES,
  [/cauldron$/, cauldron],
  [/(?<!piston)_(skull|head)$/, head],
  [/_banner$/, banner],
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
    ({ facing: side, has_book: hasBook }) => {
      const desk = [
        ...boxes('0 12 2 16 15 15'),
        ...(hasBook === 'true' ? boxes('2.5 15 4 7.8 16 13, 8.2 15 4 13.5 16 13', 'plain e8dcc0') : []),
      ];
      return facing(
        [...boxes('0 0 0 16 2 16, 4 2 4 12 13 12'), ...turned(desk, { x: -22.5, origin: [0.5, 0.8, 0.5] })],
        side,
      );
    },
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
    /^composter$/,
    ({ level }) => [
      ...boxes(tub(0)),
      ...(level === '0' ? [] : boxes(`2 2 2 14 ${1 + countOf(level, 1, 7) * 2} 14`, 'soil 54441e')),
    ],
  ],
  [
    /^brewing_stand$/,
    (properties) => [
      ...boxes('9 0 5 15 2 11, 2 0 1 8 2 7, 2 0 9 8 2 15'),
      ...boxes('7 0 7 9 14 9, 3 11 7.5 13 12 8.5', 'plain e0b040'),
      ...['10.5 2 6.5 13.5 7 9.5', '3.5 2 2.5 6.5 7 5.5', '3.5 2 10.5 6.5 7 13.5'].flatMap((bottle, slot) =>
        properties[`has_bottle_${slot}`] === 'true' ? boxes(bottle, 'plain c85c9c') : [],
      ),
    ],
  ],
  [/^enchanting_table$/, fixed(boxes('0 0 0 16 12 16'), boxes('4 13 5 12 14.5 11', 'plain e8dcc0'))],
  [
    /^end_portal_frame$/,
    ({ eye, facing: side }) => [
      ...boxes('0 0 0 16 13 16'),
      ...movedTo(boxes('5 13 1 11 13.5 3', 'plain 1c2a28'), side),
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
