import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { cubeWithSideFiles, toBytes } from '../support/gltf-files.js';
import {
  blockAt,
  chooseFile,
  countColors,
  downloaded,
  dropFile,
  FLOOR,
  openFloor,
  openWorldFile,
  test,
  waitForDemo,
} from './site.js';

const MIDDLE = [320, 240];
const cameraOf = (page) => page.evaluate(() => [...renderer.camera.position]);
const editsOf = (page) => page.evaluate(() => world.edits.version);

test('building with the mouse and keys, and finding it there again', async ({ page }) => {
  const name = '<img src=x onerror=alert(1)>';
  await openFloor(page);
  await openWorldFile(page, `${name}.json`, JSON.stringify(FLOOR));
  const expectOnFloor = (block) => expect.poll(() => blockAt(page, 0, 0, 0)).toBe(block);

  await test.step('place, erase, undo and redo', async () => {
    await page.evaluate(() => void (navigator.storage.persist = async () => (globalThis.askedToPersist = true)));
    await page.mouse.click(...MIDDLE);
    await expectOnFloor('planks');
    expect(await page.evaluate('globalThis.askedToPersist')).toBe(true);
    await page.keyboard.down('Shift');
    await page.mouse.click(...MIDDLE);
    await page.keyboard.up('Shift');
    await expectOnFloor(0);
    await page.keyboard.press('Control+KeyZ');
    await expectOnFloor('planks');
    await page.getByRole('button', { name: 'Redo' }).click();
    await expectOnFloor(0);
  });

  await test.step('with nothing chosen a click erases, and the eyedropper chooses', async () => {
    await page.getByRole('button', { name: 'planks', exact: true }).click();
    await page.mouse.click(...MIDDLE);
    expect(await blockAt(page, 0, -1, 0)).toBe(0);
    await page.keyboard.press('KeyE');
    await page.mouse.click(...MIDDLE);
    expect(await blockAt(page, 0, -1, 0)).toBe('stone');
    await page.keyboard.press('Digit2');
    await page.mouse.click(...MIDDLE);
    await expectOnFloor('bricks');
  });

  await test.step('a drag turns the camera and edits nothing', async () => {
    const [camera, edits] = [await cameraOf(page), await editsOf(page)];
    await page.mouse.down();
    await page.mouse.move(360, 180, { steps: 3 });
    await page.mouse.up();
    await expect.poll(() => cameraOf(page)).not.toEqual(camera);
    expect(await editsOf(page)).toBe(edits);
  });

  await test.step('it survives a reload, and an export that is opened as a second world', async () => {
    await page.reload();
    await waitForDemo(page);
    await expectOnFloor('bricks');
    await page.locator('#export').click();
    const file = await downloaded(page, () => page.locator('#export-world').click());
    await openWorldFile(page, `${name}.voxelight`, file);
    await expectOnFloor('bricks');
    await expect(page.locator('#messages')).toContainText(`is open as “${name} 2”`);
    await page.locator('#settings').click();
    await expect(page.locator('#worlds span', { hasText: name })).toHaveText([`${name} 2`, name]);
    await page.keyboard.press('Escape');
  });

  await test.step('with the pointer locked, left erases and right places', async () => {
    await page.evaluate(() => renderer.camera.lookAt([0.5, 9, 0.6], [0.5, 0, 0.5]));
    await page.locator('#lock').click();
    await page.waitForFunction('document.pointerLockElement');
    const edits = await editsOf(page);
    for (const [index, button] of ['left', 'right'].entries()) {
      await page.evaluate(() => renderer.camera.lookAt([0.5, 9, 0.6], [0.5, 0, 0.5]));
      await page.mouse.down({ button });
      await page.mouse.up({ button });
      await expectOnFloor([0, 'planks'][index]);
    }
    expect(await editsOf(page)).toBeGreaterThan(edits);
  });
});

test('files in and out', async ({ page }) => {
  await openFloor(page);
  const messages = page.locator('#messages');
  const toadstool = readFileSync('test/scenes/toadstool.vox');

  await test.step('a bad file is named with its cause, and changes nothing', async () => {
    const edits = await editsOf(page);
    await dropFile(page, 'cut.vox', toadstool.subarray(0, 100));
    await expect(messages).toContainText(/cut\.vox: .*cut short/);
    await dropFile(page, '<b>.vox', 'BLENDER-v400');
    await expect(messages).toContainText(/<b>\.vox: .*Blender/);
    expect(await editsOf(page)).toBe(edits);
  });

  await test.step("a scene's options and lens apply, and a wrong option is refused", async () => {
    expect(await page.evaluate(() => [renderer.settings.fog, renderer.camera.fov])).toEqual([false, 60]);
    await dropFile(page, 'wrong.json', '{ "options": { "fog": 3 } }');
    await expect(messages).toContainText(/wrong\.json: .*options.*fog/);
  });

  let glb;
  const propCount = () => page.evaluate(() => world.props.size);
  await test.step('a dropped model is framed, and can be exported or made a prop', async () => {
    const camera = await cameraOf(page);
    await dropFile(page, 'no ending', toadstool);
    await expect(messages).toContainText('no ending is placed as blocks');
    expect(await cameraOf(page)).not.toEqual(camera);
    await waitForSettledFrame(page);
    expect(countColors(await downloaded(page, () => page.locator('#photo').click()))).toBeGreaterThan(200);

    const exportAs = async (label) => {
      await page.locator('#export').click();
      return downloaded(page, () => page.getByRole('button', { name: label }).click());
    };
    expect((await exportAs('Save .vox')).toString('latin1', 0, 4)).toBe('VOX ');
    glb = await exportAs('Save .glb');
    await page.getByRole('button', { name: 'Make it a prop' }).click();
    expect(await propCount()).toBe(1);
  });

  await test.step("an export says what it leaves out, and keeps a lamp's glow", async () => {
    const corner = await page.evaluate(() => [...world.props][0].position.map(Math.ceil));
    const fillIn = async () => {
      await page.locator('#export').click();
      for (const [axis, name] of ['x', 'y', 'z'].entries())
        for (const end of ['From', 'To']) await page.getByLabel(`${end}, ${name}`).fill(String(corner[axis]));
    };
    await fillIn();
    await page.getByRole('button', { name: 'Save .vox' }).click();
    await expect(messages).toContainText(/no blocks in the box.*prop in the box is left out/);
    await page.evaluate((cell) => world.set(...cell, world.findBlock('lamp')), corner);
    for (const [label, glow] of [
      ['Save .vox', '_emit'],
      ['Save .glb', 'emissiveTexture'],
    ]) {
      await fillIn();
      expect(String(await downloaded(page, () => page.getByRole('button', { name: label }).click()))).toContain(glow);
    }
    await expect(page.getByText(/^The prop in the box is left out/)).toBeVisible();
  });

  await test.step('undo and redo take in making a prop, and erasing one', async () => {
    await page.locator('#view').focus();
    await page.evaluate(() => {
      const [prop] = world.props;
      const [[x, y, z]] = prop.model.cells();
      renderer.camera.lookAt(prop.toWorld([x + 0.5, 99, z + 0.6]), prop.toWorld([x + 0.5, y + 0.5, z + 0.5]));
    });
    const counts = [];
    for (const key of ['Shift+Enter', 'Control+KeyZ', 'Control+KeyZ', 'Control+KeyY']) {
      await page.keyboard.press(key);
      counts.push(await propCount());
    }
    expect(counts).toEqual([0, 1, 0, 1]);
  });

  await test.step('triangles ask for a resolution, and ambiguous slices for a width', async () => {
    await chooseFile(page, 'box.glb', glb);
    await page.getByLabel('Resolution').fill('12');
    await page.getByRole('button', { name: 'Voxelize' }).click();
    await expect(messages).toContainText(/box\.glb is placed as blocks.*\b12\b/);

    await chooseFile(page, 'slices.png', encode({ width: 15, height: 2, data: new Uint8Array(120).fill(255) }));
    await page.getByLabel('Slice width').fill('5');
    await page.keyboard.press('Enter');
    await expect(messages).toContainText('slices.png is placed as blocks, 5 × 3 × 2');
  });
});

test('a glTF model opens with its side files: chosen together, in a folder, or in a zip', async ({ page, context }, {
  outputDir,
}) => {
  await openFloor(page);
  const files = cubeWithSideFiles();
  const expectRedCube = async (resolution) => {
    await page.getByLabel('Resolution').fill(String(resolution));
    await page.getByRole('button', { name: 'Voxelize' }).click();
    await expect(page.locator('#messages')).toContainText(`cube.gltf is placed as blocks, ${resolution} ×`);
    const colors = await page.evaluate(() => [
      ...new Set(
        Array.from(world.copy({ min: [-99, 0, -99], max: [99, 99, 99] }).cells(), (cell) => cell[3] & 0xffffff),
      ),
    ]);
    expect(colors).toEqual([0x1e1ec8]);
    await expect(page.locator('#messages .error')).toHaveCount(0);
  };

  const loose = Object.entries(files).map(([path, bytes]) => ({
    name: basename(path),
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(bytes),
  }));
  await page.locator('#file').setInputFiles(loose);
  await expectRedCube(3);

  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(outputDir, 'car', path)), { recursive: true });
    writeFileSync(join(outputDir, 'car', path), bytes);
  }
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [join(outputDir, 'car')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 320, y: 200, data });
  await expectRedCube(4);

  const zip = zipSync({
    'pack/car': files,
    'pack/toadstool.vox': readFileSync('test/scenes/toadstool.vox'),
    '__MACOSX/._cube.gltf': Uint8Array.of(0),
    'package.json': toBytes({ name: 'pack' }),
  });
  await dropFile(page, 'pack.zip', zip);
  await expect(page.locator('#question-fields option')).toHaveText([
    'pack.zip/pack/car/cube.gltf',
    'pack.zip/pack/toadstool.vox',
  ]);
  await page.locator('#question-confirm').click();
  await expectRedCube(5);

  await dropFile(page, 'cube.gltf', files['cube.gltf']);
  await expect(page.locator('#messages')).toContainText(
    /needs the side file "red paint\.png"\. Open that file together/,
  );
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });

  test("the profiler's panel fits the screen, leaves most of the world in view, and opens its parts by touch", async ({
    page,
  }) => {
    await openFloor(page);
    await page.locator('#settings').tap();
    await page.locator('#profile').check();
    await page.keyboard.press('Escape');
    const panel = page.locator('#profiler');
    await expect(panel.getByRole('img', { name: 'recent frames' })).toBeInViewport({ ratio: 1 });
    await expect(panel).toContainText(/GPU [\d.]+ ms/);
    expect((await panel.boundingBox()).height).toBeLessThan(640 / 2);
    await panel.getByText('Timeline', { exact: true }).tap();
    await expect(panel.getByRole('img', { name: 'Timeline' })).toBeVisible();
    await panel.getByText('Stages').tap();
    await expect(panel.getByRole('row', { name: 'shade-solid' })).toContainText('pixels');
    expect(await panel.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    await expect(panel).toBeInViewport({ ratio: 1 });
  });

  test('a tap builds or erases; a drag, a pinch and the stick only move', async ({ page, context }) => {
    await openFloor(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    for (const button of await page.locator('nav button, .tools button:visible, #eraser').all())
      await expect(button).toBeInViewport({ ratio: 1 });
    await expect(page.getByText('Tap to build')).toBeVisible();
    await page.touchscreen.tap(160, 320);
    await expect.poll(() => blockAt(page, 0, 0, 0)).toBe('planks');
    await page.getByRole('button', { name: 'Eraser' }).tap();
    await page.touchscreen.tap(160, 320);
    await expect.poll(() => blockAt(page, 0, 0, 0)).toBe(0);

    const edits = await editsOf(page);
    const browser = await context.newCDPSession(page);
    const touch = (type, points) =>
      browser.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    const { x, y, width } = await page.locator('#stick').boundingBox();
    const gestures = [
      [[[180, 300]], [[230, 250]]],
      [
        [
          [150, 300],
          [210, 300],
        ],
        [
          [110, 300],
          [250, 300],
        ],
      ],
      [[[x + width / 2, y + width / 2]], [[x + width / 2, y]]],
    ];
    for (const [from, to] of gestures) {
      const camera = await cameraOf(page);
      await touch('touchStart', from);
      await touch('touchMove', to);
      await expect.poll(() => cameraOf(page)).not.toEqual(camera);
      await touch('touchEnd', []);
    }
    expect(await editsOf(page)).toBe(edits);
  });
});

test('the address gives the seed, the mode and the camera, and the profiler panel opens', async ({ page }) => {
  await page.goto('./?seed=pines&distance=64&camera=10,90,20,0,-1,-1&mode=fly');
  await waitForSettledFrame(page);
  await expect(page.getByRole('button', { name: 'Fly' })).toHaveAttribute('aria-pressed', 'true');
  expect((await cameraOf(page)).map(Math.round)).toEqual([10, 90, 20]);
  await page.locator('#settings').click();
  await expect(page.getByLabel('Seed')).toHaveValue('pines');
  await page.locator('#profile').check();
  await expect(page.locator('#profiler')).toContainText('shade');
});

for (const [message, breakIt] of [
  ['does not have WebGPU', 'delete Navigator.prototype.gpu'],
  ['only on a secure origin', "Object.defineProperty(globalThis, 'isSecureContext', { value: false })"],
  ['found no graphics adapter', 'GPU.prototype.requestAdapter = async () => null'],
]) {
  test(`it says when the browser ${message}`, async ({ page }) => {
    await page.addInitScript(breakIt);
    await page.goto('./');
    await expect(page.locator('#failure')).toContainText(message);
  });
}

test('photo mode refines while the camera rests, starts over when it moves, and saves', async ({ page }) => {
  await page.setViewportSize({ width: 240, height: 300 });
  await openFloor(page);
  await page.keyboard.press('KeyP');
  await expect(page.locator('#print')).toBeVisible();
  const edits = await editsOf(page);
  await page.locator('#view').click({ position: { x: 120, y: 70 } });
  expect(await editsOf(page)).toBe(edits);
  await page.evaluate(() => renderer.camera.lookAt([0, 12, 20], [0, 0, 0]));
  await expect(page.locator('#print')).toBeHidden();
  await page.locator('#photo-width').evaluate((list) => list.add(new Option('96 wide', '96', true, true)));
  const photo = await downloaded(page, () => page.locator('#photo-save').click());
  expect([photo.readUInt32BE(16), countColors(photo) > 200]).toEqual([96, true]);
});
