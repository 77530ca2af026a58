// The Node half of the part `download`: all the code that a visitor fetches for a minimal app, minified and gzipped.

import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin, type Rolldown } from 'vite';
import { stripShaders } from '../scripts/strip-shaders.js';
import { alias } from '../vite.config.js';
import type { Findings } from './rig.js';

const ROOT = resolve(import.meta.dirname, '..');
const [OURS, PEER] = ['src/apps/demo/examples/minimal.ts', 'bench/peers/three-viewer.ts'];

/** Turns the peer into the same viewer on three.js's WebGPU renderer. */
const onWebGpu: Plugin = {
  name: 'three-on-webgpu',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith(PEER) ? code.replace("'three'", "'three/webgpu'").replaceAll('WebGLRenderer', 'WebGPURenderer') : null,
};

/** Chunks that load on demand count too. */
async function kilobytesOf(entry: string, plugins: Plugin[] = []): Promise<number> {
  const { output } = (await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    plugins: [stripShaders(), ...plugins],
    build: { write: false, rolldownOptions: { input: resolve(ROOT, entry) } },
  })) as Rolldown.RolldownOutput;
  const files = output.map((file) => (file.type === 'chunk' ? file.code : file.source));
  return files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0) / 1000;
}

export async function measureDownloads(): Promise<Findings> {
  const ours = await kilobytesOf(OURS);
  const [webGl, webGpu] = [await kilobytesOf(PEER), await kilobytesOf(PEER, [onWebGpu])];
  return {
    ratios: { download: webGl / ours, downloadWebGpu: webGpu / ours },
    figures: { oursKB: ours, threeWebGlKB: webGl, threeWebGpuKB: webGpu },
  };
}
