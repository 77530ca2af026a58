// Java Edition's block entities and still things, in saves, schematics, maps and saved worlds.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { History, Model, rgb, World } from 'voxelight';
import { readWorld, writeWorld } from 'voxelight/formats';
import { defineStates, openSave, readSchematic, stateOf } from 'voxelight/minecraft';
import { bakeSave, bakeScene, newFolder, visit } from '../support/baking.js';
import { dataAt, quietWorld } from '../support/measure-cells.js';
import {
  byte,
  double,
  entryOf,
  float,
  gameChunk,
  levelDat,
  nbt,
  region,
  SCHEMATICS,
} from '../support/minecraft-files.js';
import { showcase } from '../support/showcase.js';
import { box } from '../support/worlds.js';

const AREA = box([0, 0, 0], [32, 96, 32]);
const json = (value) => Buffer.from(JSON.stringify(value));
const placed = (world) =>
  Array.from(world.props, ({ model, position }) => [
    stateOf(world, model.get(0, 0, 0)).slice(10),
    ...position.map((value) => +value.toFixed(3) + 0),
  ]);
const lettersOf = (world, voxel) => world.blockOf(voxel).model.filter(({ texture }) => /glyph/.test(texture?.[0]));

/** One chunk with a floor, and a block at 1, 1, 1. */
function saveWith(state, version, tags, more = {}) {
  const floor = version < 1451 ? '1:0' : 'stone';
  const root = gameChunk([0, 0], (x, y, z) => (y === 0 ? floor : x * y * z === 1 ? state : undefined), { version });
  Object.assign(root.Level ?? root, tags);
  return { 'level.dat': levelDat([8, 2, 8]), 'region/r.0.0.mca': region([{ position: [0, 0], root }]), ...more };
}

async function attach(files, options) {
  const found = quietWorld();
  await (await openSave(new Map(Object.entries(files)))).attach(found.world, options);
  await found.world.load(AREA);
  return found;
}

const at = (tags) => [{ id: 'minecraft:sign', x: 1, y: 1, z: 1, ...tags }];
const SECRET = saveWith('oak_sign[rotation=0]', 3837, {
  block_entities: at({ front_text: { messages: ['"Base at 9000"'] } }),
});
const FRAME = {
  id: 'minecraft:item_frame',
  Pos: [3.5, 2.5, 3.03].map(double),
  Facing: byte(3),
  Item: { id: 'minecraft:apple' },
};
const entityRegion = (...Entities) =>
  region([{ position: [0, 0], root: { DataVersion: 3837, Position: Int32Array.of(0, 0), Entities } }]);

describe('a sign', () => {
  test.each([
    ['1.7', '63:0', 0, { Text1: 'plain [1]', Text2: '[Trade]' }, [{ lines: ['plain [1]', '[Trade]', '', ''] }]],
    [
      '1.12',
      '68:2',
      1343,
      { Text1: '{"extra":[{"text":"a","color":"red"},"b"],"text":""}', Text2: 'null' },
      [{ lines: ['§ca§rb', '', '', ''] }],
    ],
    [
      '1.17',
      'oak_sign[rotation=4]',
      2730,
      { Text4: '"x"', Color: 'lime', GlowingText: byte(1) },
      [{ lines: ['', '', '', 'x'], color: 'lime', glows: true }],
    ],
    [
      '1.20',
      'oak_hanging_sign',
      3837,
      { front_text: { messages: ['""'] }, back_text: { messages: ['"back"'], color: 'red' } },
      [{ lines: [''] }, { lines: ['back'], color: 'red' }],
    ],
    [
      '1.21.5',
      'oak_sign',
      4325,
      { front_text: { messages: [{ '': '"q"' }, { text: 'c', color: '#102030' }] } },
      [{ lines: ['"q"', '§#102030c§r'] }],
    ],
  ])('of %s has its text, and a part for each letter', async (_, state, version, tags, sign) => {
    const { world, warnings } = await attach(
      saveWith(state, version, { [version < 2844 ? 'TileEntities' : 'block_entities']: at(tags) }),
    );
    const voxel = world.get(1, 1, 1);
    expect([dataAt(world, voxel), warnings]).toEqual([{ sign }, []]);
    expect(stateOf(world, voxel)).toMatch(/^minecraft:oak_\w*sign\[[^\n]*\]$/);
    expect(lettersOf(world, voxel)).toHaveLength(
      sign
        .flatMap(({ lines }) => lines)
        .join('')
        .replace(/§(#.{6}|.)| /g, '').length,
    );
  });

  test('keeps its text through a paste, a saved world and a patch', async () => {
    const world = new World();
    const patches = [];
    world.on('change', (change) => patches.push(change.patch()));
    world.paste(await readSchematic(showcase(), world), [0, 0, 0]);
    const [restored, patched] = [new World(), new World()];
    readWorld(writeWorld(world)).restore(restored);
    patched.applyPatch(patches[0]);
    for (const other of [restored, patched]) {
      await defineStates(other);
      expect(other.blockOf(other.get(1, 1, 3))).toEqual(world.blockOf(world.get(1, 1, 3)));
    }
    expect(lettersOf(world, world.get(1, 1, 3)).length).toBeGreaterThan(30);
    expect(placed(restored)).toEqual(placed(world));
  });

  test('reaches a map only with --signs, and what a chest holds never does', async () => {
    const chest = SCHEMATICS.sponge([1, 1, 1], () => 'chest');
    chest.Schematic.Blocks.BlockEntities = [{ Pos: Int32Array.of(0, 0, 0), Id: 'chest', Data: { Lock: 'key' } }];
    const folder = newFolder({ ...SECRET, 'a.nbt': showcase(), 'b.schem': nbt(chest) });
    const scene = {
      save: { path: '.' },
      models: [
        { file: 'a.nbt', at: [0, 40, 0] },
        { file: 'b.schem', at: [0, 60, 0] },
      ],
    };
    for (const hasSigns of [false, true]) {
      const { world } = await visit((await bakeScene(scene, folder, { hasSigns })).output);
      await world.load(AREA);
      expect(
        [
          [1, 1, 1],
          [1, 41, 3],
        ].map((cell) => lettersOf(world, world.get(...cell)).length > 0),
      ).toEqual([hasSigns, hasSigns]);
      const published = world.blocks.types.map(({ variation }) => variation.data).join();
      expect(['Base at', 'Welcome', 'patterns', 'stored'].map((word) => published.includes(word))).toEqual([
        hasSigns,
        hasSigns,
        true,
        false,
      ]);
    }
  });
});

test.each([
  [1343, '176:0', { Base: 1, Patterns: [{ Pattern: 'ts', Color: 4 }] }],
  [2730, 'red_banner[rotation=0]', { Patterns: [{ Pattern: 'ts', Color: 11 }] }],
  [3837, 'red_banner[rotation=0]', { patterns: [{ pattern: 'minecraft:stripe_top', color: 'blue' }] }],
])('a banner of data version %i has its colour and its patterns', async (version, state, tags) => {
  const { world } = await attach(
    saveWith(state, version, { [version < 2844 ? 'TileEntities' : 'block_entities']: at(tags) }),
  );
  const voxel = world.get(1, 1, 1);
  expect([stateOf(world, voxel), dataAt(world, voxel)]).toEqual([
    'minecraft:red_banner[rotation=0]',
    { patterns: [['stripe_top', 'blue']] },
  ]);
  expect(world.blockOf(voxel).model.at(-1).texture[0]).toBe('minecraft/banner bottom base:red stripe_top:blue');
});

test('banners, heads, pots and beds from before 1.13 get their kinds', async () => {
  const cases = [
    ['176:0', { Base: 1 }, 'red_banner[rotation=0]'],
    ['177:2', { Base: 4 }, 'blue_wall_banner[facing=north]'],
    ['144:1', { SkullType: byte(4), Rot: byte(4) }, 'creeper_head[powered=false,rotation=4]'],
    ['144:3', { SkullType: byte(3) }, 'player_wall_head[facing=south,powered=false]'],
    ['140:0', { Item: 'minecraft:red_flower', Data: 0 }, 'potted_poppy'],
    ['140:0', { Item: 6, Data: 2 }, 'potted_birch_sapling'],
    ['26:8', { color: 11 }, 'blue_bed[facing=south,occupied=false,part=head]'],
  ];
  const root = {
    ...SCHEMATICS.numeric([cases.length, 1, 1], (x) => cases[x][0]),
    TileEntities: cases.map(([, tags], x) => ({ id: 'a', x, y: 0, z: 0, ...tags })),
  };
  const world = new World();
  const model = await readSchematic(nbt(root), world);
  expect(cases.map((_, x) => stateOf(world, model.get(x, 0, 0)).slice(10))).toEqual(cases.map(([, , state]) => state));
});

describe('still things', () => {
  test('come and go with their chunks, from either place that the game has kept them, and mobs stay out', async () => {
    const cow = { id: 'minecraft:cow', Pos: [1, 1, 1].map(double) };
    const high = { id: 'minecraft:armor_stand', Pos: [8.5, 70, 8.5].map(double), Small: byte(1) };
    for (const files of [
      saveWith('stone', 2586, { Entities: [FRAME, cow, high] }),
      saveWith('stone', 3837, {}, { 'entities/r.0.0.mca': entityRegion(FRAME, cow, high) }),
    ]) {
      const { world } = await attach(files);
      expect(placed(world)).toEqual([
        ['item_frame[facing=south]', 3.5, 2.5, 3.5],
        ['armor_stand', 8.5, 70.625, 8.5],
      ]);
      expect([...world.props].some(({ saved }) => saved)).toBe(false);
      world.unload(box([0, 64, 0], [32, 96, 32]));
      expect(placed(world)).toHaveLength(1);
      world.setSource(null);
      expect(placed(world)).toEqual([]);
      expect(placed((await attach(files, { cut: 60 })).world)).toHaveLength(1);
    }
  });

  test('damage among them costs no block, and is named', async () => {
    const broken = region([{ position: [0, 0], bytes: [1, 2, 3] }]);
    const { world, warnings } = await attach(saveWith('gold_block', 3837, {}, { 'entities/r.0.0.mca': broken }));
    expect([stateOf(world, world.get(1, 1, 1)), warnings]).toEqual([
      'minecraft:gold_block',
      [expect.stringMatching(/Chunk 0, 0 .* lacks some of its signs, frames/)],
    ]);
  });

  test('a block display has the corners that its transformation gives it', async () => {
    const transformation = {
      translation: [1, 0, 0].map(float),
      scale: [2, 1, 0.5].map(float),
      left_rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2].map(float),
    };
    const display = { id: 'minecraft:block_display', block_state: entryOf('stone'), transformation };
    const { world } = await attach(
      saveWith('stone', 2586, {
        Entities: [{ id: 'minecraft:marker', Pos: [8, 4, 8].map(double), Passengers: [display] }],
      }),
    );
    const corners = [
      [0, 0, 0],
      [1, 1, 1],
    ].map((corner) => [...world.props][0].toWorld(corner).map((value) => +value.toFixed(4)));
    expect(corners).toEqual([
      [9, 4, 8],
      [9.5, 5, 6],
    ]);
  });

  test("a schematic's things turn with a paste, and go with its undo", async () => {
    const world = new World();
    const [history, model] = [new History(world), await readSchematic(showcase(), world)];
    history.transact(() => world.paste(model, [100, 0, 0], { quarterTurns: 1 }));
    expect(placed(world)).toHaveLength(7);
    const [painting] = world.props;
    // The canvas is at the back of its cell, and lies on the wall, which has gone from z = 0 to x = 100.
    expect(painting.toWorld([0.5, 0.5, 1]).map((value) => +value.toFixed(4))).toEqual([101, 3, 4]);
    expect(stateOf(world, world.get(100, 3, 4))).toBe('minecraft:spruce_planks');
    history.undo();
    expect(placed(world)).toEqual([]);
  });

  test('a map streams them too, but for what a box leaves out, and a moved one is baked again', async () => {
    const other = { ...FRAME, Pos: [12.5, 2.5, 3.03].map(double) };
    const folder = newFolder(saveWith('stone', 3837, {}, { 'entities/r.0.0.mca': entityRegion(FRAME, other) }));
    const shown = async (options) => {
      const { output } = await bakeSave(folder, options);
      const { world } = await visit(output);
      await world.load(AREA);
      return { output, xs: placed(world).map(([, x]) => x), world };
    };
    const whole = await shown();
    expect([whole.xs, dataAt(whole.world, [...whole.world.props][0].model.get(0, 0, 0))]).toEqual([
      [3.5, 12.5],
      { item: 'apple' },
    ]);
    expect((await shown({ box: box([0, 0, 0], [8, 64, 8]) })).xs).toEqual([3.5]);
    writeFileSync(join(folder, 'entities/r.0.0.mca'), entityRegion(other));
    expect((await shown({ output: whole.output })).xs).toEqual([12.5]);
  });

  test("a game's own source gives props with its chunks, and a bad one costs only itself", async () => {
    const [world, model, errors] = [new World(), new Model([1, 1, 1]), []];
    model.set(0, 0, 0, rgb(1, 2, 3));
    world.on('error', ({ message }) => errors.push(message));
    let height = 1;
    world.setSource({
      load: ({ x }) => ({
        props: [{ model, position: [x * 32, height, 0] }, ...(x === 1 ? [{ model, scale: -1 }] : [])],
      }),
    });
    const [area, heights] = [
      box([0, 0, 0], [64, 32, 32]),
      () => Array.from(world.props, ({ position }) => position[1]),
    ];
    await world.load(area);
    expect([heights(), errors]).toEqual([[1, 1], [expect.stringMatching(/prop of the source is left out.*scale/)]]);
    height = 2;
    world.invalidate(box([0, 0, 0], [1, 1, 1]));
    await world.load(area);
    expect(heights()).toEqual([1, 2]);
    const history = new History(world);
    history.transact(() => (world.unload(area), world.set(0, 0, 0, rgb(1, 1, 1))));
    history.undo();
    expect(heights()).toEqual([]);
  });
});

test("biome colours come from a save's data packs, in a map too, and go by height", async () => {
  const root = gameChunk([0, 0], (_, y) => (y % 64 === 0 ? 'grass_block[snowy=false]' : undefined), { ys: [0, 4] });
  root.sections[0].biomes.palette = ['demo:cave'];
  root.sections[1].biomes.palette = ['demo:autumn'];
  const biome = (effects) => json({ temperature: 0.8, downfall: 0.4, effects });
  const files = {
    'level.dat': levelDat([8, 65, 8], {}, { DataPacks: { Disabled: ['file/off'] } }),
    'region/r.0.0.mca': region([{ position: [0, 0], root }]),
    'datapacks/autumn/data/demo/worldgen/biome/autumn.json': biome({
      grass_color: 0xd08020,
      foliage_color: 0xd02010,
      water_color: 0x9932cc,
    }),
    'datapacks/cave.zip': zipSync({ 'data/demo/worldgen/biome/cave.json': biome({ grass_color: '#010203' }) }),
    'datapacks/off/data/demo/worldgen/biome/autumn.json': biome({ grass_color: 0 }),
  };
  const visited = (await visit((await bakeSave(newFolder(files))).output)).world;
  await visited.load(AREA);
  for (const world of [(await attach(files)).world, visited]) {
    const colorAt = (name, y) => world.tints.functions.get(`minecraft:${name}`)(4, y, 4, 1, y >> 5);
    expect([colorAt('grass', 64), colorAt('foliage', 64), colorAt('water', 64), colorAt('grass', 0)]).toEqual([
      [0xd0, 0x80, 0x20],
      [0xd0, 0x20, 0x10],
      [0x99, 0x32, 0xcc],
      [1, 2, 3],
    ]);
  }
});
