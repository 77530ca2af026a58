import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { VoxelightError } from '../base/errors.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '/', 'Google/Chrome/Application/chrome.exe'),
];

/** Looks at VOXELIGHT_CHROMIUM, the PATH, Playwright's own copy, and where Chrome is usually installed. */
export function findChromium(): string | undefined {
  const setting = process.env.VOXELIGHT_CHROMIUM;
  if (setting && !existsSync(setting)) {
    throw new VoxelightError('invalid-argument', `VOXELIGHT_CHROMIUM is ${setting}, which does not exist.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return setting || [...onPath, chromium.executablePath(), ...USUAL_PLACES].find(existsSync);
}
