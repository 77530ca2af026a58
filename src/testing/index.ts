/** For Playwright suites, in Node. */
import { checkNumber } from '../base/errors.js';
import { findChromium } from './find-chromium.js';

export { findChromium };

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
 * page. With `seconds`, ripples and animated textures are held at that time, until the page sets `animate` again.
 */
export async function waitForSettledFrame(
  page: PageLike,
  renderer = 'globalThis.renderer',
  { seconds }: { seconds?: number } = {},
): Promise<void> {
  if (seconds !== undefined) checkNumber('seconds', seconds, 0, 1e9);
  await page.waitForFunction(`(() => { try { return !!(${renderer}).settled; } catch { return false; } })()`);
  await page.evaluate(`(async (renderer, seconds) => {
    const showSettledFrame = async () => {
      await renderer.settled();
      await (renderer.canvas ? renderer.capture() : new Promise(requestAnimationFrame));
      await renderer.device.queue.onSubmittedWorkDone();
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    };
    if (seconds !== undefined) {
      renderer.configure({ animate: false });
      renderer.time = seconds;
      // The page's own 'frame' listeners may answer the new time, and the end of loading, by moving things.
      await showSettledFrame();
    }
    await showSettledFrame();
  })(${renderer}, ${seconds})`);
}
