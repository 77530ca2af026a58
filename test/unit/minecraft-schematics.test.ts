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
  ['a Bedrock structure', Buffer.from('\n\0\0\x03\x0e\0format_version\x01'), /Bedrock Edition/],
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
