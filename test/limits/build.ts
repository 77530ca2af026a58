import { join, relative } from 'node:path';
import { build } from 'vite';

const OUT_DIR = join(process.cwd(), 'test-results/limits');

export const builtFrom = (source: string): string => join(OUT_DIR, relative('src', source)).replace(/ts$/, 'js');

export async function setup() {
  await build({ mode: 'library', logLevel: 'warn', build: { outDir: OUT_DIR } });
}
