// Baked maps on the disk, and a static host for them that can misbehave.

import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { levelDat, regionOf } from './minecraft-files.js';

export const SUB_PATH = '/maps/of mine/';

/**
 * `fault(path)` may give 'refuse', 'stall', 'cut', 'flip', 'page', or a delay in milliseconds. 'cache' drops
 * Range requests that went through the browser's cache. With `cachesMap`, each
 * address of `map.json` gets its first answer for ever, as from a CDN.
 */
export async function hostFolder(folder, { hasRange = true, cachesMap = false, fault = (_path) => undefined } = {}) {
  const [requests, cached] = [[], new Map()];
  const answer = async (request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]).slice(SUB_PATH.length) || 'index.html';
    const trouble = host.fault(path);
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (typeof trouble === 'number') await new Promise((resolve) => setTimeout(resolve, trouble));
    if (trouble === 'cache' && request.headers.range && request.headers.pragma !== 'no-cache')
      return response.destroy();
    if (trouble === 'page') return response.end('<!doctype html><title>Sign in</title>');
    if (trouble === 'refuse' || !existsSync(join(folder, path))) return response.writeHead(trouble ? 503 : 404).end();
    const whole = cached.get(request.url) ?? readFileSync(join(folder, path));
    if (cachesMap && path.endsWith('map.json')) cached.set(request.url, whole);
    const [, first, last] = (hasRange && /(\d+)-(\d+)/.exec(request.headers.range ?? '')) || [];
    const body = first ? whole.subarray(Number(first), Number(last) + 1) : whole;
    requests.push({ path, byteCount: body.length });
    if (trouble === 'flip') body[body.length >> 1] ^= 0x80;
    response.writeHead(first ? 206 : 200, {
      'Content-Type': path.endsWith('.html') ? 'text/html' : 'application/octet-stream',
      ETag: `"${crc32(whole)}"`,
      ...(/\.(bin|zip)$/.test(path) && { 'Cache-Control': 'max-age=86400' }),
      ...(first && { 'Content-Range': `bytes ${first}-${last}/${whole.length}` }),
    });
    if (trouble === 'stall') response.write(body.subarray(0, 1));
    else response.end(trouble === 'cut' ? body.subarray(0, body.length >> 1) : body);
  };
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}${encodeURI(SUB_PATH)}`;
  const host = { url, requests, fault, close: () => server.close().closeAllConnections() };
  return host;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Every file under a folder, with its content as text that shows each byte. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}

/** Hills with ores, a pond, a sealed cave, a tunnel that has a shaft to the sky, and a few shapes on top. */
export function hillAt(x, y, z) {
  const [u, w] = [x & 31, z & 31];
  const ground = 12 + ((u + w) >> 4);
  if (u === 20 && w === 20 && y >= 4) return 'air';
  if (u >= 10 && u <= 20 && w === 20 && y >= 4 && y < 6) return 'cave_air';
  if (u >= 3 && u < 7 && w >= 3 && w < 7 && y >= 2 && y < 5) return y === 2 ? 'lava[level=0]' : 'cave_air';
  if (y < ground - 1) return (u * 7 + y * 3 + w) % 23 === 0 ? 'diamond_ore' : y % 5 === 0 ? 'granite' : 'stone';
  if (y < ground) return u > 25 && w < 6 ? 'water[level=0]' : 'grass_block[snowy=false]';
  if (y > ground || u % 9 !== 0 || w % 9 !== 0) return 'air';
  return ['poppy', 'oak_slab[type=bottom,waterlogged=true]', 'water[level=3]', 'glass'][(u / 9 + w / 9) % 4];
}

/** The game chunks of a square, as positions. */
export function square(x, z, side) {
  return Array.from({ length: side * side }, (_, at) => [x + (at % side), z + Math.floor(at / side)]);
}

/** A save with 32 × 32 blocks at the first corner of each of some regions. */
export function hillSave(regions, stateAt = hillAt) {
  const files = regions.map(([x, z]) => [
    `region/r.${x}.${z}.mca`,
    regionOf(square(x * 32, z * 32, 2), stateAt, { ys: [0, 1], biome: x === 0 ? 'swamp' : 'desert' }),
  ]);
  return { 'level.dat': levelDat([8, 14, 8]), ...Object.fromEntries(files) };
}
