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
const LOOPBACK = '127.0.0.1';
const HASHED_FILE = /\/tiles\/(?:\w+\/)?[^/]+\.[\da-f]{16}\.\w+$/;

type Where = Partial<Pick<Arguments, 'port' | 'host'>>;

/** Serves a baked map until the server is closed. Unless `host` says otherwise, only this machine can reach it. */
export async function serve({ inputs: [folder], ...where }: Pick<Arguments, 'inputs'> & Where): Promise<Server> {
  const manifest = join(folder, 'tiles', 'map.json');
  if (!existsSync(manifest))
    throw new Error(`${folder} holds no map. Give the folder that "voxelight bake" wrote with -o.`);
  if (await leadsOutOf(folder, manifest))
    throw new Error(`${manifest} is behind a link that leads out of ${folder}, and no such link is followed.`);
  return listen(folder, where);
}

/** The server starts first, so that a map which is there already shows during the first bake. */
export async function serveWatching(args: Arguments): Promise<void> {
  const server = await listen(args.output!, args);
  await (await import('./publish.js')).publish(args).finally(() => server.close().closeAllConnections());
}

async function listen(folder: string, { port, host = LOOPBACK }: Where): Promise<Server> {
  const server = createServer((request, response) => {
    // A web page could otherwise reach a private server through a name of its own that points here.
    const isPrivate = /^(127\.|::1$)/.test((server.address() as AddressInfo).address);
    const isOwnName = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i.test(request.headers.host ?? '');
    if (isPrivate && !isOwnName) response.writeHead(403).end();
    else answer(resolve(folder), request, response).catch(() => response.writeHead(400).end());
  });
  const listenOn = (wanted: number): Promise<unknown> => once(server.listen(wanted, host), 'listening');
  await listenOn(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw new Error(`${host} is no address of this machine.`);
    if (port === undefined) return listenOn(0);
    throw new Error(
      `Port ${port} ${code === 'EADDRINUSE' ? 'is in use' : 'is not allowed'}. Choose another with --port.`,
    );
  });
  const name = host.includes(':') ? `[${host}]` : host;
  printResult(`http://${name}:${(server.address() as AddressInfo).port}/ shows ${folder}. Ctrl+C ends it.`);
  return server;
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  // The demo, or an app under development, runs on another port.
  const { origin = '' } = request.headers;
  if (/^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/.test(origin))
    response.setHeader('Access-Control-Allow-Origin', origin);
  response.setHeader('Vary', 'Origin');
  // The index page is resolved here, so that the file which is checked is the file which is sent.
  const path = request.url!.split('?')[0].replace(/\/$/, '/index.html');
  if (await leadsOutOf(root, join(root, decodeURIComponent(path)))) return void response.writeHead(403).end();
  const caching = HASHED_FILE.test(path) ? { maxAge: '1y', immutable: true } : {};
  send(request, path, { root, dotfiles: 'ignore', index: false, ...caching }).pipe(response);
}
