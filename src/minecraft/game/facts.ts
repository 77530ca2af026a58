// Facts about the game's blocks that its files do not store.

import { BLOCKS } from './tables.js';

export type Properties = Record<string, string>;

export interface BlockFacts {
  /** An opaque cube; something else that fills much of its cell; something small; or nothing that stops a player. */
  bulk: 'opaque' | 'large' | 'small' | 'none';
  /** The light level of the default state. */
  light: number;
  defaults: Properties;
  /** The properties that the block has had in every version. */
  lasting: string[];
}

const NAMESPACE = 'minecraft:';
const RENAMED = new Map(
  Object.entries({
    grass: 'short_grass',
    grass_path: 'dirt_path',
    chain: 'iron_chain',
    sign: 'oak_sign',
    wall_sign: 'oak_wall_sign',
  }),
);
/** A block that is newer than our tables, or from a mod, behaves like the oak one whose name ends the same way. */
const FAMILY =
  /_(stairs|slab|fence_gate|fence|trapdoor|door|button|pressure_plate|wall_hanging_sign|hanging_sign|wall_sign|sign|shelf|leaves|log|wood|sapling)$/;

/** The blocks that stand for entities, in the form of `BLOCKS`. */
const OTHER_BLOCKS = `none 0 facing=north item_frame glow_item_frame
none 0 - painting armor_stand`;

let factsByName: Map<string, () => BlockFacts> | undefined;

/** A block's name in today's game, without the namespace if that is the game's own. */
export function currentName(name: string): string {
  const short = name.startsWith(NAMESPACE) ? name.slice(NAMESPACE.length) : name;
  return RENAMED.get(short) ?? short;
}

/** Undefined for a block that we know nothing about. */
export function factsOf(name: string): BlockFacts | undefined {
  factsByName ??= readTable();
  const relative = name.endsWith('_wall') ? 'cobblestone_wall' : `oak${FAMILY.exec(name)?.[0]}`;
  return (factsByName.get(currentName(name)) ?? factsByName.get(relative))?.();
}

export function gameBlockNames(): string[] {
  return [...(factsByName ??= readTable()).keys()];
}

export function parseProperties(text: string): Properties {
  const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  return Object.fromEntries(pairs.filter((pair) => pair.length === 2));
}

/** A bake needs the facts of a few dozen of the table's lines, so each is read when it is first asked for. */
function readTable(): Map<string, () => BlockFacts> {
  const table = new Map<string, () => BlockFacts>();
  for (const line of `${BLOCKS}\n${OTHER_BLOCKS}`.split('\n')) {
    const fields = line.split(' ');
    let facts: BlockFacts | undefined;
    for (const name of fields.slice(3)) table.set(name, () => (facts ??= parseFacts(fields)));
  }
  return table;
}

function parseFacts([bulk, light, properties]: string[]): BlockFacts {
  return {
    bulk: bulk as BlockFacts['bulk'],
    light: Number(light),
    defaults: parseProperties(properties.replaceAll('+', '')),
    lasting: Object.keys(parseProperties(properties)).filter((key) => !key.startsWith('+')),
  };
}
