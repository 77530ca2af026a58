// Structures and litematics from before 1.13 name their blocks as the game did then: `wool[color=red]` is today's
// `red_wool`. The properties that told such blocks apart made up the data value, so the table of numeric ids serves.

import { factsOf, type Properties } from './facts.js';
import { numberOf, numericBlocks, stateOfNumber } from './numeric-ids.js';
import { formatState, parseState } from './states.js';

/** The first data version that has today's names. */
export const FLATTENED_VERSION = 1451;

const WOODS = 'oak spruce birch jungle acacia dark_oak';
const DYES = 'white orange magenta light_blue yellow lime pink gray silver cyan purple blue brown green red black';
const MUSHROOM_PARTS =
  'all_inside north_west north north_east west center east south_west south south_east stem - - - all_outside all_stem';

/** For the blocks whose names match: a property, and its values in the order of their data, which goes up by `step`. */
const DATA_PARTS: [name: RegExp, key: string, values: string, step?: number][] = [
  [/^stone$/, 'variant', 'stone granite smooth_granite diorite smooth_diorite andesite smooth_andesite'],
  [/^dirt$/, 'variant', 'dirt coarse_dirt podzol'],
  [/^sand$/, 'variant', 'sand red_sand'],
  [/^(planks|log|leaves)$|wooden_slab$/, 'variant', WOODS],
  [/^(log|leaves)2$/, 'variant', 'acacia dark_oak'],
  [/^log2?$/, 'axis', 'y x z none', 4],
  [/^leaves2?$/, 'decayable', 'true false', 4],
  [/^sapling$/, 'type', WOODS],
  [/^sponge$/, 'wet', 'false true'],
  [/^sandstone$/, 'type', 'sandstone chiseled_sandstone smooth_sandstone'],
  [/^red_sandstone$/, 'type', 'red_sandstone chiseled_red_sandstone smooth_red_sandstone'],
  [/^tallgrass$/, 'type', 'dead_bush tall_grass fern'],
  [
    /^red_flower$/,
    'type',
    'poppy blue_orchid allium houstonia red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy',
  ],
  [/^double_plant$/, 'variant', 'sunflower syringa double_grass double_fern double_rose paeonia'],
  [/^(wool|carpet)$|^stained_|^concrete/, 'color', DYES],
  [/stone_slab$/, 'variant', 'stone sandstone wood_old cobblestone brick stone_brick nether_brick quartz'],
  [/_slab2?$/, 'half', 'bottom top', 8],
  [/^double_stone_slab/, 'seamless', 'false true', 8],
  [/^monster_egg$/, 'variant', 'stone cobblestone stone_brick mossy_brick cracked_brick chiseled_brick'],
  [/^stonebrick$/, 'variant', 'stonebrick mossy_stonebrick cracked_stonebrick chiseled_stonebrick'],
  [/_mushroom_block$/, 'variant', MUSHROOM_PARTS],
  [/^cobblestone_wall$/, 'variant', 'cobblestone mossy_cobblestone'],
  [/^quartz_block$/, 'variant', 'default chiseled lines_y lines_x lines_z'],
  [/^prismarine$/, 'variant', 'prismarine prismarine_bricks dark_prismarine'],
  [/^anvil$/, 'damage', '0 1 2', 4],
  [/^cauldron$/, 'level', '0 1 2 3'],
  [/torch$|_button$/, 'facing', 'down east west south north up'],
  [/^lever$/, 'facing', 'down_x east west south north up_z up_x down_z'],
  [/^skull$/, 'facing', 'up - north south west east'],
];

/** Today's state for one from before 1.13. A mod's block stays as it is. */
export function stateOfOld(givenName: string, properties: Properties): string {
  const name = givenName.includes(':') ? givenName : `minecraft:${givenName}`;
  // The table has today's name for that dye.
  const block = numericBlocks().find((other) => other.name === name.replace(':silver_', ':light_gray_'));
  if (!block) return formatState(name, properties);

  const parts = DATA_PARTS.filter(([pattern]) => pattern.test(name.slice('minecraft:'.length)));
  const data = parts.reduce(
    (sum, [, key, values, step = 1]) => sum + Math.max(0, values.split(' ').indexOf(properties[key])) * step,
    0,
  );
  const today = parseState(stateOfNumber(numberOf(block.id, data)));
  // All other properties, such as the way that stairs face, have kept their names and values.
  const { defaults = {} } = factsOf(today.name) ?? {};
  const kept = Object.entries(properties).filter(([key]) => key in defaults && !parts.some((part) => part[1] === key));
  const state = parseState(formatState(today.name, { ...today.properties, ...Object.fromEntries(kept) }));
  return formatState(state.name, state.properties);
}
