// The colours of grass, leaves and water in each biome, and which blocks take them.

import { hex } from '../../blocks/paint.js';
import { vec3 } from '../../voxels/space.js';
import type { Rgb } from '../../voxels/voxel.js';
import type { Tint } from '../../world/block-types/definition.js';
import type { Pixels } from '../../world/textures.js';
import { DEFAULT_BIOME, parseBiome } from '../game/biomes.js';
import type { State } from '../game/states.js';
import { tableOf } from './materials.js';
import { countOf } from './parts.js';

export const BIOME_TINTS = ['grass', 'foliage', 'water', 'soil'] as const;
export type BiomeTint = (typeof BIOME_TINTS)[number];
/** A resource pack's own colours, by temperature across and downfall down. */
export type ColorMaps = Partial<Record<'grass' | 'foliage', Pixels>>;

/** For a cold climate, a hot and dry one, and a hot and wet one. All others are blends of these. */
const CORNERS = { grass: ['86b892', 'c4ba5c', '5ccc3c'], foliage: ['6aa87c', 'b8b040', '48bc28'] };

const EXCEPTIONS = {
  grass: tableOf(`
    swamp swamp_hills mangrove_swamp: 6c7440
    badlands eroded_badlands wooded_badlands badlands_plateau wooded_badlands_plateau: 928450
    dark_forest dark_forest_hills: 528034
    cherry_grove: b0d864
    pale_garden: 7a8474`),
  foliage: tableOf(`
    swamp swamp_hills: 6c7440
    mangrove_swamp: 88ac2c
    badlands eroded_badlands wooded_badlands badlands_plateau wooded_badlands_plateau: 9c8450
    cherry_grove: b0d864
    pale_garden: 888c78`),
  water: tableOf(`
    swamp swamp_hills: 5c8070
    mangrove_swamp: 3c8074
    warm_ocean deep_warm_ocean: 3cc4dc
    lukewarm_ocean deep_lukewarm_ocean cherry_grove: 38a4e4
    cold_ocean deep_cold_ocean snowy_beach snowy_taiga: 2c6cc8
    frozen_ocean deep_frozen_ocean frozen_river: 305cbc
    pale_garden: 748aa0`),
};
const USUAL_WATER = '2c84d8';

/** The side of a grass block is one texture, and is drawn this much brighter than it shows on plains. */
export const SOIL_HEADROOM = 1.2;

export function tintName(tint: BiomeTint): string {
  return `minecraft:${tint}`;
}

export function colorInBiome(tint: BiomeTint, biome: string, maps: ColorMaps): Rgb {
  if (tint === 'soil') {
    // Half of the way from plains to this biome is enough for the fringe to match the top, and leaves the dirt brown.
    const [here, usual] = [biome, DEFAULT_BIOME].map((name) => colorInBiome('grass', name, maps));
    return vec3((channel) =>
      Math.min(255, (255 / SOIL_HEADROOM) * Math.sqrt(here[channel] / Math.max(1, usual[channel]))),
    );
  }
  const { name, climate, colors } = parseBiome(biome);
  const exception = colors[tint] ?? EXCEPTIONS[tint].get(name);
  if (tint === 'water' || exception) return vec3((channel) => hex(exception ?? USUAL_WATER)[channel]);
  const [heat, downfall] = climate.map((value) => Math.min(1, Math.max(0, value)));
  const wetness = heat * downfall;
  const map = maps[tint];
  if (map) {
    const pixel = Math.floor((1 - wetness) * (map.height - 1)) * map.width + Math.floor((1 - heat) * (map.width - 1));
    return vec3((channel) => map.data[pixel * 4 + channel]);
  }
  const [cold, dry, wet] = CORNERS[tint].map(hex);
  return vec3((channel) => cold[channel] * (1 - heat) + dry[channel] * (heat - wetness) + wet[channel] * wetness);
}

/** The colour that multiplies a block's grey faces. Undefined for an untinted block. */
export function tintOf({ name, properties }: State): Tint | undefined {
  if (/^(grass_block|short_grass|tall_grass|(potted_|large_)?fern|bush|sugar_cane)$/.test(name))
    return tintName('grass');
  if (/^((oak|jungle|acacia|dark_oak|mangrove)_leaves|vine)$/.test(name)) return tintName('foliage');
  if (name === 'water' || name === 'water_cauldron') return tintName('water');
  if (name === 'redstone_wire') return [90 + countOf(properties.power, 0, 15) * 11, 16, 4];
  if (/(melon|pumpkin)_stem$/.test(name)) {
    const age = countOf(properties.age ?? '7', 0, 7);
    return [60 + age * 24, 240 - age * 6, 20];
  }
  return new Map(
    Object.entries({
      birch_leaves: [134, 176, 88],
      spruce_leaves: [98, 152, 100],
      lily_pad: [50, 150, 66],
      leaf_litter: [164, 116, 70],
    }),
  ).get(name);
}
