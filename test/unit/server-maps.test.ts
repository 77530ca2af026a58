// What a server's map has beyond its cells: several dimensions, selective bakes, the flat map, markers, players and signs.

import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode } from 'fast-png';
import { gzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { readArguments } from '../../src/apps/cli/arguments.js';
import { requestsOf } from '../../src/apps/cli/map-requests.js';
import { bakeSite } from '../../src/maps/bake/site.js';
import { readMarkers } from '../../src/maps/live/markers.js';
import { readPlayers } from '../../src/maps/live/players.js';
import {
  bakeSave,
  bakeScene,
  cellsIn,
  expectSameCells,
  mergeInto,
  newFolder,
  RUN,
  saveWorld,
  visit,
} from '../support/baking.js';
import { GameServer } from '../support/game-server.js';
import { filesIn, hillSave, square, writeFiles } from '../support/maps.js';
import { double, gameChunk, levelDat, nbt, region, regionOf } from '../support/minecraft-files.js';
import { box, seeded } from '../support/worlds.js';

const json = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const listIn = (folder, name) => json(folder, `tiles/${name}.${json(folder, 'tiles/map.json')[name]}.json`);
const idsIn = (folder) => json(folder, 'tiles/site.json').maps.map(({ id, folder: own }) => `${id} ${own}`.trim());
const roofedAt = (_x, y) => (y < 10 ? 'netherrack' : y > 120 ? 'bedrock' : 'air');
const THREE_DIMENSIONS = {
  ...hillSave([[0, 0], [2, 0]]), // prettier-ignore
  'DIM-1/region/r.0.0.mca': regionOf(square(0, 0, 2), roofedAt, { ys: [0, 7], biome: 'nether_wastes' }),
  'DIM1/region/r.0.0.mca': regionOf([[0, 0]], () => 'air'),
};

/** Runs `bake` with the command line's arguments, and returns its output and its warnings. */
async function bakeWith(input, flags = '', output = newFolder()) {
  const args = readArguments(['bake', input, '-o', output, ...flags.split(' ').filter(Boolean)]);
  const [{ requests, isSite }, warnings] = [await requestsOf(args), []];
  const onWarning = (message) => warnings.push(message);
  await bakeSite(requests, {
    ...RUN,
    output,
    shard: args.shard,
    isWhole: isSite || args.replace,
    onWarning,
    onBaked() {},
  });
  return { output, warnings };
}

describe('one site', () => {
  test('has every dimension with blocks, and the nether whole but cut', async () => {
    const { output, warnings } = await bakeWith(newFolder(THREE_DIMENSIONS), '--all-dimensions');
    expect(idsIn(output)).toEqual(['overworld', 'the_nether maps/the_nether/']);
    expect(warnings).toContain('The map "the_end" has no blocks, and is left out.');
    await expectSameCells((await visit(output)).world, await saveWorld(THREE_DIMENSIONS), [
      box([0, 0, 0], [32, 32, 32]),
    ]);
    const { world, view } = await visit(join(output, 'maps/the_nether'));
    expect((await cellsIn(world, box([0, 125, 0], [1, 126, 1]))).names).toEqual(['minecraft:bedrock']);
    expect(view.settings.clip.max[1]).toBe(81);
  });

  test.each([false, true])(
    'takes another dimension beside the first, unless told to replace it (no list yet: %s)',
    async (isOld) => {
      const save = newFolder(THREE_DIMENSIONS);
      const { output } = await bakeWith(save);
      const first = json(output, 'tiles/map.json');
      if (isOld) rmSync(join(output, 'tiles/site.json'));
      await bakeWith(save, '--dimension nether', output);
      expect([idsIn(output), json(output, 'tiles/map.json')]).toEqual([
        ['overworld', 'the_nether maps/the_nether/'],
        first,
      ]);
      const { warnings } = await bakeWith(save, '--replace', output);
      expect([idsIn(output), warnings]).toEqual([
        ['overworld'],
        [expect.stringMatching(/"the_nether" is no longer on the page/)],
      ]);
    },
  );

  test('comes from shards with the same bytes', async () => {
    const save = newFolder(THREE_DIMENSIONS);
    const shards = [];
    for (const index of [2, 1])
      shards.push((await bakeWith(save, `--all-dimensions --signs --shard ${index}/2`)).output);
    await mergeInto(shards[0], shards);
    // What was read of the empty End stays for the next run, and is not published.
    const published = (folder) => Object.entries(filesIn(folder)).filter(([path]) => !path.includes('the_end'));
    expect(published(shards[0])).toEqual(published((await bakeWith(save, '--all-dimensions --signs')).output));
  });

  test('can be described by a file, whose mistakes are named', async () => {
    const maps = [
      { id: 'home', name: 'Home', input: 'a', allDimensions: true },
      { id: 'plots', input: 'b', box: [0, 0, 16, 16], markers: 'm.json' },
    ];
    const folder = newFolder({ 'site.json': `\ufeff${JSON.stringify({ title: 'Ours', maps })}`, 'm.json': '{"s":{}}' });
    for (const name of ['a', 'b']) writeFiles(join(folder, name), THREE_DIMENSIONS);
    const { output } = await bakeWith(join(folder, 'site.json'));
    expect(idsIn(output)).toEqual(['home-overworld', 'home-the_nether maps/home-the_nether/', 'plots maps/plots/']);
    expect(json(output, 'maps/plots/tiles/map.json')).toMatchObject({
      title: 'Ours',
      bounds: { max: [16, expect.anything(), 16] },
    });
    expect(json(output, 'maps/plots/live/markers.json')).toEqual({ s: {} });
    await expect(bakeWith(join(folder, 'site.json'), '--signs')).rejects.toThrow(/--signs goes into that file/);
    for (const [wrong, problem] of [
      [{ id: '../up' }, /maps\.0\.id is not valid/],
      [{ sings: true }, /maps\.0\.sings is no known field/],
      [{ input: undefined }, /maps\.0\.input is missing/],
      [{ box: [1, 2, 3] }, /map "home": --box takes/],
      [{ mask: [{ circle: [1] }] }, /maps\.0\.mask\.0/],
    ]) {
      writeFiles(folder, { 'site.json': JSON.stringify({ maps: [Object.assign({}, maps[0], wrong)] }) });
      await expect(bakeWith(join(folder, 'site.json'))).rejects.toThrow(problem);
    }
  });

  test('has the border of level.dat, scaled in the nether, or that of the dimension itself', async () => {
    const border = { BorderCenterX: double(80), BorderCenterZ: double(-16), BorderSize: double(500) };
    const save = newFolder({ ...THREE_DIMENSIONS, 'level.dat': levelDat([8, 14, 8], {}, border) });
    const bordersOf = ({ output }) =>
      ['', 'maps/the_nether'].map((folder) => json(output, folder, 'tiles/map.json').border);
    expect(bordersOf(await bakeWith(save, '--all-dimensions'))).toEqual([
      { center: [80, -16], size: 500 },
      { center: [10, -2], size: 500 },
    ]);
    const own = (size) => gzipSync(nbt({ data: { center_x: double(1), center_z: double(2), size: double(size) } }));
    writeFiles(save, { 'data/world_border.dat': own(59_999_968), 'DIM-1/data/minecraft/world_border.dat': own(64) });
    expect(bordersOf(await bakeWith(save, '--all-dimensions'))).toEqual([undefined, { center: [1, 2], size: 64 }]);
  });
});

describe('a second bake', () => {
  test.each([1, 2])('ends equal to a fresh one, whatever was saved in between (seed %d)', async (seed) => {
    const [server, random] = [new GameServer(newFolder()).explore(-3, -3, 6), seeded(seed)];
    const options = { hasSigns: true, isSurfaceOnly: seed === 2 };
    const { output } = await bakeSave(server.folder, options);
    for (let round = 0; round < 3; round++) {
      for (let count = 0; count < 4; count++) server.play(random);
      await bakeSave(server.folder, { output, ...options });
      expect(filesIn(output)).toEqual(filesIn((await bakeSave(server.folder, options)).output));
    }
    expect(listIn(output, 'signs').length).toBeGreaterThan(0);
  });

  test('joins an old fence to a new one in the next region', async () => {
    const server = new GameServer(newFolder());
    const fenced = (x, y, z) => (y === 0 ? '1:0' : y === 1 && z === 3 ? '85:0' : 'air');
    for (const x of [-4, -1]) server.save([x, 0], fenced, { version: 1343 });
    const { output } = await bakeSave(server.folder);
    server.save([0, 0], fenced, { version: 1343 });
    await bakeSave(server.folder, { output });
    expect(filesIn(output)).toEqual(filesIn((await bakeSave(server.folder)).output));
  });

  test('reads only chunks with new stamps, or all of a file that an editor has written, or all with --full', async () => {
    const server = new GameServer(newFolder()).explore(0, 0, 8);
    const path = join(server.folder, 'region/r.0.0.mca');
    const damageFirstChunk = () => writeFileSync(path, readFileSync(path).fill(7, 8200, 8260));
    const [{ output }, onWarning] = [await bakeSave(server.folder), vi.fn()];
    server.save([7, 7], () => 'glass');
    damageFirstChunk();
    await sleep(50);
    expect((await bakeSave(server.folder, { output, onWarning })).skipped.damaged).toBe(0);
    expect((await bakeSave(server.folder, { output, onWarning })).skipped.damaged).toBe(0);
    const copy = newFolder(
      Object.fromEntries(Object.entries(filesIn(output)).map(([name, text]) => [name, Buffer.from(text, 'latin1')])),
    );
    expect((await bakeSave(server.folder, { output: copy, readsAll: true })).skipped.damaged).toBe(1);
    damageFirstChunk();
    expect((await bakeSave(server.folder, { output, onWarning })).skipped.damaged).toBe(1);
  });

  test('keeps the replaced files for a while, and an open world loads only the tiles that differ', async () => {
    const server = new GameServer(newFolder()).explore(0, 0, 8);
    const { output } = await bakeSave(server.folder);
    const before = Object.keys(filesIn(output));
    for (const path of before.filter((name) => !name.endsWith('.txt'))) utimesSync(join(output, path), 1, 1);
    const { world, tiles } = await visit(output);
    await world.load(box([0, 0, 0], [160, 32, 128]));
    const chunks = () => [0, 3, 4].map((x) => world.terrain.detailed.get(x, 0, 3).chunk);
    const shown = chunks();
    expect(await tiles.refresh()).toBe(false);

    for (const x of [7, 8]) server.save([x, 7], () => 'glass');
    await bakeSave(server.folder, { output, keepMinutes: 5 });
    expect(Object.keys(filesIn(output))).toEqual(expect.arrayContaining(before));
    expect(await tiles.refresh()).toBe(true);
    expect(chunks().every(Boolean)).toBe(true);
    expect((await cellsIn(world, box([112, 0, 112], [144, 32, 128]))).names).toEqual(['minecraft:glass']);
    expect(chunks().map((chunk, at) => chunk === shown[at])).toEqual([true, false, false]);

    for (const path of before.filter((name) => !name.endsWith('.txt'))) utimesSync(join(output, path), 1, 1);
    await bakeSave(server.folder, { output, keepMinutes: 5 });
    expect(filesIn(output)).toEqual(filesIn((await bakeSave(server.folder)).output));
  });
});

function flatPixels(output, key) {
  const { data, palette } = decode(
    readFileSync(join(output, `tiles/flat/${key.replaceAll(' ', '.')}.${listIn(output, 'flat')[key]}.png`)),
  );
  return (x, z) => (data[z * 512 + x] === 0 ? null : palette[data[z * 512 + x]].slice(0, 3));
}

describe('the flat map', () => {
  test('has the colours of the top blocks, lit from the north-west, and deep water darker', async () => {
    const ridge = (x, y) => (y <= 16 - Math.abs(x - 12) ? 'grass_block[snowy=false]' : 'air');
    const pond = (x, y) => (y > 20 ? 'air' : y >= (x < 16 ? 20 : 2) ? 'water[level=0]' : 'sand');
    const stateAt = (x, y, z) => (z < 16 ? ridge : pond)(x, y);
    const { output } = await bakeSave(
      newFolder({ 'region/r.0.0.mca': regionOf(square(0, 0, 2), stateAt, { ys: [0, 1] }) }),
    );
    const [at, coarseAt] = ['0 0 0', '1 0 0'].map((key) => flatPixels(output, key));
    const [west, east, shallow, deep] = [at(8, 8), at(20, 8), at(8, 24), at(24, 24)];
    expect(west[1]).toBeGreaterThan(Math.max(west[0], west[2], east[1] * 1.2));
    expect(deep[2]).toBeGreaterThan(deep[0] * 2);
    expect(deep[1]).toBeLessThan(shallow[1] * 0.8);
    expect([at(40, 8), coarseAt(20, 4), coarseAt(4, 4)]).toEqual([null, null, west]);
  });

  test("has a scene's own blocks and free colours", async () => {
    const fills = [['sand', 0], ['#c82878', 8]].map(([voxel, x]) => ({ min: [x, 0, 0], max: [x + 8, 1, 8], voxel })); // prettier-ignore
    const at = flatPixels((await bakeScene({ fills }, newFolder())).output, '0 0 0');
    expect(at(12, 4)).toEqual([200, 40, 120]);
    expect(at(4, 4)[0]).toBeGreaterThan(at(4, 4)[2] + 30);
  });
});

describe('only on request', () => {
  const UUIDS = [1, 2, 3, 4].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`);
  const player = (position, tags) =>
    gzipSync(nbt({ Pos: position.map(double), Rotation: [90, 0].map(double), ...tags }));
  const SIGNS = [
    [1343, { id: 'Sign', Text1: 'plain "old"', Text2: 'null', Text3: '§4red' }, 'plain "old" red'],
    [2586, { Text1: '{"text":"a","extra":[{"text":"b"},"c"]}', Text4: '"d"' }, 'abc d'],
    [3837, { front_text: { messages: ['"front"', '""'] }, back_text: { messages: ['["<b>back"]'] } }, 'front <b>back'],
    [
      4325,
      { id: 'minecraft:hanging_sign', front_text: { messages: [{ '': '"quoted"' }, { text: 'x', extra: ['y'] }] } },
      '"quoted" xy',
    ],
  ];
  const chunkWith = (index, [version, tags]) => {
    const [air, stone, sign] = version < 1451 ? ['air', '1:0', '63:0'] : ['air', 'stone', 'oak_sign'];
    const root = gameChunk(
      [index, 0],
      (x, y, z) => (y === 0 ? stone : y === 1 && x % 16 === 2 && z === 3 ? sign : air),
      { version },
    );
    const entities = [
      { id: 'minecraft:chest', Text1: 'no' },
      { id: 'minecraft:sign', x: index * 16 + 2, y: 1, z: 3, ...tags },
    ];
    Object.assign(root.Level ?? root, { [root.Level ? 'TileEntities' : 'block_entities']: entities });
    return { position: [index, 0], root };
  };
  const server = () =>
    newFolder({
      'usercache.json': JSON.stringify([{ uuid: UUIDS[0], name: 'first' }]),
      'mask.json': JSON.stringify([{ circle: [18, 3, 2] }, { box: [40, 16, 30, 8] }, { polygon: [[48, 8], [64, 8], [48, 16]] }]), // prettier-ignore
      'world/level.dat': levelDat([8, 1, 8]),
      'world/region/r.0.0.mca': region(SIGNS.map((sign, index) => chunkWith(index, sign))),
      [`world/playerdata/${UUIDS[0]}.dat`]: player([1.5, 2, 3], { Dimension: 'minecraft:overworld' }),
      [`world/playerdata/${UUIDS[1]}.dat`]: player([18, 2, 3], { Dimension: 0, bukkit: { lastKnownName: 'second' } }),
      [`world/playerdata/${UUIDS[2]}.dat`]: player([5, 2, 3], { Dimension: -1 }),
      [`world/playerdata/${UUIDS[3]}.dat`]: 'damaged',
    });

  test('signs in every form and players are published', async () => {
    const world = join(server(), 'world');
    const plain = (await bakeWith(world)).output;
    expect([json(plain, 'tiles/map.json').signs, json(plain, 'live/players.json')]).toEqual([
      undefined,
      { players: [] },
    ]);
    expect(Object.values(filesIn(plain)).join()).not.toContain('front');
    const { output, warnings } = await bakeWith(world, '--signs --players');
    expect(listIn(output, 'signs')).toEqual(SIGNS.map(([, , text], index) => [index * 16 + 2, 1, 3, text]));
    expect(readPlayers(readFileSync(join(output, 'live/players.json')), '').players).toMatchObject([
      { name: 'first', position: [1.5, 2, 3], rotation: { yaw: 90 } },
      { name: 'second' },
    ]);
    expect(warnings).toEqual([expect.stringContaining(`${UUIDS[3]}.dat cannot be read`)]);
  });

  test('a mask hides its cells, with their signs and players, also on the flat map', async () => {
    const folder = server();
    const { output } = await bakeWith(join(folder, 'world'), `--signs --players --mask ${join(folder, 'mask.json')}`);
    expect(listIn(output, 'signs').map(([x]) => x)).toEqual([2, 34, 50]);
    expect(json(output, 'live/players.json').players).toHaveLength(1);
    const [{ world }, at] = [await visit(output), flatPixels(output, '0 0 0')];
    await world.load(box([0, 0, 0], [64, 1, 16]));
    const columns = [[18, 3], [21, 3], [35, 12], [35, 7], [50, 10], [62, 14]]; // prettier-ignore
    expect(columns.map(([x, z]) => [world.get(x, 0, z) !== 0, at(x, z) !== null])).toEqual(
      [false, true, false, true, false, true].map((is) => [is, is]),
    );
  });
});

describe('markers', () => {
  const read = (value) => readMarkers(Buffer.from(JSON.stringify(value)), 'm.json');
  const position = { x: 1, y: 2, z: 3 };
  const shape = [{ x: 0, z: 0 }, { x: 4, z: 0 }, { x: 0, z: 4 }]; // prettier-ignore

  test('of all five kinds are read, with dashed names too, and in their order', () => {
    const markers = {
      e: { type: 'extrude', shape, 'shape-min-y': 5, 'shape-max-y': 9, sorting: 4 },
      s: { type: 'shape', shape, holes: [shape], shapeY: 7, fillColor: { r: 300, g: 2, b: 3, a: 0.5 }, sorting: 3 },
      l: { type: 'line', line: [position, position], 'depth-test': false, detail: null, sorting: 2 },
      h: { type: 'html', position, html: '<b>', sorting: 1, maxDistance: 1.7976931348623157e308 },
      p: { type: 'poi', position, label: 7, iconAnchor: { x: 1, y: 2 }, plugin: 'unknown' },
    };
    const { sets, problems } = read({
      'marker-sets': { late: { sorting: 1 }, all: { 'default-hidden': true, markers } },
    });
    expect(problems).toEqual([]);
    expect(sets).toMatchObject([
      { label: 'all', defaultHidden: true, toggleable: true },
      { id: 'late', markers: [] },
    ]);
    expect(sets[0].markers).toMatchObject([
      { label: '7', position: [1, 2, 3], listed: true },
      { html: '<b>' },
      { depthTest: false, lineWidth: 2, position: [1, 2, 3] },
      { fillColor: [255, 2, 3, 0.5], holes: [[[0, 0], [4, 0], [0, 4]]] }, // prettier-ignore
      { shapeMinY: 5, position: [0, 9, 0] },
    ]);
  });

  test('that are bad are named, and cost only themselves', () => {
    const markers = {
      good: { type: 'poi', position },
      a: { type: 'poi' },
      b: { type: 'star' },
      c: { type: 'shape', shape: shape.slice(1) },
      d: 5,
    };
    const { sets, problems } = read({ set: { markers }, broken: { markers: [] } });
    expect(sets.map((set) => set.markers.map(({ id }) => id))).toEqual([['good']]);
    expect(problems.map((problem) => problem.replace(/^In m.json, the | is left out| of the set "set"/g, ''))).toEqual([
      'marker "a": its position is missing.',
      'marker "b": its type is not valid.',
      'marker "c": its shape has fewer than 3 points.',
      'marker "d": it is not valid.',
      'set "broken": its markers is not an object.',
    ]);
    expect(() => read([])).toThrow(/must be an object/);
    expect(() => read({ set: { markers: Object.fromEntries(Array(200_001).fill(0).entries()) } })).toThrow(
      /more than 200000 markers/,
    );
  });
});
