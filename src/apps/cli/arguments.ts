import { parseArgs } from 'node:util';
import type { Vec3 } from 'voxelight';

export class UsageError extends Error {}

const text = { type: 'string' } as const;
const OPTIONS = {
  output: { type: 'string', short: 'o' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  size: text,
  resolution: text,
  'slice-width': text,
  'slice-height': text,
  dimension: text,
  cut: text,
  unfinished: { type: 'boolean' },
  pack: { type: 'string', multiple: true },
  expect: text,
  tolerance: text,
  frames: text,
  json: text,
  trace: text,
  compare: text,
  scenario: text,
  html: text,
  'fail-above': text,
  quality: text,
  set: { type: 'string', multiple: true },
  'no-browser': { type: 'boolean' },
  photo: { type: 'boolean' },
  samples: text,
  orthographic: { type: 'boolean' },
  transparent: { type: 'boolean' },
  view: text,
  turntable: { type: 'boolean' },
  blocks: text,
  dither: { type: 'boolean' },
  seed: text,
  box: text,
  'surface-only': { type: 'boolean' },
  'include-packs': { type: 'boolean' },
  title: text,
  shard: text,
  live: { type: 'boolean' },
  threads: text,
  port: text,
  host: text,
  'all-dimensions': { type: 'boolean' },
  replace: { type: 'boolean' },
  mask: text,
  markers: text,
  players: { type: 'boolean' },
  signs: { type: 'boolean' },
  watch: { type: 'boolean' },
  full: { type: 'boolean' },
  'keep-minutes': text,
} as const;
const INPUT_OPTIONS = ['resolution', 'slice-width', 'slice-height', 'dimension', 'cut', 'unfinished', 'pack'];
const DRAWING_OPTIONS = [...INPUT_OPTIONS, 'size', 'quality', 'set', 'no-browser'];
const SHOT_OPTIONS = [
  'output',
  'expect',
  'tolerance',
  'photo',
  'samples',
  'orthographic',
  'transparent',
  'view',
  'turntable',
  'frames',
];
const CONVERT_OPTIONS = [...INPUT_OPTIONS, 'output', 'box', 'blocks', 'dither', 'no-browser'];
const PROFILE_OPTIONS = ['scenario', 'frames', 'json', 'html', 'trace', 'compare', 'fail-above'];
/** The options of `bake` that are about one map, and those that are about the run. */
export const MAP_OPTIONS = [
  ...INPUT_OPTIONS,
  ...'seed box mask surface-only include-packs title all-dimensions markers players signs'.split(' '),
];
const RUN_OPTIONS = ['output', 'shard', 'threads', 'no-browser', 'replace', 'watch', 'full', 'keep-minutes'];
const SERVE_OPTIONS = ['port', 'host'];
const RIVALS = [
  ['all-dimensions', 'dimension'],
  ['shard', 'watch'],
  ['shard', 'replace'],
  ['turntable', 'expect'],
] as const;
const COMMANDS = new Map([
  ['shot', { inputs: 'at least one input', options: [...DRAWING_OPTIONS, ...SHOT_OPTIONS] }],
  ['convert', { inputs: 'one input', options: CONVERT_OPTIONS }],
  ['profile', { inputs: 'one input', options: [...DRAWING_OPTIONS, ...PROFILE_OPTIONS] }],
  ['compare', { inputs: 'two reports', options: ['fail-above'] }],
  ['bake', { inputs: 'one input', options: [...MAP_OPTIONS, ...RUN_OPTIONS] }],
  ['merge', { inputs: 'at least one input', options: ['output', 'threads', 'live', 'keep-minutes'] }],
  ['serve', { inputs: 'one input', options: SERVE_OPTIONS }],
]);
const WATCHING_SERVE = { inputs: 'one input', options: [...MAP_OPTIONS, ...RUN_OPTIONS, ...SERVE_OPTIONS] };
const SCENARIOS = ['load', 'still', 'edit', 'fly', 'rebuild'] as const;
/** In degrees to the right of the front, and upwards. */
const VIEWS = new Map(
  Object.entries({
    front: [0, 0],
    right: [90, 0],
    back: [180, 0],
    left: [-90, 0],
    top: [0, 90],
    bottom: [0, -90],
    corner: [45, 35.264],
  }),
);
const WORLD_LIMIT = 2 ** 30;

export type Arguments = ReturnType<typeof readArguments>;

export function readArguments(args: string[]) {
  const { values, positionals } = parse(args);
  const [command, ...inputs] = positionals;
  if (!values.help && !values.version) checkCommand(command, inputs, values);
  const size = values.size?.split(/[x×]/i).map((side) => numberIn('--size', side, 1, 8192));
  if (size && size.length !== 2) throw new UsageError(`--size must be like 640x360, not "${values.size}".`);
  const optional = (
    name: 'resolution' | 'slice-width' | 'slice-height' | 'threads' | 'samples' | 'frames',
    max: number,
  ): number | undefined => (values[name] === undefined ? undefined : numberIn(`--${name}`, values[name], 1, max));
  return {
    ...values,
    command,
    inputs,
    /** The names of the options on the command line. */
    given: Object.keys(values),
    size,
    resolution: optional('resolution', 512),
    sliceWidth: optional('slice-width', 2 ** 16),
    sliceHeight: optional('slice-height', 2 ** 16),
    cut: values.cut === undefined ? undefined : numberIn('--cut', values.cut, -2048, 2047),
    noBrowser: values['no-browser'],
    scenario: values.scenario === undefined ? undefined : scenarioOf(values.scenario),
    // A scenario has a number of frames of its own.
    frames: optional('frames', 10_000) ?? (values.turntable ? 120 : values.scenario === undefined ? 20 : undefined),
    view: values.view === undefined ? undefined : viewOf(values.view),
    failAbove: values['fail-above'] === undefined ? undefined : percentOf(values['fail-above']),
    tolerance: numberIn('--tolerance', values.tolerance ?? '0.001', 0, 1),
    box: values.box === undefined ? undefined : boxOf(values.box),
    shard: values.shard === undefined ? undefined : shardOf(values.shard),
    samples: optional('samples', 2 ** 16),
    threads: optional('threads', 1024),
    keepMinutes:
      values['keep-minutes'] === undefined ? undefined : numberIn('--keep-minutes', values['keep-minutes'], 0, 100_000),
    port: values.port === undefined ? undefined : numberIn('--port', values.port, 0, 65_535),
  };
}

function checkCommand(command: string, inputs: string[], values: ReturnType<typeof parse>['values']): void {
  const rules = command === 'serve' && values.watch ? WATCHING_SERVE : COMMANDS.get(command);
  if (!rules) throw new UsageError(command ? `There is no command "${command}".` : 'Give a command.');
  const stray = Object.keys(values).find((name) => !rules.options.includes(name));
  if (stray) throw new UsageError(`--${stray} is not an option of ${command}.`);
  const empty = (['seed', 'host'] as const).find((name) => values[name] === '');
  if (empty) throw new UsageError(`--${empty} must not be empty.`);
  const rivals = RIVALS.find((names) => names.every((name) => name in values));
  if (rivals) throw new UsageError(`Give --${rivals[0]} or --${rivals[1]}, but not both.`);
  const count = inputs.length + Number(values.seed !== undefined);
  const isRight = { 'one input': count === 1, 'two reports': count === 2, 'at least one input': count > 0 }[
    rules.inputs
  ];
  if (!isRight) throw new UsageError(`${command} takes ${rules.inputs}${command === 'bake' ? ', or --seed' : ''}.`);
  if (command === 'profile' && values['fail-above'] !== undefined && !values.compare)
    throw new UsageError('--fail-above needs a report to compare with: give --compare.');
  if (command === 'shot' && values.frames !== undefined && !values.turntable)
    throw new UsageError('--frames is for a --turntable.');
  if (values.turntable && values['no-browser'])
    throw new UsageError('A turntable is encoded by the browser, so it cannot go with --no-browser.');
  if (rules.options.includes('output') && !values.output)
    throw new UsageError(
      `Say where the ${command === 'shot' ? 'picture' : command === 'convert' ? 'file' : 'map'} goes, with -o.`,
    );
}

/** Parses a box from two opposite corners, in any order. A box without heights is unbounded in y. */
function boxOf(given: string): { min: Vec3; max: Vec3 } {
  const numbers = given.split(',').map((part) => numberIn('--box', part, -WORLD_LIMIT, WORLD_LIMIT));
  const all =
    numbers.length === 4 ? [numbers[0], -WORLD_LIMIT, numbers[1], numbers[2], WORLD_LIMIT, numbers[3]] : numbers;
  const [min, max] = [Math.min, Math.max].map(
    (pick) => [0, 1, 2].map((axis) => pick(all[axis], all[axis + 3])) as Vec3,
  );
  if (all.length === 6 && min.every((value, axis) => value < max[axis])) return { min, max };
  throw new UsageError(
    `--box takes two corners with room between them, as in --box=-512,-512,512,512, not "${given}".`,
  );
}

function viewOf(given: string): number[] {
  const angles = VIEWS.get(given) ?? /^(-?\d+(?:\.\d+)?),(-?\d+(?:\.\d+)?)$/.exec(given)?.slice(1).map(Number);
  if (angles && Math.abs(angles[1]) <= 90) return angles;
  throw new UsageError(
    `--view takes one of ${[...VIEWS.keys()].join(', ')}, or two angles as in --view=-30,20, not "${given}".`,
  );
}

function scenarioOf(given: string): (typeof SCENARIOS)[number] {
  const scenario = SCENARIOS.find((name) => name === given);
  if (scenario) return scenario;
  throw new UsageError(`--scenario must be one of ${SCENARIOS.join(', ')}, not "${given}".`);
}

function percentOf(given: string): number {
  if (/^\d+(\.\d+)?%?$/.test(given)) return parseFloat(given);
  throw new UsageError(`--fail-above takes a number of per cent, such as 10, not "${given}".`);
}

function shardOf(given: string): { index: number; count: number } {
  const [, index, count] = Array.from(/^(\d+)\/(\d{1,5})$/.exec(given) ?? [], Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard must be like 2/8, from 1/8 to 8/8, not "${given}".`);
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Parses a flag's number. It must be an integer, unless the flag takes a fraction from 0 to 1. */
function numberIn(name: string, given: string, min: number, max: number): number {
  const value = given.trim() === '' ? NaN : Number(given);
  if (value >= min && value <= max && (max === 1 || Number.isInteger(value))) return value;
  throw new UsageError(
    `${name} takes ${max === 1 ? 'a number' : 'whole numbers'} from ${min} to ${max}, not "${given}".`,
  );
}
