// A world's way to a visitor: the built command line, a static host, and Chromium.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test as plainTest } from '@playwright/test';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { cubeWithSideFiles } from '../support/gltf-files.js';
import { filesIn, hillAt, hillSave, hostFolder, square, writeFiles } from '../support/maps.js';
import { blockAt, countColors, openFloor, test, waitForDemo } from './site.js';

const CLI = 'dist/cli/main.js';
const REGIONS = square(-2, -2, 4);
const root = mkdtempSync(join(tmpdir(), 'voxelight-maps-'));
const at = (...path) => join(root, ...path);
const voxelight = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });

test.beforeAll(() => {
  writeFiles(at('save'), hillSave(REGIONS));
  expect(voxelight('bake', at('save'), '-o', at('map'), '--title', '<b>Hills</b>', '--threads', '3')).toMatchObject({
    status: 0,
  });
});

test.afterAll(() => rmSync(root, { recursive: true, force: true }));

async function expectHills(page) {
  const states = await page.evaluate(async () => {
    await world.load({ min: [0, 0, 0], max: [32, 16, 32] });
    const { palette, indices } = world.read({ min: [0, 0, 0], max: [32, 16, 32] });
    return Array.from(indices, (index) => world.blockOf(palette[index])?.name ?? 'minecraft:air');
  });
  // Flowing water is a level of the source's block.
  const stateAt = (cell) =>
    hillAt(cell & 31, cell >> 10, (cell >> 5) & 31)
      .replace('cave_', '')
      .replace('level=3', 'level=0');
  expect(states.filter((state, cell) => state !== `minecraft:${stateAt(cell)}`)).toEqual([]);
}

plainTest("escape sequences in files' names and contents do not reach the terminal", () => {
  const HOSTILE = '\u001b]0;title\u0007\u009b2J\r\u202e';
  writeFiles(at('hostile'), {
    ...Object.fromEntries(Object.entries(hillSave([[0, 0]])).map(([path, bytes]) => [`save/${path}`, bytes])),
    [`save/${HOSTILE}/region/r.0.0.mca`]: 'cut short',
    [`save/region/${HOSTILE}.mca`]: '',
    'scene.json': JSON.stringify({ models: [{ file: `${HOSTILE}.vox` }] }),
    'keys.json': JSON.stringify({ [HOSTILE]: 1 }),
  });
  for (const args of [
    ['bake', at('hostile/save'), '-o', at('hostile', HOSTILE)],
    ['bake', at('hostile/save'), '--dimension', 'none', '-o', at('hostile/map')],
    ['bake', at('hostile/scene.json'), '-o', at('hostile/map')],
    ['shot', at('hostile/keys.json'), at('hostile', `${HOSTILE}.vox`), '-o', at('hostile/shots')],
    [HOSTILE],
  ]) {
    const { stdout, stderr } = voxelight(...args);
    expect(stdout + stderr).toContain('\\u009b2J');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test('the viewer, through "serve": its cameras, coordinates, time and address', async ({ page }) => {
  const server = spawn(process.execPath, [CLI, 'serve', at('map'), '--port', '0']);
  try {
    const [url] = String(await once(server.stdout, 'data')).split(' ');
    await page.goto(`${url}?distance=256`);
    await waitForDemo(page);
    await waitForSettledFrame(page);
    await expect(page.locator('h1')).toHaveText('<b>Hills</b>');
    expect(countColors(await page.screenshot())).toBeGreaterThan(500);
    await expectHills(page);
    expect(page.workers(), 'the worker that decodes tiles').toHaveLength(1);

    await page.getByRole('button', { name: 'Map' }).click();
    await page.locator('#place').fill('16 16');
    await page.keyboard.press('Enter');
    await expect(page.locator('#stats')).toHaveText(/^x 16 · y 1\d\d · z 16$/);
    await page.mouse.move(300, 200);
    await page.mouse.down();
    await page.mouse.move(400, 200, { steps: 3 });
    await page.mouse.up();
    await expect(page.locator('#stats')).toHaveText(/^x -\d+ · y 1\d\d · z 16$/);
    await page.locator('#time').fill('18.5');
    await expect(page.locator('#clock')).toHaveText('18:30');
    const place = await page.locator('#stats').textContent();
    await page.reload();
    await expect(page.locator('#stats')).toHaveText(place);
    await expect(page.getByRole('button', { name: 'Map' })).toHaveAttribute('aria-pressed', 'true');
    await expect(page.locator('#clock')).toHaveText('18:30');

    await page.getByRole('button', { name: 'Walk' }).click();
    await page.locator('#place').fill('13 16 5');
    await page.keyboard.press('Enter');
    await expect(page.locator('#stats')).toHaveText('x 13 · y 14 · z 5');

    const statusOf = async (path, host) =>
      (await once(get(url, { path, headers: host && { host } }), 'response'))[0].statusCode;
    expect([await statusOf('/../save/level.dat'), await statusOf('/', 'other.test'), await statusOf('/')]).toEqual([
      403, 403, 200,
    ]);
  } finally {
    server.kill();
  }
});

test('at an address with no slash, the page says what fails for as long as that lasts, and gets over it', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 503/);
  const refusing = (start) => (path) => (path.startsWith(start) ? 'refuse' : 30);
  const host = await hostFolder(at('map'), { hasRange: false, fault: refusing('tiles/') });
  const [messages, bar] = [page.locator('#messages'), page.getByRole('progressbar')];
  await page.clock.install();
  await page.goto(`${host.url.slice(0, -1)}?distance=256`);
  await expect(messages).toContainText(/map has not loaded.*answered 503.*map\.json/);

  host.fault = refusing('tiles/0/');
  await waitForDemo(page);
  await waitForSettledFrame(page);
  await page.clock.fastForward(20_000);
  await expect(messages).toHaveText(/^Part of the world has not loaded.*answered 503/);
  await expect(bar).toHaveAttribute('aria-valuenow', '90');
  // The coarser ring stays.
  expect(await blockAt(page, 8, 1, 8)).toBe(0);
  expect((await page.evaluate(() => renderer.stats())).quadsDrawn).toBeGreaterThan(0);

  host.fault = () => undefined;
  await page.clock.fastForward(40_000);
  await expect(messages).toBeEmpty();
  await expect(bar).toHaveAttribute('aria-valuenow', '100');
  await expectHills(page);
  host.close();
});

test('the demo opens a map by its address, and a glTF model is baked through the browser', async ({ page }) => {
  writeFiles(at('model'), cubeWithSideFiles());
  const model = Object.keys(filesIn(at('model'))).find((path) => path.endsWith('.gltf'));
  expect(voxelight('bake', at('model', model), '--resolution', '8', '-o', at('cube'))).toMatchObject({ status: 0 });
  const host = await hostFolder(at('cube'));
  await openFloor(page);
  await page.locator('#settings').click();
  await page.locator('#tiles').fill(host.url);
  await page.keyboard.press('Enter');
  await page.waitForURL(/tiles=/);
  await waitForDemo(page);
  await waitForSettledFrame(page);
  const bounds = await page.evaluate(() => world.boundsIn({ min: [-64, -64, -64], max: [64, 64, 64] }));
  expect(bounds).toEqual({ min: [0, 0, 0], max: [8, 8, 8] });
  host.close();
});

test('a bake that is killed at any moment leaves a whole map, and the next run ends with the same bytes', async () => {
  writeFiles(
    at('changed'),
    hillSave(REGIONS, (x, y, z) => hillAt(x, y, z).replace('granite', 'tuff')),
  );
  const start = performance.now();
  expect(voxelight('bake', at('changed'), '-o', at('fresh'), '--threads', '1').status).toBe(0);
  const duration = performance.now() - start;
  const versions = [filesIn(at('map')), filesIn(at('fresh'))];
  for (let round = 0; round < 6; round++) {
    const output = at(`killed-${round}`);
    cpSync(at('map'), output, { recursive: true });
    const run = spawn(process.execPath, [CLI, 'bake', at('changed'), '-o', output]);
    const ended = once(run, 'exit');
    // Multiples of the golden ratio spread evenly over the run, and noise in its timing does the rest.
    await sleep(duration * (0.3 + ((round * 0.618) % 1)));
    run.kill('SIGKILL');
    await ended;
    const found = filesIn(output);
    const version = versions.find(
      (files) => files[join('tiles', 'map.json')] === readFileSync(join(output, 'tiles/map.json'), 'latin1'),
    );
    expect(Object.keys(version).filter((path) => /\.(bin|zip)$/.test(path) && found[path] !== version[path])).toEqual(
      [],
    );
    expect(voxelight('bake', at('changed'), '-o', output).status).toBe(0);
    expect(filesIn(output)).toEqual(versions[1]);
  }
});

test('shards run side by side in one folder, and a second whole bake there is turned away', async () => {
  const shards = [1, 2].map((index) =>
    spawn(process.execPath, [
      CLI,
      'bake',
      at('save'),
      '-o',
      at('shared'),
      '--title',
      '<b>Hills</b>',
      '--shard',
      `${index}/2`,
    ]),
  );
  expect((await Promise.all(shards.map((shard) => once(shard, 'exit')))).map(([code]) => code)).toEqual([0, 0]);
  expect(voxelight('merge', at('shared'), '-o', at('shared')).status).toBe(0);
  expect(filesIn(at('shared'))).toEqual(filesIn(at('map')));

  const long = spawn(process.execPath, [
    CLI,
    'bake',
    '--seed',
    'pines',
    '--box=0,0,8192,8192',
    '--threads',
    '1',
    '-o',
    at('shared'),
  ]);
  await expect.poll(() => Object.keys(filesIn(at('shared'))).join()).toContain('.lock');
  const second = voxelight('bake', at('save'), '-o', at('shared'));
  long.kill('SIGKILL');
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('Another bake') });
});

test('where a job runner leaves no address space for WebAssembly, a bake gives the same bytes', () => {
  test.skip(process.platform !== 'linux', 'It needs "ulimit -v".');
  const limited = (...args) =>
    spawnSync('sh', ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, ...args], { encoding: 'utf8' });
  const run = limited(CLI, 'bake', at('save'), '-o', at('limited'), '--title', '<b>Hills</b>', '--threads', '2');
  expect(run).toMatchObject({ status: 0 });
  expect(filesIn(at('limited'))).toEqual(filesIn(at('map')));
});

test('wrong commands exit with 2', () => {
  for (const line of [
    'bake a',
    'bake -o b',
    'bake a --seed s -o b',
    'bake a -o b --shard 0/2',
    'bake a -o b --box 1,2,3',
    'serve a -o b',
  ])
    expect(voxelight(...line.split(' ')).status, line).toBe(2);
});
