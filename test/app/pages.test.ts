import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { countColors, test } from './site.js';

test.use({ viewport: { width: 320, height: 200 } });

for (const example of readdirSync('examples')) {
  test(`the example ${example} draws`, async ({ page }, { outputDir }) => {
    await page.goto(`./examples/${example}`);
    await waitForSettledFrame(page);
    const picture = await page.screenshot({
      path: `${outputDir}/page.png`,
      clip: { x: 0, y: 50, width: 320, height: 100 },
    });
    expect(countColors(picture)).toBeGreaterThan(300);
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
