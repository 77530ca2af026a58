import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { readWorld, writeWorld } from 'voxelight/formats';
import { contentOf, FIXTURE_METADATA, fixtureWorld } from '../support/fixture-world.js';
import { applyEdit, arbitraryEdits, box, mixedVoxels, standardWorld } from '../support/worlds.js';

const FIXTURE = readFileSync('test/fixtures/world-v1.voxelight');

function restored(bytes, world = new World()) {
  readWorld(bytes).restore(world);
  return world;
}

test('any edits come back, in a world whose blocks are defined in another order', () => {
  const property = fc.property(arbitraryEdits(34, { maxLength: 6 }), (edits) => {
    const { world, blocks } = standardWorld();
    for (const edit of edits) applyEdit(world, edit, mixedVoxels(blocks), 34);
    const other = new World();
    for (const name of Object.keys(blocks).reverse()) other.defineBlock({ name });
    expect(contentOf(restored(writeWorld(world), other))).toEqual(contentOf(world));
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('a file of version 1 opens whole', async () => {
  const world = standardWorld().world;
  world.setTerrain({ column: (x, z, out) => out.fillTo(99, rgb(9, 9, 9)) });
  expect(contentOf(restored(FIXTURE, world))).toEqual(contentOf(fixtureWorld()));
  expect(readWorld(FIXTURE).metadata).toEqual(FIXTURE_METADATA);
  await world.load(box([0, 0, 0], [9, 30, 9]));
  expect([1, 4, 5].map((x) => world.get(x, 20, 1))).toEqual([rgb(10, 20, 30), AIR, rgb(9, 9, 9)]);
});

test('an unknown block is kept through another save, and can be defined later', () => {
  const world = restored(writeWorld(restored(FIXTURE)));
  const standIn = world.get(0, 5, 0);
  expect(world.defineBlock({ name: 'retired block', color: [1, 2, 3] })).toBe(standIn);
  expect(world.blockOf(standIn).color).toEqual([1, 2, 3, 255]);
});

test('every truncation and every changed byte is refused', () => {
  for (let at = 0; at < FIXTURE.length; at++) {
    expect(() => readWorld(FIXTURE.subarray(0, at))).toThrow(expect.objectContaining({ code: 'truncated-file' }));
    expect(() => readWorld(FIXTURE.map((byte, index) => (index === at ? byte ^ 16 : byte)))).toThrow(
      expect.objectContaining({ name: 'VoxelightError' }),
    );
  }
});

test('a newer file says so', () => {
  expect(() => readWorld(Uint8Array.from(FIXTURE).with(4, 3))).toThrow(
    expect.objectContaining({ code: 'newer-file', message: expect.stringMatching(/format 3/) }),
  );
});
