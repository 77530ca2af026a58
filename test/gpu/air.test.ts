import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { createRenderer, shoot } from '../support/gpu.js';
import { averageOf, centerOf, colorAt, countDifferent, pixelsIn } from '../support/pixels.js';
import { box, standardWorld } from '../support/worlds.js';

const BLACK = rgb(0, 0, 0);
const greensOf = (pixels) => pixels.map(([, green]) => green);
const spreadOf = (values) => Math.max(...values) - Math.min(...values);

describe('in a black hall', () => {
  function hall() {
    const world = new World();
    world.fill(box([-13, -1, -13], [13, 11, 13]), BLACK);
    world.fill(box([-12, 0, -12], [12, 10, 12]), AIR);
    return world;
  }
  const open = (world) =>
    createRenderer(world, { shadows: true, lightShafts: true, exposure: 16, sunDirection: [0.01, 1, 0] });
  const POSE = [[0, 5, 10], [0, 5, 0]]; // prettier-ignore

  test('a shaft shows where a ray to the sun gets out, and nowhere else', async () => {
    const world = hall();
    world.fill(box([-2, 10, -2], [2, 11, 2]), AIR);
    const renderer = await open(world);
    const image = await shoot(renderer, ...POSE);
    const [inShaft, beside] = [0, 6].map((x) => colorAt(renderer, image, [x, 5, 0])[1]);
    expect(inShaft).toBeGreaterThan(beside + 40);
    expect(beside).toBeLessThan(6);
    const photo = await pathTrace(renderer, { width: 32, height: 18, samples: 64, bounces: 1 });
    expect(Math.abs(colorAt(renderer, photo, [0, 5, 0])[1] - inShaft)).toBeLessThan(inShaft * 0.25);
    expect(colorAt(renderer, photo, [6, 5, 0])[1]).toBeLessThan(12);
    renderer.configure({ lightShafts: false });
    // What is left is the plain haze in front of the far wall, which the opening gives some sky light.
    expect(centerOf(await renderer.capture())[1]).toBeLessThan(inShaft / 2);
  });

  test('a lamp glows in the air, but not through a wall', async () => {
    const world = hall();
    world.set(-4, 5, 0, rgb(255, 255, 255, { glow: 15 }));
    world.fill(box([0, 0, -12], [1, 10, 12]), BLACK);
    const renderer = await open(world);
    const besideLamp = colorAt(renderer, await shoot(renderer, [-4, 5, 10], [-4, 5, 0]), [-4, 7, 0]);
    expect(besideLamp[1]).toBeGreaterThan(60);
    expect(centerOf(await shoot(renderer, [4, 5, 0.5], [-4, 5, 0.5]))[1]).toBeLessThan(6);
  });
});

test('the sun shines through the rim of a crown, and crowns differ', async () => {
  const { world, blocks } = standardWorld();
  world.fill(box([-40, 0, 0], [40, 12, 1]), blocks.leaves);
  const renderer = await createRenderer(world, { shadows: true, leafLight: true, fog: false, background: [0, 0, 0] });
  const greenWith = async (sunDirection) => {
    renderer.configure({ sunDirection });
    return averageOf(pixelsIn(await shoot(renderer, [0, 4, 6], [0, 7, 0]), [0.3, 0.3, 0.7, 0.7]))[1];
  };
  // In both cases, the face that shows is turned away from the sun.
  const backlit = await greenWith([0, 0.5, -1]);
  const photo = await pathTrace(renderer, { width: 32, height: 18, samples: 16, bounces: 1 });
  expect(Math.abs(averageOf(pixelsIn(photo, [0.3, 0.3, 0.7, 0.7]))[1] - backlit)).toBeLessThan(backlit * 0.2);
  world.fill(box([-40, 0, -4], [40, 30, -3]), BLACK);
  expect(backlit).toBeGreaterThan((await greenWith([0, 0.5, -1])) * 1.3);

  renderer.configure({ sunDirection: [0, 0.5, 1] });
  const image = await shoot(renderer, [0, 6, 36], [0, 6, 0]);
  const crowns = [0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75].map(
    (x) => averageOf(pixelsIn(image, [x, 0.42, x + 0.05, 0.58]))[1],
  );
  expect(spreadOf(crowns)).toBeGreaterThan(8);
});

describe('under water', () => {
  async function sea() {
    const { world, blocks } = standardWorld();
    world.fill(box([-48, -7, -48], [48, -6, 48]), rgb(230, 230, 230));
    world.fill(box([-48, -6, -48], [48, 0, 48]), blocks.water);
    return { world, renderer: await createRenderer(world, { shadows: true }) };
  }

  test("what is above shows inside Snell's window, and not beyond it", async () => {
    const { world, renderer } = await sea();
    renderer.configure({ shadows: false });
    const changeFrom = async (target, cells) => {
      const before = await shoot(renderer, [0, -4, 0], target);
      world.fill(cells, rgb(255, 0, 0));
      return countDifferent(await renderer.capture(), before, 12);
    };
    // The first is 70° from straight up, and the second 15°.
    expect(await changeFrom([0, 0, -11], box([-2, 1, -18], [2, 3, -16]))).toBe(0);
    expect(await changeFrom([0, 0, 1], box([-1, 3, 1], [1, 4, 3]))).toBeGreaterThan(50);
  });

  test('red fades first, and caustics move over a sunlit bed', async () => {
    const { renderer } = await sea();
    const image = await shoot(renderer, [0, -4, 0], [0, -6, -6]);
    const [near, far] = [-3, -25].map((z) => colorAt(renderer, image, [0, -6, z]));
    expect(near[1]).toBeGreaterThan(110);
    expect(far[0] / far[2]).toBeLessThan((near[0] / near[2]) * 0.8);

    const bed = await shoot(renderer, [0, -3, 0], [0, -6, -0.1]);
    expect(spreadOf(greensOf(pixelsIn(bed)))).toBeGreaterThan(30);
    renderer.time = 1;
    expect(countDifferent(await renderer.capture(), bed, 10)).toBeGreaterThan(2000);
    renderer.configure({ caustics: false });
    expect(spreadOf(greensOf(pixelsIn(await renderer.capture(), [0.3, 0.3, 0.7, 0.7])))).toBeLessThan(8);
  });
});

test.each([
  ['earth', ([red, , blue]) => blue > 150 && blue > red],
  ['nether', ([red, green, blue]) => red > 2 * green && red > 2 * blue],
  ['end', (color) => Math.max(...color) < 40],
])('the sky of the %s', async (sky, isRight) => {
  const renderer = await createRenderer(new World(), { sky });
  expect(averageOf(pixelsIn(await shoot(renderer, [0, 0, 0], [0, 0.3, -1])))).toSatisfy(isRight);
});

test('a wall against a low sun is a silhouette', async () => {
  const world = new World();
  world.fill(box([-60, -1, -60], [60, 0, 60]), rgb(70, 110, 50));
  world.fill(box([-30, 0, -2], [-28, 14, 30]), rgb(128, 128, 128));
  const renderer = await createRenderer(world, { quality: 'medium', timeOfDay: 17.4, size: [96, 54] });
  const image = await shoot(renderer, [10, 3, 0], [-30, 6, 0]);
  const [wall, sky] = [[-28, 7, 14], [-28, 7, -10]].map((point) => colorAt(renderer, image, point)[1]); // prettier-ignore
  expect(wall).toBeLessThan(40);
  expect(sky).toBeGreaterThan(150);
});
