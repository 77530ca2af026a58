import { expect } from '@playwright/test';
import { blockAt, openFloor, test, waitForDemo } from './site.js';

test.use({ viewport: { width: 400, height: 400 } });

const build = (page, x) => page.evaluate((at) => world.set(at, 0, 0, world.findBlock('bricks')), x);

test('a second tab says that it does not save, and takes over when the first has closed', async ({ page, context }) => {
  await openFloor(page);
  const openTab = async (url) => {
    const tab = await context.newPage();
    await tab.goto(url);
    await expect(tab.getByRole('alert')).toContainText(/will not be saved.*another tab/);
    await waitForDemo(tab);
    return tab;
  };
  const second = await openTab(page.url());
  await build(page, 1);
  await page.waitForTimeout(500);
  await Promise.all([second.waitForEvent('load'), page.close()]);
  await waitForDemo(second);
  expect(await blockAt(second, 1, 0, 0)).toBe('bricks');
  await expect(second.getByRole('alert')).toHaveCount(0);

  await test.step('what was built in it meanwhile can be kept as a world of its own', async () => {
    const third = await openTab(second.url());
    await build(third, 2);
    await second.close();
    await third.getByRole('button', { name: 'Save it as a new world' }).click();
    await expect(third.locator('#messages')).toContainText('saved as “floor 2”');
    await waitForDemo(third);
    expect([await blockAt(third, 1, 0, 0), await blockAt(third, 2, 0, 0)]).toEqual(['bricks', 'bricks']);
  });
});

test('"Not saved" lasts as long as saving fails, and a map that does not open leaves a world to go on with', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 404/);
  await page.route('**/nowhere/**', (route) => route.fulfill({ status: 404 }));
  await page.goto('./?distance=32&tiles=nowhere');
  await expect(page.getByRole('alert')).toContainText(/map did not open.*no map at/);
  await waitForDemo(page);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.locator('#settings').click();
  await page.locator('#tiles').fill('nowhere');
  await page.keyboard.press('Enter');
  await expect(page.locator('#tiles-status')).toContainText('no map at');
  expect(page.url()).not.toContain('tiles=');
  await page.keyboard.press('Escape');

  await page.evaluate(() => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    globalThis.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await build(page, 0);
  await expect(page.getByRole('alert')).toContainText('Not saved');
  await page.evaluate('void makeRoom()');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
