import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { decode } from 'fast-png';

/** Any uncaught error, error in the console or missing file fails the test. */
export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(process.env.VOXELIGHT_SITE),
  /** A test that breaks the network on purpose adds patterns for the browser's own complaints to this list. */
  // oxlint-disable-next-line no-empty-pattern
  expectedErrors: ({}, use) => use([]),
  context: async ({ context, expectedErrors }, use) => {
    const errors = [];
    context.on('weberror', (error) => errors.push(error.error().stack));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(context);
    expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
  },
});

/** A stone floor with its top at y = 0, seen from straight above cell 0, 0. */
export const FLOOR = {
  fills: [{ min: [-12, -2, -12], max: [12, 0, 12], voxel: 'stone' }],
  camera: { eye: [0.5, 9, 0.6], target: [0.5, 0, 0.5], fov: 60 },
  options: { fog: false },
};

export async function waitForDemo(page) {
  await page.waitForFunction('globalThis.renderer');
}

export async function chooseFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('#open').click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function dropFile(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('#view', 'drop', { dataTransfer });
}

/** Opens a scene or a saved world, which loads the page again under the file's name. */
export async function openWorldFile(page, name, content) {
  const before = new URL(page.url()).searchParams.get('world');
  await chooseFile(page, name, content);
  await page.waitForURL(({ searchParams }) => searchParams.get('world') !== before);
  await waitForDemo(page);
}

/** The browser's storage once the demo has opened the floor's scene file. */
let storageWithFloor;

/**
 * Opens the floor as a saved world. The first call gets there as a user does, which loads the demo's landscape first.
 * Later calls start from a copy of the storage that this left.
 */
export async function openFloor(page) {
  if (storageWithFloor) {
    await page.context().setStorageState(storageWithFloor);
    await page.goto('./?distance=32&world=floor');
    return waitForDemo(page);
  }
  await page.goto('./?distance=32');
  await waitForDemo(page);
  await openWorldFile(page, 'floor.json', JSON.stringify(FLOOR));
  storageWithFloor = await page.context().storageState({ indexedDB: true });
}

/** The block's name, a free colour's number, or 0 for air. */
export function blockAt(page, ...cell) {
  return page.evaluate(([x, y, z]) => world.blockOf(world.get(x, y, z))?.name ?? world.get(x, y, z), cell);
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFileSync(await download.path());
}

/** A blank or failed canvas has a handful of colours at most. */
export function countColors(png) {
  const { data, channels } = decode(png);
  const colors = new Set();
  for (let at = 0; at < data.length; at += channels) colors.add((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]);
  return colors.size;
}
