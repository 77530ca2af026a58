// The Node half of the parts `bake` and `map`. It runs the command line as users do.

import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Findings } from './rig.js';
import { FOLDER, readRegions } from './sample-regions.js';

const ROOT = resolve(import.meta.dirname, '..');
const CLI = join(ROOT, 'dist/cli/main.js');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(`\\n${process.resourceUsage().maxRSS}`))';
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

export function bakeSaves(): Findings {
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
        unchangedSeconds: runBake(save, '-o', map).seconds,
      };
      for (const [name, value] of Object.entries(measured)) figures[`times${copies}.${name}`] = value;
    }
    const [save, map] = [join(work, 'save1'), join(work, 'surface')];
    figures['surfaceOnly.seconds'] = runBake(save, '-o', map, '--surface-only').seconds;
    figures['surfaceOnly.percentOfRegions'] = (100 * bytesIn(join(map, 'tiles'))) / bytesIn(save);
    return { figures };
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
