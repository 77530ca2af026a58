import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { createLandscape } from 'voxelight/landscape';
import { box, cellsIn, fingerprint, seeded, standardWorld } from '../support/worlds.js';

const [RED, GREEN, BLUE] = [rgb(255, 0, 0), rgb(0, 255, 0), rgb(0, 0, 255)];
const FLAT = { column: (x, z, out) => out.fillTo(5, RED) };
const CHUNK = box([0, 0, 0], [32, 32, 32]);

test('cells follow the runs, whatever they are', async () => {
  const run = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.constantFrom(AIR, RED, GREEN, BLUE));
  const property = fc.asyncProperty(fc.array(fc.array(run), { minLength: 1, maxLength: 5 }), async (kinds) => {
    const runsAt = (x, z) => kinds[Math.abs(x * 3 + z) % kinds.length];
    const world = new World();
    world.setTerrain({ column: (x, z, out) => runsAt(x, z).forEach(([top, voxel]) => out.fillTo(top, voxel)) });
    const region = box([-3, -50, -3], [3, 50, 3]);
    await world.load(region);
    const expected = (x, y, z) => runsAt(x, z).find(([top]) => y < top)?.[1] ?? AIR;
    expect(cellsIn(region).find((cell) => world.get(...cell) !== expected(...cell))).toBeUndefined();
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('there is no height limit, and uniform layers hold no cells', async () => {
  const world = new World();
  world.setTerrain({ column: (x, z, out) => out.fillTo(1e9, RED) });
  await world.load(box([0, 1e9 - 1, 0], [1, 1e9 + 1, 1]));
  await world.load(box([0, -1e9, 0], [1, 1 - 1e9, 1]));
  expect([world.get(0, 1e9 - 1, 0), world.get(0, 1e9, 0), world.get(0, -1e9, 0)]).toEqual([RED, AIR, RED]);
  expect(world.chunkAt(0, -1e9 / 32, 0).data.length).toBe(0);
});

test('edits made before loading win, and survive unloading', async () => {
  const world = new World();
  world.setTerrain(FLAT);
  world.set(1, 1, 1, AIR);
  world.set(2, 1, 1, GREEN);
  const row = () => [0, 1, 2].map((x) => world.get(x, 1, 1));
  for (let round = 0; round < 2; round++) {
    expect([world.isLoaded(CHUNK), row()]).toEqual([false, [AIR, AIR, GREEN]]);
    await world.load(CHUNK);
    expect([world.isLoaded(CHUNK), row()]).toEqual([true, [RED, AIR, GREEN]]);
    world.unload(CHUNK);
    expect(world.terrain.size).toBe(0);
  }
});

test("the demo's seed gives the same world in any load order, and another seed gives another", async () => {
  const region = box([-96, -64, -32], [-32, 32, 32]);
  const cells = cellsIn(region);
  const generate = async (seed, shuffle) => {
    const { world, blocks } = standardWorld();
    world.setTerrain(createLandscape(seed, blocks));
    const random = seeded(shuffle);
    const corners = cells.filter((cell) => cell.every((value) => value % 32 === 0)).map((cell) => [random(), cell]);
    for (const [, min] of corners.sort((a, b) => a[0] - b[0]))
      await world.load(
        box(
          min,
          min.map((value) => value + 1),
        ),
      );
    return cells.map((cell) => world.get(...cell));
  };
  const first = await generate('a', 1);
  expect(new Set(first).size).toBeGreaterThan(6);
  expect((await generate('a', 2)).join()).toBe(first.join());
  expect((await generate('b', 1)).join()).not.toBe(first.join());
});

test('on the main thread, generation gives the thread back as it goes', async () => {
  const world = new World();
  let columns = 0;
  world.setTerrain({ column: () => columns++ }, { sliceMilliseconds: 0.1 });
  const seen = new Set();
  const timer = setInterval(() => seen.add(columns));
  await world.load(box([0, 0, 0], [256, 1, 256]));
  clearInterval(timer);
  expect(seen.size).toBeGreaterThan(10);
});

describe('a bad generator gives an error that names the place, and the rest keeps working', () => {
  const at = (misbehave) => ({ column: (x, z, out) => (x === 3 && z === 4 ? misbehave(out) : out.fillTo(5, RED)) });
  const fail = () => JSON.parse('{');
  const runAway = (out) => Array.from({ length: 1e6 }, (_, y) => out.fillTo(y, RED));
  test.each([
    ['throws', at(fail), /column failed at x = 3, z = 4.*JSON/],
    ['gives NaN', at((out) => out.fillTo(NaN, RED)), /x = 3, z = 4.*NaN/],
    ['gives no voxel', at((out) => out.fillTo(1, 99)), /x = 3, z = 4.*99 is not/],
    ['runs away', at(runAway), /x = 3, z = 4.*more than/],
    ['is async', at(async () => {}), /x = 3, z = 4.*promise/],
    [
      'decorates badly',
      { ...FLAT, decorate: (chunk) => chunk.set(0.5, 0, 0, RED) },
      /decorate failed.*\[0, 0, 0\].*0\.5/,
    ],
  ])('%s', async (_, terrain, cause) => {
    const world = new World();
    const errors = [];
    world.on('error', (error) => errors.push(error));
    world.setTerrain(terrain);
    await expect(world.load(CHUNK)).rejects.toThrow(cause);
    expect(errors).toMatchObject([{ code: 'terrain-failed' }]);
    expect(world.get(9, 0, 9)).toBe(RED);
  });
});

test('createLandscape gives the land that it gave at df3fb20, on which saved edits lie', async () => {
  const { world, blocks } = standardWorld();
  const region = box([-96, -48, -64], [32, 48, 32]);
  world.setTerrain(createLandscape('voxelight', blocks));
  await world.load(region);
  expect(fingerprint(world, region)).toBe(1587004461);
});
