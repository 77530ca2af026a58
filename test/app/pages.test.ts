import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { countDifferent } from '../support/pixels.js';
import { compareWithReference, savePicture } from '../support/references.js';
import { test } from './site.js';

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
    await page.evaluate('renderer.configure({ animate: false }), (renderer.time = 0)');
    await waitForSettledFrame(page);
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

  async three(page) {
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
