import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { rgb, World } from 'voxelight';
import { identifyFile, readGox, readWorld, writeWorld } from 'voxelight/formats';
import { defineStates, readSchematic, stateOf } from 'voxelight/minecraft';
import { gox, levelDat, nbt, SCHEMATICS, short, statesIn } from '../support/minecraft-files.js';

const SIZE = [9, 5, 7];
/** More than 128 states, so that varints take two bytes. */
const mixed = (x, y, z) =>
  (x + y) % 4 === 0
    ? undefined
    : `minecraft:redstone_wire[east=${['none', 'side', 'up'][y % 3]},north=${y > 2 ? 'side' : 'none'},power=${x + (z & 1) * 7},south=${z > 3 ? 'up' : 'none'},west=${z & 2 ? 'up' : 'none'}]`;

async function statesOf(bytes, world = new World()) {
  const model = await readSchematic(bytes, world);
  return statesIn(model.size, (...cell) => stateOf(world, model.get(...cell)));
}

test.each([
  ['sponge', 1],
  ['sponge', 2],
  ['sponge', 3],
  ['litematic', 6],
  ['structure', 1],
])('a %s of version %d has every cell, gzipped or not', async (kind, version) => {
  const plain = nbt(SCHEMATICS[kind](SIZE, mixed, version));
  for (const bytes of [plain, gzipSync(plain, { filename: 'house' })]) {
    expect([identifyFile(bytes), await statesOf(bytes)]).toEqual(['schematic', statesIn(SIZE, mixed)]);
  }
});

describe('names from before 1.13', () => {
  /** An old state, today's name for it, and some of today's properties. */
  const ROWS = `
    grass[snowy=false] grass_block
    wool[color=red] red_wool
    carpet[color=silver] light_gray_carpet
    silver_shulker_box[facing=up] light_gray_shulker_box facing=up
    planks[variant=spruce] spruce_planks
    stone[variant=granite] granite
    stone[variant=smooth_andesite] polished_andesite
    log[axis=z,variant=birch] birch_log axis=z
    log2[axis=none,variant=dark_oak] dark_oak_wood
    leaves[check_decay=false,decayable=false,variant=oak] oak_leaves persistent=true
    stonebrick[variant=stonebrick] stone_bricks
    stone_slab[half=top,variant=cobblestone] cobblestone_slab type=top
    stone_slab[half=bottom,variant=stone] smooth_stone_slab type=bottom
    double_stone_slab[seamless=true,variant=quartz] smooth_quartz
    wooden_slab[half=top,variant=acacia] acacia_slab type=top
    snow snow_block
    snow_layer[layers=3] snow layers=3
    stone_stairs[facing=west,half=top,shape=straight] cobblestone_stairs facing=west half=top
    stained_glass[color=blue] blue_stained_glass
    torch[facing=east] wall_torch facing=east
    torch[facing=up] torch
    unlit_redstone_torch[facing=north] redstone_wall_torch facing=north lit=false
    stone_button[facing=up,powered=true] stone_button face=floor powered=true
    lit_furnace[facing=south] furnace facing=south lit=true
    anvil[damage=2,facing=east] damaged_anvil facing=east
    red_flower[type=houstonia] azure_bluet
    tallgrass[type=tall_grass] short_grass
    sapling[stage=1,type=jungle] jungle_sapling stage=1
    quartz_block[variant=lines_x] quartz_pillar axis=x
    cauldron[level=2] water_cauldron level=2
    flowing_water[level=3] water level=3
    cobblestone_wall[east=false,north=false,south=false,up=true,variant=mossy_cobblestone,west=false] mossy_cobblestone_wall east=none
    red_mushroom_block[variant=all_stem] mushroom_stem up=true
    ores:tin[grade=2] tin grade=2`
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));
  const size = [ROWS.length * 2, 2, 1];
  const stateAt = (x, y) => (y === 0 ? ROWS[x / 2]?.[0] : undefined);

  test.each([
    ['a structure', { DataVersion: 1343, ...SCHEMATICS.structure(size, stateAt) }],
    ['a structure of 1.10', { version: 1, ...SCHEMATICS.structure(size, stateAt) }],
    ['a litematic', { ...SCHEMATICS.litematic(size, stateAt), Version: 4, MinecraftDataVersion: 1343 }],
    ['an early litematic', { ...SCHEMATICS.litematic(size, stateAt), Version: 2 }],
    ['a Sponge schematic', { DataVersion: 1343, ...SCHEMATICS.sponge(size, stateAt, 2) }],
  ])("in %s become today's", async (_, root) => {
    const states = await statesOf(nbt(root));
    const found = ROWS.map((_, at) => states[at * 2].split(/[:[\],]/).slice(1));
    expect(found.map(([name]) => name)).toEqual(ROWS.map(([, name]) => name));
    expect(found).toEqual(ROWS.map(([, ...parts]) => expect.arrayContaining(parts)));
  });

  test('fences join, and the upper half of a tall plant takes after the lower', async () => {
    const cells = [
      ['fence', 'fence', 'double_plant[half=lower,variant=double_rose]'],
      ['air', 'air', 'double_plant[half=upper,variant=sunflower]'],
    ];
    const states = await statesOf(
      nbt({ DataVersion: 1343, ...SCHEMATICS.structure([3, 2, 1], (x, y) => cells[y][x]) }),
    );
    expect([states[0], states[5]]).toEqual([expect.stringContaining('east=true'), 'minecraft:rose_bush[half=upper]']);
  });

  test('are not looked for in a later file', async () => {
    const root = { DataVersion: 1631, ...SCHEMATICS.structure([1, 1, 1], () => 'snow[layers=2]') };
    expect(await statesOf(nbt(root))).toEqual(['minecraft:snow[layers=2]']);
  });
});

test('numeric stairs turn their corners', async () => {
  // Data 0 to 3 face east, west, south and north.
  const rows = [
    ['53:3', '53:3', 'air', '53:0', '53:3'],
    ['53:1', 'air', 'air', '53:3', 'air'],
  ];
  const states = await statesOf(nbt(SCHEMATICS.numeric([5, 1, 2], (x, _, z) => rows[z][x])));
  expect(states.map((state) => /shape=(\w+)/.exec(state)?.[1] ?? '-').join(' ')).toBe(
    'inner_left straight - outer_left straight straight - - outer_right -',
  );
});

test('every level of water is a voxel of its own, and of one liquid, also after saving', async () => {
  const water = (x) => (x < 16 ? `minecraft:water[level=${x}]` : 'minecraft:oak_slab[type=top,waterlogged=true]');
  const [world, restored] = [new World(), new World()];
  world.paste(await readSchematic(nbt(SCHEMATICS.sponge([17, 1, 1], water)), world), [0, 0, 0]);
  readWorld(writeWorld(world)).restore(restored);
  await defineStates(restored);
  for (const each of [world, restored]) {
    expect(statesIn([17, 1, 1], (x) => stateOf(each, each.get(x, 0, 0)))).toEqual(statesIn([17, 1, 1], water));
    expect(new Set(statesIn([17, 1, 1], (x) => each.liquidAt([x + 0.5, 0.05, 0.5])))).toEqual(
      new Set([each.findBlock('minecraft:water[level=0]')]),
    );
  }
  expect([
    stateOf(world, 0),
    stateOf(world, rgb(1, 2, 3)),
    stateOf(world, world.defineBlock({ name: 'game:mine' })),
  ]).toEqual([null, null, null]);
});

test.each([
  [
    'a huge box',
    nbt({
      Version: 2,
      Width: short(-1),
      Height: short(-1),
      Length: short(-1),
      Palette: {},
      BlockData: new Uint8Array(1),
    }),
    /more than 268435456 cells/,
  ],
  ['too few cells', nbt({ ...SCHEMATICS.sponge(SIZE, mixed, 2), Height: short(6) }), /ends too soon/],
  ['a newer version', nbt(SCHEMATICS.sponge(SIZE, mixed, 4)), /version 4/],
  ['level.dat', levelDat([0, 0, 0]), /level\.dat.*whole folder/],
  ['a cut Bedrock structure', Buffer.from('\n\0\0\x03\x0e\0format_version\x01'), /ends too soon/],
])('%s is refused by its cause', (_, bytes, message) =>
  expect(readSchematic(bytes, new World())).rejects.toThrow(message),
);

describe('a Goxel project', () => {
  const [RED, BLUE] = [
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  const blocks = [
    (x, y, z) => (x < 3 && y === 0 && z === 0 ? RED : undefined),
    (x, y, z) => (x === 1 && y < 2 && z === 0 ? BLUE : undefined),
  ];
  const matrix = (scale, ...offset) => Float32Array.of(scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, 0, ...offset, 1);
  const picture = async (layers, version) => {
    const model = await readGox(gox(blocks, [{ id: 1, blocks: [[0, 0, 0, 0]] }, ...layers], version));
    return `${model.size.join('x')} ${statesIn(model.size, (...cell) => ({ 0: '.', [rgb(255, 0, 0)]: 'r' })[model.get(...cell)] ?? 'b').join('')}`;
  };
  const second = { blocks: [[1, 0, 0, 0]] };

  test.each([
    ['lays later layers over earlier ones, with its y as our −z', [second], '3x1x2 .b.rbr'],
    ['leaves out a hidden layer', [{ ...second, visible: Uint8Array.of(0) }], '3x1x1 rrr'],
    ['subtracts', [{ ...second, mode: 1 }], '3x1x1 r.r'],
    ['paints', [{ ...second, mode: 3 }], '3x1x1 rbr'],
    ['intersects', [{ ...second, mode: 5 }], '1x1x1 r'],
    ['rebuilds a clone, with its z as our y', [{ base_id: 1, mat: matrix(1, 1, 0, 1) }], '4x2x1 rrr..rrr'],
    [
      'rebuilds a shape',
      [{ shape: 'cube', color: Uint8Array.from(BLUE), mat: matrix(0.5, 4.5, 0.5, 0.5) }],
      '5x1x1 rrr.b',
    ],
  ])('%s', async (_, layers, expected) => expect(await picture(layers)).toBe(expected));

  test('is refused if a clone is its own base, or a shape is huge', async () => {
    await expect(picture([{ id: 2, base_id: 2, mat: matrix(1, 0, 0, 0) }])).rejects.toThrow(/clone/);
    await expect(picture([{ shape: 'sphere', mat: matrix(9000, 0, 0, 0) }])).rejects.toMatchObject({
      code: 'limit-exceeded',
    });
  });
});
