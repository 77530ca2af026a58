import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';

/** With fewer of these, compute works but the device is lost as soon as a canvas is presented. */
const SOFTWARE_ADAPTER_FLAGS = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];
const HARDWARE_ADAPTER_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-gpu',
  ...(process.platform === 'linux' ? ['--enable-features=Vulkan', '--use-angle=vulkan'] : []),
];
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

function onPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** Looks at VOXELIGHT_CHROMIUM, then the PATH, then Playwright's own copy. */
export function findChromium(): string | undefined {
  const setting = process.env.VOXELIGHT_CHROMIUM;
  if (setting && !existsSync(setting)) throw new Error(`VOXELIGHT_CHROMIUM is ${setting}, which does not exist.`);
  return setting || onPath(COMMANDS) || [chromium.executablePath()].find(existsSync);
}

/** Does nothing where Chromium is found. Otherwise uses apt when root, and Playwright's download failing that. */
export function installChromium(): void {
  if (findChromium()) return;
  if (process.getuid?.() === 0 && onPath(['apt-get'])) {
    try {
      const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
      execSync('apt-get update -qq && apt-get install -y -qq chromium', { stdio: 'inherit', env });
    } catch {
      console.warn("apt could not install Chromium; trying Playwright's download.");
    }
  }
  if (!findChromium()) execSync('npx playwright install --no-shell chromium', { stdio: 'inherit' });
}

export function launchOptions(adapter: 'software' | 'hardware' = 'software'): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: adapter === 'software' ? SOFTWARE_ADAPTER_FLAGS : HARDWARE_ADAPTER_FLAGS,
  };
}
