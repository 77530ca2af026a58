import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import jpeg from 'jpeg-js';
import { expect, onTestFinished, test } from 'vitest';
import { Renderer, rgb, voxelize, World } from 'voxelight';
import { createCanvas, createRenderer } from 'voxelight/node';
import { pathTrace } from 'voxelight/photo';
import { openScene, readScene } from 'voxelight/scene';
import { adopt, device, openRenderer } from '../support/dawn.js';
import { png } from '../support/minecraft-files.js';
import { compareWithReference } from '../support/references.js';
import { box } from '../support/worlds.js';

const middleOf = ({ width, height, data }) =>
  [...data.subarray(((height >> 1) * width + (width >> 1)) * 4)].slice(0, 3);
const strongestOf = (color) => ['red', 'green', 'blue'][color.indexOf(Math.max(...color))];

/** Looks at a wall of one voxel. */
async function facing(world, voxel, options) {
  world.fill(box([-4, -4, -1], [4, 4, 0]), voxel);
  const renderer = await openRenderer(world, options);
  renderer.camera.lookAt([0, 0, 4], [0, 0, 0]);
  await renderer.settled();
  return renderer;
}

test.each([
  ['props', 'props', {}],
  ['water-and-glass', 'water-and-glass-medium', { quality: 'medium', antialias: undefined }],
])("the scene %s matches Chromium's picture", async (name, reference, options) => {
  const scene = readScene(readFileSync(`test/scenes/${name}.json`));
  const files = { readFile: (path) => readFile(`test/scenes/${path}`) };
  const renderer = adopt(await openScene(scene, { canvas: createCanvas(scene.size), device, ...files, ...options }));
  await renderer.settled();
  expect(compareWithReference(reference, await renderer.capture())).toBeNull();
});

test('it takes photos, voxelizes, and follows the size of its canvas', async () => {
  const renderer = await facing(new World(), rgb(220, 30, 30));
  expect(strongestOf(middleOf(await pathTrace(renderer, { samples: 1 })))).toBe('red');
  const square = { positions: [0, 0, 0, 8, 0, 0, 8, 0, 8, 0, 0, 8], indices: [0, 1, 2, 0, 2, 3] };
  expect([...(await voxelize(renderer.device, square, { resolution: 8 })).cells()]).toHaveLength(64);
  renderer.canvas.width = 20;
  expect(await renderer.capture()).toMatchObject({ width: 20, height: 48, data: { length: 20 * 48 * 4 } });
});

test('textures come from bytes, paths and addresses, and a missing one is an error', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'voxelight-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, blue] = [join(folder, 'a b.png'), png(1, 1, () => [0, 0, 255, 255])];
  writeFileSync(
    path,
    png(1, 1, () => [0, 255, 0, 255]),
  );
  const red = jpeg.encode({ width: 1, height: 1, data: [255, 0, 0, 255] }).data;
  const world = new World();
  world.defineTexture('wall', red);
  const renderer = await facing(world, world.defineBlock({ name: 'wall', texture: 'wall' }));
  const seen = [];
  for (const image of [
    red,
    path,
    `data:image/png;base64,${Buffer.from(blue).toString('base64')}`,
    pathToFileURL(path),
    new Blob([blue]),
  ]) {
    world.replaceTexture('wall', image);
    await renderer.settled();
    seen.push(strongestOf(middleOf(await renderer.capture())));
  }
  expect(seen).toEqual(['red', 'green', 'blue', 'green', 'blue']);

  const other = await createRenderer({ world: new World(), device });
  const failure = new Promise((resolve) => other.on('error', resolve));
  other.world.defineTexture('gone', join(folder, 'gone.png'));
  await other.settled();
  expect((await failure).message).toMatch(/"gone" could not be loaded.*ENOENT/);
  other.destroy();
});

test('a renderer with a device of its own runs under start(), and gets over the loss of that device', async () => {
  const renderer = await facing(new World(), rgb(30, 30, 220), { device: undefined, adapter: 'software' });
  renderer.start();
  await expect.poll(async () => (await renderer.stats()).framesDrawn, { timeout: 60_000 }).toBeGreaterThan(0);
  renderer.stop();
  const lost = renderer.device;
  lost.destroy();
  await renderer.settled();
  expect(strongestOf(middleOf(await renderer.capture()))).toBe('blue');
  expect(renderer.device).not.toBe(lost);
});

test('wrong options are refused by name, and so is the plain Renderer.create', async () => {
  const world = new World();
  await expect(createRenderer({ world, size: [0, 10] })).rejects.toThrow(/size must be/);
  await expect(createRenderer({ world, adapter: 'fast' })).rejects.toThrow(/adapter must be/);
  await expect(Renderer.create({ world, canvas: createCanvas([1, 1]) })).rejects.toThrow(/voxelight\/node/);
});
