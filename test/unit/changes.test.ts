import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, History, rgb, World } from 'voxelight';
import { patchBytes } from '../support/patches.js';
import { applyEdit, arbitraryEdits, box, cellsIn, gameWorld, seeded, standardWorld } from '../support/worlds.js';

const REGION = box([-20, -20, -20], [20, 20, 20]);
const [RED, GREEN] = [rgb(200, 0, 0), rgb(0, 200, 0)];
const GROUND = { column: (x, z, out) => out.fillTo(0, GREEN) };

const voxelsOf = ({ palette, indices }) => Array.from(indices, (index) => palette[index]);
function namesIn(world, region) {
  const { palette, indices } = world.read(region);
  const names = palette.map((voxel) => (world.blockOf(voxel) ? JSON.stringify(world.blocks.nameOf(voxel)) : voxel));
  return voxelsOf({ palette: names, indices }).join();
}
function changesOf(world) {
  const changes = [];
  world.on('change', (change) => changes.push(change));
  return changes;
}
function randomCells(region, palette, random) {
  return { palette, indices: Uint32Array.from(cellsIn(region), () => Math.floor(random() ** 3 * palette.length)) };
}

describe('write and read', () => {
  test.each([
    ['whole chunks', box([-32, 0, 0], [32, 32, 32]), 5],
    ['a box across chunks', box([-19, -3, 20], [41, 30, 37]), 300],
    ['a sliver', box([30, 31, -2], [35, 32, 2]), 2],
    ['more colours than 16 bits count', box([0, 0, 0], [64, 32, 64]), 200_000],
  ])('move %s as set and get do, and leave the rest', (_, region, colorCount) => {
    const palette = [
      AIR,
      RED,
      RED,
      ...Array.from({ length: colorCount }, (_, index) => rgb(index & 255, (index >> 8) & 255, index >> 16)),
    ];
    const cells = randomCells(region, palette, seeded(1));
    const around = box(
      region.min.map((value) => value - 2),
      region.max.map((value) => value + 2),
    );
    const [world, slow] = [new World(), new World()];
    for (const each of [world, slow]) each.fill(around, GREEN);
    const changes = changesOf(world);
    world.write(region, cells);
    cellsIn(region).forEach((cell, at) => slow.set(...cell, palette[cells.indices[at]]));
    const expected = cellsIn(around).map((cell) => slow.get(...cell));
    expect(String(cellsIn(around).map((cell) => world.get(...cell)))).toBe(String(expected));
    expect(String(voxelsOf(world.read(around)))).toBe(String(expected));
    expect(world.read(around).palette.length).toBe(new Set([AIR, ...expected]).size);
    expect(changes).toEqual([region]);
  });

  test('air replaces terrain, and an undo brings it back', async () => {
    const world = new World();
    world.setTerrain(GROUND);
    await world.load(REGION);
    const history = new History(world);
    const region = box([-1, -2, 0], [1, 0, 1]);
    history.transact(() => world.write(region, { palette: [AIR, RED], indices: Uint8Array.of(0, 1, 1, 0) }));
    expect(voxelsOf(world.read(region))).toEqual([AIR, RED, RED, AIR]);
    history.undo();
    expect(world.read(region).palette).toEqual([AIR, GREEN]);
  });

  test.each([
    [/index 2.*2 voxels/, { palette: [AIR, RED], indices: Uint8Array.of(1, 2) }],
    [/index -1/, { palette: [AIR, RED], indices: Int8Array.of(1, -1) }],
    [/must number 2/, { palette: [RED], indices: new Uint8Array(3) }],
    [/typed array/, { palette: [RED], indices: [0, 0] }],
    [/9 is not a known voxel/, { palette: [RED, 9], indices: new Uint8Array(2) }],
  ])('bad cells change nothing: %s', (message, cells) => {
    const world = new World();
    expect(() => world.write(box([31, 0, 0], [33, 1, 1]), cells)).toThrow(message);
    expect(world.get(31, 0, 0)).toBe(AIR);
  });
});

describe('a change', () => {
  test.each([false, true])(
    'has just the cells that differ, and its patch repeats it elsewhere, however late (terrain: %s)',
    async (hasTerrain) => {
      const property = fc.asyncProperty(arbitraryEdits(20, { minLength: 4, maxLength: 7 }), async (edits) => {
        const { world, voxels } = gameWorld();
        // Its blocks get other numbers, and it has never heard of some.
        const other = new World();
        other.defineBlock({ name: 'water', surface: 'translucent', solid: false });
        for (const each of hasTerrain ? [world, other] : []) await (each.setTerrain(GROUND), each.load(REGION));
        const history = new History(world);
        const changes = changesOf(world);
        const differences = [];
        const steps = [
          () => history.transact(() => edits.slice(0, 2).forEach((edit) => applyEdit(world, edit, voxels, 20))),
          ...edits.slice(2).map((edit) => () => history.transact(() => applyEdit(world, edit, voxels, 20))),
          () => world.write(box([0, 0, 0], [20, 20, 20]), randomCells(box([0, 0, 0], [20, 20, 20]), voxels, seeded(2))),
          () => history.undo(),
        ];
        for (const step of steps) {
          const [before, count] = [voxelsOf(world.read(REGION)), changes.length];
          step();
          const after = voxelsOf(world.read(REGION));
          const differing = cellsIn(REGION).flatMap((cell, at) =>
            before[at] === after[at] ? [] : String([...cell, before[at], after[at]]),
          );
          if (changes.length > count) differences.push(differing.sort().join(' '));
          else expect(differing).toEqual([]);
        }
        expect(changes.map((change) => Array.from(change.cells(), String).sort().join(' '))).toEqual(differences);
        for (const change of changes) other.applyPatch(change.patch());
        expect(namesIn(other, REGION) === namesIn(world, REGION)).toBe(true);
      });
      await fc.assert(property, { seed: 2, numRuns: 4, endOnFailure: true });
    },
  );

  test('says where it came from', () => {
    const world = new World();
    const [history, changes] = [new History(world), changesOf(world)];
    history.transact(() => world.set(0, 0, 0, RED));
    history.undo();
    history.redo();
    world.applyPatch(changes[1].patch());
    expect(changes.map(({ origin }) => origin)).toEqual(['edit', 'undo', 'undo', 'patch']);
  });

  test('that a listener makes reaches every listener after its cause, and before the edit returns', () => {
    const world = new World();
    const log = [];
    world.on('change', ({ min: [x] }) => {
      log.push(`first ${x}`);
      if (x > 0) return;
      world.set(1, 0, 0, RED);
      log.push('returned');
    });
    world.on('change', ({ min: [x] }) => log.push(`second ${x}`));
    world.set(0, 0, 0, RED);
    expect(log).toEqual(['first 0', 'second 0', 'first 1', 'second 1', 'returned']);
  });

  test('carries digging, and its undoing, where the terrain is not loaded', async () => {
    const [world, other] = [new World(), new World()];
    for (const each of [world, other]) each.setTerrain(GROUND);
    await other.load(REGION);
    world.on('change', (change) => other.applyPatch(change.patch()));
    const history = new History(world);
    history.transact(() => world.set(0, -1, 0, AIR));
    expect(other.get(0, -1, 0)).toBe(AIR);
    history.undo();
    expect(other.get(0, -1, 0)).toBe(GREEN);
  });
});

describe('a patch', () => {
  function patchOf(edit) {
    const { world, blocks } = standardWorld();
    const changes = changesOf(world);
    edit(world, blocks);
    return changes[0].patch();
  }
  const patch = patchOf((world, { stone }) => world.fillSphere([30, 0, 0], 4, stone));

  test('is small', () => {
    expect(patchOf((world, { stone }) => world.set(1000, 5, 5, stone)).length).toBeLessThan(32);
    expect(patchOf((world) => world.fill(box([0, 0, 0], [320, 320, 320]), RED)).length).toBeLessThan(8000);
  });

  test('of version 1 keeps applying', () => {
    const { world, blocks } = standardWorld();
    world.applyPatch(
      Buffer.from(
        '565850017084d1cb03030573746f6e6502c881800804217b226e616d65223a2266656e6365222c226c6971756964223a227761746572227d0201000001ff10020180ef0100000001e0100406019eef01',
        'hex',
      ),
    );
    expect([world.get(-1, 2, 3), world.get(0, 2, 3), world.get(1, 2, 3)]).toEqual([
      blocks.stone,
      RED,
      world.variant(blocks.fence, { liquid: blocks.water }),
    ]);
  });

  test('is refused whole if any byte is wrong or missing', () => {
    const world = new World();
    for (let at = 0; at < patch.length; at++) {
      for (const bytes of [patch.slice(0, at), patch.with(at, patch[at] ^ 4)]) {
        expect(() => world.applyPatch(bytes)).toThrow(expect.objectContaining({ name: 'VoxelightError' }));
      }
    }
    expect([world.blockTypes(), world.boundsIn(box([0, -9, -9], [64, 9, 9]))]).toEqual([[], null]);
  });

  test('defines no block that none of its cells holds', () => {
    const { world } = standardWorld();
    const { count } = world.blocks;
    const names = ['unheard-of', { name: 'stone', front: '+x' }, { name: 'stone', front: '-x' }];
    const guards = { within: box([0, 0, 0], [32, 32, 32]), maxCells: 1, standIns: false };
    world.applyPatch(patchBytes(names, []), guards);
    expect(world.blocks.count).toBe(count);
    world.applyPatch(patchBytes(names, [[[0, 0, 0], (run) => (run(2, 1), run(0, 32 ** 3 - 1))]]), guards);
    expect([world.blocks.count, world.describeVariant(world.get(0, 0, 0)).front]).toEqual([count + 1, '+x']);
  });

  test.each([
    ['limit-exceeded', new Uint8Array(2 ** 26 + 1), {}],
    ['newer-file', patch.with(3, 2), {}],
    ['limit-exceeded', patch, { maxCells: 100 }],
    ['invalid-coordinate', patch, { within: box([0, -9, -9], [34, 9, 9]) }],
    ['unknown-voxel', patch, { standIns: false }],
  ])('past a limit gives %s, and changes nothing', (code, bytes, options) => {
    const world = new World();
    expect(() => world.applyPatch(bytes, options)).toThrow(expect.objectContaining({ code }));
    expect([world.blockTypes(), world.get(30, 0, 0)]).toEqual([[], AIR]);
    world.applyPatch(patch, { within: box([26, -4, -4], [35, 5, 5]), maxCells: 257 });
    expect(world.blockOf(world.get(30, 0, 0)).name).toBe('stone');
  });
});
