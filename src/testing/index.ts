/** For Playwright suites, in Node. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { VoxelightError } from '../base/errors.js';

/** Without all of these flags, compute works but the device is lost as soon as a canvas is presented. */
const SOFTWARE_FLAGS = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];
const HARDWARE_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-gpu',
  ...(process.platform === 'linux' ? ['--enable-features=Vulkan', '--use-angle=vulkan'] : []),
];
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

/**
 * Playwright's launch options for WebGPU. The software adapter needs no GPU, and gives the same picture on every run.
 */
export function launchOptions(adapter: 'software' | 'hardware' = 'software'): {
  executablePath?: string;
  args?: string[];
} {
  return { executablePath: findChromium(), args: [...(adapter === 'software' ? SOFTWARE_FLAGS : HARDWARE_FLAGS)] };
}

/** The part of Playwright's `Page` that is used, so that any version of it fits. */
export interface PageLike {
  waitForFunction(expression: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
}

/**
 * Waits until a renderer exists, has loaded all in range, and has that on screen. `renderer` is an expression in the
 * page.
 */
export async function waitForSettledFrame(page: PageLike, renderer = 'globalThis.renderer'): Promise<void> {
  await page.waitForFunction(`(() => { try { return !!(${renderer}).settled; } catch { return false; } })()`);
  await page.evaluate(`(async (renderer) => {
    await renderer.settled();
    await (renderer.canvas ? renderer.capture() : new Promise(requestAnimationFrame));
    await renderer.device.queue.onSubmittedWorkDone();
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  })(${renderer})`);
}
