import { defineConfig } from '@playwright/test';
import { launchOptions } from './src/testing/index.js';

export default defineConfig({
  testDir: 'test/app',
  outputDir: 'test-results/app',
  globalSetup: './test/app/build.ts',
  // A software adapter takes most of the cores, and a second file fills the time in which the first waits.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), viewport: { width: 640, height: 480 } },
});
