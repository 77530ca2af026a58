import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const entry = {
  index: source('index.ts'),
  blocks: source('blocks/index.ts'),
  controls: source('controls/index.ts'),
  formats: source('formats/index.ts'),
};

/** The demo, the tests and the benchmark import the library by its published names. */
export const alias = Object.entries(entry).map(([name, replacement]) => ({
  find: new RegExp(name === 'index' ? '^voxelight$' : `^voxelight/${name}$`),
  replacement,
}));

const library: UserConfig = {
  publicDir: false,
  build: {
    lib: { entry, formats: ['es'] },
    minify: false,
    sourcemap: true,
    rolldownOptions: { external: ['wgpu-matrix'] },
  },
};

const demo: UserConfig = {
  base: './',
  resolve: { alias },
  worker: { format: 'es' },
  optimizeDeps: { entries: ['index.html', 'bench/index.html', 'src/demo/**/*worker.ts'] },
  build: { outDir: 'site' },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : demo));
