import { parse, resolve } from 'node:path';
import type { BlockSet } from 'voxelight/minecraft';
import { writeWhole } from '../../maps/disk/files.js';
import { EXPORT_FORMATS } from '../builds/formats.js';
import { type Arguments, UsageError } from './arguments.js';
import { type ConvertRequest, convertScene } from './convert-task.js';
import { openHost } from './host.js';
import { filesOnDisk, type Input, readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { printNote, printResult } from './terminal.js';

const SETS = ['all', 'concrete', 'wool', 'terracotta'];
/** Above any block, so that the nether keeps its roof. */
const NO_CUT = 2047;

export async function convert(args: Arguments): Promise<void> {
  const {
    inputs: [path],
    output = '',
    box,
    blocks,
    dither,
  } = args;
  const format = EXPORT_FORMATS.find((ending) => output.toLowerCase().endsWith(`.${ending}`));
  if (!format) throw new UsageError(`The name after -o must end in one of .${EXPORT_FORMATS.join(', .')}.`);
  const isSchematic = format !== 'vox' && format !== 'glb';
  if (!isSchematic && (blocks !== undefined || dither))
    throw new UsageError(`--blocks and --dither are for Minecraft's formats, and not for .${format}.`);
  const kept = new KeptFiles();
  const input = await readInput(path, args, kept);
  kept.checkOutput(output);
  const { scene } = input;
  if ((scene.save || scene.terrain) && !box)
    throw new UsageError('Say which part of the world to convert, as in --box=-64,-64,64,64.');
  if (scene.save) Object.assign(scene.save, { cut: scene.save.cut ?? NO_CUT, blockEntities: isSchematic });

  const set = (
    blocks === undefined || SETS.includes(blocks) ? blocks : blocks.split(/,(?![^[]*\])/).map((name) => name.trim())
  ) as BlockSet | undefined;
  const request = { format, box, blocks: set, dither, name: parse(resolve(path)).name };
  await writeWhole(output, await run(path, input, request, args.noBrowser));
  printResult(`${path} -> ${output}`);
}

async function run(
  label: string,
  input: Input,
  request: ConvertRequest,
  noBrowser: boolean | undefined,
): Promise<Uint8Array> {
  const onWarning = (message: string): void => printNote(`voxelight: warning: ${message}`);
  if (request.format !== 'glb' && !input.hasTriangles)
    return convertScene({ scene: input.scene, files: { ...filesOnDisk(input), onWarning } }, request);
  const host = await openHost(noBrowser, 'pictures');
  return host.convert(label, input, request).finally(() => host.close());
}
