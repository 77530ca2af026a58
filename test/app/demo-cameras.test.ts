import { expect } from '@playwright/test';
import { openFloor, test, waitForDemo } from './site.js';

test.use({ viewport: { width: 400, height: 400 } });

const eyeOf = (page) => page.evaluate(() => renderer.camera.position.map((value) => Number(value.toFixed(1))));
const heightOf = async (page) => (await eyeOf(page))[1];

test('keys reach the camera after a click on any control, and it neither sinks nor falls for ever', async ({
  page,
  context,
}) => {
  await openFloor(page);
  const home = await eyeOf(page);
  const goHome = async () => {
    await page.keyboard.press('Home');
    await expect.poll(() => eyeOf(page)).toEqual(home);
  };

  for (const control of ['#brush', '#color', '#help', '#pick']) {
    await test.step(`Space rises after ${control}`, async () => {
      // A real click would open a popup of the browser's own, which takes the keys until it closes.
      await page.locator(control).dispatchEvent('pointerdown');
      await page.locator(control).focus();
      await page.keyboard.down('Space');
      await expect.poll(() => heightOf(page)).toBeGreaterThan(home[1]);
      await page.keyboard.up('Space');
      await goHome();
    });
  }

  await test.step('a control that is reached by Tab keeps its keys', async () => {
    await page.keyboard.press('Tab');
    await page.locator('#brush').focus();
    await page.keyboard.press('ArrowDown');
    await expect(page.locator('#brush')).toHaveValue('1.5');
    await page.locator('#view').focus();
  });

  await test.step("a German keyboard's plus zooms, and stops above the floor", async () => {
    const browser = await context.newCDPSession(page);
    const plus = (type) => browser.send('Input.dispatchKeyEvent', { type, key: '+', code: 'BracketRight' });
    await plus('keyDown');
    await expect.poll(() => heightOf(page)).toBe(1);
    await plus('keyUp');
    await expect(page.locator('#brush')).toHaveValue('1.5');
    await page.getByRole('button', { name: 'opening view' }).click();
    await expect.poll(() => eyeOf(page)).toEqual(home);
  });

  await test.step('a walker who falls off the world is put back', async () => {
    await page.getByRole('button', { name: 'Walk' }).click();
    await expect.poll(() => heightOf(page)).toBe(1.6);
    await page.evaluate(() => renderer.camera.lookAt([40, -40, 0], [40, -40, -1]));
    await expect(page.locator('#messages')).toContainText('You fell off the world');
    await expect.poll(() => eyeOf(page)).toEqual([0.5, 1.6, 0.5]);
  });
});

test('from a shared address, the orbit is about the ground in the middle of the view', async ({ page }) => {
  await page.goto('./?seed=pines&distance=32&camera=10,260,20,0,-1,-0.01');
  await waitForDemo(page);
  const ground = await page.evaluate(async () => {
    const column = { min: [10, -64, 17], max: [11, 260, 18] };
    await world.load(column);
    return world.boundsIn(column).max[1];
  });
  await page.waitForTimeout(1000);
  await page.mouse.move(200, 150);
  await page.mouse.wheel(0, -9000);
  await expect.poll(() => heightOf(page)).toBeLessThan(ground + 4);
  expect(await heightOf(page)).toBeGreaterThan(ground - 1);
});
