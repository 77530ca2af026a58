import { afterEach, expect, test, vi } from 'vitest';
import { AIR, downsample, rgb, World } from 'voxelight';
import { Walker } from 'voxelight/controls';
import { box, standardWorld } from '../support/worlds.js';

const [RED, GREEN] = [rgb(200, 0, 0), rgb(0, 200, 0)];
const ONE_CELL = box([0, 0, 0], [1, 1, 1]);
const filled = (voxel) => ({ palette: [voxel], indices: new Uint8Array(32 ** 3) });

/** A source that answers only when the test says so. */
function manualWorld(options = {}) {
  const [world, requests] = [new World(), []];
  world.setSource({
    ...options,
    load: (chunk, signal) => new Promise((resolve) => requests.push({ chunk, signal, resolve })),
  });
  return { world, requests, asked: (count) => vi.waitFor(() => expect(requests.length).toBe(count)) };
}

afterEach(() => vi.useRealTimers());

test('load asks for just the chunks within the box and the bounds, and all beyond the bounds is air', async () => {
  const [world, asked] = [new World(), []];
  world.setSource({
    bounds: box([-5, 0, 0], [40, 8, 8]),
    load: async (chunk) => (asked.push(chunk), chunk.x === 0 ? null : filled(RED)),
  });
  world.set(-2, 0, 0, GREEN);
  await world.load(box([-99, -99, -99], [99, 99, 99]));
  expect(asked).toEqual([-1, 0, 1].map((x) => ({ level: 0, x, y: 0, z: 0 })));
  expect([-6, -5, -2, 0, 39, 40].map((x) => world.get(x, 0, 0))).toEqual([AIR, RED, GREEN, AIR, RED, AIR]);
});

test('a request is aborted when nobody wants it, and then no longer counts against the concurrency', async () => {
  const { world, requests, asked } = manualWorld({ concurrency: 1 });
  const loads = [ONE_CELL, box([32, 0, 0], [33, 1, 1])].map((region) => world.load(region));
  await asked(1);
  world.unload(ONE_CELL);
  await asked(2);
  world.setSource(null);
  await Promise.all(loads);
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

test.each([
  ['rejects', () => Promise.reject(new Error('no network')), /no network/],
  ['throws', () => expect.unreachable('broken'), /broken/],
  ['gives nothing', () => undefined, /give null/],
  ['gives too few cells', () => ({ palette: [RED], indices: new Uint8Array(9) }), /32768/],
  ['gives a bad index', () => ({ ...filled(RED), palette: [] }), /index 0/],
])('a source that %s gives an error event and no air, and is retried ever more slowly', async (_, fail, message) => {
  vi.useFakeTimers();
  const [world, times, errors] = [new World(), [], []];
  world.on('error', (error) => errors.push(error));
  world.setSource({ load: () => (times.push(Date.now()) <= 5 ? fail() : filled(RED)) });
  const refusal = expect(world.load(ONE_CELL)).rejects.toThrow(message);
  await vi.advanceTimersByTimeAsync(2500);
  await refusal;
  expect([world.isLoaded(ONE_CELL), errors.map(({ code }) => code)]).toEqual([false, ['source-failed']]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(world.get(0, 0, 0)).toBe(RED);
  const pauses = times.slice(1).map((time, index) => time - times[index]);
  expect(pauses.slice(1).map((pause, index) => pause > pauses[index] * 1.5)).toEqual([true, true, true, true]);
});

test('invalidate keeps the old chunk until the new has come, and drops an answer from before it', async () => {
  const { world, requests, asked } = manualWorld();
  const loading = world.load(ONE_CELL);
  await asked(1);
  requests[0].resolve(filled(RED));
  await loading;
  world.invalidate(ONE_CELL);
  await asked(2);
  world.invalidate(ONE_CELL);
  await asked(3);
  requests[1].resolve(null);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect([world.isLoaded(ONE_CELL), world.get(0, 0, 0)]).toEqual([true, RED]);
  requests[2].resolve(filled(GREEN));
  await world.load(ONE_CELL);
  expect(world.get(0, 0, 0)).toBe(GREEN);
});

test('a walker waits for the ground that has not come', async () => {
  const { world, requests, asked } = manualWorld({ bounds: box([0, 0, 0], [32, 32, 32]) });
  const walker = new Walker(world);
  walker.place([16, 33, 16]);
  const loading = world.load(box([0, 0, 0], [32, 64, 32]));
  await asked(1);
  walker.step(1);
  expect([walker.isWaiting, walker.position[1]]).toEqual([true, 33]);
  requests[0].resolve(filled(RED));
  await loading;
  walker.step(1);
  expect([walker.isOnGround, walker.position[1]]).toEqual([true, expect.closeTo(32)]);
});

test('downsample keeps the tops, drops plants, and leaves the water that they stood in', () => {
  const { world, blocks } = standardWorld();
  world.fill(box([32, 0, 0], [64, 1, 32]), blocks.stone);
  world.set(34, 1, 6, blocks.snow);
  world.set(40, 2, 0, blocks.poppy);
  world.set(42, 2, 0, world.variant(blocks.poppy, { liquid: blocks.water }));
  const { palette, indices } = downsample(
    world,
    Array(8)
      .fill(null)
      .with(1, world.read(box([32, 0, 0], [64, 32, 32]))),
  );
  const at = (x, y, z) => palette[indices[(y * 32 + z) * 32 + x]];
  expect([at(15, 0, 0), at(16, 0, 0), at(17, 0, 3), at(20, 1, 0), at(21, 1, 0)]).toEqual([
    AIR,
    blocks.stone,
    blocks.snow,
    AIR,
    blocks.water,
  ]);
  expect(downsample(world, Array(8).fill(null))).toBeNull();
});
