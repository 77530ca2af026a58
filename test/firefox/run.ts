// Playwright drives only its own patched Firefox, so the page runs the checks and posts its results here.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { createServer } from 'vite';
import { findFirefox } from '../../scripts/firefox.js';
import { findMesaDriver } from '../../scripts/mesa.js';
import { compareWithReference } from '../support/references.js';

const PREFERENCES = ['dom.webgpu.enabled', 'gfx.webgpu.ignore-blocklist'];
/** The references are from SwiftShader, which snaps vertices to a coarser grid: pixels along edges go either way. */
const MAX_DIFFERENT_SHARE = 0.006;
const TIMEOUT_MILLISECONDS = 300_000;

function problemsOf({ name, errors, actual, expected, picture }) {
  const problem = picture
    ? compareWithReference(name, { ...picture, data: Buffer.from(picture.base64, 'base64') }, MAX_DIFFERENT_SHARE)
    : !isDeepStrictEqual(actual, expected) && `Got ${JSON.stringify(actual)}`.slice(0, 300);
  return [...new Set(errors), problem].filter(Boolean);
}

const finished = new AbortController();

async function onResult(request, response) {
  const result = await json(request);
  response.end();
  if (result.isDone) return finished.abort('done');
  const problems = problemsOf(result);
  console.log([`${problems.length > 0 ? 'FAIL' : 'ok  '} ${result.name}`, ...problems].join('\n     '));
  if (problems.length > 0) process.exitCode = 1;
}

const server = await createServer({
  logLevel: 'warn',
  cacheDir: 'node_modules/.vite-firefox',
  optimizeDeps: { entries: ['test/firefox/index.html'] },
  server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  plugins: [
    {
      name: 'results',
      configureServer: ({ middlewares }) =>
        void middlewares.use('/result', (request, response) => void onResult(request, response)),
    },
  ],
});
await server.listen();

const profile = mkdtempSync(join(tmpdir(), 'voxelight-firefox-'));
writeFileSync(join(profile, 'user.js'), PREFERENCES.map((name) => `user_pref("${name}", true);`).join('\n'));
const url = `${server.resolvedUrls.local[0]}test/firefox/index.html`;
const firefox = spawn(findFirefox(), ['--headless', '--no-remote', '--profile', profile, url], {
  env: { ...process.env, VK_ICD_FILENAMES: findMesaDriver() },
  stdio: 'ignore',
});
const exited = once(firefox, 'exit').then(() => finished.abort('Firefox closed before the checks had ended.'));
setTimeout(() => finished.abort('The checks took too long.'), TIMEOUT_MILLISECONDS).unref();

await once(finished.signal, 'abort');
if (finished.signal.reason !== 'done') {
  console.error(finished.signal.reason);
  process.exitCode = 1;
}
firefox.kill();
await exited;
await server.close();
rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
