import { execSync } from 'node:child_process';
import { preview } from 'vite';
import { setup as buildPackage } from '../support/build.js';

/** The pages are tested as they are published: built, and served from under a sub-path. */
export default async function setUp() {
  buildPackage();
  execSync('npm run -s build:site', { stdio: 'inherit' });
  const server = await preview({ base: '/some/where/', logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  process.env.VOXELIGHT_SITE = server.resolvedUrls.local[0];
  return () => server.close();
}
