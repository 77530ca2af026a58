import { gzipSync, zipSync, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { World } from 'voxelight';
import { openSave, stateOf } from 'voxelight/minecraft';
import { unpackChunk } from '../../src/minecraft/anvil/region.js';
import { byte, compress, gameChunk, levelDat, nbt, region, regionOf } from '../support/minecraft-files.js';
import { box, cellsIn } from '../support/worlds.js';

const STONE = 'minecraft:stone';
/** More than 16 states in a section, so that the two ways of packing differ. */
const notes = (x, y, z) =>
  (x + y + z) % 5 === 0
    ? undefined
    : `minecraft:note_block[instrument=harp,note=${(x * 7 + y * 3 + z) & 23},powered=${y % 2 === 0}]`;
const floor =
  (state = STONE) =>
  (_, y) =>
    y === 0 ? state : undefined;
const floorAt = (position, state, options) => regionOf([position], floor(state), options);

async function visit(input, options) {
  const [world, warnings] = [new World(), []];
  world.on('warning', (warning) => warnings.push(warning));
  const save = await openSave(input);
  const view = await save.attach(world, options);
  const statesIn = async (bounds) => (
    await world.load(bounds),
    cellsIn(bounds).map((cell) => stateOf(world, world.get(...cell)) ?? undefined)
  );
  const stateAt = async (...cell) =>
    (
      await statesIn(
        box(
          cell,
          cell.map((value) => value + 1),
        ),
      )
    )[0];
  return { world, warnings, save, view, statesIn, stateAt };
}

describe('chunks', () => {
  const bounds = box([-48, -16, 16], [-32, 32, 32]);
  const expected = cellsIn(bounds).map(([x, y, z]) => (y >> 4 === 0 ? undefined : notes(x, y, z)));

  test.each([1631, 2586, 2836, 3837, 5023])('of data version %d have every cell, below 0 too', async (version) => {
    const { statesIn, warnings } = await visit(regionOf([[-3, 1]], notes, { version, ys: [1, -1] }));
    expect([await statesIn(bounds), warnings]).toEqual([expected, []]);
  });

  test.each([1, 3, 4, 130, 132])('that are packed with method %d have every cell', async (method) => {
    const root = gameChunk([-3, 1], notes, { ys: [1, -1] });
    const files = new Map([
      ['r.-1.0.mca', region([{ position: [-3, 1], root, method }])],
      ['c.-3.1.mcc', compress(nbt(root), method)],
    ]);
    expect(await (await visit(files)).statesIn(bounds)).toEqual(expected);
  });

  test('since 26.3 leave out default values, and the three airs are air', async () => {
    const row = ['oak_slab', 'oak_stairs[half=top]', 'cave_air', 'void_air', 'barrier[waterlogged=true]'];
    const { statesIn } = await visit(regionOf([[0, 0]], (x) => row[x], { version: 5023 }));
    expect(await statesIn(box([0, 0, 0], [5, 1, 1]))).toEqual([
      'minecraft:oak_slab[type=bottom,waterlogged=false]',
      'minecraft:oak_stairs[facing=north,half=top,shape=straight,waterlogged=false]',
      undefined,
      undefined,
      'minecraft:barrier[waterlogged=true]',
    ]);
  });

  test("with numeric ids join up across borders, and take a mod's names from level.dat", async () => {
    const cells = {
      '31,0,0': '85:0',
      '32,0,0': '85:0',
      '30,0,0': '1:0',
      '20,0,5': '64:5',
      '20,1,5': '64:9',
      '22,0,5': '175:4',
      '22,1,5': '175:10',
      '24,0,5': '700:3',
      '25,0,5': '701:0',
    };
    const FML = { Registries: { 'minecraft:blocks': { ids: [{ K: 'ores:tin', V: 700 }] } } };
    const files = new Map([
      [
        'region/r.0.0.mca',
        regionOf(
          [
            [1, 0],
            [2, 0],
          ],
          (...cell) => cells[cell.join()],
          { version: 1343 },
        ),
      ],
      ['level.dat', levelDat([0, 0, 0], { FML })],
    ]);
    const { stateAt, warnings } = await visit(files);
    expect(await stateAt(31, 0, 0)).toBe(
      'minecraft:oak_fence[east=true,north=false,south=false,waterlogged=false,west=true]',
    );
    expect(await stateAt(20, 0, 5)).toBe(
      'minecraft:oak_door[facing=south,half=lower,hinge=right,open=true,powered=false]',
    );
    expect(await stateAt(20, 1, 5)).toBe(
      'minecraft:oak_door[facing=south,half=upper,hinge=right,open=true,powered=false]',
    );
    expect(await stateAt(22, 1, 5)).toBe('minecraft:rose_bush[half=upper]');
    expect([await stateAt(24, 0, 5), await stateAt(25, 0, 5)]).toEqual(['ores:tin[data=3]', 'numeric:id_701[data=0]']);
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/numeric:id_701, ores:tin$/) }]);
  });

  describe("with a modpack's wider ids", () => {
    /** The section's first three cells have these values, and the others 0. */
    const layer = (bits, ...values) => {
      const bytes = new Uint8Array((4096 * bits) / 8);
      values.forEach((value, cell) => {
        if (bits === 4) bytes[cell >> 1] |= value << ((cell & 1) * 4);
        else bytes.set(bits === 8 ? [value] : [value >> 8, value & 255], (cell * bits) / 8);
      });
      return bytes;
    };
    // Stone, red wool, and a mod's block whose id is 0x5123 or 0x45123.
    const LOW = { Blocks: layer(8, 1, 35, 0x23), Add: layer(4, 0, 0, 1), Data: layer(4, 0, 14, 2) };
    const WIDE = { Blocks16: layer(16, 1, 35, 0x5123) };
    const palette = Int32Array.from({ length: 40 }, (_, at) => ({ 1: 16, 2: 35 * 16 + 14, 33: 0x451232 })[at] ?? 0);
    const ENDLESS = { BlocksB2Hi: layer(4, 0, 0, 5), BlocksB3: layer(8, 0, 0, 4) };

    test.each([
      ['JustEnoughIDs', { Palette: palette, Blocks: layer(8, 0, 0, 2), Data: layer(4, 1, 2, 1) }, 'ores:lead[data=2]'],
      ['NotEnoughIDs for 1.12', { ...LOW, Add2: layer(4, 0, 0, 5) }, 'ores:tin[data=2]'],
      ['NotEnoughIDs', { ...WIDE, Data: LOW.Data }, 'ores:tin[data=2]'],
      ['NotEnoughIDs with wide data', { ...WIDE, Data16: layer(16, 0, 14, 900) }, 'ores:tin[data=900]'],
      ["NotEnoughIDs beside the game's arrays", { ...LOW, ...WIDE }, 'ores:tin[data=2]'],
      [
        'EndlessIDs',
        { ...LOW, ...ENDLESS, Data1High: layer(4, 0, 0, 8), Data2: layer(8, 0, 0, 3) },
        'ores:lead[data=898]',
      ],
    ])('from %s have every cell', async (_, section, modded) => {
      const root = { Level: { xPos: 0, zPos: 0, Sections: [{ Y: byte(4), ...section }] } };
      const ids = [
        { K: 'ores:tin', V: 0x5123 },
        { K: 'ores:lead', V: 0x45123 },
      ];
      const files = new Map([
        ['region/r.0.0.mca', region([{ position: [0, 0], root }])],
        ['level.dat', levelDat([0, 0, 0], { FML: { Registries: { 'minecraft:blocks': { ids } } } })],
      ]);
      const { statesIn } = await visit(files);
      expect(await statesIn(box([0, 64, 0], [4, 65, 1]))).toEqual([STONE, 'minecraft:red_wool', modded, undefined]);
    });
  });

  test.each([
    ['mobs_spawned', 1631],
    ['finalized', 1631],
    ['spawn', 1976],
    ['heightmaps', 1976],
    ['minecraft:spawn', 3837],
  ])('with the status %s, as an upgrade leaves them, are finished', async (status, version) => {
    const { stateAt, warnings } = await visit(floorAt([0, 0], STONE, { status, version }));
    expect([await stateAt(0, 0, 0), warnings]).toEqual([STONE, []]);
  });

  test('that are unfinished are left out, unless asked for, and a save of nothing else says so', async () => {
    const input = floorAt([0, 0], STONE, { status: 'minecraft:features' });
    const [hidden, shown] = [await visit(input), await visit(input, { unfinished: true })];
    expect([hidden.view.isUnfinished, await hidden.stateAt(0, 0, 0), hidden.warnings[0].message]).toEqual([
      true,
      undefined,
      expect.stringMatching(/not finished.*"unfinished"/),
    ]);
    expect([shown.view.isUnfinished, await shown.stateAt(0, 0, 0), shown.warnings]).toEqual([false, STONE, []]);
  });
});

describe('a bad chunk costs only itself, and a warning names it', () => {
  const good = gameChunk([1, 0], notes);
  const withSection = (section) => ({ root: { ...good, sections: [{ Y: byte(0), ...section }] } });
  const nested = Array.from({ length: 600 }).reduce((inner) => ({ inner }), {});
  const packed = zlibSync(nbt(good), { level: 0 });
  test.each([
    ['a changed byte', { bytes: packed.with(900, packed[900] ^ 1) }, 'corrupt-file', /checksum/],
    ['half of its data', { bytes: packed.subarray(0, 900) }, 'corrupt-file', /cut short/],
    ['an unknown compression', { root: good, method: 127 }, 'unknown-format', /method 127/],
    ['a missing .mcc file', { root: good, method: 130 }, 'corrupt-file', /c\.1\.0\.mcc/],
    ['a bomb', { bytes: zlibSync(new Uint8Array(65 * 2 ** 20)) }, 'limit-exceeded', /64 MiB/],
    ['deep nesting', { root: nested }, 'limit-exceeded', /512 deep/],
    [
      'an unknown palette entry',
      withSection({ block_states: { palette: [{ key: 'stone' }] } }),
      'unknown-format',
      /does not know.*"Name"/,
    ],
    ['an unknown section', withSection({ voxels: new Uint8Array(9) }), 'unknown-format', /"voxels"/],
    ['no sections', { root: { ...good, sections: undefined, layers: [] } }, 'unknown-format', /"sections"/],
    [
      'too few longs',
      withSection({ block_states: { palette: ['stone', 'dirt'], data: new BigUint64Array(9) } }),
      'corrupt-file',
      /9 longs/,
    ],
    [
      'an index past its palette',
      withSection({ block_states: { palette: ['stone', 'dirt'], data: new BigUint64Array(256).fill(2n) } }),
      'corrupt-file',
      /palette of 2/,
    ],
  ])('%s', async (_, bad, code, cause) => {
    const { stateAt, warnings } = await visit(
      region([
        { position: [0, 0], root: gameChunk([0, 0], floor()) },
        { position: [1, 0], ...bad },
      ]),
    );
    expect([await stateAt(15, 0, 0), await stateAt(17, 0, 0)]).toEqual([STONE, undefined]);
    expect(warnings).toMatchObject([{ code, message: expect.stringMatching(/^Chunk 1, 0 \(at x = 16, z = 0\)/) }]);
    expect(warnings[0].message).toMatch(cause);
  });
});

test.each([1, 2, 4])('no changed bit in a chunk that is packed with method %d gives other blocks', (compression) => {
  const bytes = compress(nbt(gameChunk([0, 0], (x, y) => (x === y ? 'dirt' : 'stone'))), compression);
  const intact = unpackChunk({ compression, bytes });
  const outcomes = Array.from(bytes, (value, at) => {
    try {
      return unpackChunk({ compression, bytes: bytes.with(at, value ^ (1 << (at % 8))) });
    } catch (error) {
      return error.name;
    }
  });
  // A few bits of a header mean nothing.
  const accepted = outcomes.filter((outcome) => outcome !== 'VoxelightError');
  expect(accepted).toEqual(accepted.map(() => intact));
  expect(accepted.length).toBeLessThan(bytes.length / 5);
});

describe('folders', () => {
  const [overworld, nether, end] = ['stone', 'netherrack', 'end_stone'].map((state) => floorAt([0, 0], state));
  const NAME = 'region/r.0.0.mca';
  const LAYOUTS = {
    classic: {
      [NAME]: overworld,
      [`DIM-1/${NAME}`]: nether,
      [`DIM1/${NAME}`]: end,
      'poi/r.0.0.mca': end,
      'region/r.5.5.mca': new Uint8Array(0),
    },
    Spigot: {
      [`s/world/${NAME}`]: overworld,
      [`s/world_nether/DIM-1/${NAME}`]: nether,
      [`s/world_the_end/DIM1/${NAME}`]: end,
    },
    '26.1 over an older one': {
      [`w/${NAME}`]: end,
      [`w/dimensions/minecraft/the_end/${NAME}`]: end,
      [`w/dimensions/minecraft/overworld/${NAME}`]: overworld,
      [`w/dimensions/minecraft/the_nether/${NAME}`]: nether,
      [`__MACOSX/w/${NAME}`]: end,
    },
  };
  test.each(Object.keys(LAYOUTS))('the %s layout has three dimensions, as a map and as a zip', async (name) => {
    for (const input of [new Map(Object.entries(LAYOUTS[name])), new Blob([zipSync(LAYOUTS[name])])]) {
      const visits = [
        await visit(input),
        await visit(input, { dimension: 'nether' }),
        await visit(input, { dimension: 'minecraft:the_end' }),
      ];
      expect(visits[0].save.dimensions).toEqual(['minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end']);
      expect(await Promise.all(visits.map(({ stateAt }) => stateAt(0, 0, 0)))).toEqual([
        STONE,
        'minecraft:netherrack',
        'minecraft:end_stone',
      ]);
      expect(visits.flatMap(({ warnings }) => warnings)).toEqual([]);
      await expect(visit(input, { dimension: 'aether' })).rejects.toThrow(
        /no dimension "aether". It has minecraft:overworld/,
      );
    }
  });

  test.each([
    ['db/CURRENT', /db\/MANIFEST.*missing/],
    ['region/r.0.0.mcr', /McRegion/],
    ['region/r.0.0.linear', /Linear/],
    ['entities/r.0.0.mca', /no blocks/],
    ['notes.txt', /no saved game/],
  ])('one with just %s is refused by name', (path, message) =>
    expect(openSave(new Map([[path, overworld]]))).rejects.toThrow(message),
  );

  test("a folder of regions inside a save, with no level.dat of its own, is a dimension by the folder's name", async () => {
    const files = new Map([
      ['w/level.dat', levelDat([0, 0, 0])],
      [`w/${NAME}`, overworld],
      [`w/The_Deep/${NAME}`, end],
      [`w/planets/Mars/DIM7/${NAME}`, nether],
    ]);
    const { save, stateAt, warnings } = await visit(files, { dimension: 'The_Deep' });
    expect([save.dimensions, await stateAt(0, 0, 0), warnings]).toEqual([
      ['minecraft:overworld', 'The_Deep', 'planets/Mars/DIM7'],
      'minecraft:end_stone',
      [],
    ]);
  });

  test('a damaged level.dat, a stray region and a second save each give a warning', async () => {
    const files = {
      [NAME]: overworld,
      'level.dat': gzipSync(Uint8Array.of(9)),
      'region/r.0.0 copy.mca': end,
      [`backup/${NAME}`]: end,
      'backup/level.dat': levelDat([0, 0, 0]),
    };
    const { stateAt, warnings } = await visit(new Map(Object.entries(files)));
    expect([await stateAt(0, 0, 0), ...warnings.map(({ message }) => message)]).toEqual([
      STONE,
      ...[/backup/, /level\.dat/, /copy/].map((cause) => expect.stringMatching(cause)),
    ]);
  });

  test('of 40,000 regions, only those that are looked at are opened, and one that fails is tried again', async () => {
    const opened = [];
    const files = new Map(
      cellsIn(box([-100, 0, -100], [100, 1, 100])).map(([x, , z]) => [
        `region/r.${x}.${z}.mca`,
        async () => (opened.push([x, z]) === 5 ? Promise.reject(new Error('busy')) : overworld),
      ]),
    );
    const { world, stateAt } = await visit(files.set('level.dat', levelDat([3, 9, 3])));
    const errors = [];
    world.on('error', ({ code }) => errors.push(code));
    // The search for builds reaches into the four regions that meet at the spawn.
    expect(opened.map(String).sort()).toEqual(['-1,-1', '-1,0', '0,-1', '0,0']);
    expect([await stateAt(512 * 70, 0, 0), opened.slice(4), errors]).toEqual([
      STONE,
      [
        [70, 0],
        [70, 0],
      ],
      ['source-failed'],
    ]);
  });

  test.each([
    [
      [5, 70, 5],
      [5.5, 1, 5.5],
    ],
    [
      [9000, 70, 0],
      [8, 1, 8],
    ],
  ])('with the spawn at %j, the camera looks at %j', async (spawn, target) => {
    expect(
      (
        await visit(
          new Map([
            [NAME, overworld],
            ['level.dat', levelDat(spawn)],
          ]),
        )
      ).view.target,
    ).toEqual(target);
  });

  test('a cut leaves out what is above it', async () => {
    const { statesIn } = await visit(
      regionOf([[0, 0]], () => STONE, { ys: [0, 1] }),
      { cut: 17 },
    );
    expect(await statesIn(box([0, 16, 0], [1, 20, 1]))).toEqual([STONE, STONE, undefined, undefined]);
  });
});

describe('far rings', () => {
  /** Ground up to 40 with a sealed cave. On it are a lake, a roof over open air, a tree's crown and flowers. */
  function land(x, y, z) {
    if (y < 40) return y >= 8 && y < 24 && x > 3 && x < 28 ? undefined : z < 8 && y > 36 ? 'water[level=0]' : STONE;
    if (y === 56 && z >= 8 && z < 16) return 'oak_slab[type=bottom,waterlogged=false]';
    return z >= 24 ? (y === 40 ? 'poppy' : undefined) : z >= 16 && y > 50 && y < 56 ? 'oak_leaves' : undefined;
  }

  test.each([1, 2, 3])('at LOD %d keep roofs, trees and water, but neither flowers nor a sealed cave', async (lod) => {
    const { world } = await visit(
      regionOf(
        [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 1],
        ],
        land,
        { ys: [0, 1, 2, 3] },
      ),
    );
    const lease = world.terrain.acquire({ lod, x: 0, y: 0, z: 0 }, 0);
    await world.terrain.whenReady([lease]);
    const column = (z) =>
      Array.from(
        { length: 64 >> lod },
        (_, y) =>
          stateOf(world, lease.chunk.get(16 >> lod, y, z >> lod) & 0xffff)?.replace(/minecraft:|\[.*/g, '') ?? 'air',
      );
    const layers = (z) =>
      column(z)
        .filter((name, y, all) => name !== all[y - 1])
        .join(' ')
        .replace(/ air$/, '');
    expect([0, 8, 16, 24].map(layers)).toEqual(['stone water', 'stone air oak_slab', 'stone air oak_leaves', 'stone']);
  });
});

test('grass takes the colour of its biome', async () => {
  const chunks = ['desert', 'jungle'].map((biome, x) => ({
    position: [x, 0],
    root: gameChunk([x, 0], floor('grass_block[snowy=false]'), { biome }),
  }));
  const { world, stateAt } = await visit(region(chunks));
  await stateAt(0, 0, 0);
  const [desert, jungle] = [4, 20].map((x) => world.tints.functions.get('minecraft:grass')(x, 0, 4, 1));
  expect([desert[0] > desert[1], jungle[0] < jungle[1] * 0.6]).toEqual([true, true]);
});
