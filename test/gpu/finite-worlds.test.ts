import { expect, test } from 'vitest';
import { rgb, World } from 'voxelight';
import { openSave } from 'voxelight/minecraft';
import { pathTrace } from 'voxelight/photo';
import { createRenderer, shoot } from '../support/gpu.js';
import { regionOf } from '../support/minecraft-files.js';
import { averageOf, colorAt, distance, pixelsIn } from '../support/pixels.js';

/** A save of 4 × 4 game chunks, from y = 48 up. */
async function show(stateAt, settings, folder = '') {
  const positions = Array.from({ length: 16 }, (_, index) => [index % 4, index >> 2]);
  const files = new Map([[`${folder}region/r.0.0.mca`, regionOf(positions, stateAt, { ys: [3, 4] })]]);
  const world = new World();
  await (await openSave(files)).attach(world);
  return createRenderer(world, { viewDistance: 2048, ...settings });
}

const isBlue = ([red, , blue]) => blue > red + 30;

test("a sea hides a save's cut edge, but not a pit inside it", async () => {
  const isInPit = (x, y, z) => Math.max(Math.abs(x - 32), Math.abs(z - 32)) < 12 && y > 50;
  const renderer = await show((x, y, z) => (y < 66 && !isInPit(x, y, z) ? 'red_wool' : 'air'));
  const colorsNow = async () => {
    const image = await shoot(renderer, [32, 130, 110], [32, 60, 40]);
    return [[32, 54, 64], [32, 51, 26]].map((point) => colorAt(renderer, image, point)); // prettier-ignore
  };
  expect((await colorsNow()).map(isBlue)).toEqual([true, false]);
  renderer.configure({ seaBeyond: false });
  expect((await colorsNow()).map(isBlue)).toEqual([false, false]);
});

test("a source's own sea level gives it a sea, in a frame and in a photo", async () => {
  const world = new World();
  const red = { palette: [rgb(200, 0, 0)], indices: new Uint8Array(32 ** 3) };
  world.setSource({ bounds: { min: [0, 0, 0], max: [32, 32, 32] }, seaLevel: 28, load: () => red });
  const renderer = await createRenderer(world, { size: [64, 48] });
  const frame = await shoot(renderer, [16, 60, 70], [16, 25, 20]);
  const photo = await pathTrace(renderer, { samples: 4 });
  for (const image of [frame, photo])
    expect([[16, 15, 32], [16, 32, 16]].map((point) => isBlue(colorAt(renderer, image, point)))).toEqual([true, false]); // prettier-ignore
  expect(distance(...[frame, photo].map((image) => colorAt(renderer, image, [16, 15, 32])))).toBeLessThan(15);
});

test('the End brings its own sky, and no sea', async () => {
  const renderer = await show((x, y) => (y < 50 ? 'end_stone' : 'air'), {}, 'DIM1/');
  const image = await shoot(renderer, [32, 90, 200], [32, 60, 400]);
  expect(Math.max(...averageOf(pixelsIn(image)))).toBeLessThan(40);
});

test('a far cell has the mean colour of the blocks that it covers', async () => {
  const dotted = (x, y, z) => (y > 64 ? 'air' : x % 2 && z % 2 ? 'white_wool' : 'blue_wool');
  const linearRedWith = async (detailDistance) => {
    const renderer = await show(dotted, { detailDistance, fog: false, relief: false, size: [256, 256] });
    renderer.camera.fov = 10;
    const reds = pixelsIn(await shoot(renderer, [32, 300, 32.1], [32, 64, 32])).map(([red]) => (red / 255) ** 2.2);
    return { mean: reds.reduce((sum, red) => sum + red) / reds.length, spread: Math.max(...reds) - Math.min(...reds) };
  };
  const [near, far] = [await linearRedWith(512), await linearRedWith(48)];
  expect(Math.abs(far.mean - near.mean)).toBeLessThan(near.mean * 0.15);
  expect(far.spread).toBeLessThan(near.spread / 4);
});
