// Takes the gallery's pictures: `npx tsx scripts/site/thumbnails.ts [example…]`.

import { chromium } from 'playwright';
import { createServer } from 'vite';
import { EFFECTS } from '../../src/renderer/settings.js';
import { launchOptions, waitForSettledFrame } from '../../src/testing/index.js';
import { EXAMPLES } from './gallery.js';

const server = await (await createServer({ logLevel: 'warn', server: { host: '127.0.0.1' } })).listen();
const browser = await chromium.launch(launchOptions());
const settings = { pixelRatio: 1, ...Object.fromEntries(EFFECTS.map((effect) => [effect, true])) };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXAMPLES)) {
  const page = await browser.newPage({ viewport: { width: 560, height: 350 } });
  page.setDefaultTimeout(120_000);
  await page.goto(`${server.resolvedUrls!.local[0]}examples/${name}.html`);
  await waitForSettledFrame(page);
  await page.evaluate(`renderer.configure(${JSON.stringify(settings)})`);
  // The moving examples get going, and the light settles.
  await page.waitForTimeout(8000);
  await page.screenshot({ path: `scripts/site/thumbnails/${name}.jpg`, quality: 82, style: 'p { display: none }' });
  await page.close();
}
await browser.close();
await server.close();
