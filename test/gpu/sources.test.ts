import { describe, expect, test, vi } from 'vitest';
import { AIR, downsample, rgb, World } from 'voxelight';
import { createRenderer, errors, MAGENTA, shoot } from '../support/gpu.js';
import { centerOf, countDifferent, countMagenta, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, standardWorld } from '../support/worlds.js';

const [RED, GREEN] = [rgb(220, 0, 0), rgb(0, 200, 0)];
const ON_MAGENTA = { background: MAGENTA, fog: false };
const FROM_ABOVE = [
  [0.5, 20, 0.6],
  [0.5, 0, 0.5],
];
const filled = (voxel) => ({ palette: [voxel], indices: new Uint8Array(32 ** 3) });
const chunkBox = ({ x, y, z }) => box([x * 32, y * 32, z * 32], [x * 32 + 32, y * 32 + 32, z * 32 + 32]);

/** Serves another world's cells, and makes its coarse levels from them. */
function sourceOf(truth, bounds, levels = 1) {
  const load = ({ level, x, y, z }) =>
    level === 0
      ? truth.read(chunkBox({ x, y, z }))
      : downsample(
          truth,
          cellsIn(box([0, 0, 0], [2, 2, 2])).map(([dx, dy, dz]) =>
            load({ level: level - 1, x: x * 2 + dx, y: y * 2 + dy, z: z * 2 + dz }),
          ),
        );
  return { bounds, levels, load };
}

describe('a source', () => {
  test.each([
    [1, 400],
    [3, 32],
  ])('with %d levels gives the picture that the same cells give as edits', async (levels, detailDistance) => {
    const [{ world: truth, blocks }, { world }] = [standardWorld(), standardWorld()];
    truth.fill(box([-64, -6, -64], [64, 0, 64]), blocks.grass);
    truth.fill(box([-9, 8, -40], [9, 9, 3]), blocks.planks);
    truth.set(0, 0, -2, blocks.lamp);
    world.setSource(sourceOf(truth, box([-64, -6, -64], [64, 9, 64]), levels));
    const [actual, expected] = await Promise.all(
      [world, truth].map(async (each) =>
        shoot(await createRenderer(each, { detailDistance, viewDistance: 128, ...ON_MAGENTA }), [4, 5, 14], [0, 1, -9]),
      ),
    );
    expect([countMagenta(actual, [0, 0.6, 1, 1]), countDifferent(actual, expected)]).toEqual([0, 0]);
  });

  test('is asked nearest first, and what the camera has left is aborted or freed', async () => {
    const [world, requests] = [new World(), []];
    let answers = false;
    const load = (chunk, signal) => (requests.push({ chunk, signal }), answers ? filled(GREEN) : new Promise(() => {}));
    world.setSource({ bounds: box([-9999, -32, -9999], [9999, 0, 9999]), concurrency: 9, levels: 2, load });
    const renderer = await createRenderer(world, { detailDistance: 64 });
    renderer.camera.lookAt([16, 5, 16], [0, 0, 0]);
    renderer.render();
    await vi.waitFor(() => expect(requests.length).toBe(9));
    expect(requests.map(({ chunk: { level, x, z } }) => level + Math.abs(x) + Math.abs(z))).toEqual([
      0, 1, 1, 1, 1, 2, 2, 2, 2,
    ]);
    answers = true;
    await shoot(renderer, [5016, 5, 16], [0, 0, 0]);
    expect(requests.filter(({ signal }) => signal.aborted)).toEqual(requests.slice(0, 9));
    const [{ chunks }, held] = [await renderer.stats(), world.terrain.size];
    await shoot(renderer, [5016 - 128 * 20, 5, 16], [0, 0, 0]);
    expect([
      (await renderer.stats()).chunks,
      world.terrain.size,
      world.isLoaded(box([5016, -1, 16], [5017, 0, 17])),
    ]).toEqual([chunks, held, false]);
  });

  test('that fails in one place leaves the rest on screen, lets the view settle, and fills in when it can', async () => {
    const world = new World();
    let isBroken = true;
    const load = async ({ x, z }) =>
      isBroken && x === 0 && z === 0 ? Promise.reject(new Error('503')) : filled(GREEN);
    world.setSource({ bounds: box([-64, -32, -64], [64, 0, 64]), load });
    const renderer = await createRenderer(world, ON_MAGENTA);
    expect(countMagenta(await shoot(renderer, [16, 60, 16.1], [16, 0, 16]), [0.48, 0.48, 0.52, 0.52])).toBeGreaterThan(
      0,
    );
    expect([errors.splice(0).map(({ code }) => code), (await renderer.stats()).chunks]).toEqual([
      ['source-failed'],
      15,
    ]);
    isBroken = false;
    await vi.waitFor(async () => expect(centerOf(await renderer.capture())[1]).toBeGreaterThan(150), {
      timeout: 20_000,
    });
  });

  test('is replaced by invalidate with no frame that shows a gap', async () => {
    const world = new World();
    let ground = GREEN;
    const slowly = (cells) => new Promise((resolve) => setTimeout(resolve, Math.random() * 60, cells));
    world.setSource({ bounds: box([-64, -32, -64], [64, 0, 64]), concurrency: 2, load: () => slowly(filled(ground)) });
    const renderer = await createRenderer(world, ON_MAGENTA);
    await shoot(renderer, ...FROM_ABOVE);
    ground = RED;
    world.invalidate(box([-99, -99, -99], [99, 99, 99]));
    for (let frame = 0; frame < 12; frame++) expect(countMagenta(await renderer.capture())).toBe(0);
    expect(Math.max(...pixelsIn(await shoot(renderer, ...FROM_ABOVE)).map(([, green]) => green))).toBeLessThan(40);
  });

  test.each([undefined, box([-999, -320, -999], [999, 64, 999])])(
    'keeps a cavern dark whose roof is out of range, and the land above it lit (%j)',
    async (bounds) => {
      const world = new World();
      world.setSource({ bounds, load: ({ y }) => (y === -1 || y < -6 ? filled(GREEN) : null) });
      const renderer = await createRenderer(world, { detailDistance: 32, timeOfDay: 12, fog: false });
      const cell = box([0, -192, 0], [1, -191, 1]);
      expect((await renderer.readLight(cell))[3]).toBe(0);
      expect(centerOf(await shoot(renderer, [0.5, -185, 0.6], [0.5, -192, 0.5]))[1]).toBeLessThan(40);
      expect((await renderer.readLight(cell))[3]).toBe(0);
      expect(centerOf(await shoot(renderer, [0.5, 3, 0.6], [0.5, 0, 0.5]))[1]).toBeGreaterThan(150);
    },
  );
});

test('a large write is spread over frames, nearest first, while a small edit shows at once and a capture has it all', async () => {
  const world = new World();
  const renderer = await createRenderer(world, ON_MAGENTA);
  await shoot(renderer, ...FROM_ABOVE);
  const region = box([-256, -32, -256], [256, 0, 256]);
  world.write(region, { palette: [GREEN, AIR], indices: new Uint8Array(512 * 512 * 32) });
  const uploaded = ({ x, y, z }) => renderer.engine.gpuWorld.store.get(0, x, y, z) !== undefined;
  for (const x of [7, 6]) {
    world.set(x * 32, 0, 250, RED);
    renderer.render();
    expect([uploaded({ x, y: 0, z: 7 }), uploaded({ x: 0, y: -1, z: 0 }), uploaded({ x: -8, y: -1, z: -8 })]).toEqual([
      true,
      true,
      false,
    ]);
  }
  expect((await renderer.stats()).chunks).toBeLessThan(100);
  await renderer.capture();
  expect((await renderer.stats()).chunks).toBe(258);
});
