import { parseArgs } from 'node:util';

export const HELP = `Usage:
  voxelight shot INPUT... -o OUT [options]    Draw each input to a PNG. It needs no GPU.
  voxelight profile INPUT [options]           Time every GPU stage, on a real GPU if there is one.

INPUT is a scene file, a .vox, a .gox, Goxel PNG slices, a .glb or .gltf, a saved world, a
Minecraft schematic, or a Minecraft save as a folder, a zip or one region.
A glTF file's side files are looked for in its folder.

Options:
  -o, --output PATH     The PNG to write. For several inputs, a folder.
  --size WxH            Default: the scene's size, or 640x360.
  --resolution N        Cells along the longest side of a glTF input. Default: 64.
  --slice-width N       The width of one slice of a PNG input.
  --slice-height N      Its height, for slices in a column or a grid.
  --dimension NAME      Of a Minecraft save. Default: overworld.
  --cut Y               The highest y of a save that is shown, as in --cut=-20.
  --unfinished          Also show the chunks that the game has not finished.
  --pack PATH           A resource pack or a client jar. Later ones go over earlier ones.
  --expect PATH         shot: compare with this PNG, or for several inputs with those in this
                        folder. A difference writes OUT.diff.png, and the exit code is 1.
  --tolerance SHARE     shot: the share of pixels that may differ. Default: 0.001.
  --frames N            profile: how many frames to measure. Default: 20.
  --json FILE           profile: also write the report as JSON.
  --trace FILE          profile: also write a trace for Perfetto or Chrome's tools.
  --compare FILE        profile: show the change from an earlier --json.
  -h, --help
  -v, --version

Chromium is found through VOXELIGHT_CHROMIUM, the PATH, or Playwright's own copy.
Exit codes: 0 all went well, 1 an input failed or differed, 2 the command itself is wrong.`;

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
} as const;
const ONLY_FOR = { shot: ['output', 'expect', 'tolerance'], profile: ['frames', 'json', 'trace', 'compare'] };

export type Arguments = ReturnType<typeof readArguments>;

export function readArguments(args: string[]) {
  const { values, positionals } = parse(args);
  const [command, ...inputs] = positionals;
  if (!values.help && !values.version) {
    if (command !== 'shot' && command !== 'profile')
      throw new UsageError(command ? `There is no command "${command}".` : 'Give a command.');
    if (inputs.length === 0 || (command === 'profile' && inputs.length > 1)) {
      throw new UsageError(`${command} takes ${command === 'shot' ? 'at least ' : ''}one input.`);
    }
    const stray = ONLY_FOR[command === 'shot' ? 'profile' : 'shot'].find((name) => name in values);
    if (stray) throw new UsageError(`--${stray} is not an option of ${command}.`);
    if (command === 'shot' && !values.output) throw new UsageError('Say where the picture goes, with -o.');
  }
  const size = values.size?.split(/[x×]/i).map((side) => numberIn('--size', side, 1, 8192));
  if (size && size.length !== 2) throw new UsageError(`--size must be like 640x360, not "${values.size}".`);
  const optional = (name: 'resolution' | 'slice-width' | 'slice-height', max: number): number | undefined =>
    values[name] === undefined ? undefined : numberIn(`--${name}`, values[name], 1, max);
  return {
    ...values,
    command,
    inputs,
    size,
    resolution: optional('resolution', 512),
    sliceWidth: optional('slice-width', 2 ** 16),
    sliceHeight: optional('slice-height', 2 ** 16),
    cut: values.cut === undefined ? undefined : numberIn('--cut', values.cut, -2048, 2047),
    frames: numberIn('--frames', values.frames ?? '20', 1, 10_000),
    tolerance: numberIn('--tolerance', values.tolerance ?? '0.001', 0, 1),
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** A flag's number. It must be whole, except for a flag that takes a share from 0 to 1. */
function numberIn(name: string, given: string, min: number, max: number): number {
  const value = given.trim() === '' ? NaN : Number(given);
  if (value >= min && value <= max && (max === 1 || Number.isInteger(value))) return value;
  throw new UsageError(
    `${name} takes ${max === 1 ? 'a number' : 'whole numbers'} from ${min} to ${max}, not "${given}".`,
  );
}
