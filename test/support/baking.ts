// Bakes maps into temporary folders, and visits them over HTTP.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { World } from 'voxelight';
import { openSave } from 'voxelight/minecraft';
import { readScene } from 'voxelight/scene';
import { openTiles } from 'voxelight/tiles';
import { bake, merge } from '../../src/maps/bake/bake.js';
import { listFiles } from '../../src/maps/disk/lazy-files.js';
import { hostFolder, writeFiles } from './maps.js';
import { box } from './worlds.js';

export const root = mkdtempSync(join(tmpdir(), 'voxelight-tiles-'));
const hosts = [];
afterAll(() => (hosts.forEach((host) => host.close()), rmSync(root, { recursive: true })));
export const newFolder = (files = {}) => writeFiles(mkdtempSync(join(root, 'f')), files);

export const REGIONS = [
  [0, 0],
  [-1, 0],
  [2, 0],
  [3, -3],
  [0, 5],
];
export const cornerOf = ([x, z]) => box([x * 512 - 4, -8, z * 512 - 4], [x * 512 + 36, 40, z * 512 + 36]);
export const RUN = { page: '<p>viewer</p>', threads: 1, onProgress() {}, onWarning() {} };

/** `scene` names its files, its save and its packs within `folder`. */
export async function bakeScene(scene, folder, { output = newFolder(), ...options } = {}) {
  const names = [...(scene.save ? [scene.save.path] : []), ...(scene.packs ?? [])];
  const lazyFiles = new Map(await Promise.all(names.map(async (name) => [name, await listFiles(join(folder, name))])));
  const input = { scene: readScene(scene), lazyFiles, readFile: async (name) => readFileSync(join(folder, name)) };
  return { output, ...(await bake(input, { ...RUN, output, ...options })) };
}

export const mergeInto = (output, folders, options) =>
  merge(folders, { ...RUN, output, ...options }).then(([first]) => first);
export const bakeSave = (folder, options) => bakeScene({ save: { path: '.' } }, folder, options);

export async function visit(folder, hostOptions, options) {
  const host = await hostFolder(folder, hostOptions);
  hosts.push(host);
  const [world, errors] = [new World(), []];
  world.on('error', (error) => errors.push(error));
  const tiles = await openTiles(`${host.url}tiles`, options);
  return { host, world, errors, tiles, view: await tiles.attach(world) };
}

export async function saveWorld(files) {
  const world = new World();
  await (await openSave(new Map(Object.entries(files)))).attach(world);
  return world;
}

/** The cells of a box, in a form that does not depend on how a world numbers its blocks. */
export async function cellsIn(world, area) {
  await world.load(area);
  const { palette, indices } = world.read(area);
  const order = [...new Set(indices)];
  const rank = new Map(order.map((index, at) => [index, at]));
  const names = order.map((index) =>
    world.blockOf(palette[index]) ? world.blocks.nameOf(palette[index]) : palette[index],
  );
  return { names, cells: Buffer.from(Uint16Array.from(indices, (index) => rank.get(index)).buffer).toString('base64') };
}

export async function expectSameCells(world, original, areas) {
  for (const area of areas) {
    const [found, expected] = [await cellsIn(world, area), await cellsIn(original, area)];
    expect(expected.names.length).toBeGreaterThan(1);
    expect(found.names).toEqual(expected.names);
    expect(found.cells === expected.cells).toBe(true);
  }
}
