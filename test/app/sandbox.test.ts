import { expect } from '@playwright/test';
import { WebSocket } from 'ws';
import { startSandbox } from '../../src/apps/demo/examples/sandbox/start.js';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { test } from './site.js';

test.use({ viewport: { width: 400, height: 260 } });

let sandbox;
test.beforeAll(async () => (sandbox = await startSandbox('127.0.0.1', 0)));
test.afterAll(() => sandbox.close());

/**
 * A number for all the cells of the sandbox, with blocks by their names and facings. It runs in Node and in the pages.
 */
async function digest(world = globalThis.world) {
  const bounds = { min: [-64, 0, -64], max: [64, 64, 64] };
  await world.load(bounds);
  const { palette, indices } = world.read(bounds);
  const hash = (numbers) => numbers.reduce((sum, value) => (Math.imul(sum, 31) + value) | 0, 7);
  const named = palette.map((voxel) =>
    [world.blockOf(voxel)?.name ?? voxel, world.describeVariant(voxel)?.front].join(),
  );
  const hashes = named.map((name) => hash(new TextEncoder().encode(name)));
  return hash(Int32Array.from(indices, (index) => hashes[index]));
}

test('two players build and see each other, one drops out and comes back, and all three worlds end equal', async ({
  page: first,
  browser,
  expectedErrors,
}, { outputDir }) => {
  // In a window of its own, as a tab in the background gets one frame a second.
  const second = await browser.newPage();
  const line = { isCut: false, sockets: [] };
  await second.routeWebSocket(/\/sandbox$/, (socket) =>
    line.isCut ? socket.close() : line.sockets.push(socket, socket.connectToServer()),
  );
  const place = (page, cell, name, front = '+z') =>
    page.evaluate(
      ([at, block, side]) => world.set(...at, world.variant(world.findBlock(block), { front: side })),
      [cell, name, front],
    );
  for (const [page, name, eye] of [
    [first, 'First', [0.5, 20, 4.5]],
    [second, '<b>Second</b>', [0.5, 20, 0.5]],
  ]) {
    await page.goto(`${sandbox.urls[0]}?name=${encodeURIComponent(name)}`);
    await page.waitForFunction('globalThis.connection?.isInStep');
    await page.evaluate(
      (at) => (renderer.configure({ animate: false, pixelRatio: 0.25 }), renderer.camera.lookAt(at, [0.5, 19.8, 2.5])),
      eye,
    );
    await waitForSettledFrame(page);
  }
  const untouched = await digest(sandbox.world);
  await expect(first.locator('.name')).toHaveText('<b>Second</b>');
  await expect(second.locator('.name')).toHaveText('First');
  await expect(first.locator('.name')).toBeInViewport();
  await first.screenshot({ path: `${outputDir}/players.png` });

  // With real keys: walk, and dig where the crosshair is.
  await first.locator('canvas').focus();
  const feetOf = (page) => page.evaluate(() => [...world.props][0].position[0]);
  const before = await feetOf(second);
  await first.keyboard.down('KeyD');
  await expect.poll(() => feetOf(second)).toBeGreaterThan(before + 0.3);
  await first.keyboard.up('KeyD');
  await first.evaluate(() => renderer.camera.lookAt(renderer.camera.position, [0.5, 16, 2.5]));
  await first.keyboard.press('Shift+Enter');
  await expect.poll(() => digest(sandbox.world)).not.toBe(untouched);

  line.isCut = true;
  for (const socket of line.sockets) await socket.close();
  await expect(second.getByText('Offline')).toBeVisible();
  await expect(first.locator('.name')).toHaveCount(0);
  await place(first, [5, 30, 5], 'stairsNorth', '+x');
  await place(first, [6, 30, 5], 'bricks');
  await place(second, [6, 30, 5], 'glass');
  await place(second, [-40, 30, 5], 'stairsNorth', '-x');
  await first.waitForFunction('connection.isInStep');
  line.isCut = false;
  await second.waitForFunction('connection.isInStep');
  await expect(first.locator('.name')).toHaveCount(1);

  expect(sandbox.world.blockOf(sandbox.world.get(6, 30, 5)).name).toBe('glass');
  expect(sandbox.world.describeVariant(sandbox.world.get(5, 30, 5)).front).toBe('+x');
  for (const page of [first, second]) await expect.poll(() => page.evaluate(digest)).toBe(await digest(sandbox.world));
  await second.close();

  // The server is stopped and started again, with a fresh island.
  expectedErrors.push(/sandbox' failed.*CONNECTION_REFUSED/);
  const { port } = new URL(sandbox.urls[0]);
  await first.evaluate(() => (globalThis.wasNotReloaded = true));
  await sandbox.close();
  await expect(first.getByText('Offline')).toBeVisible();
  await place(first, [7, 30, 5], 'glass');
  sandbox = await startSandbox('127.0.0.1', Number(port));
  await first.waitForFunction('connection.isInStep');
  expect([6, 7].map((x) => sandbox.world.blockOf(sandbox.world.get(x, 30, 5))?.name)).toEqual([undefined, 'glass']);
  await expect.poll(() => first.evaluate(digest)).toBe(await digest(sandbox.world));
  expect(await first.evaluate('globalThis.wasNotReloaded')).toBe(true);
});

const JOIN = JSON.stringify({ type: 'join', name: 'Visitor', seen: null });
const MOVE = JSON.stringify({ type: 'move', pose: { position: [0, 0, 0], heading: 0 } });

for (const [what, messages, code] of [
  ['a message that is too large', [JOIN, 'x'.repeat(9000)], 1009],
  ['too many messages', [JOIN, ...Array(1000).fill(MOVE)], 1008],
  ['a damaged patch', [JOIN, JSON.stringify({ type: 'edit', patch: 'VlhQAQAAAAAB' })], 1008],
  ['a name that is too long', [JSON.stringify({ type: 'join', name: 'n'.repeat(99), seen: null })], 1008],
]) {
  test(`the server closes a connection that sends ${String(what)}, and its world stays as it was`, async () => {
    const before = await digest(sandbox.world);
    const socket = new WebSocket(new URL('/sandbox', sandbox.urls[0].replace('http', 'ws')));
    socket.on('open', () => messages.forEach((message) => socket.send(message)));
    expect(await new Promise((resolve) => socket.on('close', resolve))).toBe(code);
    expect(await digest(sandbox.world)).toBe(before);
  });
}
