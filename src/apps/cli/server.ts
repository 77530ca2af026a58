import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type LazyFile, readRange, sizeOf } from '../../maps/disk/lazy-files.js';

export interface Server {
  url: string;
  /** The files that are served as `file/N`. */
  files: Uint8Array[];
  /** The files that are served in ranges, as `lazy/N/START/END`. `lazy/N` gives the size. */
  lazyFiles: LazyFile[];
  close(): void;
}

/**
 * Serves the page and the current input's files on loopback, which is the secure origin that WebGPU needs. Files are
 * served by number under a random path, and no requested path is ever looked up on the disk.
 */
export async function startServer(): Promise<Server> {
  const script = await readFile(new URL(/* @vite-ignore */ PAGE_SCRIPT, import.meta.url));
  const root = `/${randomUUID()}/`;
  const http = createServer(({ url = '' }, response) => {
    const path = url.startsWith(root) ? url.slice(root.length) : undefined;
    const [, index, start, end] = Array.from(/^lazy\/(\d+)(?:\/(\d+)\/(\d+))?$/.exec(path ?? '') ?? [], Number);
    if (server.lazyFiles[index]) {
      return void rangeOrSize(server.lazyFiles[index], start, end).then(
        (body) => response.writeHead(200, { 'Cache-Control': 'no-store' }).end(body),
        (error: Error) => response.writeHead(500).end(error.message),
      );
    }
    const pages: Record<string, [type: string, body: string | Uint8Array]> = {
      '': ['text/html', '<!doctype html><link rel="icon" href="data:,"><script type="module" src="page.js"></script>'],
      'page.js': ['text/javascript', script],
      ...Object.fromEntries(server.files.map((bytes, index) => [`file/${index}`, ['application/octet-stream', bytes]])),
    };
    const [type, body] = path !== undefined && Object.hasOwn(pages, path) ? pages[path] : [];
    // Isolating the page makes its clock fine enough to profile with.
    const isolation = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
    response
      .writeHead(type ? 200 : 404, { 'Content-Type': type ?? 'text/plain', 'Cache-Control': 'no-store', ...isolation })
      .end(body);
  });
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  const server: Server = {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}${root}`,
    files: [],
    lazyFiles: [],
    close: () => http.close().closeAllConnections(),
  };
  return server;
}

async function rangeOrSize({ place }: LazyFile, start: number, end: number): Promise<Uint8Array | string> {
  const size = sizeOf(place);
  return Number.isNaN(start) ? String(size) : readRange(place, start, Math.min(end, size));
}

/** The build puts `page.ts` here, with all that it imports. */
const PAGE_SCRIPT = '../page/page.js';
