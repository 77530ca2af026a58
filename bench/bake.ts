// The Node half of the parts `bake` and `map`. It runs the command line as users do.

import { execSync, fork, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { asFileInput, listFiles } from '../src/maps/disk/lazy-files.js';
import { openSave } from '../src/minecraft/save/save.js';
import { writeBedrockWorld } from './bedrock-world.js';
import type { Findings } from './rig.js';
import { FOLDER, readRegions } from './sample-regions.js';

const ROOT = resolve(import.meta.dirname, '..');
const CLI = join(ROOT, 'dist/cli/main.js');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(`\\n${process.resourceUsage().maxRSS}`))';
const REPORT_TIME =
  'data:text/javascript,process.on("message",()=>{const t=process.cpuUsage();process.send((t.user+t.system)/1e6)})';
const IDLE_SECONDS = 10;
/** This map takes minutes to bake, so it is kept between runs. Later runs bake only what has changed. */
const WIDE_MAP = join(ROOT, 'node_modules/.cache/voxelight-wide-map');

function runBake(...args: string[]): { seconds: number; peakMiB: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, CLI, 'bake', ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, peakMiB: Number(stdout.trim().split('\n').at(-1)) / 1024 };
}

function bytesIn(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
    statSync(join(folder, path)),
  );
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

/** How long a watch takes to publish one changed chunk, and what share of a core it takes while nothing changes. */
async function measureWatch(save: string, map: string): Promise<Findings['figures']> {
  const folder = join(save, 'region');
  const path = join(folder, readdirSync(folder).sort()[0]);
  const region = readFileSync(path);
  rmSync(path);
  writeFileSync(path, region);
  const watch = fork(CLI, ['bake', save, '-o', map, '--watch'], { execArgv: ['--import', REPORT_TIME], silent: true });
  const usedSeconds = async (): Promise<number> => (watch.send(''), (await once(watch, 'message'))[0] as number);
  const manifest = (): string => readFileSync(join(map, 'tiles/map.json'), 'utf8');
  try {
    await once(watch.stdout!, 'data');
    const before = await usedSeconds();
    await sleep(IDLE_SECONDS * 1000);
    const idlePercent = (100 * ((await usedSeconds()) - before)) / IDLE_SECONDS;
    // Each round takes one more of the region's largest chunks out of its header.
    const slots = [...Array(1024).keys()].sort((a, b) => region[b * 4 + 3] - region[a * 4 + 3]).slice(0, 5);
    const times: number[] = [];
    for (const slot of slots) {
      const [published, start] = [manifest(), performance.now()];
      writeFileSync(path, region.fill(0, slot * 4, slot * 4 + 4), { flag: 'r+' });
      while (manifest() === published) await sleep(20);
      times.push((performance.now() - start) / 1000);
      await sleep(1000);
    }
    return { 'watch.idlePercent': idlePercent, 'watch.seconds': times.sort((a, b) => a - b)[times.length >> 1] };
  } finally {
    watch.kill();
  }
}

/** Bedrock worlds with as many chunks as ten and a hundred copies of the Java sample. */
async function measureBedrock(work: string, chunkCount: number): Promise<Findings['figures']> {
  const figures: Findings['figures'] = {};
  for (const copies of [10, 100]) {
    const [save, map] = ['bedrock', 'bedrock-map'].map((name) => join(work, name + copies));
    const count = await writeBedrockWorld(save, chunkCount * copies);
    const start = performance.now();
    await openSave(asFileInput(await listFiles(save)));
    const openSeconds = (performance.now() - start) / 1000;
    const { seconds, peakMiB } = runBake(save, '-o', map);
    const measured = {
      openSeconds,
      seconds,
      chunksPerSecond: count / seconds,
      peakMiB,
      unchangedSeconds: runBake(save, '-o', map).seconds,
    };
    for (const [name, value] of Object.entries(measured)) figures[`bedrock${copies}.${name}`] = value;
  }
  return figures;
}

export async function bakeSaves(): Promise<Findings> {
  execSync('npm run -s build', { cwd: ROOT });
  const regions = readRegions();
  const headers = regions.map(({ base64 }) => Buffer.from(base64, 'base64').subarray(0, 4096));
  const chunkCount = headers
    .flatMap((header) => [...new Uint32Array(new Uint8Array(header).buffer)])
    .filter(Boolean).length;
  const span = 1 + Math.max(...regions.flatMap((a) => regions.flatMap((b) => [a.x - b.x, a.z - b.z])));
  const work = mkdtempSync(join(tmpdir(), 'voxelight-bench-'));
  const figures: Findings['figures'] = { cores: availableParallelism() };
  try {
    for (const [copies, rounds] of [
      [1, 9],
      [3, 5],
      [10, 3],
      [100, 1],
    ]) {
      const [save, map, across] = [
        join(work, `save${copies}`),
        join(work, `map${copies}`),
        Math.ceil(Math.sqrt(copies)),
      ];
      mkdirSync(join(save, 'region'), { recursive: true });
      for (let copy = 0; copy < copies; copy++) {
        for (const { x, z } of regions) {
          const name = `r.${x + (copy % across) * span}.${z + Math.floor(copy / across) * span}.mca`;
          symlinkSync(join(FOLDER, `r.${x}.${z}.mca`), join(save, 'region', name));
        }
      }
      const runs = Array.from({ length: rounds }, () => {
        rmSync(map, { recursive: true, force: true });
        return runBake(save, '-o', map);
      }).sort((a, b) => a.seconds - b.seconds);
      const { seconds, peakMiB } = runs[rounds >> 1];
      const measured = {
        seconds,
        chunksPerSecond: (chunkCount * copies) / seconds,
        peakMiB,
        percentOfRegions: (100 * bytesIn(join(map, 'tiles'))) / bytesIn(save),
        flatPercent: (100 * bytesIn(join(map, 'tiles/flat'))) / bytesIn(join(map, 'tiles')),
        unchangedSeconds: runBake(save, '-o', map).seconds,
      };
      for (const [name, value] of Object.entries(measured)) figures[`times${copies}.${name}`] = value;
    }
    const [save, map] = [join(work, 'save1'), join(work, 'surface')];
    figures['surfaceOnly.seconds'] = runBake(save, '-o', map, '--surface-only').seconds;
    figures['surfaceOnly.percentOfRegions'] = (100 * bytesIn(join(map, 'tiles'))) / bytesIn(save);
    Object.assign(figures, await measureBedrock(work, chunkCount));
    return { figures: { ...figures, ...(await measureWatch(join(work, 'save100'), join(work, 'map100'))) } };
  } finally {
    rmSync(work, { recursive: true });
  }
}

/** Serves generated terrain 8,192 blocks wide, until this process ends. */
export async function serveWideMap(): Promise<{ url: string; byteCount: number }> {
  execSync('npm run -s build', { cwd: ROOT });
  runBake('--seed', 'voxelight', '--box=-4096,-4096,4096,4096', '-o', WIDE_MAP);
  const server = spawn(process.execPath, [CLI, 'serve', WIDE_MAP, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [url] = String(await once(server.stdout, 'data')).split(' ');
  server.stdout.destroy();
  server.unref();
  process.on('exit', () => server.kill());
  return { url: `${url}tiles/`, byteCount: bytesIn(join(WIDE_MAP, 'tiles')) };
}
