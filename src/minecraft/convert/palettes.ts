// The blocks that colours may become.

import { show, VoxelightError } from '../../base/errors.js';
import { DYES } from '../game/dyes.js';
import { factsOf, gameBlockNames } from '../game/facts.js';
import { stateOfText } from '../game/states.js';

/** A set by its name, or a list of blocks, such as `['oak_planks', 'minecraft:stone']`. */
export type BlockSet = 'all' | 'concrete' | 'wool' | 'terracotta' | readonly string[];

/** Blocks that fall, melt, dry out, weather, spread or explode. */
const UNSTABLE =
  /sand$|gravel|powder|ice$|coral|sponge|^(?!waxed|raw).*copper|nylium|grass|mycelium|dirt|tnt|magma|redstone|sculk|budding/;
/** Blocks that survival cannot have, that are in use for something else, or whose pattern would hide their colour. */
const UNSUITED =
  /bedrock|infested|reinforced|suspicious|_ore$|table|shelf|_log$|_stem$|chiseled|cracked|mossy|gilded|potent|target|lodestone|debris|melon|pumpkin|_test|test_/;

export const STAINED_GLASS = DYES.map((dye) => stateOfText(`${dye}_stained_glass`));

export function statesOfSet(set: BlockSet): string[] {
  return namesOf(set).map((name) => {
    const state = typeof name === 'string' && /^[\w:./-]+(\[.*\])?$/.test(name) ? stateOfText(name) : '';
    if (state && (!state.startsWith('minecraft:') || factsOf(state.split('[')[0]))) return state;
    throw new VoxelightError(
      'invalid-argument',
      `${show(name)} is no block of the game. The sets of blocks are all, concrete, wool and terracotta.`,
    );
  });
}

function namesOf(set: BlockSet): readonly string[] {
  if (set === 'concrete' || set === 'wool') return DYES.map((dye) => `${dye}_${set}`);
  if (set === 'terracotta') return [set, ...DYES.map((dye) => `${dye}_${set}`)];
  if (set !== 'all') return Array.isArray(set) && set.length > 0 ? (set as string[]) : [String(set)];
  return gameBlockNames().filter((name) => {
    const { bulk, light, defaults } = factsOf(name)!;
    const isPlain = Object.keys(defaults).every((key) => key === 'axis');
    return bulk === 'opaque' && light === 0 && isPlain && !UNSTABLE.test(name) && !UNSUITED.test(name);
  });
}
