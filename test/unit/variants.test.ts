import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Model, rgb, World } from 'voxelight';
import { readWorld, writeWorld } from 'voxelight/formats';
import { buildScene, readScene } from 'voxelight/scene';
import { variedWorld } from '../support/fixture-world.js';
import { box, standardWorld } from '../support/worlds.js';

const FURNACE = { name: 'furnace', texture: { top: 't', side: 's', bottom: 'b', front: 'f' } };
const heightAt = (world, x, z) => world.raycast([x, 5, z], [0, -1, 0])?.point[1];

describe('a turned block', () => {
  test('has 24 orientations, each made once, and four quarter turns bring it back', () => {
    const world = new World();
    const furnace = world.defineBlock(FURNACE);
    const found = new Set([furnace]);
    for (const voxel of found) for (const axis of 'xyz') found.add(world.turn(voxel, axis));
    expect([found.size, world.blockTypes()]).toEqual([24, [furnace]]);
    for (const voxel of found) {
      const { base, front, up } = world.describeVariant(voxel);
      const faceOn = (side) => world.blockOf(voxel).texture[['+x', '-x', '+y', '-y', '+z', '-z'].indexOf(side)];
      expect([base, faceOn(front), faceOn(up)]).toEqual([furnace, 'f', 't']);
      expect([world.variant(furnace, { front, up }), world.turn(world.turn(voxel, 'x', 3), 'x')]).toEqual([
        voxel,
        voxel,
      ]);
    }
    expect(world.describeVariant(world.turn(furnace, 'y')).front).toBe('+x');
  });

  test('meets rays and bodies with its turned shape', () => {
    const { world, blocks } = standardWorld();
    world.set(0, 0, 0, world.turn(blocks.stairsEast, 'y'));
    expect([heightAt(world, 0.5, 0.25), heightAt(world, 0.5, 0.75)]).toEqual([1, 0.5]);
    world.set(0, 0, 0, world.variant(blocks.plankSlab, { up: '-y' }));
    expect(world.sweep(box([0, -2, 0], [1, -1, 1]), [0, 3, 0]).fraction).toBe(0.5);
  });

  test('comes from a paste with turns, while blocks without a facing keep their values', () => {
    const { world, blocks } = standardWorld();
    const model = new Model([1, 6, 1]);
    const plain = [blocks.grass, blocks.fence, blocks.poppy, blocks.torch, rgb(1, 2, 3)];
    [...plain, blocks.stairsEast].forEach((voxel, y) => model.set(0, y, 0, voxel));
    world.paste(model, [0, -5, 0], { quarterTurns: 1 });
    expect(plain.map((_, y) => world.get(0, y - 5, 0))).toEqual(plain);
    expect([heightAt(world, 0.5, 0.25), heightAt(world, 0.5, 0.75), model.get(0, 5, 0)]).toEqual([
      1,
      0.5,
      blocks.stairsEast,
    ]);
  });
});

test('a liquid stands at its level, around a shape, and over one that is under it', () => {
  const { world, blocks } = standardWorld();
  const { water, fence } = blocks;
  world.set(0, 0, 0, world.variant(water, { level: 3 }));
  world.set(2, 0, 0, world.variant(fence, { liquid: water }));
  world.set(4, 0, 0, fence);
  expect([0.3, 0.4].map((y) => world.liquidAt([0.5, y, 0.5]))).toEqual([water, null]);
  expect([heightAt(world, 0.5, 0.5), world.liquidAt([2, 0.9, 0]), world.liquidAt([4, 0.5, 0])]).toEqual([
    3 / 8,
    water,
    null,
  ]);
  world.set(4, 1, 0, water);
  expect(world.liquidAt([4, 0.5, 0])).toBe(water);
});

test.each([
  [/right angles/, 'stone', { front: '+x', up: '-x' }],
  [/one of \+x/, 'stone', { front: 'east' }],
  [/no liquid, so it has no levels/, 'stone', { level: 3 }],
  [/from 1 to 8/, 'water', { level: 0 }],
  [/fills its cell/, 'stone', { liquid: 30 }],
  [/"grass", which is no liquid/, 'fence', { liquid: 1 }],
  [/not "facing"/, 'stone', { facing: '+x' }],
])('a variant that cannot be is refused: %s', (message, name, options) => {
  const { world, blocks } = standardWorld();
  expect(() => world.variant(blocks[name], options)).toThrow(message);
});

test('unknown nested fields give one warning, in a scene file too, and a definition can be made from a block', async () => {
  const odd = {
    name: 'odd',
    texture: { side: 'stone', left: 'x' },
    shape: [{ ...box([0, 0, 0], [1, 0.5, 1]), colour: 1 }],
    model: [{ ...box([0, 0, 0], [1, 1, 0]), faces: { north: {}, '+z': { tintindex: 0 } } }],
  };
  const warnings = [];
  const world = new World();
  await buildScene(readScene({ blocks: [odd] }), world, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/faces.north.*\.tintindex.*shape\[0\]\.colour.*texture\.left/)]);
  const copy = { ...world.blockOf(world.findBlock('odd')), name: 'copy' };
  expect(world.blockOf(world.defineBlock(copy))).toEqual(copy);
});

test('a child prop follows its parent about their pivots, for rays too, and goes when its parent does', () => {
  const world = new World();
  const model = new Model([2, 8, 2]);
  model.fill(box([0, 0, 0], model.size), rgb(9, 9, 9));
  const quarter = (axis) => [0, 0, 0, 1].with(axis, 1);
  const body = world.addProp(model, { position: [10, 0, 0], pivot: [1, 0, 1], scale: 0.5, rotation: quarter(1) });
  const arm = world.addProp(model, { parent: body, position: [2, 8, 0], pivot: [1, 8, 1], rotation: quarter(0) });
  expect(arm.toWorld([1, 0, 1])).toEqual([6, 4, -1].map((value) => expect.closeTo(value)));
  expect(world.raycast([7, 9, -1], [0, -1, 0])).toMatchObject({ prop: arm, distance: expect.closeTo(4.5) });
  expect(() => (body.parent = arm)).toThrow(/own children/);
  body.remove();
  expect(world.props.size).toBe(0);
});

describe('saving', () => {
  const describeAll = (world) => ({
    blocks: Array.from(world.edits.cells(), ([x, , , voxel]) => [
      x,
      world.blocks.nameOf(voxel),
      world.blockOf(voxel).shape,
    ]),
    props: Array.from(world.props, (prop) =>
      JSON.stringify([prop.toWorld([1, 2, 3]).map((value) => value.toFixed(9)), prop.parent?.pivot]),
    ).sort(),
  });

  test.each([
    ['now', () => writeWorld(variedWorld())],
    ['as the fixture of version 2', () => readFileSync('test/fixtures/world-v2.voxelight')],
  ])(
    'keeps variants, pivots and parents, when saved %s, even if the blocks are defined afterwards',
    async (_, bytesOf) => {
      const world = new World();
      readWorld(bytesOf()).restore(world);
      await buildScene(readScene({}), world);
      expect([bytesOf()[4], describeAll(world)]).toEqual([2, describeAll(variedWorld())]);
    },
  );

  test('a world that needs nothing new is still version 1', () => {
    const { world, blocks } = standardWorld();
    world.set(0, 0, 0, blocks.fence);
    expect(writeWorld(world)[4]).toBe(1);
  });
});
