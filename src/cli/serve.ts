import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { printResult } from '../disk/terminal.js';
import send from 'send';
import type { Arguments } from './arguments.js';

const USUAL_PORT = 8080;

/** Serves a baked map to this machine alone, until the process is ended. */
export async function serve({ inputs: [folder], port }: Arguments): Promise<void> {
  if (!existsSync(join(folder, 'tiles', 'map.json')))
    throw new Error(`${folder} holds no map. Give the folder that "voxelight bake" wrote with -o.`);
  const server = createServer((request, response) => {
    // A web page could otherwise reach it through a name of its own that points here.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? ''))
      return void response.writeHead(403).end();
    // The demo, or an app under development, runs on another port.
    const { origin = '' } = request.headers;
    if (/^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/.test(origin))
      response.setHeader('Access-Control-Allow-Origin', origin);
    response.setHeader('Vary', 'Origin');
    send(request, request.url!.split('?')[0], { root: resolve(folder), dotfiles: 'ignore' }).pipe(response);
  });
  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, '127.0.0.1'), 'listening');
  await listen(port ?? USUAL_PORT).catch((cause: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new Error(
      `Port ${port} ${cause.code === 'EADDRINUSE' ? 'is in use' : 'is not allowed'}. Choose another with --port.`,
    );
  });
  printResult(`http://127.0.0.1:${(server.address() as AddressInfo).port}/ shows ${folder}. Ctrl+C ends it.`);
}
