// On Linux, Dawn reaches every adapter through Vulkan, whose loader takes its drivers from the environment.

import { existsSync, realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

/** The device files of Mesa's drivers, of NVIDIA's, and of a GPU that Windows lends to Linux. */
const GPU_DEVICE_FILES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'];
/** A distribution's `chromium` is a script, and its libraries lie in one of these folders. */
const CHROMIUM_FOLDERS = [
  '/usr/lib/chromium',
  '/usr/lib/chromium-browser',
  '/usr/lib64/chromium-browser',
  '/opt/google/chrome',
  '/snap/chromium/current/usr/lib/chromium-browser',
];
const MANIFEST = 'vk_swiftshader_icd.json';
const RTLD_NODELETE = 0x1000;

export function mayHaveGpu(): boolean {
  return process.platform !== 'linux' || GPU_DEVICE_FILES.some((path) => existsSync(path));
}

/** The manifest of SwiftShader, the software Vulkan driver that comes with Chromium. */
export async function findSwiftShader(): Promise<string | undefined> {
  const manifestIn = (folders: string[]): string | undefined =>
    folders.map((folder) => join(folder, MANIFEST)).find((path) => existsSync(path));
  const installed = manifestIn(CHROMIUM_FOLDERS);
  if (installed && !process.env.VOXELIGHT_CHROMIUM) return installed;
  // Playwright takes a while to load, and only the search for its own copy of Chromium needs it.
  const program = (await import('../testing/find-chromium.js')).findChromium();
  return (program && manifestIn([dirname(realpathSync(program))])) || installed;
}

/** Runs `start` with one driver in place of the system's. Child processes do not inherit that choice afterwards. */
export async function withVulkanDriver<Result>(manifest: string, start: () => Promise<Result>): Promise<Result> {
  // Mesa's layer that orders the GPUs complains where there is no display.
  const variables = { VK_DRIVER_FILES: manifest, VK_ICD_FILENAMES: manifest, NODEVICE_SELECT: '1' };
  const before = Object.keys(variables).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, variables);
  provideLoader(join(dirname(manifest), 'libvulkan.so.1'));
  try {
    return await start();
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

/**
 * A server may have Chromium and no Vulkan loader of its own. Dawn asks for the loader by name, and so gets Chromium's
 * copy if that is in the process already.
 */
function provideLoader(path: string): void {
  if (process.platform !== 'linux' || !existsSync(path)) return;
  try {
    process.dlopen({ exports: {} }, path, constants.dlopen.RTLD_NOW | RTLD_NODELETE);
  } catch {
    // The loader is no addon, so Node always refuses it, but the flag keeps it loaded.
  }
}
