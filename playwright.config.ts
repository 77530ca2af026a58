import { defineConfig } from '@playwright/test';
import { launchOptions } from './src/testing/index.js';

export default defineConfig({
  testDir: 'test/app',
  outputDir: 'test-results/app',
  globalSetup: './test/app/build.ts',
  // One browser: a software adapter takes every core, and each new browser compiles the shaders again.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), viewport: { width: 640, height: 480 } },
});
