// A server's map: a watch beside a game that saves, and the page with real input, with and without WebGPU.

import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test as plainTest } from '@playwright/test';
import { decode } from 'fast-png';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { GameServer } from '../support/game-server.js';
import { filesIn, hillAt, square, writeFiles } from '../support/maps.js';
import { double, levelDat, regionOf } from '../support/minecraft-files.js';
import { seeded } from '../support/random.js';
import { blockAt, test, waitForDemo } from './site.js';

const CLI = 'dist/cli/main.js';
const root = mkdtempSync(join(tmpdir(), 'voxelight-server-'));
const at = (...path) => join(root, ...path);
const start = (...args) => spawn(process.execPath, [CLI, ...args]);
const xyz = (x, y, z) => ({ x, y, z });
const MAGENTA = { r: 255, g: 0, b: 255, a: 1 };
const ATTACK =
  '<img src="data:," onerror="alert(1)"><script>alert(2)</script><a href="javascript:alert(3)" id="view">link</a>';
const MARKERS = {
  towns: {
    label: 'Towns <i>',
    markers: {
      café: { type: 'poi', label: 'Café <b>', detail: `<b>Open</b>${ATTACK}`, position: xyz(16, 14, 16) },
      banner: { type: 'html', html: `<u>Banner</u>${ATTACK}`, position: xyz(50, 14, 40) },
      plot: {
        type: 'shape',
        label: 'Plot',
        link: 'javascript:alert(4)',
        shape: [xyz(-20, 0, -20), xyz(0, 0, -20), xyz(0, 0, 0), xyz(-20, 0, 0)],
        shapeY: 16,
        fillColor: MAGENTA,
      },
      broken: { type: 'line' },
    },
  },
};

test.afterAll(() => rmSync(root, { recursive: true, force: true }));

/** Follows a map from its manifest through every pack's header, and lists the files that are missing or damaged. */
function brokenFilesIn(tiles) {
  const { roots, topLevel, flat, signs, looks } = JSON.parse(readFileSync(join(tiles, 'map.json'), 'utf8'));
  const broken = [];
  const read = (path) => {
    const bytes = existsSync(join(tiles, path)) && readFileSync(join(tiles, path));
    if (bytes && path.includes(createHash('sha256').update(bytes).digest('hex').slice(0, 16))) return bytes;
    return void broken.push(path);
  };
  const walk = (level, x, z, hash) => {
    const children = read(`${level}/${x}.${z}.${hash}.bin`)?.toString('latin1', 20, 84).match(/.{16}/g) ?? [];
    children.forEach(
      (child, index) => child[0] !== '-' && walk(level - 1, x * 2 + (index & 1), z * 2 + (index >> 1), child),
    );
  };
  for (const { x, z, hash } of roots) walk(topLevel, x, z, hash);
  for (const [key, hash] of Object.entries(JSON.parse(String(read(`flat.${flat}.json`) ?? '{}'))))
    read(`flat/${key.replaceAll(' ', '.')}.${String(hash)}.png`);
  for (const path of [`looks.${looks.hash}.zip`, ...(signs ? [`signs.${signs}.json`] : [])]) read(path);
  return broken;
}

plainTest(
  'a watch that is killed at random beside a game leaves a whole map, and ends equal to a fresh bake',
  async () => {
    const [game, random] = [new GameServer(at('game')).explore(-2, -2, 4), seeded(5)];
    const bake = (output, ...flags) => ['bake', game.folder, '-o', at(output), '--signs', '--threads', '1', ...flags];
    const manifestOf = (output) => readFileSync(at(output, 'tiles/map.json'), 'utf8');
    expect(spawnSync(process.execPath, [CLI, ...bake('watched')]).status).toBe(0);
    const playing = setInterval(() => game.play(random), 60);
    const versions = new Set();
    for (let round = 0; round < 5; round++) {
      const watch = start(...bake('watched', '--watch'));
      const ended = once(watch, 'exit');
      // Every second round lives to publish, however slow the machine is.
      if (round % 2 === 1) await once(watch.stdout, 'data');
      await sleep(300 + random() * 1500);
      watch.kill('SIGKILL');
      expect(await ended).toEqual([null, 'SIGKILL']);
      expect(brokenFilesIn(at('watched/tiles'))).toEqual([]);
      versions.add(manifestOf('watched'));
    }
    expect(versions.size).toBeGreaterThan(1);

    const watch = start(...bake('watched', '--watch', '--keep-minutes', '0'));
    try {
      await once(watch.stdout, 'data');
      await sleep(500);
      clearInterval(playing);
      game.save([40, 40]);
      expect(spawnSync(process.execPath, [CLI, ...bake('fresh')]).status).toBe(0);
      await expect.poll(() => manifestOf('watched')).toBe(manifestOf('fresh'));
      await expect(() => expect(filesIn(at('watched'))).toEqual(filesIn(at('fresh')))).toPass();
    } finally {
      clearInterval(playing);
      watch.kill();
    }
  },
);

test.describe('the page of "serve --watch"', () => {
  let game, server, url;
  const writePlayers = (x) =>
    writeFiles(at('site'), {
      'live/players.json': JSON.stringify({ players: [{ uuid: 'u', name: '<i>Miner', position: xyz(x, 14, -30) }] }),
    });

  test.beforeAll(async () => {
    game = new GameServer(at('save')).explore(-3, -3, 7);
    const sign = { id: 'minecraft:sign', x: 40, y: 20, z: -40, Text1: '"Secret shop"' };
    game.save([2, -3], (x, y, z) => (x === 40 && y === 20 && z === -40 ? 'oak_sign' : hillAt(x, y, z)), {
      tags: { block_entities: [sign] },
    });
    writeFiles(root, {
      'markers.json': JSON.stringify(MARKERS),
      'save/level.dat': levelDat([8, 14, 8], {}, { BorderSize: double(90) }),
      'save/DIM-1/region/r.0.0.mca': regionOf(square(0, 0, 2), (_x, y) => (y < 9 ? 'netherrack' : 'air')),
    });
    const flags = ['--all-dimensions', '--signs', '--markers', at('markers.json'), '--port', '0'];
    server = start('serve', at('save'), '-o', at('site'), '--watch', ...flags);
    let output = '';
    server.stdout.on('data', (text) => (output += text));
    await expect.poll(() => output).toContain('Watching');
    [url] = output.split(' ');
  });

  test.afterAll(() => server.kill());

  async function colorAt(page, x, y) {
    return [...decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.subarray(0, 3)];
  }

  async function goTo(page, place) {
    await page.locator('#place').fill(place);
    await page.keyboard.press('Enter');
  }

  /** What both views can do. Each starts from straight above. */
  async function tryPlaces(page, marker) {
    const [popup, { width, height }] = [page.locator('#popup'), page.viewportSize()];
    const middle = [width / 2, height / 2];
    page.on('dialog', () => expect('no script of a marker').toBe('has run'));
    await goTo(page, '-9.5 -9.5');
    await expect
      .poll(async () => (await colorAt(page, middle[0] + 10, middle[1])).map((value) => value > 200))
      .toEqual([true, false, true]);
    await page.mouse.click(...middle);
    await expect(popup).toHaveText(/Plot.*Grass block.*Biome: Plains.*x -10 · y 13 · z -10/s);
    await expect(popup.locator('a')).toHaveCount(1);

    await page.keyboard.press('Escape');
    await page.keyboard.press('/');
    await page.keyboard.type('cafe');
    await page.keyboard.press('Enter');
    await expect(popup.locator('h2')).toHaveText('Café <b>');
    await expect(popup.locator('b')).toHaveText('Open');
    await expect(page.locator('.foreign :is(script, [onerror], [href], #view)')).toHaveCount(0);
    await page.keyboard.press('Escape');
    if (!(await page.locator('#panel').isVisible())) await page.locator('#places').click();
    await page.locator('#search').fill('');
    await expect(page.locator('#problems')).toContainText('"broken"');
    await page.getByRole('checkbox', { name: 'Towns <i>' }).uncheck();
    await expect(page.locator('.pin:not(.player)')).toHaveCount(0);
    await expect(page.getByRole('checkbox', { name: 'World border' })).toBeChecked();
    await page.locator('#search').fill('SHOP');
    await page.getByRole('button', { name: 'Secret shop' }).click();
    await expect(popup).toContainText('x 40 · y 20 · z -40');

    writePlayers(20);
    if (!(await page.locator('#panel').isVisible())) await page.locator('#places').click();
    await page.locator('#search').fill('miner');
    await page.getByRole('button', { name: '<i>Miner' }).click();
    await expect(page.locator('#stats')).toHaveText(/^x (19|20) .* z -(30|29|31)$/);
    writePlayers(marker);
    await expect(page.locator('#stats')).toHaveText(new RegExp(`^x (${marker - 1}|${marker}) `));
    await expect(page.locator('.player')).toHaveText('<i>Miner');
    await page.locator('#following').click();
  }

  test('in 3D has markers, players, a search, links and a cut, and takes up a new chunk in place', async ({ page }) => {
    await page.goto(`${url}?distance=200&at=8,8&span=80&mode=map`);
    await waitForDemo(page);
    await expect(page.locator('#flat')).toBeHidden();
    await expect(page.locator('#stats')).toHaveText(/^x 8 · y \d+ · z 8$/);
    await tryPlaces(page, 31);

    await goTo(page, '13.5 20.5');
    await page.locator('#cut').fill('4');
    await page.locator('#view').press('Escape');
    await page.locator('#view').press('Enter');
    await expect(page.locator('#popup')).toContainText('x 13 · y 3 · z 20');
    await expect(page).toHaveURL(/cut=4/);

    await waitForSettledFrame(page);
    await page.evaluate(() => {
      globalThis.fewestChunks = Infinity;
      renderer.on('progress', ({ loaded }) => (globalThis.fewestChunks = Math.min(globalThis.fewestChunks, loaded)));
    });
    const { chunks } = await page.evaluate(() => renderer.stats());
    game.save([0, 1], (x, y, z) => (y === 2 ? 'gold_block' : hillAt(x, y, z)));
    await expect.poll(() => blockAt(page, 3, 2, 20)).toBe('minecraft:gold_block');
    expect(await page.evaluate('fewestChunks')).toBeGreaterThanOrEqual(chunks);

    await page.mouse.move(200, 300);
    await page.mouse.down({ button: 'right' });
    await page.mouse.move(300, 300, { steps: 2 });
    await page.mouse.up({ button: 'right' });
    const needleAngle = async () =>
      Math.abs(parseFloat(await page.locator('#needle').evaluate(({ style }) => style.rotate)));
    await expect.poll(needleAngle).toBeGreaterThan(0.7);
    await page.keyboard.press('n');
    await expect.poll(needleAngle).toBeLessThan(0.01);
    await page.getByRole('button', { name: 'Flat' }).click();
    await expect(page).toHaveURL(/view=flat.*at=13,20/);
  });

  test.describe('on a phone in German, without WebGPU', () => {
    test.use({ viewport: { width: 375, height: 640 }, hasTouch: true, locale: 'de-AT' });

    test('is the flat map, with the same places, and follows the save and the markers', async ({ page }) => {
      await page.addInitScript(() => delete Navigator.prototype.gpu);
      await page.goto(`${url}?lang=en`);
      await expect(page.locator('#messages')).toContainText('This is the flat map');
      await page.getByRole('button', { name: 'Dismiss' }).tap();
      await tryPlaces(page, 45);

      await page.goto(`${url}?at=-40,40&span=80`);
      await expect(page.getByRole('button', { name: 'Orte' })).toBeVisible();
      await expect(page.locator('#scale')).toHaveText('10 m');
      await page.locator('#flat').press('ArrowRight');
      await expect(page).toHaveURL(/at=-30,40/);
      game.save([-2, 2], (_x, y) => (y < 14 ? 'redstone_block' : 'air'));
      writeFiles(root, {
        'markers.json': JSON.stringify({ new: { markers: { Mine: { type: 'poi', position: xyz(-30, 14, 50) } } } }),
      });
      await expect
        .poll(async () => (await colorAt(page, 210, 320)).map((value) => value > 100))
        .toEqual([true, false, false]);
      await expect(page.locator('.pin:not(.player)')).toHaveText('Mine');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

      await page.getByLabel('Welt', { exact: true }).selectOption({ label: 'Nether' });
      await expect(page).toHaveURL(/map=the_nether/);
      await expect(page.locator('#flat img')).toBeVisible();
      await page.touchscreen.tap(187, 340);
      await expect(page.locator('#popup')).toContainText('Netherrack');
    });
  });

  plainTest('answers to any name only when it is told to listen beyond this machine', async () => {
    const open = start('serve', at('site'), '--host', '0.0.0.0', '--port', '0');
    try {
      const port = /:(\d+)\//.exec(String(await once(open.stdout, 'data')))[1];
      const statusOf = async (address) =>
        (await once(get(address, { headers: { host: 'map.test' } }), 'response'))[0].resume().statusCode;
      expect([await statusOf(`http://127.0.0.1:${port}/`), await statusOf(url)]).toEqual([200, 403]);
    } finally {
      open.kill();
    }
  });
});
