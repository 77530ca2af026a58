// The half of the `saves` part that runs in Node: bytes to blocks on one thread, beside prismarine-provider-anvil.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { installAside } from '../scripts/install-aside.js';
import type { Folder } from '../src/minecraft/input/files.js';
import type { Findings } from './rig.js';
import { readRegions } from './sample-regions.js';
import { percentile } from './timing.js';

interface PeerChunk {
  registry: { blocksByStateId: { name: string }[] };
  getBlockStateId(position: { x: number; y: number; z: number }): number;
}
interface Peer {
  Anvil(
    version: string,
  ): new (folder: string) => { load(x: number, z: number): Promise<PeerChunk | null>; close(): Promise<void> };
}

const WARM_UP_ROUNDS = 3;
const ROUNDS = 7;

function blockCountOf(chunk: PeerChunk): number {
  let count = 0;
  for (let cell = 0; cell < 16 * 16 * 384; cell++) {
    const id = chunk.getBlockStateId({ x: cell & 15, y: (cell >> 8) - 64, z: (cell >> 4) & 15 });
    if (!['air', 'cave_air', 'void_air'].includes(chunk.registry.blocksByStateId[id].name)) count++;
  }
  return count;
}

interface Built {
  'index.js': typeof import('voxelight');
  'minecraft/index.js': typeof import('voxelight/minecraft');
  'minecraft/input/files.js': typeof import('../src/minecraft/input/files.js');
  'minecraft/save/regions.js': typeof import('../src/minecraft/save/regions.js');
  'minecraft/columns/chunk-reader.js': typeof import('../src/minecraft/columns/chunk-reader.js');
}

/** Imports a module of the built library, as Node cannot load the source. */
function built<Path extends keyof Built>(path: Path): Promise<Built[Path]> {
  return import(new URL(`../dist/${path}`, import.meta.url).href);
}

export async function regionRead(): Promise<Findings> {
  await build({ mode: 'library', logLevel: 'warn', build: { emptyOutDir: false } });
  const [{ AIR, World }, { openSave }] = [await built('index.js'), await built('minecraft/index.js')];
  const [{ openInput }, { Regions }] = [
    await built('minecraft/input/files.js'),
    await built('minecraft/save/regions.js'),
  ];
  const { ChunkReader } = await built('minecraft/columns/chunk-reader.js');
  const regions = readRegions().map(({ x, z, base64 }) => ({
    x,
    z,
    name: `r.${x}.${z}.mca`,
    bytes: Buffer.from(base64, 'base64'),
  }));
  // The peer opens its files for writing, so it gets copies.
  const copies = mkdtempSync(join(tmpdir(), 'regions-'));
  for (const { name, bytes } of regions) writeFileSync(join(copies, name), bytes);
  const [PeerReader, world] = [installAside<Peer>('prismarine-provider-anvil', '2.13.0').Anvil('1.18'), new World()];

  const files = new Map(regions.map(({ name, bytes }) => [name, bytes]));

  // Each reader gives a function that counts the blocks that it has read, which is not timed.
  const toBlocks = async (): Promise<() => number> => {
    const source = new Regions(
      regions.map(({ x, z, name }) => ({ x, z, path: name })),
      (await openInput(files)) as Folder,
    );
    const reader = new ChunkReader(
      { cut: Infinity, showsUnfinished: false, keepsCaves: true, idNames: undefined },
      source.fetch,
    );
    const sections: Uint16Array[] = [];
    for (const region of source.all) {
      await reader.forEach(await source.positionsIn(region), (chunk) =>
        sections.push(...chunk.sections.map(({ ids }) => ids)),
      );
    }
    return () => sections.reduce((sum, ids) => sum + ids.filter(Boolean).length, 0);
  };
  const toWorld = async (): Promise<() => number> => {
    await (await openSave(files)).attach(world);
    const boxes = regions.map(({ x, z }) => ({
      min: [x * 512, -64, z * 512],
      max: [x * 512 + 512, 320, z * 512 + 512],
    }));
    for (const box of boxes) await world.load(box);
    return () =>
      boxes.reduce((sum, box) => {
        const { palette, indices } = world.read(box);
        return sum + (indices as Uint8Array).reduce((count, index) => count + Number(palette[index] !== AIR), 0);
      }, 0);
  };
  const peer = async (): Promise<() => number> => {
    const [reader, chunks] = [new PeerReader(copies), [] as (PeerChunk | null)[]];
    for (const { x, z } of regions) {
      for (let slot = 0; slot < 1024; slot++)
        chunks.push(await reader.load(x * 32 + (slot & 31), z * 32 + (slot >> 5)));
    }
    await reader.close();
    return () => chunks.reduce((sum, chunk) => sum + (chunk ? blockCountOf(chunk) : 0), 0);
  };

  const [times, counts] = [[[], [], []] as number[][], new Set<number>()];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [side, read] of [toBlocks, toWorld, peer].entries()) {
      const start = performance.now();
      const count = await read();
      if (round >= 0) times[side].push(performance.now() - start);
      if (round === -WARM_UP_ROUNDS) counts.add(count());
    }
  }
  rmSync(copies, { recursive: true });
  if (counts.size > 1) throw new Error(`The readers disagree on the number of blocks: ${[...counts].join(', ')}.`);
  const [toBlocksMs, toWorldMs, peerMs] = times.map((side) => percentile(side, 0.5));
  return {
    ratios: { regionRead: peerMs / toBlocksMs, regionToWorld: peerMs / toWorldMs },
    figures: { blocks: [...counts][0], toBlocksMs, toWorldMs, peerMs },
  };
}
