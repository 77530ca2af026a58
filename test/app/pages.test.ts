import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { countDifferent } from '../support/pixels.js';
import { compareWithReference, savePicture } from '../support/references.js';
import { downloaded, test } from './site.js';

test.use({ viewport: { width: 320, height: 200 } });

/** The canvas without the text over it, which differs with the machine's fonts. */
async function pictureOf(page) {
  const { width, height, data, channels } = decode(await page.screenshot({ style: 'p { visibility: hidden }' }));
  const rgba = Uint8Array.from({ length: width * height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : data[(at >> 2) * channels + (at % 4)],
  );
  return { width, height, data: rgba };
}

async function expectReference(page, name) {
  const picture = await pictureOf(page);
  if (test.info().config.updateSnapshots === 'changed') savePicture(`test/scenes/example-${name}.png`, picture);
  expect(compareWithReference(`example-${name}`, picture)).toBeNull();
}

const colorAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
const countWhere = ({ data }, accepts) =>
  data.filter((_, at) => at % 4 === 0 && accepts(data[at], data[at + 1], data[at + 2])).length;

/** What each example is there to show. */
const CHECKS = {
  minimal: (page) => expectReference(page, 'minimal'),

  async terrain(page) {
    await waitForSettledFrame(page, 'renderer', { seconds: 0 });
    await expectReference(page, 'terrain');
    await page.keyboard.down('KeyW');
    await page.waitForFunction('renderer.camera.position[0] > 5');
  },

  async viewer(page) {
    await page.locator('input').setInputFiles('test/scenes/toadstool.vox');
    await expect(page.locator('output')).not.toHaveText('40 × 60 × 40');
    await waitForSettledFrame(page);
    await expectReference(page, 'viewer');
    await page.locator('input').setInputFiles('README.md');
    await expect(page.locator('output')).toContainText('no kind of file');
  },

  async particles(page) {
    const first = await pictureOf(page);
    await expect.poll(async () => countDifferent(await pictureOf(page), first)).toBeGreaterThan(300);
    // Without the example's own pass, the scene stands still.
    await page.evaluate('renderer.hooks.clear()');
    await waitForSettledFrame(page);
    await expectReference(page, 'particles');
  },

  async materials(page) {
    await waitForSettledFrame(page, 'renderer', { seconds: 5 });
    await expectReference(page, 'materials');
  },

  async 'gpu-terrain'(page) {
    await waitForSettledFrame(page, 'renderer', { seconds: 0 });
    await expectReference(page, 'gpu-terrain');
    await page.evaluate('renderer.world.on("change", () => (globalThis.hasChanged = true)) && 0');
    await page.mouse.click(160, 150);
    await page.waitForFunction('globalThis.hasChanged');
  },

  async sand(page) {
    // The counts of sand and of water in a range of heights.
    const countsIn = (bottom, top) =>
      page.evaluate(
        ([min, max]) => {
          const { world } = renderer;
          const { palette, indices } = world.read({ min: [0, min, 0], max: [64, max, 64] });
          const wanted = [
            palette.findIndex((voxel) => (voxel & 255) === 226),
            palette.indexOf(world.findBlock('water')),
          ];
          return wanted.map((entry) => indices.filter((index) => index === entry).length);
        },
        [bottom, top],
      );
    const all = await countsIn(0, 64);
    await expect.poll(async () => Math.min(...(await countsIn(0, 4)))).toBeGreaterThan(100);
    expect(await countsIn(0, 64)).toEqual(all);
    await page.mouse.click(160, 140);
    expect((await countsIn(0, 64))[0]).toBeGreaterThan(all[0]);
  },

  async demolition(page) {
    const isVest = (red, green, blue) => red > 150 && red > 1.5 * green && blue < 40;
    expect(countWhere(await pictureOf(page), isVest)).toBeGreaterThan(60);
    const towerTop = () => page.evaluate('renderer.world.boundsIn({ min: [-14, 0, -44], max: [14, 96, -16] }).max[1]');
    expect(await towerTop()).toBeGreaterThan(60);
    await page.keyboard.down('KeyW');
    await page.waitForFunction('walker.position[2] < 42');
    await page.keyboard.up('KeyW');
    await page.mouse.click(160, 150);
    expect(await towerTop()).toBeLessThan(12);
    const materials = await page.evaluate('[...renderer.world.props].map((prop) => prop.material)');
    expect([materials.includes('dust'), await page.evaluate('wreckage.debris.length')]).toEqual([true, 40]);
    // The tower comes down, and breaks up where it lands.
    await page.waitForFunction('wreckage.pieces.size > 10', null, { timeout: 120_000 });
    const heights = await page.evaluate('[...wreckage.pieces.keys()].map((prop) => prop.position[1])');
    expect([Math.min(...heights) > -16, Math.max(...heights) < 45]).toEqual([true, true]);
  },

  async three(page) {
    await waitForSettledFrame(page, 'renderer', { seconds: 0 });
    const picture = await pictureOf(page);
    const isRing = (red, green, blue) => blue > 150 && blue > 1.6 * green && green > red;
    const isBrick = (red, _green, blue) => red > 1.3 * blue;
    expect(countWhere(picture, isRing)).toBeGreaterThan(500);
    // Down the middle of the tower, the ring's far side is hidden, and its near side hides the tower.
    const column = Array.from({ length: 70 }, (_, y) => colorAt(picture, 160, 60 + y));
    const seen = column
      .map((color) => (isRing(...color) ? 'ring' : isBrick(...color) ? 'tower' : undefined))
      .filter(Boolean);
    expect(seen.filter((part, y) => part !== seen[y - 1])).toEqual(['tower', 'ring', 'tower']);
  },
};

for (const example of readdirSync('examples')) {
  test(`the example ${example} shows what it is for`, async ({ page }) => {
    await page.goto(`./examples/${example}`);
    await waitForSettledFrame(page);
    await CHECKS[example.replace('.html', '')](page);
  });
}

test('the benchmark page runs with a click, charts the ratios and copies them', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./bench/?parts=mesh');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.locator('#chart')).toContainText(/mesh.*\d×/s);
  await page.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Adapter: .*swiftshader/);
});

test('the device check passes, gives one report, and asks no host for anything', async ({ page }) => {
  await page.goto('./check/');
  const requests = [];
  // The browser fetches the page's icon when it likes.
  page.on('request', (request) => !/^blob:|lamp\.png$/.test(request.url()) && requests.push(request.url()));
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.getByRole('status')).toHaveText(/works|failed/, { timeout: 170_000 });
  const report = JSON.parse(await downloaded(page, () => page.getByRole('link', { name: 'Save' }).click()));
  expect(report.steps.flatMap(({ problems }) => problems)).toEqual([]);
  expect(report).toMatchObject({ hasPassed: true, steps: { length: 6 } });
  expect(report.steps[0].details.limits.maxBufferSize).toBeGreaterThan(0);
  expect(report.steps[4].details.stages['shade-solid'].medianMs).toBeGreaterThan(0);
  expect(requests).toEqual([]);
});

test('the device check says why it cannot run, in a report', async ({ page }) => {
  await page.addInitScript('delete Navigator.prototype.gpu');
  await page.goto('./check/');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('.failed')).toContainText('does not have WebGPU');
  await expect(page.locator('#json')).toContainText('"hasPassed": false');
});

test('screenshots of water hold still at a given time, and differ at another', async ({ page }) => {
  await page.goto('./examples/minimal.html');
  await waitForSettledFrame(page);
  await page.evaluate(`{
    renderer.world.fill({ min: [-7, 0, -7], max: [7, 1, 7] }, renderer.world.findBlock('water'));
    renderer.configure({ temporalAntialias: true, reflections: true });
  }`);
  const pictures = [];
  for (const seconds of [0, 0, 2, 0]) {
    await page.evaluate('renderer.configure({ animate: true })');
    await page.waitForFunction('renderer.time > 2.01 || (renderer.time > 0.01 && renderer.time < 2)');
    await waitForSettledFrame(page, 'renderer', { seconds });
    pictures.push((await page.screenshot()).toString('base64'), (await page.screenshot()).toString('base64'));
  }
  expect(pictures.map((picture) => pictures.indexOf(picture))).toEqual([0, 0, 0, 0, 4, 4, 0, 0]);
});
