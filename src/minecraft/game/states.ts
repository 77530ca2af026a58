// Block states. Everywhere but here a state is its text: 'minecraft:oak_log[axis=x]', with its keys sorted. A
// second line may follow, with the JSON of the cell's `BlockData`.

import { show } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { unfamiliar } from '../input/errors.js';
import { Compound, type Tag } from '../nbt/tags.js';
import type { BlockData } from './block-data.js';
import { currentName, factsOf, parseProperties, type Properties } from './facts.js';

export interface State {
  /** The name as `currentName` gives it. */
  name: string;
  /** Properties that the text leaves out have the block's defaults. */
  properties: Properties;
}

export const AIR_STATE = 'minecraft:air';
export const WATER_STATE = 'minecraft:water[level=0]';
export const LAVA_STATE = 'minecraft:lava[level=0]';

const STATE = /^([^\s:[\]]+:[^\s[\]]+)(?:\[([^[\]]*)\])?$/;
const MAX_STATE_LENGTH = 2048;
const AIRS = /^minecraft:(cave_|void_)?air(\[|$)/;
const ALWAYS_IN_WATER = ['kelp', 'kelp_plant', 'seagrass', 'tall_seagrass', 'bubble_column'];
const INVISIBLE = ['barrier', 'light', 'structure_void', 'bubble_column', 'moving_piston'];

/** The same few entries are in every section's palette, and the NBT reader gives one object for each. */
const statesOfEntries = new WeakMap<Compound, string>();

export function isState(text: string): boolean {
  const [state] = splitData(text);
  return state.length <= MAX_STATE_LENGTH && STATE.test(state);
}

export function splitData(text: string): [state: string, data: string | undefined] {
  const end = text.indexOf('\n');
  return end < 0 ? [text, undefined] : [text.slice(0, end), text.slice(end + 1)];
}

export function withData(state: string, data: BlockData | string | undefined): string {
  const json = typeof data === 'object' ? JSON.stringify(data) : data;
  return json === undefined || json === '{}' ? state : `${state}\n${json}`;
}

/** The same block with another name, or with some other properties. */
export function changeState(text: string, { name, ...changes }: Partial<Properties>): string {
  const state = parseState(text);
  const defaults = name === undefined || name === state.name ? state.properties : factsOf(name)?.defaults;
  const kept = Object.entries({ ...defaults, ...state.properties, ...changes }).filter(
    ([key]) => !defaults || key in defaults,
  );
  return withData(formatState(name ?? state.name, Object.fromEntries(kept) as Properties), splitData(text)[1]);
}

export function isAir(state: string): boolean {
  return AIRS.test(state);
}

export function isWaterlogged({ name, properties }: State): boolean {
  return properties.waterlogged === 'true' || ALWAYS_IN_WATER.includes(name);
}

export function isInvisible({ name }: State): boolean {
  return INVISIBLE.includes(name);
}

export function parseState(state: string): State {
  const [, name, properties = ''] = STATE.exec(splitData(state)[0])!;
  return modernized({
    name: currentName(name),
    properties: { ...factsOf(name)?.defaults, ...parseProperties(properties) },
  });
}

/** Walls got heights in 1.16, and a cauldron with water became a block of its own in 1.17. */
function modernized({ name, properties }: State): State {
  if (name === 'cauldron' && Number(properties.level) > 0) return { name: 'water_cauldron', properties };
  for (const side of /^\w+_wall$/.test(name) ? ['north', 'east', 'south', 'west'] : []) {
    if (['true', 'false'].includes(properties[side])) properties[side] = properties[side] === 'true' ? 'low' : 'none';
  }
  return { name, properties };
}

/** The name may lack its namespace. */
export function formatState(name: string, properties: Properties): string {
  const pairs = Object.keys(properties)
    .sort()
    .map((key) => `${key}=${properties[key]}`);
  const state = `${name.includes(':') ? '' : 'minecraft:'}${name}${pairs.length > 0 ? `[${pairs.join()}]` : ''}`;
  if (!isState(state) || state.includes('\n')) throw unfamiliar(`${show(state)} is not a block state`);
  return state;
}

/** Parses a state from a Sponge schematic's palette. Block entity data after the state is ignored. */
export function stateOfText(text: string, stateOfParts = completed): string {
  const [, name, properties = ''] = /^([^[{]*)(?:\[([^\]]*)\])?/.exec(text)!;
  return stateOfParts(name.trim(), parseProperties(properties));
}

/** Parses a palette entry of a chunk, a litematic or a structure. Since 26.3 an entry may leave out default values. */
export function stateOfEntry(entry: Tag): string {
  if (typeof entry === 'string') return completed(entry, {}, true);
  if (!(entry instanceof Compound)) throw unfamiliar('a palette holds something other than block states');
  return getOrMake(statesOfEntries, entry, () => {
    const isAbbreviated = !entry.has('Name');
    const name = entry.string('Name') ?? entry.string('') ?? entry.string('id') ?? entry.missing('Name');
    return completed(name, propertiesOf(entry.compound(isAbbreviated ? 'properties' : 'Properties')), isAbbreviated);
  });
}

export function propertiesOf(compound: Compound | undefined): Properties {
  return compound ? Object.fromEntries(Array.from(compound.keys(), (key) => [key, compound.string(key)!])) : {};
}

/** A state that was complete in its own version stays as it is, although its block may have gained properties since. */
function completed(name: string, properties: Properties, isAbbreviated = false): string {
  const facts = /^minecraft:|^[^:]*$/.test(name) ? factsOf(name) : undefined;
  const needsDefaults = facts && (isAbbreviated || facts.lasting.some((key) => !(key in properties)));
  return formatState(name, needsDefaults ? { ...facts.defaults, ...properties } : properties);
}
