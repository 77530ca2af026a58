import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RegionFile } from './parts/saves.js';

export const FOLDER = resolve(process.env.VOXELIGHT_REGIONS ?? '../shared/minecraft/worlds/landscape-1.18/region');

/** The region files of a 1.18 save. The list is empty if the folder is absent. */
export function readRegions(): RegionFile[] {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith('.mca')) : [];
  return names.map((name) => {
    const [x, z] = name.split('.').slice(1, 3).map(Number);
    return { x, z, base64: readFileSync(join(FOLDER, name), 'base64') };
  });
}
