import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { Profiler } from 'voxelight/profiler';
import { createRenderer, frames, renderFrame, shoot } from '../support/gpu.js';
import { averageOf, colorAt, countDifferent, distance, pixelsIn } from '../support/pixels.js';
import { PLASTER, room } from '../support/rooms.js';
import { box } from '../support/worlds.js';

const SIZE = [128, 96];

/** The mean colour of each square of `side` pixels. */
function blocksOf({ width, height, data }, side) {
  const sums = new Float64Array((width / side) * (height / side) * 3);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const block = Math.floor(pixel / width / side) * (width / side) + Math.floor((pixel % width) / side);
    for (let channel = 0; channel < 3; channel++) sums[block * 3 + channel] += data[pixel * 4 + channel] / side ** 2;
  }
  return sums;
}

/** The mean difference between two pictures, as a fraction of the second one's brightness. */
function differenceOf(image, reference, side = 4) {
  const [own, other] = [
    blocksOf(image, (side * image.width) / SIZE[0]),
    blocksOf(reference, (side * reference.width) / SIZE[0]),
  ];
  return (
    own.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / other.reduce((sum, value) => sum + value)
  );
}

const brightestOf = (image) => Math.max(...pixelsIn(image).map((pixel) => Math.max(...pixel)));

async function inRoom(light, perMetre, options = {}) {
  const { world, pose, settings, window } = room(light, perMetre);
  const renderer = await createRenderer(world, { size: SIZE, ...settings, ...options });
  return { world, window, renderer, pose, image: await shoot(renderer, ...pose) };
}

describe.each([1, 10])('a room with %d voxels to the metre', (perMetre) => {
  test.each(['sun', 'sky', 'lamp'])('that is lit by the %s looks like its photo', async (light) => {
    const { renderer, image } = await inRoom(light, perMetre);
    const photo = await pathTrace(renderer, { width: 32, height: 24, samples: 256, bounces: 8, denoise: false });
    renderer.configure({ bounceLight: false });
    const flooded = differenceOf(await renderer.capture(), photo);
    expect(differenceOf(image, photo)).toBeLessThan(0.15);
    expect(flooded).toBeGreaterThan(0.15);
  });

  test('stays black while it is sealed, even to an adapted eye', async () => {
    const { renderer, image } = await inRoom('sealed', perMetre, { autoExposure: true });
    expect(brightestOf(image)).toBe(0);
    // Haze has a least density, which 32 times the exposure just brings out over 100 blocks.
    renderer.configure({ lightShafts: true, fog: true, exposure: 1 });
    expect(brightestOf(await renderer.capture())).toBeLessThan(5);
  });
});

test('the ceiling takes the colour of the sunlit floor, and stained glass tints the sun', async () => {
  const { world, window, renderer, image } = await inRoom('sun', 1, { exposure: 2 });
  const [red, , blue] = colorAt(renderer, image, [-1.5, 4, -3]);
  expect(red).toBeGreaterThan(blue * 1.25);

  world.fill(box([-4, -1, -4], [4, 0, 4]), PLASTER);
  world.fill(box(window.min, window.max.with(2, 0)), rgb(40, 90, 255, { alpha: 200 }));
  renderer.configure({ exposure: 1 });
  const tinted = await shoot(renderer, [1.8, 3.8, 2.5], [2.4, 0, -0.6]);
  const [behindGlass, behindAir] = [-1.8, 0.3].map((z) => colorAt(renderer, tinted, [2.2, 0, z]));
  expect(behindAir[0]).toBeGreaterThan(behindAir[2]);
  expect(behindGlass[2]).toBeGreaterThan(behindGlass[0] * 1.4);
});

describe('on a floor in a dark hall', () => {
  const HALL = { size: SIZE, shadows: true, bounceLight: true, fog: false, exposure: 2 };
  const GLOW = rgb(255, 255, 255, { glow: 15 });
  const cubeOf = (voxel) => {
    const model = new Model([4, 4, 4]);
    model.fill(box([0, 0, 0], [4, 4, 4]), voxel);
    return model;
  };

  async function floor(build) {
    const world = new World();
    world.fill(box([-16, -1, -16], [16, 12, 16]), rgb(20, 20, 20));
    world.fill(box([-15, -1, -15], [15, 0, 15]), PLASTER);
    world.fill(box([-15, 0, -15], [15, 11, 15]), AIR);
    const built = build(world);
    const renderer = await createRenderer(world, HALL);
    const image = await shoot(renderer, [0.5, 7, 7], [0.5, 0, 0.5]);
    return { world, built, renderer, image, greenAt: (point, shown = image) => colorAt(renderer, shown, point)[1] };
  }

  test("a lamp casts a pillar's shadow, and leaves readLight as it is", async () => {
    const { renderer, greenAt } = await floor((world) => {
      world.set(-2, 1, 0, GLOW);
      world.fill(box([0, 0, 0], [1, 3, 1]), PLASTER);
    });
    expect(greenAt([2.5, 0, 0.5])).toBeLessThan(greenAt([-1.5, 0, 4.2]) * 0.7);
    const cells = box([-3, 0, -3], [4, 3, 4]);
    const levels = await renderer.readLight(cells);
    renderer.configure({ bounceLight: false });
    const flooded = await renderer.capture();
    expect(greenAt([2.5, 0, 0.5], flooded)).toBeGreaterThan(greenAt([-1.5, 0, 4.2], flooded) * 0.7);
    expect(await renderer.readLight(cells)).toEqual(levels);
  });

  test('a glowing prop lights the floor, and the side of another prop that faces it', async () => {
    const { world, built, renderer, greenAt } = await floor((world) => {
      world.addProp(cubeOf(PLASTER), { position: [-3, 0, 0], scale: 0.25 });
      return world.addProp(cubeOf(GLOW), { position: [0, 0.5, 0], scale: 0.25 });
    });
    expect(greenAt([-2, 0.5, 0.5])).toBeGreaterThan(greenAt([-2.5, 0.5, 1]) + 40);
    built.remove();
    expect(greenAt([0.5, 0, 2])).toBeGreaterThan(greenAt([0.5, 0, 2], await renderer.capture()) + 50);
    expect(world.props.size).toBe(1);
  });

  test('a lamp that is moved settles within 30 frames', async () => {
    const { built, renderer } = await floor((world) =>
      world.addProp(cubeOf(GLOW), { position: [-3, 1, 0], scale: 0.25 }),
    );
    const before = Array.from({ length: 5 }, () => renderFrame(renderer)).at(-1);
    built.position = [3, 1, 0];
    const after = Array.from({ length: 30 }, () => renderFrame(renderer)).at(-1);
    const settled = await renderer.capture();
    expect(differenceOf(before, settled)).toBeGreaterThan(0.2);
    expect(differenceOf(after, settled)).toBeLessThan(0.03);
  });
});

test('a window that is opened settles within 30 frames, with no flicker, from a bounded number of rays', async () => {
  const { world, window, renderer } = await inRoom('sun', 1);
  world.fill(box(window.min, window.max.with(2, 1)), PLASTER);
  const dim = await renderer.capture();
  const profiler = new Profiler(renderer);
  world.fill(window, AIR);
  const pictures = Array.from({ length: 40 }, () => renderFrame(renderer));
  const { invocations } = (await profiler.report()).work['trace-bounce'];
  const bright = await renderer.capture();
  const steps = pictures.slice(1).map((picture, at) => differenceOf(picture, pictures[at]));
  expect(differenceOf(dim, bright)).toBeGreaterThan(0.3);
  expect(differenceOf(pictures[29], bright)).toBeLessThan(0.06);
  expect(Math.max(...steps.slice(20))).toBeLessThan(0.01);
  expect(invocations).toBeGreaterThan(0);
  expect(invocations).toBeLessThanOrEqual(2 ** 13);
});

test('what comes into view as the camera turns is lit like the rest at once', async () => {
  const { renderer } = await inRoom('sky', 1);
  const pictures = Array.from({ length: 8 }, (_, frame) => {
    renderer.camera.lookAt([-3.2, 2, 3.6], [0.5 + frame * 0.7, 1.3, -4 + frame * 0.5]);
    return renderFrame(renderer);
  });
  const edgeOf = (image) => averageOf(pixelsIn(image, [0.95, 0.7, 1, 1]));
  const traced = edgeOf(await renderer.capture());
  renderer.configure({ bounceLight: false });
  const flooded = edgeOf(await renderer.capture());
  expect(distance(edgeOf(pictures.at(-1)), traced)).toBeLessThan(distance(flooded, traced) / 4);
});

test('in a new place, the flood fill fades into the traced light with no jump', async () => {
  const { world, pose, settings } = room('sky');
  const renderer = await createRenderer(world, { size: SIZE, ...settings, bounceLight: false });
  const flooded = await shoot(renderer, ...pose);
  renderer.configure({ bounceLight: true });
  const pictures = Array.from({ length: 30 }, () => renderFrame(renderer));
  const whole = differenceOf(flooded, await renderer.capture());
  const steps = pictures.slice(1).map((picture, at) => differenceOf(picture, pictures[at]));
  expect(Math.max(...steps)).toBeLessThan(whole / 5);
  expect(differenceOf(pictures[29], await renderer.capture())).toBeLessThan(whole / 4);
});

test('a capture repeats exactly, whatever was drawn before it', async () => {
  const { renderer, pose, image } = await inRoom('lamp', 1, { autoExposure: true, lightShafts: true, fog: true });
  renderer.camera.lookAt([3, 3, 3], [0, 0, 0]);
  for (let frame = 0; frame < 3; frame++) renderer.render();
  expect(countDifferent(await shoot(renderer, ...pose), image)).toBe(0);
});

test("at 'medium', render() builds nothing up unless it is asked to, and start() comes to rest", async () => {
  const { world, pose } = room('sun');
  const renderer = await createRenderer(world, { size: [64, 48], quality: 'medium' });
  expect(renderer.settings).toMatchObject({ bounceLight: true, autoExposure: true, lightShafts: true });
  await shoot(renderer, ...pose);
  const profiler = new Profiler(renderer, { frames: 1 });
  const stagesOfFrame = async () => (renderer.render(), Object.keys((await profiler.report()).work));
  const builtUp = ['trace-bounce', 'auto-exposure'];
  expect((await stagesOfFrame()).filter((stage) => builtUp.includes(stage))).toEqual([]);
  const { gpuBytes: without } = await renderer.stats();
  renderer.configure({ bounceLight: true, autoExposure: true });
  expect(await stagesOfFrame()).toEqual(expect.arrayContaining([...builtUp, 'light-shafts']));
  renderer.configure({ bounceLight: false });
  renderer.render();
  expect((await renderer.stats()).gpuBytes.scratch).toBeLessThan(without.scratch + 2 ** 16);
  profiler.destroy();

  renderer.configure({ bounceLight: true });
  renderer.start();
  const isResting = async () => {
    const { framesDrawn } = await renderer.stats();
    await frames(20);
    return (await renderer.stats()).framesDrawn === framesDrawn;
  };
  await expect.poll(isResting, { timeout: 40_000 }).toBe(true);
});
