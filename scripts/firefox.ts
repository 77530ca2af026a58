import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DRIVER_FOLDER = '/usr/share/vulkan/icd.d';

export function findFirefox(): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
  const candidates = ['firefox-esr', 'firefox', 'firefox.exe'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.VOXELIGHT_FIREFOX || candidates.find(existsSync);
}

/** The manifest of lavapipe, Mesa's software Vulkan driver. */
export function findMesaDriver(): string | undefined {
  const manifest =
    existsSync(DRIVER_FOLDER) && readdirSync(DRIVER_FOLDER).findLast((name) => name.startsWith('lvp_icd'));
  return manifest ? join(DRIVER_FOLDER, manifest) : undefined;
}
