import { relative, resolve } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { stripShaders } from './scripts/strip-shaders.js';
import { launchOptions } from './src/testing/index.js';
import { browserCommands } from './test/support/commands.js';
import { alias } from './vite.config.js';

const builtFrom = (source: string): string => resolve('dist', relative('src', source)).replace(/ts$/, 'js');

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
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // By default Vitest leaves one core free, which is half of a small CI machine.
      { extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], maxWorkers: '100%' } },
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/node/**/*.test.ts'],
          maxWorkers: '100%',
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
          maxWorkers: '100%',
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
