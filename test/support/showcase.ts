// A structure with one of each thing that block entities and entities add to a picture, in front of a wall.

import { byte, double, entryOf, float, nbt } from './minecraft-files.js';

const front = (messages, more) => ({ front_text: { messages: messages.map((line) => JSON.stringify(line)), ...more } });
const layers = (...pairs) => ({
  patterns: pairs.map((pair) => ({ pattern: pair.split(' ')[0], color: pair.split(' ')[1] })),
});
const item = (name) => (name ? { id: `minecraft:${name}` } : {});

const BLOCKS = [
  [
    [1, 1, 3],
    'oak_sign[rotation=0]',
    front(['Welcome to', 'Æbleø Café', { text: '← Shop  Inn →', color: 'dark_blue' }, 'jumpy fox 42?']),
  ],
  [
    [1, 3, 1],
    'dark_oak_wall_sign[facing=south]',
    front(['', 'OPEN', 'all night', ''], { color: 'lime', has_glowing_text: byte(1) }),
  ],
  [[2, 2, 1], 'birch_wall_hanging_sign[facing=south]', front(['Sphinx of', 'black quartz', 'judge my', 'vow!'])],
  [[3, 1, 1], 'red_banner[rotation=0]', layers('stripe_top white', 'flower yellow', 'border black')],
  [[4, 3, 1], 'blue_wall_banner[facing=south]', layers('gradient cyan', 'skull white', 'square_top_left orange')],
  [[5, 1, 4], 'player_head[rotation=8]'],
  [[6, 1, 4], 'creeper_head[rotation=8]'],
  [[0, 1, 5], 'piston[facing=east]'],
  [[1, 1, 5], 'sticky_piston[facing=up]'],
  [[2, 1, 5], 'observer[facing=west]'],
  [[3, 1, 5], 'repeater[facing=west,delay=3,powered=true]'],
  [[4, 1, 5], 'comparator[facing=west,mode=subtract]'],
  [[8, 1, 5], 'dropper[facing=south]'],
  [[9, 1, 5], 'chain_command_block[facing=east]'],
];

const ENTITIES = [
  [[6, 3, 1.03], { id: 'minecraft:painting', variant: 'minecraft:match', facing: byte(0) }],
  [[7.5, 3.5, 1.03], { id: 'minecraft:item_frame', Facing: byte(3), Item: item('diamond_sword') }],
  [[8.5, 3.5, 1.03], { id: 'minecraft:glow_item_frame', Facing: byte(3), Item: item('bookshelf') }],
  [
    [9.5, 3.5, 1.03],
    { id: 'minecraft:item_frame', Facing: byte(3), Item: item('iron_pickaxe'), ItemRotation: byte(1) },
  ],
  [
    [7.5, 1, 3.5],
    {
      id: 'minecraft:armor_stand',
      ShowArms: byte(1),
      ArmorItems: ['iron_boots', 'leather_leggings', 'diamond_chestplate', 'golden_helmet'].map(item),
      HandItems: ['iron_sword', ''].map(item),
      Pose: { LeftArm: [-90, 0, -30].map(float) },
    },
  ],
  [[9.5, 1, 2.5], { id: 'minecraft:armor_stand', Rotation: [30, 0].map(float) }],
  [
    [5, 1.3, 2.5],
    {
      id: 'minecraft:block_display',
      block_state: entryOf('crafting_table'),
      transformation: { scale: [0.6, 0.6, 0.6].map(float), left_rotation: [0.2, 0.3, 0.1, 0.93].map(float) },
    },
  ],
  [[2, 1, 2], { id: 'minecraft:cow' }],
];

export function showcase() {
  const cells = [...BLOCKS];
  for (let x = 0; x < 10; x++) {
    for (let z = 0; z < 7; z++) cells.push([[x, 0, z], 'smooth_stone']);
    for (let y = 1; y < 5; y++) cells.push([[x, y, 0], 'spruce_planks']);
  }
  const states = [...new Set(cells.map(([, state]) => state))];
  return nbt({
    DataVersion: 3955,
    size: [10, 5, 7],
    palette: states.map(entryOf),
    blocks: cells.map(([pos, state, tags]) => ({
      pos,
      state: states.indexOf(state),
      nbt: tags && Object.assign({ id: 'minecraft:sign' }, tags),
    })),
    entities: ENTITIES.map(([pos, tags]) => ({ pos: pos.map(double), nbt: tags })),
  });
}
