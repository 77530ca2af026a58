// npm run sandbox -- [--port 5180] [--host 127.0.0.1]

import type { Server } from 'node:http';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createServer, type Plugin } from 'vite';
import type { SandboxServer } from './server.js';

const FOLDER = 'src/apps/demo/examples/sandbox';

/** Vite's client reloads the page when the server comes back, which would lose what was built offline. */
const withoutViteClient: Plugin = {
  name: 'without-vite-client',
  transformIndexHtml: (html) => html.replace('<script type="module" src="/@vite/client"></script>', ''),
};

/** Vite serves the page, and also loads the library for the server, straight from its source. */
export async function startSandbox(host: string, port: number) {
  const vite = await createServer({
    logLevel: 'warn',
    server: { host, port, hmr: false, ws: false },
    plugins: [withoutViteClient],
    optimizeDeps: { entries: [`${FOLDER}/index.html`] },
  });
  const loaded = (await vite.ssrLoadModule(`/${FOLDER}/server.ts`)) as { SandboxServer: typeof SandboxServer };
  const { world } = new loaded.SandboxServer(vite.httpServer as Server);
  await vite.listen();
  const { local, network } = vite.resolvedUrls!;
  return { world, urls: [...local, ...network].map((root) => `${root}${FOLDER}/`), close: () => vite.close() };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const options = {
    host: { type: 'string', default: '127.0.0.1' },
    port: { type: 'string', default: '5180' },
  } as const;
  const { host, port } = parseArgs({ options }).values;
  const { urls } = await startSandbox(host, Number(port));
  console.log(
    `Open this in two windows, each with a name of its own:\n${urls.map((url) => `  ${url}?name=`).join('\n')}`,
  );
}
