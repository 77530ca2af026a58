// The element in a plain page, from one script tag and the built files.

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import send from 'send';
import { cubeWithSideFiles } from '../support/gltf-files.js';
import { nbt, pack, png, regionOf, SCHEMATICS } from '../support/minecraft-files.js';
import { centerOf } from '../support/pixels.js';
import { model, shape, transform, voxFile } from '../support/vox-files.js';
import { countColors, downloaded, FLOOR, test } from './site.js';

const FILES = {
  ...cubeWithSideFiles(),
  'toadstool.vox': readFileSync('test/scenes/toadstool.vox'),
  'hop.vox': voxFile([
    model([1, 1, 3], [[0, 0, 0, 9]]),
    model([1, 1, 3], [[0, 0, 2, 9]]),
    transform(0, 1),
    shape(1, [0, 1]),
  ]),
  'floor.json': JSON.stringify(FLOOR),
  'r.0.0.mca': regionOf([[0, 0]], (_, y) => (y < 4 ? 'stone' : 'dirt')),
  'old.voxelight': readFileSync('test/fixtures/world-v1.voxelight'),
  'poster.png': png(2, 2, () => [255, 0, 0, 255]),
  'hut.litematic': nbt({
    ...SCHEMATICS.litematic([9, 3, 9], (_, y) => ['stone', 'blue_wool', 'oak_slab[type=double]'][y]),
    Metadata: { Name: '<b>Hut', Author: 'A builder' },
  }),
  'red.zip': pack({ 'minecraft/textures/block/stone.png': png(1, 1, () => [255, 0, 0, 255]) }),
  'broken.vox': 'VOX <b>',
};
const HEAD = `<!doctype html><link rel="icon" href="data:,"><style>voxelight-viewer { width: 120px }</style>
  <script>
    const seen = [];
    for (const type of ['load', 'error'])
      document.addEventListener(type, ({ target, message }) => target.id && seen.push([type, target.id, message]), true);
  </script>
  <script type="module" src="element/voxelight-viewer.js"></script>`;

let server, body, requested;
/** For a path: what the host does in place of serving it. */
const troubles = {};

test.beforeAll(async () => {
  server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    requested.push(path);
    if (path === '') response.writeHead(200, { 'Content-Type': 'text/html' }).end(HEAD + body);
    else if (path in troubles) troubles[path](response);
    else if (FILES[path]) response.end(Buffer.from(FILES[path]));
    else send(request, request.url, { root: 'dist' }).pipe(response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});
test.afterAll(() => server.close().closeAllConnections());

async function open(page, html) {
  [body, requested] = [html, []];
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
}

const loaded = (page, id) => expect(page.locator(`#${id}`)).toHaveAttribute('loaded');

test('it waits behind its poster until it is scrolled to, then loads, turns by the keys and lets the page scroll', async ({
  page,
}) => {
  await open(
    page,
    '<div style="height: 3000px"></div><voxelight-viewer id="a" src="toadstool.vox" poster="poster.png" alt="A <toadstool>"></voxelight-viewer>',
  );
  await expect(page.locator('#a img')).toHaveAttribute('alt', 'A <toadstool>');
  await page.waitForTimeout(300);
  expect(requested.filter((path) => path !== 'poster.png')).toEqual(['', 'element/voxelight-viewer.js']);

  await page.locator('#a').scrollIntoViewIfNeeded();
  await loaded(page, 'a');
  const canvas = page.getByRole('img', { name: 'A <toadstool>' });
  await expect(page.locator('#a img')).toBeHidden();
  expect(countColors(await canvas.screenshot({ path: 'test-results/app/viewer.png' }))).toBeGreaterThan(100);
  const eye = () => page.evaluate('String(a.renderer.camera.position)');
  const before = await eye();
  await page.keyboard.press('Tab');
  await page.keyboard.down('ArrowLeft');
  await expect.poll(eye).not.toBe(before);
  await page.keyboard.up('ArrowLeft');

  await canvas.hover();
  await page.mouse.wheel(0, -900);
  await page.waitForFunction('scrollY < 2000');

  await page.evaluate("a.src = 'broken.vox'; a.loading = 'eager'; a.poster = null");
  await expect(page.locator('#a p')).toContainText(/A <toadstool>.*vox/);
  expect(await page.evaluate('seen')).toEqual([
    ['load', 'a', undefined],
    ['error', 'a', expect.stringMatching(/vox/)],
  ]);
});

test('a build is studied by layers and kinds of block, in the looks of a pack', async ({ page }) => {
  await open(
    page,
    '<voxelight-viewer id="a" src="hut.litematic" packs="red.zip" study style="width: 620px; height: 300px"></voxelight-viewer>',
  );
  await loaded(page, 'a');
  expect(await page.evaluate('a.info')).toMatchObject({
    name: '<b>Hut',
    author: 'A builder',
    size: [9, 3, 9],
    regions: { length: 2 },
  });
  const panel = page.getByRole('region', { name: 'Study the build' });
  await expect(panel).toContainText(/<b>Hut.*A builder.*floor, rest/);
  await panel.getByText('Materials: 324').click();
  await expect(panel.getByRole('row').first()).toHaveText(/Oak slab\s*162\s*2 × 64 \+ 34/);
  expect(String(await downloaded(page, () => panel.getByText('Save as CSV').click()))).toContain(
    '"minecraft:stone",81,64,1,17',
  );

  const middle = async () => {
    await page.evaluate('a.renderer.capture().then(() => {})');
    return centerOf(decode(await page.locator('#a canvas').screenshot()));
  };
  await panel.getByLabel('Oak slab').uncheck();
  const [red, , blue] = await middle();
  expect(blue).toBeGreaterThan(red * 1.5);
  await page.mouse.move(166, 150);
  await expect(panel).toContainText(/minecraft:blue_wool at \d, 1, \d/);
  await panel.getByRole('slider').press('Home');
  await expect(panel).toContainText('Layer 1 of 3');
  const floor = await middle();
  expect(floor[0]).toBeGreaterThan(floor[2] * 3);

  await page.screenshot({ path: 'test-results/app/viewer-study.png' });
  await page.evaluate('a.study = false');
  await expect(panel).toHaveCount(0);
  expect(await page.evaluate('a.renderer.settings.clip')).toBeNull();
});

test('twenty, of every kind of file, share one device and its pipelines, play, and outlive that device', async ({
  page,
}) => {
  await page.addInitScript(() => {
    globalThis.labels = [];
    for (const name of ['createComputePipeline', 'createComputePipelineAsync']) {
      const create = GPUDevice.prototype[name];
      GPUDevice.prototype[name] = function (descriptor) {
        labels.push(descriptor.label);
        return create.call(this, descriptor);
      };
    }
  });
  const sources = [
    'hop.vox',
    'cube.gltf',
    'floor.json',
    'r.0.0.mca',
    'old.voxelight',
    ...Array(15).fill('toadstool.vox'),
  ];
  const tags = sources.map(
    (src, at) =>
      `<voxelight-viewer id="v${at}" src="${src}" resolution="8" style="float: left; width: 48px"></voxelight-viewer>`,
  );
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, tags.join(''));
  for (const at of sources.keys()) await loaded(page, `v${at}`);
  const devices = 'new Set([...document.querySelectorAll("voxelight-viewer")].map((one) => one.renderer.device)).size';
  expect(await page.evaluate(devices)).toBe(1);
  expect(await page.evaluate('labels.filter((label) => label.includes("emit-quads")).length')).toBe(1);

  await page.evaluate('[...document.querySelectorAll("voxelight-viewer")].slice(2).forEach((one) => one.remove())');
  await page.evaluate('v0.autoRotate = true; globalThis.start = String(v0.renderer.camera.position)');
  await page.waitForTimeout(500);
  expect(
    await page.evaluate('[[...v0.renderer.world.props][0].frame, start === String(v0.renderer.camera.position)]'),
  ).toEqual([0, true]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.waitForFunction(
    '[...v0.renderer.world.props][0].frame === 1 && start !== String(v0.renderer.camera.position)',
  );

  await page.evaluate('v0.paused = true; globalThis.old = v0.renderer.device; old.destroy()');
  await page.waitForFunction(`v0.renderer.device !== old && ${devices} === 1`);
  expect(await page.evaluate('seen.filter(([type]) => type === "error")')).toEqual([]);
});

for (const [cause, breakIt] of [
  ['lacks WebGPU', 'delete Navigator.prototype.gpu'],
  ['plain HTTP', "Object.defineProperty(globalThis, 'isSecureContext', { value: false })"],
]) {
  test(`it keeps its poster, fetches no model and says why: ${cause}`, async ({ page }) => {
    await page.addInitScript(breakIt);
    await open(
      page,
      '<voxelight-viewer id="a" src="toadstool.vox" poster="poster.png" alt="A toadstool"></voxelight-viewer>',
    );
    await expect.poll(() => page.evaluate('seen')).toEqual([['error', 'a', expect.stringMatching(/WebGPU/)]]);
    await expect(page.getByRole('img', { name: 'A toadstool' })).toBeVisible();
    await expect(page.getByText(cause)).toBeVisible();
    expect(requested).not.toContain('toadstool.vox');
  });
}

test('it says when its host hangs or fails, and keeps trying', async ({ page, expectedErrors }) => {
  expectedErrors.push(/status of 503/);
  troubles['toadstool.vox'] = () => {};
  await page.clock.install();
  await open(page, '<voxelight-viewer id="a" src="toadstool.vox" poster="poster.png"></voxelight-viewer>');
  await expect.poll(() => requested).toContain('toadstool.vox');
  troubles['toadstool.vox'] = (response) => response.writeHead(503).end();
  await page.clock.fastForward(15_000);
  await expect(page.locator('#a p')).toContainText('answered 503');
  await page.locator('#a').screenshot({ path: 'test-results/app/viewer-failing.png' });
  delete troubles['toadstool.vox'];
  await loaded(page, 'a');
  await expect(page.locator('#a p')).toBeEmpty();
  expect(await page.evaluate('seen')).toEqual([
    ['error', 'a', expect.stringMatching(/nothing came for 15 s/)],
    ['error', 'a', expect.stringMatching(/503/)],
    ['load', 'a', undefined],
  ]);
});
