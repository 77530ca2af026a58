import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, colorOf, glowOf, Model, rgb, World } from 'voxelight';
import { applyEdit, arbitraryEdits, box, cellsIn, mixedVoxels, standardWorld } from '../support/worlds.js';

const RED = rgb(255, 0, 0);

/** A world as a plain map of cells. */
function plainWorld() {
  const cells = new Map();
  const set = (x, y, z, voxel) => cells.set(String([x, y, z]), voxel);
  return {
    set,
    get: (...cell) => cells.get(String(cell)) ?? AIR,
    fill: (region, voxel) => cellsIn(region).forEach((cell) => set(...cell, voxel)),
    paste(model, [left, bottom, back]) {
      for (const [x, y, z] of cellsIn(box([0, 0, 0], model.size))) {
        if (model.get(x, y, z) !== AIR) set(left + x, bottom + y, back + z, model.get(x, y, z));
      }
    },
  };
}

describe('voxels', () => {
  test('equal a plain map after any edits, and no empty chunk is kept', () => {
    const cells = cellsIn(box([-34, -34, -34], [34, 34, 34]));
    const property = fc.property(arbitraryEdits(34, { maxLength: 10 }), (edits) => {
      const { world, blocks } = standardWorld();
      const plain = plainWorld();
      for (const edit of edits) for (const target of [world, plain]) applyEdit(target, edit, mixedVoxels(blocks), 34);
      expect(cells.find((cell) => world.get(...cell) !== plain.get(...cell))).toBeUndefined();
      const filled = cells.filter((cell) => plain.get(...cell) !== AIR);
      expect(world.edits.chunks.size).toBe(new Set(filled.map(([x, y, z]) => String([x >> 5, y >> 5, z >> 5]))).size);
    });
    fc.assert(property, { seed: 1, numRuns: 12 });
  });

  test('may all differ within a chunk, which becomes uniform again when they no longer do', () => {
    const world = new World();
    const cells = cellsIn(box([0, 0, 0], [32, 32, 32]));
    for (const round of [0, 1]) for (const [x, y, z] of cells) world.set(x, y, z, rgb(x + round * 32, y, z));
    expect(cells.find(([x, y, z]) => world.get(x, y, z) !== rgb(x + 32, y, z))).toBeUndefined();
    for (const cell of cells) world.set(...cell, RED);
    expect(world.edits.chunks.get(0, 0, 0)).toMatchObject({ bits: 0, uniform: RED });
  });

  test('reach to ±2³⁰, and a box of the whole world can be cleared', () => {
    const world = new World();
    const far = 2 ** 30;
    world.set(far - 1, -far, -far, RED);
    expect([world.get(far - 1, -far, -far), world.get(-1, 0, 0), world.get(-far, -far, far - 1)]).toEqual([
      RED,
      AIR,
      AIR,
    ]);
    world.fill(box([-far, -far, -far], [far, far, far]), AIR);
    expect(world.edits.chunks.size).toBe(0);
  });

  test('a pasted model stays apart from the world', () => {
    const world = new World();
    const model = new Model([4, 4, 4]);
    model.set(1, 2, 3, RED);
    world.paste(model, Float32Array.of(32, 0, -32));
    world.set(32, 0, -32, RED);
    expect([...model.cells()]).toEqual([[1, 2, 3, RED]]);
    expect(world.get(33, 2, -29)).toBe(RED);
  });

  test('colours keep their channels, and block types have none', () => {
    expect(colorOf(rgb(0, 0, 0))).toEqual([0, 0, 0, 255]);
    expect(colorOf(rgb(1, 2, 3, { alpha: 127 }))).toEqual([1, 2, 3, 128]);
    expect([glowOf(rgb(1, 2, 3, { glow: 15 })), glowOf(rgb(1, 2, 3, { alpha: 0 }))]).toEqual([15, 0]);
    expect([colorOf(AIR), colorOf(new World().defineBlock({ name: 'a', color: [1, 2, 3] }))]).toEqual([null, null]);
  });
});

describe('bad input names its cause and changes nothing', () => {
  const withUnknownBlock = new Model([40, 1, 1]);
  withUnknownBlock.set(0, 0, 0, RED);
  withUnknownBlock.set(39, 0, 0, 7);

  test.each([
    ['invalid-coordinate', /0\.5/, (world) => world.set(0.5, 0, 0, RED)],
    ['invalid-coordinate', /NaN/, (world) => world.get(0, NaN, 0)],
    ['invalid-coordinate', /2³⁰/, (world) => world.set(2 ** 31, 0, 0, RED)],
    ['invalid-coordinate', /beyond its max/, (world) => world.fill(box([2, 0, 0], [1, 1, 1]), RED)],
    ['invalid-coordinate', /three finite/, (world) => world.fill({ min: [0, 0, 0] }, RED)],
    ['invalid-coordinate', /outside a model/, () => new Model([1, 1, 1]).set(1, 0, 0, RED)],
    ['unknown-voxel', /2 is not/, (world) => world.set(0, 0, 0, 2)],
    ['unknown-voxel', /"stone"/, (world) => world.fill(box([0, 0, 0], [1, 1, 1]), 'stone')],
    ['unknown-voxel', /7 is not/, (world) => world.paste(withUnknownBlock, [0, 0, 0])],
    ['duplicate-block', /"stone"/, (world) => world.defineBlock({ name: 'stone' })],
    ['limit-exceeded', /smaller box/, (world) => world.fill(box([0, 0, 0], [1e6, 1e6, 1e6]), RED)],
    ['invalid-argument', /green/, () => rgb(0, 256, 0)],
    ['invalid-texture', /tileSize/, (world) => world.defineAtlas({ image: 'a.png', tileSize: 0, names: [] })],
  ])('%s: %s', (code, message, act) => {
    const world = new World();
    world.defineBlock({ name: 'stone' });
    expect(() => act(world)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
    expect([world.edits.chunks.size, world.blocks.count]).toEqual([0, 1]);
  });

  test.each([
    ['name', { name: '' }],
    ['color', { color: [0, 0] }],
    ['texture', { texture: { top: 'a' } }],
    ['surface', { surface: 'shiny' }],
    ['shape', { shape: [] }],
    ['shape[0].max', { shape: [box([0, 0, 0], [16, 8, 16])] }],
    ['shape[0].joins', { shape: [{ ...box([0, 0, 0], [1, 1, 1]), joins: 'up' }] }],
    ['solid', { solid: 1 }],
    ['liquid', { liquid: true, shape: 'cross' }],
    ['light', { light: [16, 0, 0] }],
    ['absorb', { absorb: [1, 2] }],
    ['"colour"', { colour: [0, 0, 0] }],
  ])('a block with a bad %s', (field, fields) => {
    const refusal = expect.objectContaining({ code: 'invalid-block', message: expect.stringContaining(field) });
    expect(() => new World().defineBlock({ name: 'block', ...fields })).toThrow(refusal);
  });
});
