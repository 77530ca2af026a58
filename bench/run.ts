// npm run bench -- [--json FILE] [PART...]

import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Page } from 'playwright';
import { createServer } from 'vite';
import { launchOptions } from '../src/testing/index.js';
import { bakeSaves, serveWideMap } from './bake.js';
import { measureDownloads } from './download.js';
import type { Side } from './parts/start-up.js';
import { readRegions, regionRead } from './region-read.js';
import { describeResults } from './report.js';
import type { runSuite } from './suite.js';

async function openPage(url: string, adapter: 'hardware' | 'software'): Promise<Page> {
  const page = await (await chromium.launch(launchOptions(adapter))).newPage();
  await page.goto(url);
  await page.waitForFunction('globalThis.runSuite');
  return page;
}

/** Runs an expression on the page in a browser of its own. */
async function evaluateOnce(url: string, adapter: 'hardware' | 'software', expression: string): Promise<unknown> {
  const page = await openPage(url, adapter);
  return page.evaluate(expression).finally(() => page.context().browser()!.close());
}

const { values, positionals } = parseArgs({ options: { json: { type: 'string' } }, allowPositionals: true });
const server = await createServer({
  logLevel: 'warn',
  // Isolating the page makes its clock fine enough to time a frame's JavaScript.
  server: {
    host: '127.0.0.1',
    port: 0,
    hmr: false,
    watch: null,
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
});
await server.listen();
const url = `${server.resolvedUrls!.local[0]}bench/`;
const hasRealGpu = 'navigator.gpu?.requestAdapter().then((found) => found?.info.isFallbackAdapter === false)';
const adapter = (await evaluateOnce(url, 'hardware', hasRealGpu)) ? 'hardware' : 'software';
const page = await openPage(url, adapter);
try {
  page.on('console', (message) => message.type() !== 'debug' && console.error(message.text()));
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  await page.exposeFunction('inFreshBrowser', (side: Side) => evaluateOnce(url, adapter, `firstPicture('${side}')`));
  await page.exposeFunction('readRegions', readRegions);
  await page.exposeFunction('regionReadInNode', regionRead);
  await page.exposeFunction('bakeSaves', bakeSaves);
  await page.exposeFunction('serveWideMap', serveWideMap);
  await page.exposeFunction('measureDownloads', measureDownloads);
  const results = await page.evaluate(
    (parts) =>
      (globalThis as unknown as { runSuite: typeof runSuite }).runSuite(parts, (name) =>
        console.log(`Running ${name}…`),
      ),
    positionals,
  );
  console.log(describeResults(results));
  if (values.json)
    writeFileSync(resolve(process.env.INIT_CWD ?? '', values.json), `${JSON.stringify(results, null, 2)}\n`);
} finally {
  await page.context().browser()!.close();
  await server.close();
}
