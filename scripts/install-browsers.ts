// Installs what a test run lacks: `chromium` and a C++ compiler, or `firefox`. Both come with Mesa's Vulkan drivers.

import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from '../src/testing/index.js';
import { findFirefox } from './firefox.js';
import { findMesaDriver } from './mesa.js';

/** Does nothing except as root on a system with apt. */
function installWithApt(packages: string): void {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return;
  try {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    execSync(`apt-get update -qq && apt-get install -y -qq ${packages}`, { stdio: 'inherit', env });
  } catch {
    console.warn(`apt could not install ${packages}.`);
  }
}

if (process.argv[2] === 'firefox') {
  if (!findFirefox() || (process.platform === 'linux' && !findMesaDriver()))
    installWithApt('firefox-esr mesa-vulkan-drivers');
  if (!findFirefox()) throw new Error('Firefox was not found. Install it, or name it in VOXELIGHT_FIREFOX.');
} else {
  if (spawnSync(process.env.CXX ?? 'c++', ['--version']).error) installWithApt('g++');
  if (process.platform === 'linux' && !findMesaDriver()) installWithApt('mesa-vulkan-drivers');
  if (!findChromium()) installWithApt('chromium');
  if (!findChromium()) execSync('npx playwright install --no-shell chromium', { stdio: 'inherit' });
}
