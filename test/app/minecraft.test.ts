import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { gzipSync, zipSync } from 'fflate';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { gox, levelDat, nbt, pack, png, regionOf, SCHEMATICS } from '../support/minecraft-files.js';
import { blockAt, dropFile, openFloor, test, waitForDemo } from './site.js';

const layers =
  (...states) =>
  (_, y) =>
    states[y];
const SAVE = {
  'level.dat': levelDat([4, 70, 4]),
  'region/r.0.0.mca': regionOf(
    [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
      [20, 20],
    ],
    layers('stone', 'dirt', 'grass_block[snowy=false]'),
  ),
  'DIM-1/region/r.0.0.mca': regionOf([[0, 0]], layers('netherrack'), { status: 'features' }),
};

test('a schematic is kept with the world, and a dropped save is visited without touching that', async ({
  page,
  context,
}, { outputDir }) => {
  await openFloor(page);
  const messages = page.locator('#messages');
  const textureOf = (name) => page.evaluate((block) => world.blockOf(world.findBlock(block))?.texture?.[0], name);
  await dropFile(page, 'hut', gzipSync(nbt(SCHEMATICS.sponge([2, 1, 2], layers('bricks')))));
  await expect(messages).toContainText('hut is placed as blocks, 2 × 1 × 2');

  for (const [path, bytes] of Object.entries(SAVE)) {
    mkdirSync(dirname(join(outputDir, 'save', path)), { recursive: true });
    writeFileSync(join(outputDir, 'save', path), bytes);
  }
  await page.evaluate(() => void (globalThis.before = world));
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [join(outputDir, 'save')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 320, y: 200, data });
  await page.waitForFunction('world !== before');
  await page.evaluate(() => renderer.configure({ viewDistance: 256 }));
  await waitForSettledFrame(page);
  expect(await blockAt(page, 20, 2, 20)).toBe('minecraft:grass_block[snowy=false]');
  await page.screenshot({ path: join(outputDir, 'visit.png') });

  await page.getByLabel('Coordinates').fill('/tp Steve2 325 3 330');
  await page.getByLabel('Coordinates').press('Enter');
  const placeOnScreen = () =>
    page.evaluate(() => renderer.camera.project([325, 3, 330], 4 / 3)?.map((part) => part.toFixed(2)));
  await expect.poll(placeOnScreen).toEqual(['0.50', '0.50']);
  // Enter in the height cut does not go there.
  await page.getByLabel('Coordinates').fill('0 0');
  await page.getByLabel('The highest y').fill('0');
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => [await blockAt(page, 325, 0, 330), await blockAt(page, 325, 1, 330)])
    .toEqual(['minecraft:stone', 0]);
  expect(await placeOnScreen()).toEqual(['0.50', '0.50']);

  await dropFile(
    page,
    'sounds.zip',
    pack({ 'pack.mcmeta': {}, 'minecraft/textures/item/stick.png': Uint8Array.of(0) }),
  );
  await expect(messages).toContainText('sounds.zip: It changes nothing');
  await expect(messages).not.toContainText('take their looks');
  await page.locator('#messages .error button').click();
  await dropFile(
    page,
    'pack.zip',
    pack({ 'pack.mcmeta': {}, 'minecraft/textures/block/stone.png': png(1, 1, () => [255, 0, 0, 255]) }),
  );
  await expect.poll(() => textureOf('minecraft:stone')).toBe('minecraft/pack/block/stone');

  await page.evaluate(() => {
    world.set(8, 0, 8, world.findBlock('lamp'));
    globalThis.old = renderer;
  });
  await page.locator('#settings').click();
  await page.locator('#quality').selectOption('low');
  await page.waitForFunction('renderer !== old');
  await page.keyboard.press('Escape');
  await page.evaluate(() => renderer.configure({ viewDistance: 256 }));
  expect([await placeOnScreen(), await blockAt(page, 8, 0, 8)]).toEqual([['0.50', '0.50'], 'lamp']);

  await page.getByLabel('Dimension').selectOption('the nether');
  await page.getByRole('button', { name: 'Show them anyway' }).click();
  await expect.poll(() => blockAt(page, 8, 0, 8)).toBe('minecraft:netherrack');
  await page.getByLabel('Dimension').selectOption('overworld');
  await expect.poll(() => blockAt(page, 8, 0, 8)).toBe('lamp');
  await expect(page.locator('#messages .error')).toHaveCount(0);

  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await waitForDemo(page);
  expect([await textureOf('minecraft:bricks'), await blockAt(page, 0, -1, 0)]).toEqual([
    expect.stringMatching(/^minecraft\/bricks/),
    'stone',
  ]);
});

test('a Goxel project opens, and so does a scene with a zipped save', async ({ page }) => {
  await openFloor(page);
  await dropFile(page, 'cube.gox', gox([() => [255, 0, 0, 255]], [{ blocks: [[0, 0, 0, 0]] }]));
  await expect(page.locator('#messages')).toContainText('cube.gox is placed as blocks, 16 × 16 × 16');

  const scene = { save: { path: 'save.zip', cut: 1 }, camera: { eye: [4, 9, 4], target: [5, 0, 5] } };
  const files = { 'view.json': JSON.stringify(scene), 'save.zip': zipSync(SAVE) };
  await page.locator('#file').setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    })),
  );
  await expect
    .poll(async () => [await blockAt(page, 4, 1, 4), await blockAt(page, 4, 2, 4)])
    .toEqual(['minecraft:dirt', 0]);
  await expect(page.locator('#messages .error')).toHaveCount(0);
});
