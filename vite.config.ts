import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';
import { browserSafePackages } from './scripts/browser-safe-packages.js';
import { kernelsAsWebAssembly } from './scripts/compile-kernels.js';
import { singlePage } from './scripts/single-page.js';
import { manualOnRequest } from './scripts/site/dev-server.js';
import { stripShaders } from './scripts/strip-shaders.js';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const manifest = JSON.parse(readFileSync(path('package.json'), 'utf8')) as {
  exports: Record<string, { default: string }>;
  dependencies: object;
  peerDependencies: object;
};

const sourceOf = (built: string): string => built.replace('dist', 'src').replace(/js$/, 'ts');
const entries = Object.entries(manifest.exports)
  .filter(([name]) => name !== './package.json')
  .map(([name, target]) => ({ name: `voxelight${name.slice(1)}`, source: path(sourceOf(target.default)) }));

/** The demo, the command line, the tests and the benchmark import the library by its published names. */
export const alias = entries.map(({ name, source }) => ({ find: new RegExp(`^${name}$`), replacement: source }));

const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** A module for each source file, so that a bundler can leave out those that an app or a worker does not use. */
const library: UserConfig = {
  build: {
    lib: { entry: entries.map(({ source }) => source), formats: ['es'] },
    minify: false,
    license,
    rolldownOptions: {
      external: [
        /^node:/,
        ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
          (name) => new RegExp(`^${name}(/|$)`),
        ),
      ],
      output: {
        preserveModules: true,
        preserveModulesRoot: path('src'),
        // npm packs no folder that is named node_modules.
        entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
      },
    },
  },
};

/** The command line and the bake's worker, with the kernels as WebAssembly. */
const cli: UserConfig = {
  build: {
    outDir: 'dist/cli',
    lib: { entry: { main: path('src/apps/cli/main.ts'), worker: path('src/maps/bake/worker.ts') }, formats: ['es'] },
    minify: false,
    license,
    rolldownOptions: {
      external: [/^node:/, 'playwright-core', 'send', 'webgpu'],
      // Compiling the kernels takes a few seconds, which is no cause for a warning.
      checks: { bundlerTimings: false },
      // V8 folds a constant into a hot loop only if it is a `const`.
      output: { topLevelVar: false, comments: false },
    },
  },
};

/** The command line's page, as one file. */
const page: UserConfig = {
  build: {
    outDir: 'dist/page',
    license,
    rolldownOptions: {
      input: path('src/apps/cli/page.ts'),
      output: { entryFileNames: 'page.js', codeSplitting: false },
    },
    modulePreload: false,
    // It is read from the disk, with the glTF decoders and the video writer in it.
    chunkSizeWarningLimit: 4000,
  },
};

/** The viewer that `voxelight bake` publishes, as one file. */
const map: UserConfig = {
  build: {
    outDir: 'dist/page',
    emptyOutDir: false,
    license,
    rolldownOptions: { input: path('src/apps/map-page/index.html'), output: { codeSplitting: false } },
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
  },
};

/** `<voxelight-viewer>` for a script tag. Its first file is small, and fetches the others when they are needed. */
const element: UserConfig = {
  base: './',
  worker: { format: 'es' },
  build: {
    outDir: 'dist/element',
    assetsDir: '',
    license,
    rolldownOptions: { input: path('src/apps/viewer/index.ts'), output: { entryFileNames: 'voxelight-viewer.js' } },
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
  },
};

/** The benchmark's parts that run on Dawn, with all that they import apart from Dawn itself. */
const bench: UserConfig = {
  ssr: { noExternal: true, external: ['webgpu', 'playwright-core'] },
  build: {
    ssr: true,
    license,
    rolldownOptions: {
      input: ['main', 'terrain-worker', 'compile-pipelines'].map((name) => path(`bench/node/${name}.ts`)),
    },
  },
};

const pages = [
  'index.html',
  'bench/index.html',
  'check/index.html',
  ...readdirSync(path('examples')).map((name) => `examples/${name}`),
];
const site: UserConfig = {
  base: './',
  publicDir: 'public',
  worker: { format: 'es', plugins: () => [browserSafePackages()] },
  optimizeDeps: { entries: [...pages, 'src/apps/demo/**/*worker.ts'] },
  // Rapier, which only one example loads, is four megabytes.
  build: { outDir: 'site', chunkSizeWarningLimit: 5000, rolldownOptions: { input: pages.map(path) } },
};

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  plugins: [
    stripShaders(),
    browserSafePackages(),
    manualOnRequest(),
    mode === 'cli' && kernelsAsWebAssembly(),
    mode === 'map' && singlePage('map.html'),
  ],
  publicDir: false,
  ...({ library, cli, page, map, element, bench }[mode] ?? site),
}));
