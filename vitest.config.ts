import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { stripShaders } from './scripts/strip-shaders.js';
import { launchOptions } from './src/testing/index.js';
import { browserCommands } from './test/support/commands.js';
import { alias } from './vite.config.js';

const builtFrom = (source: string): string => resolve('dist', relative('src', source)).replace(/ts$/, 'js');

/**
 * The browser's one page leaves a quarter of two cores idle. So on such a machine, one worker runs the other projects
 * beside it. Elsewhere those go first, on all cores.
 */
const IN_NODE = availableParallelism() <= 2 ? { maxWorkers: 1, sequence: { groupOrder: 1 } } : { maxWorkers: '100%' };

declare module 'vitest' {
  interface ProvidedContext {
    updatesReferences: boolean;
  }
}

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  plugins: [stripShaders()],
  optimizeDeps: {
    include: [
      'fast-check',
      'wgpu-matrix',
      'simplex-noise',
      'valibot',
      'idb',
      'fflate',
      'js-xxhash',
      'unzipit',
      'earcut',
      'mediabunny',
      'fast-png',
      'jpeg-js',
      '@gltf-transform/core',
      'three',
      'three/examples/jsm/loaders/GLTFLoader.js',
      'gltf-validator',
      'meshoptimizer/decoder',
      'draco3dgltf/draco_decoder_gltf_nodejs.js',
      '@jsquash/webp/codec/dec/webp_dec.js',
      'three/webgpu',
      'three/tsl',
    ],
  },
  test: {
    testTimeout: 240_000,
    hookTimeout: 240_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], ...IN_NODE } },
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/node/**/*.test.ts'],
          ...IN_NODE,
          provide: { updatesReferences: mode === 'update' },
        },
      },
      {
        extends: true,
        // The built library, as Vitest's own module loader makes loops over millions of cells several times as slow.
        resolve: { alias: alias.map(({ find, replacement }) => ({ find, replacement: builtFrom(replacement) })) },
        test: {
          name: 'limits',
          globalSetup: ['test/support/build.ts'],
          server: { deps: { external: [/\/dist\//] } },
          include: ['test/limits/**/*.test.ts'],
          ...IN_NODE,
          execArgv: ['--max-old-space-size=512'],
        },
      },
      {
        extends: true,
        test: {
          name: 'gpu',
          include: ['test/gpu/**/*.test.ts'],
          setupFiles: ['test/support/setup.ts'],
          // One page and one device for all files, so that each shader is compiled once.
          isolate: false,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
            commands: browserCommands({ updatesReferences: mode === 'update' }),
          },
        },
      },
    ],
  },
}));
