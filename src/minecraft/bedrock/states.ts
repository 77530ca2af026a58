// Java Edition's state for an entry of a Bedrock palette, so that our looks and Java's packs serve both editions.

import { FACINGS } from '../entities/things.js';
import { factsOf, type Properties } from '../game/facts.js';
import { changeState, formatState, parseState, type State } from '../game/states.js';
import type { Compound } from '../nbt/tags.js';
import { BLOCKS, TERMS } from './tables.js';
import { stateOfValue, upgraded } from './upgrade.js';

/** Bedrock's own blocks that look like one of Java's. */
const ALIASES: [name: RegExp, java: string][] = [
  [/^hard_(?=.*glass)/, ''],
  [/^(colored_torch_\w+|underwater_torch)$/, 'torch'],
  [/^underwater_tnt$/, 'tnt'],
  [/^invisible_bedrock$/, 'barrier'],
  [/^glowingobsidian$/, 'crying_obsidian'],
  [/^stonecutter$/, 'stonecutter_block'],
  [/^deprecated_anvil$/, 'damaged_anvil'],
  [/^deprecated_purpur_block_\d$/, 'purpur_block'],
];
/** A block that is newer than our tables has the properties of the cherry one whose name ends in the same way. */
const FAMILY =
  /^(\w+?)_(double_slab|slab|stairs|fence_gate|fence|trapdoor|door|button|pressure_plate|(?:hanging|standing|wall)_sign|shelf|leaves|log|wood|planks|sapling)$/;

let termsByName: Map<string, string[]> | undefined;

/** An unknown block keeps its name and its properties. */
export function javaStateOf(entry: Compound): string {
  const name = (entry.string('name') ?? entry.missing('name')).replace(/^minecraft:/, '');
  const stored = entry.compound('states');
  const properties = Object.fromEntries(
    Array.from(stored ?? [], ([key, value]) => [key, typeof value === 'object' ? '' : String(value)]),
  );
  const state = stored
    ? upgraded({ name, properties }, entry.number('version') ?? 0)
    : upgraded(stateOfValue(name, entry.number('val') ?? 0), 0);
  const java = translate(state);
  if (java) return formatState(java.name, { ...factsOf(java.name)?.defaults, ...java.properties });
  const plain = Object.entries(state.properties).map((pair) => pair.map((text) => text.replace(/[^\w:.-]/g, '_')));
  return formatState(state.name, Object.fromEntries(plain) as Properties);
}

/** A cell's second layer holds the water around its block. Java has no state for some of those. */
export function inWater(state: string): string {
  return parseState(state).properties.waterlogged === 'false' ? changeState(state, { waterlogged: 'true' }) : state;
}

function translate({ name: given, properties }: State): State | undefined {
  termsByName ??= readTerms();
  if (/^(glow_)?frame$/.test(given))
    return {
      name: given.replace('frame', 'item_frame'),
      properties: { facing: FACINGS[Number(properties.facing_direction)] ?? 'north' },
    };
  const liquid = /^(?:flowing_)?(water|lava)$/.exec(given)?.[1];
  if (liquid) return { name: liquid, properties: { level: String(Number(properties.liquid_depth) & 15) } };
  const name = ALIASES.reduce((text, [pattern, java]) => text.replace(pattern, java), given);
  const terms = termsByName.get(name);
  if (!terms) {
    const [, stem, ending] = FAMILY.exec(name) ?? [];
    const relative = ending === undefined ? undefined : translate({ name: `cherry_${ending}`, properties });
    return relative && { ...relative, name: relative.name.replace('cherry', stem) };
  }
  const { name: javaName = name, ...values } = Object.fromEntries(terms.map((term) => evaluate(term, properties)));
  const { defaults } = factsOf(javaName) ?? {};
  return {
    name: javaName,
    properties: Object.fromEntries(Object.entries(values).filter(([key]) => !defaults || key in defaults)),
  };
}

/** Bedrock has more values than Java for some properties, such as a crop's growth. Those take the nearest row. */
function evaluate(term: string, properties: Properties): [key: string, value: string] {
  const [key, inputs, ...rows] = term.split(' ');
  const given = inputs.split(',').map((input) => properties[input] ?? '');
  const distanceOf = (row: string): number =>
    row
      .split('=')[0]
      .split(',')
      .reduce(
        (sum, value, at) => sum + (value === given[at] ? 0 : Math.abs(Number(value) - Number(given[at])) || 100),
        0,
      );
  return [key, rows.reduce((best, row) => (distanceOf(row) < distanceOf(best) ? row : best)).split('=')[1]];
}

function readTerms(): Map<string, string[]> {
  const terms = TERMS.split('\n');
  return new Map(
    BLOCKS.split('\n').flatMap((line) => {
      const [indices, ...names] = line.split(' ');
      const own = indices ? indices.split(',').map((index) => terms[Number(index)]) : [];
      return names.map((name) => [name, own] as const);
    }),
  );
}
