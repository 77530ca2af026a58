// Schematics that we write, as prismarine-nbt reads them, and lists of materials.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import prismarine from 'prismarine-nbt';
import { describe, expect, test } from 'vitest';
import { Model, rgb, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { describeSchematic, materialsOf, readSchematic, stateOf, writeSchematic } from 'voxelight/minecraft';
import { csvOf, stacksOf } from '../../src/apps/builds/material-list.js';
import { mcstructure } from '../support/bedrock-files.js';
import { dataAt, nameOf, quietWorld } from '../support/measure-cells.js';
import { byte, entryOf, nbt, pack, png, SCHEMATICS, statesIn } from '../support/minecraft-files.js';
import { testSamples } from '../support/sample-tests.js';
import { MINECRAFT_FOLDER } from '../support/samples.js';
import { showcase } from '../support/showcase.js';
import { box } from '../support/worlds.js';

const FORMATS = ['schem', 'litematic', 'nbt'];
const AIR = 'minecraft:air';

function textOf({ Name, Properties }) {
  return Properties
    ? `${Name}[${Object.entries(Properties)
        .map((pair) => pair.join('='))
        .join()}]`
    : Name;
}

/** Each gives the size, the states with x fastest and then z, and the block entities with their places. */
const OTHER_READERS = {
  schem({ Width, Height, Length, Palette, BlockData, BlockEntities }) {
    const palette = new Map(Object.entries(Palette).map(([state, id]) => [id, state]));
    const states = [];
    for (let at = 0; at < BlockData.length; at++)
      states.push(palette.get(BlockData[at] < 0 ? (BlockData[at] & 127) + 128 * BlockData[++at] : BlockData[at]));
    return { size: [Width, Height, Length], states, entities: BlockEntities.map((tags) => [tags.Pos, tags]) };
  },
  litematic({ Regions }) {
    const [{ Size, BlockStatePalette, BlockStates, TileEntities }] = Object.values(Regions);
    const palette = BlockStatePalette.map(textOf);
    const width = Math.max(2, Math.ceil(Math.log2(palette.length)));
    const words = BlockStates.flatMap(([high, low]) => [low, high]);
    const states = Array.from({ length: Size.x * Size.y * Size.z }, (_, cell) => {
      let id = 0;
      for (let bit = 0, at = cell * width; bit < width; bit++, at++) id |= ((words[at >> 5] >> (at & 31)) & 1) << bit;
      return palette[id];
    });
    return {
      size: [Size.x, Size.y, Size.z],
      states,
      entities: TileEntities.map((tags) => [[tags.x, tags.y, tags.z], tags]),
    };
  },
  nbt({ size, palette, blocks }) {
    const states = Array(size[0] * size[1] * size[2]).fill(AIR);
    for (const { pos, state } of blocks)
      states[pos[0] + size[0] * (pos[2] + size[2] * pos[1])] = textOf(palette[state]);
    return { size, states, entities: blocks.filter((block) => block.nbt).map((block) => [block.pos, block.nbt]) };
  },
};

async function write(model, world, options = {}) {
  const warnings = [];
  const bytes = await writeSchematic(model, world, { ...options, onWarning: (message) => warnings.push(message) });
  const root = prismarine.simplify((await prismarine.parse(Buffer.from(bytes), 'big')).parsed);
  return { ...OTHER_READERS[options.format ?? 'schem'](root), bytes, warnings };
}

async function open(bytes, options) {
  const { world } = quietWorld();
  return [await readSchematic(bytes, world, options), world];
}

const rowOf = (states, options) => open(nbt(SCHEMATICS.sponge([states.length, 1, 1], (x) => states[x])), options);

function filled(size, voxel) {
  const model = new Model(size);
  statesIn(size, (...cell) => model.set(...cell, voxel));
  return model;
}

describe.each(FORMATS)('a .%s', (format) => {
  test('has every cell, with more than 128 states', async () => {
    const size = [9, 5, 8];
    const mixed = (x, y, z) =>
      (x + y) % 4 === 0
        ? AIR
        : `minecraft:note_block[instrument=harp,note=${x + 9 * (z & 1)},powered=${y > 2}]`.replace(
            'harp',
            ['harp', 'bit', 'bell', 'flute'][z >> 1],
          );
    const source = await open(nbt(SCHEMATICS.sponge(size, mixed)));
    const { bytes, ...file } = await write(...source, { format, name: 'Café 🎵', author: 'A\0B' });
    expect(new Set(file.states).size).toBeGreaterThan(128);
    expect(file).toEqual({ size, states: statesIn(size, mixed), entities: [], warnings: [] });
    const info = describeSchematic((await open(bytes))[0]);
    expect([info.name, info.author]).toEqual([format === 'nbt' ? null : 'Café 🎵', 'A\0B']);
  });

  test('keeps states and what a chest holds, turned by a paste', async () => {
    const Items = [{ Slot: byte(3), id: 'minecraft:apple', count: 9 }];
    const states = [
      'chest[facing=north,type=single,waterlogged=false]',
      'oak_log[axis=x]',
      'rail[shape=south_east,waterlogged=false]',
    ];
    const blocks = states.map((_, x) => ({
      pos: [x, 0, 0],
      state: x,
      nbt: x ? undefined : { id: 'minecraft:chest', Items },
    }));
    const [model, world] = await open(
      nbt({ DataVersion: 3955, size: [3, 1, 1], palette: states.map(entryOf), blocks }),
    );
    world.paste(model, [0, 0, 0], { quarterTurns: 1 });
    const file = await write(world.copy(box([0, 0, 0], [1, 1, 3])), world, { format });
    // Seen from above, a quarter turn is anticlockwise: north becomes west, and east north.
    expect(file.states).toEqual([
      'minecraft:rail[shape=north_east,waterlogged=false]',
      'minecraft:oak_log[axis=z]',
      'minecraft:chest[facing=west,type=single,waterlogged=false]',
    ]);
    expect(file.entities).toMatchObject([[[0, 0, 2], { Items: [{ Slot: 3, id: 'minecraft:apple', count: 9 }] }]]);
  });

  test('keeps signs and banners, and names the things that it leaves out', async () => {
    const [model, world] = await open(showcase());
    const { bytes, warnings } = await write(model, world, { format });
    const [again, other] = await open(bytes);
    const dataOf = (cells, from) =>
      statesIn(cells.size, (...cell) => (cells.get(...cell) && dataAt(from, cells.get(...cell))) || 0);
    expect(dataOf(model, world).filter(Boolean)).toHaveLength(5);
    expect(dataOf(again, other)).toEqual(dataOf(model, world));
    expect(warnings).toEqual([expect.stringMatching(/paintings.*7 in all/)]);
  });

  const folder = join(MINECRAFT_FOLDER, 'schematics');
  const samples = (existsSync(folder) ? readdirSync(folder) : []).filter((file) => !/large|badlands/.test(file));
  testSamples(
    'has the cells of $file',
    samples.map((file) => ({ file })),
    async ({ file }) => {
      const [model, world] = await open(readFileSync(join(folder, file)));
      const { states } = await write(model, world, { format });
      const expected = statesIn(model.size, (...cell) => stateOf(world, model.get(...cell)) ?? AIR);
      // A state from an old file may be given the properties that the game has added since.
      const partsOf = (state) => state.split(/[[,\]]/).filter(Boolean);
      const differs = (state, at) =>
        state !== states[at] && partsOf(state).some((part) => !partsOf(states[at]).includes(part));
      expect([states.length, expected.filter(differs).slice(0, 3)]).toEqual([expected.length, []]);
    },
  );
});

test("a Bedrock sign becomes Java's, and its chest's contents are named as lost", async () => {
  const blockEntities = [
    [[0, 0, 0], { id: 'Sign', FrontText: { Text: 'one\n§ctwo' } }],
    [[1, 0, 0], { id: 'Chest', Items: [{ Name: 'minecraft:apple' }] }],
  ];
  const { entities, warnings } = await write(
    ...(await open(mcstructure([2, 1, 1], (x) => ['wall_sign', 'chest'][x], { blockEntities }))),
  );
  expect(entities).toHaveLength(1);
  expect(entities[0][1].front_text.messages.slice(0, 2)).toEqual([
    { text: 'one' },
    { text: '', extra: [{ text: 'two', color: 'red' }] },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/Bedrock.*: chest/)]);
});

describe('colours', () => {
  const blocksOf = async (voxel, options, world = new World()) =>
    (await write(filled([8, 8, 1], voxel), world, options)).states;

  test.each([
    [rgb(255, 0, 0), 'concrete', 'red_concrete'],
    [rgb(160, 160, 160), 'concrete', 'light_gray_concrete'],
    [rgb(250, 250, 250), 'wool', 'white_wool'],
    [rgb(20, 20, 20), ['snow_block', 'coal_block'], 'coal_block'],
    [rgb(40, 60, 200, { alpha: 100 }), 'all', 'blue_stained_glass'],
  ])('%d in the set %j becomes %s', async (voxel, blocks, name) => {
    expect(new Set(await blocksOf(voxel, { blocks }))).toEqual(new Set([`minecraft:${name}`]));
  });

  test('no colour becomes a block that falls or melts', async () => {
    const model = new Model([16, 16, 16]);
    statesIn(model.size, (x, y, z) => model.set(x, y, z, rgb(x * 17, y * 17, z * 17)));
    const names = [...new Set((await write(model, new World())).states.map(nameOf))];
    expect(names.length).toBeGreaterThan(50);
    expect(names.filter((name) => /sand$|gravel|powder|ice$|:snow$|tnt|leaves|anvil/.test(name))).toEqual([]);
  });

  test('dithering mixes two blocks in the share that gives the light of the colour', async () => {
    const whites = async (grey) =>
      (await blocksOf(rgb(grey, grey, grey), { blocks: ['white_wool', 'black_wool'], dither: true })).filter((state) =>
        /white/.test(state),
      ).length;
    const counts = [await whites(0), await whites(120), await whites(170), await whites(255)];
    expect(counts).toEqual([0, expect.closeTo(14, -1), expect.closeTo(31, -1), 64]);
  });

  test("a pack's colours decide", async () => {
    const packs = [pack({ 'minecraft/textures/block/red_wool.png': png(1, 1, () => [0, 0, 255, 255]) })];
    const [, world] = await rowOf(['stone'], { packs });
    expect((await blocksOf(rgb(0, 0, 255), { blocks: 'wool' }, world))[0]).toBe('minecraft:red_wool');
    expect((await blocksOf(rgb(0, 0, 255), { blocks: 'wool' }))[0]).toBe('minecraft:blue_wool');
  });

  test("our own blocks become the game's, and a glow that is lost is named", async () => {
    const world = new World();
    const { planks } = defineStandardBlocks(world);
    expect((await blocksOf(planks, {}, world))[0]).toBe('minecraft:oak_planks');
    expect((await write(filled([1, 1, 1], rgb(9, 9, 9, { glow: 9 })), world)).warnings).toEqual([
      expect.stringMatching(/no light/),
    ]);
  });

  test.each([
    [{ blocks: 'wood' }, /"wood" is no block/],
    [{ format: 'zip' }, /not "zip"/],
  ])('%j is refused', (options, message) => expect(blocksOf(rgb(1, 1, 1), options)).rejects.toThrow(message));
});

describe('materials', () => {
  test.each([
    ['red_bed[part=head] red_bed[part=foot] oak_door[half=lower] oak_door[half=upper]', { oak_door: 1, red_bed: 1 }],
    ['oak_slab[type=double] oak_slab[type=top] stone', { oak_slab: 3, stone: 1 }],
    ['torch wall_torch oak_wall_sign redstone_wire', { torch: 2, oak_sign: 1, redstone: 1 }],
    [
      'candle[candles=3] potted_poppy piston[extended=true] piston_head fire',
      { candle: 3, flower_pot: 1, piston: 1, poppy: 1 },
    ],
    ['water[level=0] water[level=3] wheat[age=7]', { water_bucket: 1, wheat_seeds: 1 }],
  ])('of %s', async (states, counts) => {
    expect(materialsOf(...(await rowOf(states.split(' '))))).toEqual(
      Object.entries(counts).map(([name, count]) => ({ item: `minecraft:${name}`, count })),
    );
  });

  test('take in frames, what they hold, and free colours', async () => {
    const items = Object.fromEntries(
      materialsOf(...(await open(showcase()))).map(({ item, count }) => [item.slice(10), count]),
    );
    expect(items).toMatchObject({ smooth_stone: 70, item_frame: 2, diamond_sword: 1, armor_stand: 2, painting: 1 });
    expect(materialsOf(filled([40, 2, 1], rgb(255, 8, 0)), new World())).toEqual([{ item: '#ff0800', count: 80 }]);
  });

  test("come in each item's own stacks, and their names stay text in a CSV", () => {
    const list = ['minecraft:stone', 'minecraft:oak_sign', 'minecraft:red_bed', '=1+"2",3'].map((item) => ({
      item,
      count: 130,
    }));
    expect(list.map(stacksOf)).toEqual(['2 × 64 + 2', '8 × 16 + 2', '', '2 × 64 + 2']);
    const lines = csvOf(list).split('\r\n');
    expect([lines[1], lines[4]]).toEqual([
      `"Stone","minecraft:stone",130,64,2,2`,
      `"'=1+""2"",3","'=1+""2"",3",130,64,2,2`,
    ]);
  });
});
