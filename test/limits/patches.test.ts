import { expect, test } from 'vitest';
import { AIR, History, rgb, World } from 'voxelight';
import { testLimit } from '../support/limits.js';
import { patchBytes } from '../support/patches.js';
import { box } from '../support/worlds.js';

const CELLS = 32 ** 3;
const [RED, GREEN] = [rgb(200, 0, 0), rgb(0, 200, 0)];
const colorOfEntry = (entry) => rgb(entry & 255, (entry >> 8) & 255, entry >> 16);
const placeOf = (index) => [index & 255, 0, index >> 8];

/** Chunks that `cellCount` cells fill in order, each cell a run of its own. */
function singleCells(cellCount, entryOf) {
  return Array.from({ length: Math.ceil(cellCount / CELLS) }, (_, index) => [
    placeOf(index),
    (run) => {
      const count = Math.min(CELLS, cellCount - index * CELLS);
      for (let cell = 0; cell < count; cell++) run(entryOf(index * CELLS + cell) + 1, 1);
      if (count < CELLS) run(0, CELLS - count);
    },
  ]);
}

/** As on a server, which listens for changes and may want to take the patch back. */
function apply(bytes) {
  const [world, changes] = [new World(), []];
  world.on('change', (change) => changes.push(change));
  new History(world).transact(() => world.applyPatch(bytes));
  return { world, change: changes[0] };
}

testLimit("a patch's runs", {
  limit: 2 ** 25,
  build: (count) =>
    patchBytes(
      [RED, GREEN],
      singleCells(count, (cell) => cell & 1),
    ),
  read: apply,
  check: ({ world }) => expect([world.get(8190, 31, 127), world.get(8191, 31, 127)]).toEqual([RED, GREEN]),
  message: /2²⁵ runs/,
});

testLimit("a patch's palette", {
  limit: 2 ** 21,
  build: (length) =>
    patchBytes(
      Array.from({ length }, (_, entry) => colorOfEntry(entry)),
      singleCells(length, (cell) => cell),
    ),
  read: apply,
  check({ world, change }) {
    expect(world.get(2047, 31, 31)).toBe(colorOfEntry(2 ** 21 - 1));
    expect(change.patch().length).toBeGreaterThan(8 * 2 ** 21);
  },
  message: /2²¹ different voxels/,
});

testLimit("a patch's chunks", {
  limit: 2 ** 16,
  build: (length) =>
    patchBytes(
      [RED],
      Array.from({ length }, (_, index) => [placeOf(index), (run) => (run(1, 2048), run(0, CELLS - 2048))]),
    ),
  read: apply,
  check: ({ world }) => expect([world.get(8191, 1, 8191), world.get(8191, 2, 8191)]).toEqual([RED, AIR]),
  message: /65,536 chunks/,
});

test('a palette of more names than a world has blocks is refused', () => {
  expect(() => apply(patchBytes(Array(2 ** 16).fill({ name: 'a' }), []))).toThrow(/more blocks than a world holds/);
});

testLimit("a fill's chunks", {
  limit: 256,
  build: (depth) => box([0, 0, 0], [8192, 512, depth * 32]),
  read(region) {
    const world = new World();
    world.fill(region, RED);
    return world;
  },
  check: (world) => expect(world.get(8191, 511, 8191)).toBe(RED),
  message: /at most 1048576/,
});
