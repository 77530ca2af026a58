// Runs the benchmark's page in Chromium, and gives the page the functions that need Node.

import { chromium, type Page } from 'playwright';
import { createServer } from 'vite';
import { launchOptions } from '../src/testing/index.js';
import { bakeSaves, serveWideMap } from './bake.js';
import { measureDownloads } from './download.js';
import type { Side } from './parts/start-up.js';
import { regionRead } from './region-read.js';
import { readRegions } from './sample-regions.js';
import { shaderFindings } from './shader-stats/table.js';
import type { Results } from './suite.js';

async function openPage(url: string, adapter: 'hardware' | 'software'): Promise<Page> {
  const page = await (await chromium.launch(launchOptions(adapter))).newPage();
  await page.goto(url);
  await page.waitForFunction('globalThis.runParts');
  return page;
}

/** Runs an expression on the page in a browser of its own. */
async function evaluateOnce(url: string, adapter: 'hardware' | 'software', expression: string): Promise<unknown> {
  const page = await openPage(url, adapter);
  return page.evaluate(expression).finally(() => page.context().browser()!.close());
}

export async function runInBrowser(names: string[]): Promise<Results> {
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
    await page.exposeFunction('measureShaders', shaderFindings);
    return await page.evaluate<Results>(`runParts(${JSON.stringify(names)})`);
  } finally {
    await page.context().browser()!.close();
    await server.close();
  }
}
