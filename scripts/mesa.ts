import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const DRIVER_FOLDER = '/usr/share/vulkan/icd.d';

/** The manifest of one of Mesa's Vulkan drivers: lavapipe, which is software, or the one for Radeons. */
export function findMesaDriver(driver: 'lvp' | 'radeon' = 'lvp'): string | undefined {
  const manifest =
    existsSync(DRIVER_FOLDER) && readdirSync(DRIVER_FOLDER).findLast((name) => name.startsWith(`${driver}_icd`));
  return manifest ? join(DRIVER_FOLDER, manifest) : undefined;
}
