import { resolve } from 'node:path';
import { build } from 'vite';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Builds the programs of this folder, and returns where they are. From the default place, they find `webgpu`. */
export async function buildForNode(outDir = resolve(ROOT, 'node_modules/.cache/voxelight/bench')): Promise<string> {
  await build({ root: ROOT, mode: 'bench', logLevel: 'warn', build: { outDir, emptyOutDir: true } });
  return outDir;
}
