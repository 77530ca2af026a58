import { parseArgs } from 'node:util';
import type { Vec3 } from 'voxelight';

export const HELP = `Usage:
  voxelight shot INPUT... -o OUT [options]    Draw each input to a PNG. It needs no GPU.
  voxelight profile INPUT [options]           Time every GPU stage, on a real GPU if there is one.
  voxelight compare A.json B.json             Show how profile B differs from profile A.
  voxelight bake INPUT -o DIR [options]       Publish it as a web page and tiles. It needs no browser,
                                              except for glTF files.
  voxelight merge DIR... -o DIR               Make one map of what "bake --shard" has left in them.
  voxelight serve DIR [--port N]              Show a baked map on this machine. Default port: 8080.
  voxelight serve INPUT -o DIR --watch        Bake, keep baking, and show the map. It takes bake's options.

INPUT is a scene file, a .vox, a .gox, Goxel PNG slices, a .glb or .gltf, a saved world, a
Minecraft schematic, or a Minecraft save as a folder, a zip or one region. For bake, it may be a site
file, which lists several maps.
A glTF file's side files are looked for in its folder.

Options:
  -o, --output PATH     The PNG to write. For several inputs, and for a map, a folder.
  --size WxH            Default: the scene's size, or 640x360.
  --resolution N        Cells along the longest side of a glTF input. Default: 64.
  --slice-width N       The width of one slice of a PNG input.
  --slice-height N      Its height, for slices in a column or a grid.
  --dimension NAME      Of a Minecraft save. Default: overworld.
  --cut Y               The highest y of a save that is shown, as in --cut=-20.
  --unfinished          Also show the chunks that the game has not finished.
  --pack PATH           A resource pack or a client jar. Later ones go over earlier ones.
  --quality NAME        shot, profile: low, medium or high. Default: the scene's, or medium.
  --set NAME=VALUE      shot, profile: any setting of the renderer, as in --set shadows=false
                        or --set sunDirection=1,2,0. Give it once for each setting.
  --no-browser          Run in Node, on a real GPU if there is one. It needs "npm install webgpu".
  --photo               shot: trace paths, for soft light, bounces and glass. It takes a while.
  --samples N           shot: a photo's paths for each pixel. Default: 24.
  --orthographic        shot: draw without perspective.
  --transparent         shot: leave the background clear.
  --expect PATH         shot: compare with this PNG, or for several inputs with those in this
                        folder. A difference writes OUT.diff.png, and the exit code is 1.
  --tolerance SHARE     shot: the share of pixels that may differ. Default: 0.001.
  --scenario NAME       profile: load, still, edit, fly or rebuild. Default: rebuild and still.
  --frames N            profile: how many frames to measure. Default: 20, 60 of a flight, or
                        3 loads. Ctrl-C stops early, and reports the frames so far.
  --html FILE           profile: also write the report as a page, with a timeline and a graph.
  --json FILE           profile: also write the report as JSON.
  --trace FILE          profile: also write a trace for Perfetto or Chrome's tools.
  --compare FILE        profile: show the change from an earlier --json.
  --fail-above PERCENT  compare, profile: exit with 1 if the later profile is slower by more
                        than this, and by more than the noise.
  --seed TEXT           bake: the demo's landscape for this seed, in place of an INPUT.
  --box X,Z,X,Z         bake: only between these corners, as in --box=-512,-512,512,512.
                        Six numbers give x, y and z of each.
  --surface-only        bake: leave out ores, sealed caves and all else that cannot be seen.
  --include-packs       bake: publish the block textures and models of the resource packs.
  --title TEXT          bake: the page's heading.
  --all-dimensions      bake: every dimension of a save, on one page.
  --replace             bake: take the folder's other maps off the page. Otherwise another
                        dimension is added to those that are there.
  --mask FILE           bake: leave out the boxes, circles and polygons of this JSON file.
  --markers FILE        bake: publish these markers, in BlueMap's JSON.
  --players             bake: publish where the save last saw each player.
  --signs               bake: publish the text of signs, for the page's search.
  --watch               bake: follow a running server, until Ctrl+C.
  --full                bake: read every chunk, also where its region says that it is unchanged.
  --keep-minutes N      bake, merge: how long replaced tiles stay. Default: 0, or 15 with --watch.
  --host ADDRESS        serve: listen there, as in --host 0.0.0.0 for everyone. Default: 127.0.0.1.
  --shard I/N           bake: only the I-th of N shares, counted from 1.
  --live                merge: accept shards of a save that changed while they were baked.
  --threads N           bake, merge: how many cores to use. Default: all that it may use.
  -h, --help
  -v, --version

Chromium is found through VOXELIGHT_CHROMIUM, the PATH, or Playwright's own copy.
Exit codes: 0 all went well, 1 an input failed or differed, 2 the command itself is wrong,
130 a profile was interrupted.`;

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
const SHOT_OPTIONS = ['output', 'expect', 'tolerance', 'photo', 'samples', 'orthographic', 'transparent'];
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
] as const;
const COMMANDS = new Map([
  ['shot', { inputs: 'at least one input', options: [...DRAWING_OPTIONS, ...SHOT_OPTIONS] }],
  ['profile', { inputs: 'one input', options: [...DRAWING_OPTIONS, ...PROFILE_OPTIONS] }],
  ['compare', { inputs: 'two reports', options: ['fail-above'] }],
  ['bake', { inputs: 'one input', options: [...MAP_OPTIONS, ...RUN_OPTIONS] }],
  ['merge', { inputs: 'at least one input', options: ['output', 'threads', 'live', 'keep-minutes'] }],
  ['serve', { inputs: 'one input', options: SERVE_OPTIONS }],
]);
const WATCHING_SERVE = { inputs: 'one input', options: [...MAP_OPTIONS, ...RUN_OPTIONS, ...SERVE_OPTIONS] };
const SCENARIOS = ['load', 'still', 'edit', 'fly', 'rebuild'] as const;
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
    frames: optional('frames', 10_000) ?? (values.scenario === undefined ? 20 : undefined),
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
  if (rules.options.includes('output') && !values.output)
    throw new UsageError(`Say where the ${command === 'shot' ? 'picture' : 'map'} goes, with -o.`);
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
