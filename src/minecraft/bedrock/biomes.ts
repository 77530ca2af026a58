// A Bedrock chunk's biomes: one for each column up to 1.17, and then one for each block.

import type { GameChunk } from '../anvil/contents.js';
import { biomeOfNumber, DEFAULT_BIOME } from '../game/biomes.js';
import { cutShort } from '../input/errors.js';
import { type ChunkRecord, Tag } from './records.js';
import { indexAt, type Indices, indicesAt } from './subchunk.js';

/** Runs of numbers that differ from those that Java had before 1.18. */
const RUNS: [first: number, names: string][] = [
  [
    40,
    'warm_ocean deep_warm_ocean lukewarm_ocean deep_lukewarm_ocean cold_ocean deep_cold_ocean frozen_ocean deep_frozen_ocean',
  ],
  [48, 'bamboo_jungle bamboo_jungle_hills'],
  [
    178,
    'soul_sand_valley crimson_forest warped_forest basalt_deltas jagged_peaks frozen_peaks snowy_slopes grove meadow',
  ],
  [187, 'lush_caves dripstone_caves stony_peaks deep_dark mangrove_swamp cherry_grove pale_garden'],
];
const NAMES: string[] = [];
for (const [first, names] of RUNS) for (const [at, name] of names.split(' ').entries()) NAMES[first + at] = name;

/** Both records start with a map of heights. */
const HEIGHTS_BYTES = 512;
const SAME_AS_BELOW = 255;
const MAX_SECTIONS = 256;

const nameOf = (number: number): string => (number < 256 ? (NAMES[number] ??= biomeOfNumber(number)) : DEFAULT_BIOME);

/** `lowest` is the y of the dimension's first section. */
export function biomesOf(records: ChunkRecord[], lowest: number): GameChunk['biomeAt'] {
  const [deep, flat] = [Tag.biomes, Tag.flatBiomes].map((wanted) => records.find(({ tag }) => tag === wanted)?.bytes);
  if (!deep) return (x, _, z) => nameOf(flat?.[HEIGHTS_BYTES + x + z * 16] ?? 256);
  const view = new DataView(deep.buffer, deep.byteOffset, deep.length);
  const sections: (Indices | undefined)[] = [];
  for (let at = HEIGHTS_BYTES; at < deep.length && sections.length < MAX_SECTIONS;) {
    const indices = deep[at] === SAME_AS_BELOW ? undefined : indicesAt(view, at);
    at = indices ? indices.entriesStart + 4 * indices.entryCount : at + 1;
    if (at > deep.length) throw cutShort();
    sections.push(indices ?? sections.at(-1));
  }
  return (x, y, z) => {
    const section = sections.at(Math.max(0, Math.min(sections.length - 1, (y >> 4) - lowest)));
    const index = section && indexAt(section, x, y & 15, z);
    return section && index! < section.entryCount
      ? nameOf(view.getUint32(section.entriesStart + 4 * index!, true))
      : DEFAULT_BIOME;
  };
}
