// npm run bench -- [--json FILE] [PART...]
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Page } from 'playwright';
import { createServer } from 'vite';
import { launchOptions } from '../src/testing/index.js';
import { describeResults } from './report.js';
import type { runSuite } from './suite.js';

/** A real GPU where there is one, and SwiftShader otherwise. */
async function openPage(url: string): Promise<Page> {
  for (const kind of ['hardware', 'software'] as const) {
    const browser = await chromium.launch(launchOptions(kind));
    const page = await browser.newPage();
    await page.goto(url);
    const isReal = await page.evaluate(
      async () => (await navigator.gpu?.requestAdapter())?.info.isFallbackAdapter === false,
    );
    if (isReal || kind === 'software') return page;
    await browser.close();
  }
  throw new Error('Chromium did not start.');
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
const page = await openPage(`${server.resolvedUrls!.local[0]}bench/`);
try {
  page.on('console', (message) => message.type() !== 'debug' && console.error(message.text()));
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  await page.waitForFunction('globalThis.runSuite');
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
