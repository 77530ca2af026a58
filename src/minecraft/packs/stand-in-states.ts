// Many packs replace a model and leave its blockstates file to the game's jar. Without the jar, the way in which the game
// names and turns its models stands in for that file.

import type { Properties } from '../game/facts.js';
import type { State } from '../game/states.js';
import { COMPASS } from '../looks/parts.js';
import type { TurnedModel } from './models.js';
import { PackStack } from './pack-stack.js';

/** A model whose name is the block's with this ending. */
type Guess = Partial<Omit<TurnedModel, 'model'>> & { ending: string };
type Rule = (properties: Properties, name: string) => Guess[] | undefined;

/** The properties that choose no other model, or that `plain` knows. */
const PLAIN_PROPERTIES =
  /^(facing|axis|lit|hanging|snowy|waterlogged|distance|persistent|stage|note|instrument|triggered|unstable|has_record)$/;
const FACES_SOUTH = /anvil$|_glazed_terracotta$|campfire$/;
const POINTS_UP = /^barrel$|_rod$|^amethyst_cluster$|_amethyst_bud$/;
const LIT_BY_DEFAULT = /torch$|campfire$/;

/** The clockwise turn from one side to another. */
const turn = (from: string, to: string): number => (COMPASS.indexOf(to) - COMPASS.indexOf(from)) * 90;

const arms = (properties: Properties): Guess[] =>
  COMPASS.filter((side) => !['false', 'none'].includes(properties[side])).map((side) => ({
    ending: properties[side] === 'tall' ? '_side_tall' : '_side',
    y: turn('north', side),
    uvlock: true,
  }));

const stairs: Rule = ({ facing, half, shape = '' }) => {
  const [corner, hand] = shape.split('_');
  const extra = half === 'top' ? Number(hand === 'right') * 90 : Number(hand === 'left') * -90;
  return [
    { ending: hand ? `_${corner}` : '', x: half === 'top' ? 180 : 0, y: turn('east', facing) + extra, uvlock: true },
  ];
};

const door: Rule = ({ facing, half, hinge, open }) => {
  const ending = `_${half === 'upper' ? 'top' : 'bottom'}_${hinge}${open === 'true' ? '_open' : ''}`;
  return [{ ending, y: turn('east', facing) + (open !== 'true' ? 0 : hinge === 'left' ? 90 : -90) }];
};

const plain: Rule = (properties, name) => {
  if (!Object.keys(properties).every((key) => PLAIN_PROPERTIES.test(key))) return undefined;
  const { facing, axis, lit, hanging, snowy } = properties;
  const ofLight = LIT_BY_DEFAULT.test(name)
    ? lit === 'false' && '_off'
    : lit === 'true' && !name.endsWith('_ore') && '_on';
  const ending = ofLight || (hanging === 'true' ? '_hanging' : snowy === 'true' ? '_snow' : '');
  if (axis) return [{ ending, x: axis === 'y' ? 0 : 90, y: axis === 'x' ? 90 : 0 }];
  if (!facing) return [{ ending }];
  const tilt = POINTS_UP.test(name) ? 90 : 0;
  if (!COMPASS.includes(facing)) return [{ ending, x: tilt + (facing === 'up' ? -90 : 90) }];
  const front = FACES_SOUTH.test(name) ? 'south' : name.endsWith('wall_torch') ? 'east' : 'north';
  return [{ ending, x: tilt, y: turn(front, facing) }];
};

/** The first rule that matches a block's name is used. */
const RULES: [name: RegExp, rule: Rule][] = [
  [/_stairs$/, stairs],
  [/_slab$/, ({ type }) => (type === 'double' ? [] : [{ ending: type === 'top' ? '_top' : '' }])],
  [/_fence$/, (properties) => [{ ending: '_post' }, ...arms(properties)]],
  [/_wall$/, (properties) => [...(properties.up === 'true' ? [{ ending: '_post' }] : []), ...arms(properties)]],
  [
    /_trapdoor$/,
    ({ facing, half, open }) => [{ ending: open === 'true' ? '_open' : `_${half}`, y: turn('north', facing) }],
  ],
  [/_door$/, door],
  [
    /^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony|tall_seagrass)$/,
    ({ half }) => [{ ending: half === 'upper' ? '_top' : '_bottom' }],
  ],
  [/^(wheat|beetroots|sweet_berry_bush)$/, ({ age }) => [{ ending: `_stage${age}` }]],
  [/^(cactus|sugar_cane|kelp|\w+_vines)$/, () => [{ ending: '' }]],
];

/** Undefined if the packs have none of the state's models. */
export function standInPlacements(stack: PackStack, { name, properties }: State): TurnedModel[] | undefined {
  if (name.includes(':')) return undefined;
  const hasModel = (ending: string): boolean =>
    Boolean(stack.file(PackStack.pathOf(`block/${name}${ending}`, 'models', 'json')));
  const guesses = (RULES.find(([pattern]) => pattern.test(name))?.[1] ?? plain)(properties, name);
  if (!guesses && ['', '_post', '_side', '_stage0'].some(hasModel))
    stack.problems.add(
      `The model of ${name} needs its blockstates file. Give the game's client jar as the first pack.`,
    );
  if (!guesses?.some(({ ending }) => hasModel(ending))) return undefined;
  return guesses.map(({ ending, ...turns }) => ({
    model: `block/${name}${ending}`,
    x: 0,
    y: 0,
    z: 0,
    uvlock: false,
    ...turns,
  }));
}
