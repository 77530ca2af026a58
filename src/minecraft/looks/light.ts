import { hex } from '../../blocks/paint.js';
import { vec3, type Vec3 } from '../../voxels/space.js';
import { factsOf } from '../game/facts.js';
import type { State } from '../game/states.js';
import { tableOf } from './materials.js';
import { flameOf } from './object-shapes.js';
import { countOf } from './parts.js';

/** The light level of blocks that glow only when lit. Other blocks with `lit` have the level of their default state. */
const WHEN_LIT = tableOf(`
  furnace smoker blast_furnace: 13
  redstone_lamp copper_bulb: 15
  exposed_copper_bulb: 12
  weathered_copper_bulb: 8
  oxidized_copper_bulb: 4
  redstone_ore deepslate_redstone_ore: 9
`);

/**
 * The game's light has one colour. Ours takes the colour of its block, or of a flame for a block that is not listed.
 */
const COLORS = tableOf(`
  lava lava_cauldron magma_block: ff9850
  sea_lantern conduit beacon sea_pickle glow_lichen: c8f4ff
  light end_rod end_gateway end_portal pearlescent_froglight: fff8ff
  verdant_froglight: dcffd0
  nether_portal crying_obsidian respawn_anchor ender_chest enchanting_table amethyst_cluster: c080ff
`);

/** Red, green and blue, of which the strongest is at the game's level. */
export function lightOf(state: State): Vec3 {
  const level = levelOf(state);
  const isColored = /soul|redstone_(?!lamp)|copper_(?!bulb)/.test(state.name);
  const color = hex(COLORS.get(state.name) ?? (isColored ? flameOf(state.name) : 'ffdca8'));
  return vec3((channel) => Math.round((level * color[channel]) / Math.max(color[0], color[1], color[2])));
}

function levelOf({ name, properties }: State): number {
  const { lit, level, candles, pickles, waterlogged, berries, charges } = properties;
  if (lit === 'false') return 0;
  if (name === 'light') return countOf(level, 0, 15);
  if (name === 'glow_lichen') return 7;
  if (/candle(_cake)?$/.test(name) && lit === 'true') return 3 * countOf(candles, 1, 4);
  if (name === 'sea_pickle') return waterlogged === 'true' ? 3 + 3 * countOf(pickles, 1, 4) : 0;
  if (name === 'respawn_anchor') return Math.max(0, countOf(charges, 0, 4) * 4 - 1);
  if (name.startsWith('cave_vines')) return berries === 'true' ? 14 : 0;
  return Number(WHEN_LIT.get(name.replace('waxed_', '')) ?? factsOf(name)?.light ?? 0);
}
