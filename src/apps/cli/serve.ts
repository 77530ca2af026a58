import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import send from 'send';
import { leadsOutOf } from '../../maps/disk/files.js';
import type { Arguments } from './arguments.js';
import { printResult } from './terminal.js';

const USUAL_PORT = 8080;

/** Serves a baked map to this machine alone, until the server is closed. */
export async function serve({ inputs: [folder], port }: Pick<Arguments, 'inputs' | 'port'>): Promise<Server> {
  const manifest = join(folder, 'tiles', 'map.json');
  if (!existsSync(manifest))
    throw new Error(`${folder} holds no map. Give the folder that "voxelight bake" wrote with -o.`);
  if (await leadsOutOf(folder, manifest))
    throw new Error(`${manifest} is behind a link that leads out of ${folder}, and no such link is followed.`);
  const server = createServer((request, response) => {
    answer(resolve(folder), request, response).catch(() => response.writeHead(400).end());
  });
  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, '127.0.0.1'), 'listening');
  await listen(port ?? USUAL_PORT).catch((cause: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new Error(
      `Port ${port} ${cause.code === 'EADDRINUSE' ? 'is in use' : 'is not allowed'}. Choose another with --port.`,
    );
  });
  printResult(`http://127.0.0.1:${(server.address() as AddressInfo).port}/ shows ${folder}. Ctrl+C ends it.`);
  return server;
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  // A web page could otherwise reach the server through a name of its own that points here.
  if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? '')) return void response.writeHead(403).end();
  // The demo, or an app under development, runs on another port.
  const { origin = '' } = request.headers;
  if (/^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/.test(origin))
    response.setHeader('Access-Control-Allow-Origin', origin);
  response.setHeader('Vary', 'Origin');
  // The index page is resolved here, so that the file which is checked is the file which is sent.
  const path = request.url!.split('?')[0].replace(/\/$/, '/index.html');
  if (await leadsOutOf(root, join(root, decodeURIComponent(path)))) return void response.writeHead(403).end();
  send(request, path, { root, dotfiles: 'ignore', index: false }).pipe(response);
}
