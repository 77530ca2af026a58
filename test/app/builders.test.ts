// Converting, turntables, and placing and studying a build in the demo.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { WebIO } from '@gltf-transform/core';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import prismarine from 'prismarine-nbt';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { writeFiles } from '../support/maps.js';
import { binaryStl, FACETS, WEDGE } from '../support/mesh-files.js';
import { levelDat, nbt, regionOf, SCHEMATICS } from '../support/minecraft-files.js';
import { centerOf } from '../support/pixels.js';
import { blockAt, downloaded, dropFile, openFloor, test } from './site.js';

const voxelight = (args) =>
  spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args.split(' ')], {
    cwd: test.info().outputDir,
    encoding: 'utf8',
    // Playwright sets this, and Node would warn of it beside a user's NO_COLOR.
    env: { ...process.env, FORCE_COLOR: undefined },
  });
const read = (name) => readFileSync(join(test.info().outputDir, name));
const rootOf = async (bytes) => prismarine.simplify((await prismarine.parse(Buffer.from(bytes), 'big')).parsed);

/** Its front, towards +z, is red, and its back is blue. */
const TWO_FACES = JSON.stringify({
  fills: [
    { min: [0, 0, 0], max: [4, 4, 2], voxel: '#0000ff' },
    { min: [0, 0, 2], max: [4, 4, 4], voxel: '#ff0000' },
  ],
});
const hueOf = ([red, , blue]) => (red > 2 * blue ? 'red' : blue > 2 * red ? 'blue' : 'neither');

/** Plays a video in the browser, and gives its length and the colour in its middle at some times. */
function play(page, bytes, times) {
  return page.evaluate(
    async ([base64, moments]) => {
      const video = Object.assign(document.createElement('video'), { src: `data:video/mp4;base64,${base64}` });
      await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
      const [context, colors] = [new OffscreenCanvas(5, 5).getContext('2d'), []];
      for (const currentTime of moments) {
        await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime }));
        context.drawImage(video, 0, 0, 5, 5);
        colors.push([...context.getImageData(2, 2, 1, 1).data]);
      }
      return { frameCount: Math.round(video.duration * 30), colors };
    },
    [bytes.toString('base64'), times],
  );
}

test('convert takes a box of a save, triangles and textured blocks, and harms no file', async () => {
  const { outputDir } = test.info();
  writeFiles(outputDir, {
    ...WEDGE,
    'part.stl': binaryStl(FACETS),
    'save/level.dat': levelDat([0, 0, 0]),
    'save/region/r.0.0.mca': regionOf([[0, 0]], (_x, y) => ['bricks', 'oak_log[axis=x]'][y]),
  });
  expect(voxelight('convert save -o box.schem')).toMatchObject({ status: 2, stderr: expect.stringMatching(/--box/) });
  expect(voxelight('convert save -o box.schem --box 1,1,3,4')).toMatchObject({ status: 0, stderr: '' });
  const box = read('box.schem');
  expect(await rootOf(box)).toMatchObject({ Height: 2, Palette: { 'minecraft:oak_log[axis=x]': expect.any(Number) } });

  const before = readdirSync(outputDir);
  for (const [args, message] of [
    ['box.schem -o ./box.schem', /would overwrite/],
    ['save -o box.schem --box 900,900,901,901', /no blocks/],
    ['box.schem -o box.zip', /must end in/],
    ['box.schem -o new.nbt --blocks wood', /"wood" is no block/],
  ])
    expect(voxelight(`convert ${args}`).stderr).toMatch(message);
  expect([readdirSync(outputDir), read('box.schem')]).toEqual([before, box]);

  expect(voxelight('convert box.schem -o box.glb --no-browser').status).toBe(0);
  const model = (await new WebIO().readBinary(read('box.glb'))).getRoot();
  expect(model.listMaterials().map((material) => material.getBaseColorTexture()?.getSize()[0] >= 16)).toEqual([
    true,
    true,
    true,
  ]);

  expect(voxelight('convert wedge.obj -o wedge.nbt --blocks concrete --resolution 8')).toMatchObject({
    status: 0,
    stderr: '',
  });
  const { size, palette } = await rootOf(read('wedge.nbt'));
  expect(size).toEqual([8, 8, 8]);
  expect(palette.map(({ Name }) => Name)).toEqual(
    expect.arrayContaining(['minecraft:red_concrete', 'minecraft:blue_concrete']),
  );
  expect(voxelight('convert part.stl -o part.litematic --resolution 10 --no-browser').status).toBe(0);
  expect((await rootOf(read('part.litematic'))).Metadata).toMatchObject({
    Name: 'part',
    EnclosingSize: { x: 4, y: 10, z: 6 },
  });
});

test('shot takes a view by name or by angles, and a turntable goes once around', async ({ page }, { outputDir }) => {
  writeFiles(outputDir, { 'cube.json': TWO_FACES });
  const shot = (flags) => voxelight(`shot cube.json --size 64x64 --quality low ${flags}`);
  const hues = ['front', '180,10'].map((view) => {
    expect(shot(`--view ${view} -o view.png --no-browser`).status).toBe(0);
    return hueOf(centerOf(decode(read('view.png'))));
  });
  expect(hues).toEqual(['red', 'blue']);
  expect(shot('--view sideways -o view.png')).toMatchObject({ status: 2, stderr: expect.stringMatching(/front/) });

  for (const [name, flags] of [
    ['turn.webm', ''],
    ['turn.mp4', ' --photo --samples 2'],
  ]) {
    expect(shot(`--view front --turntable --frames 4 -o ${name}${flags}`).status).toBe(0);
    const { frameCount, colors } = await play(page, read(name), [0.5 / 30, 2.5 / 30]);
    expect([frameCount, ...colors.map(hueOf)]).toEqual([4, 'red', 'blue']);
  }
});

test('in the demo, a dropped build is moved, turned, studied, exported and filmed', async ({ page }, { outputDir }) => {
  await openFloor(page);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const stateAt = (_x, y) => ['bricks', 'oak_log[axis=x]', 'oak_slab[type=double]'][y];
  const placeOf = () => page.evaluate('world.boundsIn({ min: [-99, 0, -99], max: [99, 99, 99] })');
  await dropFile(page, 'hut.schem', nbt(SCHEMATICS.sponge([4, 3, 2], stateAt)));
  await expect(page.locator('#messages')).toContainText('is placed as blocks');
  const first = await placeOf();
  await press('Raise');
  await press('Turn');
  const { min, max } = await placeOf();
  expect([min[1] - first.min[1], max[0] - min[0], max[2] - min[2]]).toEqual([1, 2, 4]);
  expect(await blockAt(page, ...first.min)).toBe(0);
  await waitForSettledFrame(page);
  await page.screenshot({ path: join(outputDir, 'placing.png') });

  await press('Study it');
  const panel = page.getByRole('region', { name: 'Study the build' });
  await panel.getByText('Materials: 32').click();
  await press('Layer up');
  await press('Layer up');
  await expect(panel).toContainText(/Layer 2 of 3.*Materials shown: 8.*Oak log/);
  const [x, y] = await page.evaluate(
    (at) => renderer.camera.project(at, 4 / 3),
    [min[0] + 1, min[1] + 1.9, min[2] + 2],
  );
  await page.mouse.click(x * 640, y * 480);
  await expect(panel).toContainText('oak_log[axis=z]');
  await waitForSettledFrame(page);
  await page.screenshot({ path: join(outputDir, 'study.png') });
  await press('End the study');
  expect([await placeOf(), await page.evaluate('renderer.settings.clip')]).toEqual([{ min, max }, null]);

  await page.locator('#export').click();
  for (const [axis, name] of ['x', 'y', 'z'].entries()) {
    await page.getByLabel(`From, ${name}`).fill(String(min[axis]));
    await page.getByLabel(`To, ${name}`).fill(String(max[axis] - 1));
  }
  await page.screenshot({ path: join(outputDir, 'export.png') });
  expect(await rootOf(await downloaded(page, () => press('Save .schem')))).toMatchObject({
    Width: 2,
    Length: 4,
    Palette: { 'minecraft:oak_log[axis=z]': 2 },
  });

  await page.setViewportSize({ width: 320, height: 240 });
  await page.locator('#export').click();
  expect((await play(page, await downloaded(page, () => press('Save video')), [])).frameCount).toBe(48);

  // All of the moving is one step to undo.
  await page.locator('#view').press('Control+KeyZ');
  expect(await placeOf()).toBeNull();
});
