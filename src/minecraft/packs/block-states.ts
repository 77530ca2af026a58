// A pack's blockstates file, which says which models a state shows, and how each is turned.

import * as v from 'valibot';
import { parseProperties, type Properties } from '../game/facts.js';
import type { State } from '../game/states.js';
import { oversized } from '../input/errors.js';
import type { TurnedModel } from './models.js';
import { PackStack } from './pack-stack.js';
import { standInPlacements } from './stand-in-states.js';

const MAX_CONDITION_DEPTH = 32;
/** The file names that renamed blocks have in older packs. */
const OLD_NAMES = new Map(Object.entries({ short_grass: 'grass', dirt_path: 'grass_path', iron_chain: 'chain' }));

const quarterTurns = v.optional(v.pipe(v.number(), v.multipleOf(90)), 0);
const Placement = v.object({
  model: v.string(),
  x: quarterTurns,
  y: quarterTurns,
  z: quarterTurns,
  uvlock: v.optional(v.boolean(), false),
  weight: v.optional(v.number(), 1),
});
const Choices = v.union([v.pipe(v.array(Placement), v.nonEmpty()), Placement]);
const BlockStates = v.object({
  variants: v.optional(v.record(v.string(), Choices), {}),
  multipart: v.optional(v.array(v.object({ when: v.optional(v.unknown()), apply: Choices }))),
});

/** The models that may stand for one part of a state. */
export type Alternatives = (TurnedModel & { weight?: number })[];

/** Undefined if the packs say nothing about the state. */
export async function placementsOf(stack: PackStack, { name, properties }: State): Promise<Alternatives[] | undefined> {
  const read = (file: string) => stack.json(PackStack.pathOf(file, 'blockstates', 'json'), BlockStates);
  const file = (await read(name)) ?? (await read(OLD_NAMES.get(name) ?? name));
  if (!file) return standInPlacements(stack, { name, properties })?.map((placement) => [placement]);
  const { variants, multipart } = file;
  const variant = Object.entries(variants).find(([key]) => holds(parseProperties(key), properties, 0));
  if (variant) return [[variant[1]].flat()];
  return multipart?.filter(({ when }) => holds(when ?? {}, properties, 0)).map(({ apply }) => [apply].flat());
}

export function likeliest(alternatives: Alternatives): TurnedModel {
  return alternatives.reduce((best, other) => (other.weight! > best.weight! ? other : best));
}

/** The model that a share of the cells falls on, from 0 to 1, as each takes its weight's worth. */
export function modelAt(alternatives: Alternatives, share: number): TurnedModel {
  let rest = share * alternatives.reduce((sum, { weight = 1 }) => sum + Math.max(0, weight), 0);
  return alternatives.find(({ weight = 1 }) => (rest -= Math.max(0, weight)) < 0) ?? alternatives[0];
}

function holds(condition: unknown, properties: Properties, depth: number): boolean {
  if (depth > MAX_CONDITION_DEPTH)
    throw oversized(`A multipart condition is nested more than ${MAX_CONDITION_DEPTH} deep.`);
  return Object.entries(Object(condition) as object).every(([key, wanted]: [string, unknown]) => {
    if (Array.isArray(wanted))
      return wanted[key === 'OR' ? 'some' : 'every']((inner) => holds(inner, properties, depth + 1));
    const text = typeof wanted === 'object' ? '' : `${wanted as string}`;
    const isNegated = text.startsWith('!');
    return text.slice(Number(isNegated)).split('|').includes(properties[key]) !== isNegated;
  });
}
