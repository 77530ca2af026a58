// What a program may count on when it calls `render()` itself.

import { expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { createRenderer, shoot } from '../support/gpu.js';
import { countDifferent } from '../support/pixels.js';
import { box } from '../support/worlds.js';

const [RED, GREEN] = [rgb(200, 0, 0), rgb(0, 200, 0)];
const FLOOR = box([-192, -1, -192], [192, 0, 192]);

function rendered(renderer) {
  const { width, height } = renderer.canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  renderer.render();
  context.drawImage(renderer.canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

async function settledOver(world, options) {
  const renderer = await createRenderer(world, { quality: 'medium', size: [96, 64], ...options });
  renderer.camera.lookAt([0, 200, 260], [0, 0, 0]);
  await renderer.settled();
  return renderer;
}

function stripedWorld() {
  const world = new World();
  world.fill(FLOOR, GREEN);
  for (let x = -192; x < 192; x += 16) world.fill(box([x, 0, -192], [x + 5, 9, 192]), RED);
  return world;
}

function slab() {
  const model = new Model([384, 12, 384]);
  model.fill(box([0, 0, 0], [384, 12, 384]), GREEN);
  return model;
}

test.each([
  ['fill', (world) => world.fill(box([-192, 0, -192], [192, 9, 192]), AIR)],
  ['paste', (world) => world.paste(slab(), [-192, 0, -192])],
])('one frame after a %s of 144 chunks shows all of it, and nothing of what was there', async (_, edit) => {
  const renderer = await settledOver(stripedWorld());
  const before = [0, 1, 2].map(() => rendered(renderer));
  expect(before.map((image) => countDifferent(image, before[0]))).toEqual([0, 0, 0]);
  edit(renderer.world);
  const after = rendered(renderer);
  expect(countDifferent(after, before[0])).toBeGreaterThan(500);
  expect(countDifferent(after, rendered(await settledOver(renderer.world)))).toBe(0);
});

test('frames are blended for a program that asks for temporalAntialias, at first or later', async () => {
  const renderers = [await settledOver(stripedWorld(), { temporalAntialias: true }), await settledOver(stripedWorld())];
  renderers[1].configure({ temporalAntialias: true });
  for (const renderer of renderers) expect(countDifferent(rendered(renderer), rendered(renderer))).toBeGreaterThan(100);
});

test.each([
  [1, 255],
  [0.5, 255],
  [128, 128],
  [0, 0],
])('a background with an alpha of %d gives pixels with one of %d', async (alpha, expected) => {
  const renderer = await createRenderer(new World(), { background: [30, 30, 30, alpha] });
  const { data } = await shoot(renderer, [0, 0, 0], [0, 0, 1]);
  expect(data[3]).toBe(expected);
});
