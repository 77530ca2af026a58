import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { defineStates, openSave, readSchematic, stateOf } from 'voxelight/minecraft';
import { asFileInput, listFiles } from '../../src/maps/disk/lazy-files.js';
import { openInput } from '../../src/minecraft/input/files.js';
import { Database } from '../../src/minecraft/leveldb/database.js';
import { readBedrockPlayers } from '../../src/minecraft/save/players.js';
import { bakeSave, cellsIn, expectSameCells, newFolder, visit } from '../support/baking.js';
import { BedrockWorld, chunkKey, chunkRecords, littleNbt, mcstructure } from '../support/bedrock-files.js';
import { filesIn, square } from '../support/maps.js';
import { dataAt, quietWorld } from '../support/measure-cells.js';
import { byte, float } from '../support/minecraft-files.js';
import { box } from '../support/worlds.js';

const AREA = box([-64, -64, -64], [96, 96, 96]);
const ground = (x, y, z) => (y < 2 + ((x + z) & 3) ? 'stone' : undefined);
const explored = (world, positions, stateAt = ground, options) => (
  positions.forEach((position) => world.write(chunkRecords(position, stateAt, options))),
  world
);

async function attach(files, options) {
  const found = quietWorld();
  const save = await openSave(files);
  const view = await save.attach(found.world, options);
  await found.world.load(AREA);
  return {
    ...found,
    save,
    view,
    at: (...place) => stateOf(found.world, found.world.get(...place))?.replace('minecraft:', ''),
  };
}

/** The states stand in a row along x, at y = 0 and z = 0. */
const row = (states, options) =>
  attach(
    explored(
      new BedrockWorld(),
      [
        [0, 0],
        [1, 0],
      ],
      (x, y, z) => (y === 0 && z === 0 ? states[x] : undefined),
      options,
    ).files,
  );

function onDisk(folder) {
  const set = (path, bytes) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, '.new'), bytes);
    renameSync(join(folder, '.new'), join(folder, path));
  };
  return { set, delete: (path) => rmSync(join(folder, path)) };
}

describe('the database', () => {
  test('gives the last write to each key, after any order of writes, deletions, flushes and compactions', async () => {
    const key = fc.uint8Array({ minLength: 1, maxLength: 3, max: 2 });
    const step = fc.oneof(
      { arbitrary: fc.tuple(key, fc.option(fc.nat(40_000), { nil: undefined })), weight: 6 },
      fc.constantFrom('flush', 'compact'),
    );
    const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), key, async (steps, prefix) => {
      const [world, expected] = [new BedrockWorld(), new Map()];
      for (const each of steps) {
        if (each === 'compact') world.compact(5, 2);
        else if (each !== 'flush') {
          const length = each[1] > 38_000 ? each[1] : each[1] % 50;
          world.write([[each[0], each[1] === undefined ? undefined : Buffer.alloc(length, 1)]]);
          expected.set(each[0].join(''), length);
        } else if (world.batches.length > 0) world.flush(2);
      }
      const database = await Database.open(await openInput(world.files), 'db/');
      const wanted = [...expected]
        .filter(([name, length]) => name.startsWith(prefix.join('')) && length >= 0)
        .sort(([a], [b]) => (a < b ? -1 : 1));
      expect((await database.find(prefix)).map((entry) => [entry.key.join(''), entry.value.length])).toEqual(wanted);
      if (wanted.length > 0) expect(await database.mayHave(prefix)).toBe(true);
      expect(database.warnings).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('opening a world ten times as large reads no more of its tables', async () => {
    const readsOf = async (tableCount) => {
      const world = explored(new BedrockWorld(), [[0, 0]]);
      const filler = Buffer.from(
        Uint8Array.from({ length: 20_000 }, (_, at) => Math.imul(at * at + 1, 0x9e3779b1) >>> 24),
      );
      world.batches.push(
        Array.from({ length: tableCount }, (_, at) => ({
          key: Buffer.from(`map_${at}`),
          value: filler,
          sequence: ++world.sequence,
        })),
      );
      const opened = new Set();
      const files = Array.from(world.compact(1).files, ([path, bytes]) => [
        path,
        async () => (opened.add(path), bytes),
      ]);
      await openSave(new Map(files));
      return [...opened].filter((path) => path.endsWith('.ldb')).length;
    };
    expect(await readsOf(640)).toBeLessThanOrEqual((await readsOf(64)) + 2);
  });

  test('a world on the disk stays whole while a server compacts it', async () => {
    const folder = newFolder();
    const server = explored(new BedrockWorld([8, 4, 8], onDisk(folder)), square(0, 0, 6)).compact();
    const { world, warnings } = quietWorld();
    const expected = await cellsIn((await attach(asFileInput(await listFiles(folder)))).world, AREA);
    const save = await openSave(asFileInput(await listFiles(folder)));
    server.compact();
    let count = 0;
    const timer = setInterval(() => count++ < 6 && server.compact(), 5);
    await save.attach(world);
    expect(await cellsIn(world, AREA).finally(() => clearInterval(timer))).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['a block of a table', (files, table) => (files.get(table)[20] ^= 1), /Some of db\/\d+\.ldb.*checksum/, 1],
    [
      'the end of a table',
      (files, table) => files.set(table, files.get(table).subarray(0, -9)),
      /\.ldb.*end is missing/,
      2,
    ],
    ['a missing table', (files, table) => files.delete(table), /\.ldb.*is missing/, 2],
    ['a record of the log', (files, _, log) => (files.get(log)[30] ^= 1), /\.log.*checksum/, 1],
    ['the manifest', (files) => (files.get('db/MANIFEST-000002')[12] ^= 1), /MANIFEST.*Every table/, 0],
  ])('damage to %s costs only what that held, with a warning', async (_, damage, warning, lostCount) => {
    const server = explored(new BedrockWorld(), square(0, 0, 3)).compact(6, 3);
    explored(server, [
      [3, 0],
      [3, 1],
    ]);
    damage(server.files, server.pathOf(server.tables[1].number, 'ldb'), server.pathOf(server.logNumber, 'log'));
    const { at, warnings } = await attach(server.files);
    expect(square(0, 0, 4).filter(([x, z]) => at(x * 16, 0, z * 16))).toHaveLength(11 - lostCount);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('a log that the game is still writing, or has padded, is no damage', async () => {
    const server = explored(new BedrockWorld(), [
      [0, 0],
      [1, 0],
    ]);
    const path = server.pathOf(server.logNumber, 'log');
    const log = server.files.get(path);
    const cut = await attach(new Map(server.files).set(path, log.subarray(0, -10)));
    expect([cut.at(0, 0, 0), cut.at(16, 0, 0), cut.warnings]).toEqual(['stone', undefined, []]);
    const padded = await attach(new Map(server.files).set(path, Buffer.concat([log, Buffer.alloc(70_000)])));
    expect([padded.at(16, 0, 0), padded.warnings]).toEqual(['stone', []]);
  });
});

describe('a world', () => {
  test('opens as a zip too, with its name, its spawn and all three dimensions', async () => {
    const server = explored(new BedrockWorld([20, 32767, -5]), [[1, -1]], (_, y) => (y < -60 ? 'dirt' : undefined), {
      ys: [-4],
    });
    explored(server, [[2, 2]], () => 'netherrack', { dimension: 1 }).flush();
    explored(server, [[0, 0]], () => 'end_stone', { dimension: 2 });
    const zip = zipSync(Object.fromEntries(Array.from(server.files, ([path, bytes]) => [`My World/${path}`, bytes])));
    const { save, view, at } = await attach(zip);
    expect([save.name, save.dimensions]).toEqual([
      'Bedrock wörld',
      ['minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end'],
    ]);
    expect([view.target, at(20, -61, -5), at(0, 0, 0)]).toEqual([[20.5, -60, -4.5], 'dirt', undefined]);
    const nether = await attach(zip, { dimension: 'nether' });
    expect([nether.view.target, nether.at(32, 0, 32)]).toEqual([[40, 16, 40], 'netherrack']);
  });

  test("states of 1.12, of 1.16 and of today become Java's", async () => {
    const old = await row([
      'wool:14',
      'log:6',
      'stone_slab:11',
      'red_flower:2',
      'wooden_door:2',
      'torch:1',
      'leaves2:1',
      'flowing_water:3',
    ]);
    expect([0, 1, 2, 3, 4, 5, 6, 7].map((x) => old.at(x, 0, 0))).toEqual([
      'red_wool',
      'birch_log[axis=x]',
      'cobblestone_slab[type=top,waterlogged=false]',
      'allium',
      'oak_door[facing=west,half=lower,hinge=left,open=false,powered=false]',
      'wall_torch[facing=east]',
      'dark_oak_leaves[distance=7,persistent=false,waterlogged=false]',
      'water[level=3]',
    ]);
    const middle = await row(['stone[stone_type=granite]', 'concrete[color=silver]', 'furnace[facing_direction=4]'], {
      version: 0x01100000,
    });
    expect([0, 1, 2].map((x) => middle.at(x, 0, 0))).toEqual([
      'granite',
      'light_gray_concrete',
      'furnace[facing=west,lit=false]',
    ]);
    const today = await row(['beetroot[growth=6]', 'poplar_double_slab', 'hard_glass', 'addon:chair[addon:turn=2]']);
    expect([0, 1, 2, 3].map((x) => today.at(x, 0, 0))).toEqual([
      'beetroots[age=3]',
      'poplar_slab[type=double,waterlogged=false]',
      'glass',
      'addon:chair[addon:turn=2]',
    ]);
    expect([old.warnings, middle.warnings, today.warnings]).toEqual([
      [],
      [],
      [expect.stringMatching(/not known.*: addon:chair$/)],
    ]);
  });

  test('blocks join across chunks and columns, stairs turn corners, and the second layer holds water', async () => {
    const cells = new Map(Object.entries({
      '31,0,0': 'oak_fence', '32,0,0': 'oak_fence', '31,0,-1': 'stone',
      '4,0,4': 'oak_stairs[weirdo_direction=3,upside_down_bit=0]', '4,0,3': 'oak_stairs[weirdo_direction=0,upside_down_bit=0]',
      '8,0,8': 'kelp[kelp_age=3]', '8,1,8': 'kelp[kelp_age=4]',
      '10,0,10': 'piston[facing_direction=1]', '10,1,10': 'piston_arm_collision[facing_direction=1]',
    })); // prettier-ignore
    const { at, world } = await attach(
      explored(new BedrockWorld(), square(0, -1, 3), (...place) => cells.get(String(place)), { isWet: (x) => x === 32 })
        .files,
    );
    expect(at(31, 0, 0)).toBe('oak_fence[east=true,north=true,south=false,waterlogged=false,west=false]');
    expect(at(32, 0, 0)).toBe('oak_fence[east=false,north=false,south=false,waterlogged=true,west=true]');
    expect(world.liquidAt([32.1, 0.5, 0.1])).not.toBeNull();
    expect([at(4, 0, 4), at(8, 0, 8), at(8, 1, 8), at(10, 0, 10)]).toEqual([
      'oak_stairs[facing=north,half=bottom,shape=outer_right,waterlogged=false]',
      'kelp_plant',
      'kelp[age=4]',
      'piston[extended=true,facing=up]',
    ]);
  });

  test('biomes go by place and by height', async () => {
    const options = { ys: [0, 4], biomeAt: (x, y) => (y < 32 ? 191 : x < 8 ? 40 : 1) };
    const { world } = await attach(
      explored(new BedrockWorld(), [[0, 0]], (_, y) => (y % 16 === 0 ? 'water' : undefined), options).files,
    );
    const colorAt = (x, y) => world.tints.functions.get('minecraft:water')(x, y, 4, 1, y >> 5);
    expect([colorAt(0, 0), colorAt(0, 64), colorAt(12, 64)]).toEqual([
      [0x3c, 0x80, 0x74],
      [0x3c, 0xc4, 0xdc],
      [0x2c, 0x84, 0xd8],
    ]);
  });

  test('block entities give colours, kinds, text, patterns and items, and entities stand where they stood', async () => {
    const cases = [
      ['bed[direction=0,head_piece_bit=1]', { color: byte(11) }, /^blue_bed.*part=head/],
      [
        'standing_banner[ground_sign_direction=3]',
        { Base: 1, Patterns: [{ Pattern: 'cr', Color: 15 }] },
        /^red_banner.rotation=3/,
        { patterns: [['cross', 'white']] },
      ],
      [
        'skeleton_skull[facing_direction=1]',
        { SkullType: byte(4), Rotation: float(-90) },
        /^creeper_head.*rotation=12/,
      ],
      ['zombie_head[facing_direction=5]', { SkullType: byte(255) }, /^zombie_wall_head.facing=east/],
      ['flower_pot', { PlantBlock: { name: 'minecraft:red_flower', val: 1 } }, /^potted_blue_orchid$/],
      ['chest[minecraft:cardinal_direction=north]', { pairx: 6, pairz: 0 }, /type=left/],
      ['chest[minecraft:cardinal_direction=north]', { pairx: 5, pairz: 0 }, /type=right/],
      [
        'standing_sign',
        { Text: 'Grüße\n§cfrom a rather long way off' },
        /^oak_sign/,
        { sign: [{ lines: ['Grüße', '§cfrom a rather long', 'way off'] }] },
      ],
      [
        'wall_sign',
        { FrontText: { Text: 'a', SignTextColor: -65536, IgnoreLighting: byte(1) }, BackText: { Text: '' } },
        /^oak_wall_sign/,
        { sign: [{ lines: ['a'], color: '#ff0000', glows: true }] },
      ],
      [
        'frame[facing_direction=4]',
        { Item: { Name: 'minecraft:apple' }, ItemRotation: float(45) },
        /^item_frame.facing=west/,
        { item: 'apple', turn: 45 },
      ],
    ];
    const entities = [
      { identifier: 'minecraft:painting', Motive: 'SkullAndRoses', Direction: byte(1), Pos: [3.97, 5, 6].map(float) },
      {
        identifier: 'minecraft:armor_stand',
        Pos: [9.5, 1, 9.5].map(float),
        Armor: [{ Name: 'minecraft:iron_helmet' }],
      },
      { identifier: 'minecraft:cow', Pos: [1, 1, 1].map(float) },
    ];
    const blockEntities = cases.map(([, tags], x) => Object.assign({ x, y: 0, z: 0 }, tags));
    const stateAt = (x, y, z) => (y === 0 && z === 0 ? cases[x]?.[0] : undefined);
    const { at, world, warnings } = await attach(
      explored(new BedrockWorld(), [[0, 0]], stateAt, { blockEntities, entities }).flush().files,
    );
    for (const [x, [, , state, data]] of cases.entries())
      expect([at(x, 0, 0), dataAt(world, world.get(x, 0, 0))]).toEqual([expect.stringMatching(state), data]);
    expect(
      Array.from(world.props, ({ model, position, scale }) => [stateOf(world, model.get(0, 0, 0)), position, scale]),
    ).toEqual([
      ['minecraft:painting[variant=skull_and_roses]', [3.5, 5, 6], [2, 2, 1]],
      ['minecraft:armor_stand', [9.5, 2.25, 9.5], [2.5, 2.5, 2.5]],
    ]);
    expect(warnings).toEqual([]);
  });

  test('unfinished chunks are left out, and old forms are named', async () => {
    const server = explored(new BedrockWorld(), [[0, 0]]);
    explored(server, [[1, 0]], ground, { progress: 1 });
    server.write([
      [chunkKey([2, 0], 0, 48), Buffer.alloc(83_200)],
      [chunkKey([3, 0], 0, 47, 0), Buffer.alloc(6145)],
    ]);
    const { at, warnings } = await attach(server.files);
    expect([at(0, 0, 0), at(16, 0, 0), (await attach(server.files, { unfinished: true })).at(16, 0, 0)]).toEqual([
      'stone',
      undefined,
      'stone',
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/Chunk 2, 0.*before 1\.0,/),
      expect.stringMatching(/Chunk 3, 0.*before 1\.2\.13/),
    ]);
  });

  test('an encrypted world, a resource pack and Pocket Edition are refused by name', async () => {
    const locked = Buffer.from('00000000fcb9cf9b0000000000000000', 'hex');
    const { files } = explored(new BedrockWorld(), [[0, 0]]);
    for (const path of ['db/CURRENT', 'db/MANIFEST-000002'])
      await expect(openSave(new Map(files).set(path, locked))).rejects.toThrow(/encrypted/);
    const pack = zipSync({ 'manifest.json': Buffer.from('{}'), 'textures/blocks/stone.png': locked });
    await expect(openSave(pack)).rejects.toThrow(/Bedrock Edition resource pack/);
    await expect(defineStates(quietWorld().world, { packs: [pack] })).rejects.toThrow(/Bedrock Edition resource pack/);
    await expect(openSave(new Map([['chunks.dat', locked]]))).rejects.toThrow(/Pocket Edition/);
  });
});

test("players' last places come from the database", async () => {
  const server = explored(new BedrockWorld(), [[0, 0]]).write([
    ['player_server_ab', littleNbt({ Pos: [1, 5.62, 2].map(float), DimensionId: 1 })],
  ]);
  const { database } = (await openSave(server.files)).select({}).store;
  expect(await readBedrockPlayers(database, (message) => expect.fail(message))).toMatchObject([
    { uuid: 'ab', dimension: 'minecraft:the_nether', position: [1, expect.closeTo(4), 2] },
  ]);
});

test('a structure has its blocks, water, joins, block entities and things', async () => {
  const { world, warnings } = quietWorld();
  const bytes = mcstructure(
    [3, 2, 4],
    (x, y, z) => (y === 0 && z === 3 ? ['glass_pane', 'glass_pane', 'bed'][x] : undefined),
    {
      isWet: (x) => x === 1,
      blockEntities: [[[2, 0, 3], { color: byte(5) }]],
      entities: [{ identifier: 'minecraft:armor_stand', Pos: [101.5, 60, -98.5].map(float) }],
    },
  );
  const model = await readSchematic(bytes, world);
  expect(Array.from(model.cells(), ([, , , voxel]) => stateOf(world, voxel)).sort((a, b) => (a < b ? -1 : 1))).toEqual([
    'minecraft:glass_pane[east=false,north=false,south=false,waterlogged=true,west=true]',
    'minecraft:glass_pane[east=true,north=false,south=false,waterlogged=false,west=false]',
    expect.stringMatching(/^minecraft:lime_bed/),
  ]);
  world.paste(model, [10, 0, 0]);
  expect([Array.from(world.props, ({ position }) => position), warnings]).toEqual([[[11.5, 1.25, 1.5]], []]);
});

test('a map has the cells of its world, and a second bake takes up only the region that changed', async () => {
  const folder = newFolder();
  const server = explored(new BedrockWorld([8, 4, 8], onDisk(folder)), [...square(0, 0, 3), [-40, 70]]).compact();
  const { output } = await bakeSave(folder);
  const original = (await attach(asFileInput(await listFiles(folder)))).world;
  await expectSameCells((await visit(output)).world, original, [AREA, box([-640, 0, 1120], [-624, 16, 1136])]);

  const bakedIn = ({ packCount, reusedCount }) => packCount - reusedCount;
  expect(bakedIn(await bakeSave(folder, { output }))).toBe(0);
  server.compact();
  expect(bakedIn(await bakeSave(folder, { output }))).toBe(0);
  explored(server, [[1, 1]], (_, y) => (y < 9 ? 'gold_block' : undefined)).write([[chunkKey([2, 2], 0, 47, 0)]]);
  const [again, fresh] = [await bakeSave(folder, { output }), await bakeSave(folder)];
  expect(bakedIn(again)).toBeGreaterThan(0);
  expect(bakedIn(again)).toBeLessThan(bakedIn(fresh));
  const published = (site) =>
    Object.entries(filesIn(join(site, 'tiles'))).filter(([path]) => !path.startsWith('sources'));
  expect(published(output)).toEqual(published(fresh.output));
});
