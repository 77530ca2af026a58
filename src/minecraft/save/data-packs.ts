// The biomes that a save's own data packs define.

import * as v from 'valibot';
import type { VoxelightError } from '../../base/errors.js';
import { describeBiome } from '../game/biomes.js';
import { about } from '../input/errors.js';
import { type Folder, openZip } from '../input/files.js';
import { readJson } from '../packs/pack-stack.js';
import type { Level } from './level.js';

const BIOME_FILE = /^(?:[^/]+\/)?data\/([\w.-]+)\/worldgen\/biome\/([\w./-]+)\.json$/;
const MAX_BIOMES = 4096;

/** A number, or since 1.21.11 also '#rrggbb'. */
const Color = v.optional(
  v.union([
    v.pipe(
      v.number(),
      v.transform((value) => (value & 0xffffff).toString(16).padStart(6, '0')),
    ),
    v.pipe(
      v.string(),
      v.regex(/^#([\da-f]{2})?[\da-f]{6}$/i),
      v.transform((text) => text.slice(-6).toLowerCase()),
    ),
  ]),
);
const Biome = v.object({
  temperature: v.optional(v.number(), 0.8),
  downfall: v.optional(v.number(), 0.4),
  effects: v.optional(v.object({ grass_color: Color, foliage_color: Color, water_color: Color }), {}),
});

/** By their names in chunks. Undefined if there are none. A pack may be a folder or a zip. */
export async function readPackBiomes(
  files: Folder,
  root: string,
  { enabled, disabled }: Level['dataPacks'] = { enabled: [], disabled: [] },
  warnings: VoxelightError[],
): Promise<Map<string, string> | undefined> {
  const folder = `${root}datapacks/`;
  const paths = [...files.keys()].filter((path) => path.startsWith(folder));
  const rank = (name: string): number =>
    enabled.includes(`file/${name}`) ? enabled.indexOf(`file/${name}`) : enabled.length;
  const names = [...new Set(paths.map((path) => path.slice(folder.length).split('/')[0]))]
    .filter((name) => !disabled.includes(`file/${name}`))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  const biomes = new Map<string, string>();
  const warn = (what: string) => (error: unknown) => void warnings.push(about(what, error));
  for (const name of names) {
    const zip = /\.zip$/i.test(name) ? files.get(folder + name) : undefined;
    const inside = paths.filter((path) => path.startsWith(`${folder}${name}/`));
    const pack = zip
      ? await openZip(zip).catch(warn(folder + name))
      : inside.map((path) => [path.slice(folder.length + name.length + 1), files.get(path)!] as const);
    for (const [path, file] of pack ?? []) {
      const [, namespace, short] = BIOME_FILE.exec(path) ?? [];
      if (!short || biomes.size === MAX_BIOMES) continue;
      const biome = await readJson(path, file, Biome).catch(warn(`A biome of the data pack ${name}`));
      if (!biome) continue;
      const { grass_color: grass, foliage_color: foliage, water_color: water } = biome.effects;
      const key = namespace === 'minecraft' ? short : `${namespace}:${short}`;
      biomes.set(
        key,
        describeBiome({ name: key, climate: [biome.temperature, biome.downfall], colors: { grass, foliage, water } }),
      );
    }
  }
  return biomes.size > 0 ? biomes : undefined;
}
