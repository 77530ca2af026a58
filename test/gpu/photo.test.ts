import { describe, expect, test } from 'vitest';
import { AIR, Model, Renderer, rgb, World } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { toLinear, tracePixel } from '../oracles/path-tracer.js';
import { adopt, createRenderer, expectReference, shoot } from '../support/gpu.js';
import { averageOf, countDifferent, distance, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, gameWorld, seeded } from '../support/worlds.js';

const WHITE = rgb(255, 255, 255);
const TO_SUN = [0.48, 0.8, 0.36];
const STUDIO = { lighting: 'studio', sunDirection: TO_SUN, background: [0, 0, 0] };

/** A corner with a red wall and a green one, and a block under a shelf. */
async function corner(options = {}) {
  const world = new World();
  world.fill(box([0, -1, 0], [12, 0, 12]), rgb(210, 210, 210));
  world.fill(box([-1, 0, 0], [0, 8, 12]), rgb(210, 40, 40));
  world.fill(box([0, 0, -1], [12, 8, 0]), rgb(40, 200, 60));
  world.fill(box([3, 0, 3], [6, 3, 6]), rgb(200, 200, 120));
  world.fill(box([0, 5, 0], [5, 6, 5]), rgb(200, 200, 200));
  const renderer = await createRenderer(world, { size: [48, 32], ...STUDIO, ...options });
  renderer.camera.lookAt([11, 5, 12], [3, 2, 3]);
  return renderer;
}

const meanSquare = (a, b) => a.data.reduce((sum, value, at) => sum + (value - b.data[at]) ** 2, 0) / a.data.length;

test('a white furnace keeps its energy: white things in even light cannot be seen', async () => {
  const [world, random] = [new World(), seeded(2)];
  for (const cell of cellsIn(box([-4, -4, -4], [4, 4, 4]))) if (random() < 0.3) world.set(...cell, WHITE);
  // At dusk there is no direct light, and the sky gives 0.13, 0.12 and 0.2.
  const options = { sunDirection: [Math.sqrt(1 - 0.06 ** 2), -0.06, 0], background: [101, 97, 124], fog: false };
  const renderer = await createRenderer(world, { size: [24, 24], ...options });
  renderer.camera.lookAt([7, 6, 9], [0, 0, 0]);
  const take = (bounces) => pathTrace(renderer, { samples: 64, bounces, denoise: false });
  const pixels = pixelsIn(await take(64));
  expect(distance(averageOf(pixels), options.background)).toBeLessThan(1);
  expect(Math.max(...pixels.map((pixel) => distance(pixel, options.background)))).toBeLessThan(4);
  // Without bounces, the hollows lose light.
  expect(averageOf(pixelsIn(await take(0)))[2]).toBeLessThan(options.background[2] - 3);
});

test('a small scene converges to the picture of a plain CPU path tracer', async () => {
  const renderer = await corner();
  const image = await pathTrace(renderer, { samples: 256, bounces: 3, denoise: false });
  const light = { sky: 0.4, sun: 0.67, toSun: TO_SUN, radius: 0.22, bounces: 3, samples: 800 };
  const errors = cellsIn(box([0, 0, 0], [8, 6, 1])).flatMap(([column, row]) => {
    const [x, y] = [3 + column * 6, 3 + row * 5];
    const rayAt = (across, down) => renderer.camera.rayAt((x + across) / 48, (y + down) / 32, 1.5);
    return tracePixel(renderer.world, rayAt, light).map(
      (exact, channel) => toLinear(pixelAt(image, x, y)[channel]) - exact,
    );
  });
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.035);
  expect(Math.abs(errors.reduce((sum, error) => sum + error) / errors.length)).toBeLessThan(0.003);
});

test('four times the samples at least halve the noise, and the denoiser lowers it', async () => {
  const renderer = await corner();
  const take = (samples, denoise = false) => pathTrace(renderer, { samples, denoise });
  const truth = await take(512);
  const noiseOf = async (...options) => Math.sqrt(meanSquare(await take(...options), truth));
  const [few, more] = [await noiseOf(8), await noiseOf(32)];
  expect(more).toBeLessThan(few * 0.53);
  expect(await noiseOf(8, true)).toBeLessThan(few);
});

test('a photo repeats exactly, with previews or without, and tells its progress', async () => {
  const renderer = await corner();
  const [shares, previews] = [[], []];
  const onProgress = (share) => shares.push(share);
  const first = await pathTrace(renderer, { samples: 12, onProgress, onPreview: (image) => previews.push(image) });
  expect(countDifferent(await pathTrace(renderer, { samples: 12 }), first)).toBe(0);
  expect([shares.at(-1), previews.length]).toEqual([1, 4]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test('an abort rejects it, and bad options are named', async () => {
  const [renderer, controller] = [await corner(), new AbortController()];
  const taking = pathTrace(renderer, {
    samples: 60_000,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(taking).rejects.toMatchObject({ name: 'AbortError' });
  await expect(pathTrace(renderer, { samples: 0 })).rejects.toThrow(/samples must be/);
  await expect(pathTrace(renderer, { width: 9000 })).rejects.toThrow(/width must be/);
  await expect(pathTrace({})).rejects.toThrow(/takes a Renderer/);
});

test.each([true, false])(
  'a photo stays the same while the world moves on (and the device is lost: %s)',
  async (isLost) => {
    const steady = await corner();
    const flat = (...color) => ({ width: 1, height: 1, data: Uint8Array.of(...color, 255) });
    steady.world.defineTexture('paint', flat(0, 255, 0));
    steady.world.fill(box([2, 1, 2], [4, 3, 4]), steady.world.defineBlock({ name: 'painted', texture: 'paint' }));
    const expected = await pathTrace(steady, { samples: 8 });
    expect(pixelsIn(expected).filter(([red, green]) => green > red + 80).length).toBeGreaterThan(10);
    const renderer = adopt(
      await Renderer.create({ canvas: new OffscreenCanvas(48, 32), world: steady.world, ...STUDIO }),
    );
    renderer.camera.lookAt([11, 5, 12], [3, 2, 3]);
    const { device } = renderer;
    let hasMovedOn = false;
    const moveOn = () => {
      if (hasMovedOn) return;
      hasMovedOn = true;
      steady.world.fill(box([4, 1, 4], [7, 4, 7]), rgb(0, 0, 255));
      steady.world.replaceTexture('paint', flat(255, 0, 255));
      renderer.camera.lookAt([9, 9, 9], [0, 0, 0]);
      renderer.configure({ exposure: 3 });
      if (isLost) device.destroy();
      else renderer.start();
    };
    const image = await pathTrace(renderer, { samples: 8, onProgress: moveOn, onPreview() {} });
    expect(renderer.device !== device).toBe(isLost);
    expect(countDifferent(image, expected)).toBe(0);
  },
);

test('the lens blurs what is out of focus, and the ground shows only a shadow', async () => {
  const world = new World();
  world.fill(box([-1, 0, -1], [1, 2, 1]), WHITE);
  const renderer = await createRenderer(world, { size: [48, 32], ...STUDIO, background: [0, 0, 0, 0] });
  renderer.camera.lookAt([0, 7, 0.01], [0, 0, 0]);
  const alphasWith = async (options) => (await pathTrace(renderer, options)).data.filter((_, at) => at % 4 === 3);
  const partly = (alphas) => alphas.filter((alpha) => alpha > 25 && alpha < 245).length;
  const sharp = await alphasWith({ aperture: 2 });
  expect(partly(await alphasWith({ aperture: 2, focusDistance: 50 }))).toBeGreaterThan(partly(sharp) * 3);
  renderer.configure({ ground: true });
  const shadowed = await alphasWith({});
  expect([shadowed.at(-1) < 8, shadowed[12 * 48 + 18] > 60]).toEqual([true, true]);
});

test('far rings are in a photo where they are in a frame', async () => {
  const world = new World();
  world.setTerrain({ column: (x, z, out) => out.fillTo(x > 512 && z > 0 ? 128 : 0, rgb(x > 512 ? 220 : 0, 90, 0)) });
  const options = { size: [48, 32], detailDistance: 32, viewDistance: 1024, fog: false, ...STUDIO };
  const renderer = await createRenderer(world, options);
  const frame = pixelsIn(await shoot(renderer, [0, 90, 0], [512, 60, 0]));
  const photo = pixelsIn(await pathTrace(renderer, { samples: 8 }));
  const isRed = ([red]) => red > 100;
  expect(frame.filter(isRed).length).toBeGreaterThan(100);
  // A photo is antialiased and this frame is not, so only pixels away from an edge must agree.
  const isInside = (at) => [-48, -1, 1, 48].every((step) => isRed(frame[at + step] ?? frame[at]) === isRed(frame[at]));
  expect(frame.filter((pixel, at) => isInside(at) && isRed(pixel) !== isRed(photo[at]))).toEqual([]);
});

describe('in a room at night', () => {
  /** A white room with a window at z = −3, and one lamp. */
  async function photoOf(lampOf, cell, eye, target) {
    const { world, blocks } = gameWorld();
    world.fill(box([-4, -1, -3], [4, 4, 4]), rgb(200, 200, 200));
    world.fill(box([-3, 0, -2], [3, 3, 3]), AIR);
    world.fill(box([0, 1, -3], [3, 3, -2]), blocks.glass);
    world.set(...cell, lampOf(world, blocks));
    const renderer = await createRenderer(world, { size: [64, 64], timeOfDay: 0, background: [0, 0, 0], fog: false });
    renderer.camera.fov = 30;
    renderer.camera.lookAt(eye, target);
    const image = await pathTrace(renderer, { samples: 20 });
    const reds = pixelsIn(image).map(([red]) => red);
    /** How far each pixel is from the mean of those two steps to either side. A smooth gradient gives 0. */
    const bumps = reds.flatMap((red, at) =>
      at % 64 >= 2 && at % 64 < 62 ? Math.abs(red - (reds[at - 2] + reds[at + 2]) / 2) : [],
    );
    return { color: averageOf(pixelsIn(image)), bumps };
  }
  const AT_WALL = [
    [-2, 0, -2],
    [-1.5, 1.6, 1],
    [-1.5, 1.6, -2],
  ];

  test('a torch lights the wall beside it evenly, and in its own colour', async () => {
    const { color, bumps } = await photoOf((_, { torch }) => torch, ...AT_WALL);
    expect(color[0]).toBeGreaterThan(color[1] + 25);
    expect(color[1]).toBeGreaterThan(color[2] + 25);
    expect(bumps.filter((bump) => bump > 10).length).toBeLessThan(20);
  });

  test('an invisible lamp gives light too', async () => {
    const light = (world) => world.defineBlock({ name: 'light', model: [], solid: false, light: [0, 15, 0] });
    const { color } = await photoOf(light, ...AT_WALL);
    expect(color[1]).toBeGreaterThan(color[0] + 100);
  });

  test('the window mirrors the room without fireflies', async () => {
    const { bumps } = await photoOf((_, { lamp }) => lamp, [-3, 0, 2], [1.5, 1.5, -0.6], [1.5, 1.5, -2]);
    expect(bumps.filter((bump) => bump > 20).length).toBeLessThan(bumps.length / 60);
  });
});

test('textures, shapes, glass, water, metal, lamps and props', async () => {
  const { world, blocks } = gameWorld();
  const gold = world.defineBlock({ name: 'gold', color: [255, 205, 90], metalness: 1, roughness: 0.15 });
  const model = new Model([4, 6, 4]);
  model.fill(box([0, 0, 0], model.size), rgb(60, 120, 230));
  model.fill(box([1, 2, 0], [3, 4, 4]), AIR);
  world.fill(box([-6, -2, -4], [6, 0, 5]), blocks.planks);
  world.fill(box([-6, 0, -4], [6, 4, -3]), blocks.bricks);
  world.fill(box([-1, -1, 1], [4, 0, 4]), blocks.water);
  world.fill(box([1, 0, -2], [3, 2, 0]), gold);
  world.fill(box([-4, 0, 1], [-3, 2, 3]), blocks.redGlass);
  [blocks.lamp, blocks.stairsEast, blocks.poppy, blocks.leaves].forEach((voxel, at) => world.set(at - 4, 0, -2, voxel));
  world.addProp(model, { position: [4, 0, -1], scale: 0.3, rotation: [0, 0.3, 0, 0.95] });
  const renderer = await createRenderer(world, { size: [192, 108], timeOfDay: 17.2 });
  renderer.camera.fov = 45;
  renderer.camera.lookAt([2, 4.5, 9], [0, 0, 0]);
  const image = await pathTrace(renderer, { samples: 12 });
  await expectReference('photo', image);
});
