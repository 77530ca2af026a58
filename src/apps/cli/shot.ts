import { statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join, parse, resolve } from 'node:path';
import { encode } from 'fast-png';
import pixelmatch from 'pixelmatch';
import type { Pixels } from 'voxelight';
import { readPng } from 'voxelight/formats';
import { readBytes, writeWhole } from '../../maps/disk/files.js';
import { VIDEO_FORMATS, type VideoFormat } from '../builds/formats.js';
import { type Arguments, UsageError } from './arguments.js';
import { type Host, openHost } from './host.js';
import { type Input, readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { printNote, printResult } from './terminal.js';

/** The largest perceptual difference, from 0 to 1, at which two colours count as equal. */
const COLOR_THRESHOLD = 0.04;

interface Shot {
  input: string;
  output: string;
  reference: string | undefined;
  diff: string;
}

/** Returns whether every input was drawn and matched its reference. An input that fails does not stop the others. */
export async function shot(args: Arguments): Promise<boolean> {
  const shots = planShots(args);
  const kept = new KeptFiles();
  // Every input is read before anything is written, as an output may be a file that a later input needs.
  const scenes: (Input | Error)[] = [];
  for (const { input, reference } of shots) {
    scenes.push(await readInput(input, args, kept).catch((error: Error) => error));
    if (reference) kept.add(reference);
  }
  checkOutputs(shots, kept);
  let host: Host | undefined;
  let allWell = true;
  try {
    for (const [index, { input, output, reference, diff }] of shots.entries()) {
      try {
        const scene = scenes[index];
        if (scene instanceof Error) throw scene;
        host ??= await openHost(args.noBrowser, 'pictures');
        const picture = args.turntable ? undefined : await host.shoot(input, scene);
        const bytes = picture
          ? encode({ width: picture.width, height: picture.height, data: picture.data })
          : await host.turntable!(input, scene, { format: videoFormatOf(output)!, frameCount: args.frames! });
        // Two new files whose names differ only in case are found to be one file only after the first is written.
        kept.checkOutput(output);
        await writeWhole(output, bytes);
        kept.add(output);
        if (picture && reference) await compare(picture, reference, diff, args.tolerance);
        printResult(`${input} -> ${output}`);
      } catch (error) {
        printNote(`voxelight: ${input}: ${(error as Error).message}`);
        allWell = false;
      }
    }
  } finally {
    await host?.close();
  }
  return allWell;
}

function videoFormatOf(path: string): VideoFormat | undefined {
  return VIDEO_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
}

function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function planShots({ inputs, output = '', expect, turntable }: Arguments): Shot[] {
  const isFolder = (path: string): boolean => inputs.length > 1 || /[/\\]$/.test(path) || isDirectory(path);
  if (inputs.length > 1 && /\.(png|webm|mp4)$/i.test(output))
    throw new UsageError('With several inputs, -o names a folder.');
  if (turntable && !isFolder(output) && !videoFormatOf(output))
    throw new UsageError('For a turntable, -o names a .webm or an .mp4.');
  // A folder's name has no extension, even if it has dots.
  const stems = inputs.map((input) => (isDirectory(input) ? basename(resolve(input)) : parse(input).name));
  return inputs.map((input, index) => {
    // knight.vox and knight.glb both keep their extensions.
    const name = `${stems.indexOf(stems[index]) === stems.lastIndexOf(stems[index]) ? stems[index] : basename(input)}.${turntable ? 'webm' : 'png'}`;
    const place = (path: string): string => (isFolder(path) ? join(path, name) : path);
    const diff = place(output).replace(/(\.png)?$/i, '.diff.png');
    return { input, output: place(output), reference: expect && place(expect), diff };
  });
}

function checkOutputs(shots: Shot[], kept: KeptFiles): void {
  const outputs = new KeptFiles();
  for (const path of shots.flatMap(({ output, reference, diff }) => (reference ? [output, diff] : [output]))) {
    kept.checkOutput(path);
    outputs.checkOutput(path);
    outputs.add(path);
  }
}

async function compare(picture: Pixels, referencePath: string, diffPath: string, tolerance: number): Promise<void> {
  const { width, height } = picture;
  await rm(diffPath, { force: true });
  const bytes = await readBytes(referencePath);
  const reference = await readPng(bytes).catch((cause: Error) =>
    Promise.reject(new Error(`${referencePath}: ${cause.message}`)),
  );
  if (reference.width !== width || reference.height !== height) {
    throw new Error(
      `The picture is ${width}x${height}, and ${referencePath} is ${reference.width}x${reference.height}.`,
    );
  }
  const data = new Uint8Array(width * height * 4);
  const different = pixelmatch(reference.data, new Uint8Array(picture.data), data, width, height, {
    threshold: COLOR_THRESHOLD,
    includeAA: true,
  });
  if (different <= width * height * tolerance) return;
  await writeWhole(diffPath, encode({ width, height, data }));
  throw new Error(`${different} pixels differ from ${referencePath}. See ${diffPath}.`);
}
