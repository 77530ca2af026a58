// The commands `profile` and `compare`. Each returns its exit code.

import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { compareReports, formatReport, formatReportAsHtml, type ProfileReport } from 'voxelight/profiler';
import { readBytes, writeWhole } from '../../maps/disk/files.js';
import { sizeOf } from '../../maps/disk/lazy-files.js';
import type { Arguments } from './arguments.js';
import { openHost } from './host.js';
import { type Input, readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { readReport } from './report-file.js';
import type { ProfileResult } from './tasks.js';
import { printNote, printResult } from './terminal.js';

/** The exit code of a program that Ctrl-C has ended. */
const INTERRUPTED = 130;

export async function profile(args: Arguments): Promise<number> {
  const [path] = args.inputs;
  const naming = (error: Error): never => {
    throw new Error(`${path}: ${error.message}`);
  };
  const earlier = args.compare ? await readReport(args.compare) : undefined;
  const kept = new KeptFiles();
  const input = await readInput(path, args, kept).catch(naming);
  if (args.json) kept.checkOutput(args.json);
  // A new report may replace the one that it is compared with, but no other output may replace either.
  for (const report of [args.json, args.compare]) if (report) kept.add(report);
  for (const output of [args.trace, args.html].filter((given) => given !== undefined)) {
    kept.checkOutput(output);
    kept.add(output);
  }

  const signal = abortOnInterrupt();
  const result = await measure(path, input, args, signal).catch((error: Error) =>
    signal.aborted ? undefined : naming(error),
  );
  if (!result) {
    printNote('voxelight: interrupted before any frame was measured.');
    return INTERRUPTED;
  }
  const { report, trace } = result;
  const about = { input: basename(resolve(path)), inputHash: await hashOf(input) };
  for (const section of [report, report.steady]) if (section) Object.assign(section.conditions!, about);
  printResult(formatReport(report, earlier));
  if (args.json) await writeWhole(args.json, `${JSON.stringify(report, null, 2)}\n`);
  if (args.trace) await writeWhole(args.trace, trace);
  if (args.html) await writeWhole(args.html, formatReportAsHtml(report, earlier));
  if (signal.aborted) return INTERRUPTED;
  return earlier ? gate(earlier, report, args.failAbove) : 0;
}

export async function compare({ inputs: [first, second], failAbove }: Arguments): Promise<number> {
  const [before, after] = [await readReport(first), await readReport(second)];
  printResult(formatReport(after, before));
  return gate(before, after, failAbove);
}

function gate(before: ProfileReport, after: ProfileReport, failAbove: number | undefined): number {
  const { slower } = compareReports(before, after, { failAbove });
  const limit = failAbove === undefined ? 'the noise' : `the noise and ${failAbove}%`;
  printResult(
    slower.length > 0 ? [`Slower beyond ${limit}:`, ...slower].join('\n- ') : `Nothing is slower beyond ${limit}.`,
  );
  return failAbove !== undefined && slower.length > 0 ? 1 : 0;
}

async function measure(path: string, input: Input, args: Arguments, signal: AbortSignal): Promise<ProfileResult> {
  const host = await openHost(args.noBrowser, 'profile');
  try {
    return await host.profile(path, input, { scenario: args.scenario, frames: args.frames }, signal);
  } finally {
    await host.close();
  }
}

/** The first Ctrl-C ends the measuring, and a second one the process. */
function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstTime = 0;
  process.on('SIGINT', () => {
    // npm passes on the terminal's signal, which this process has had already.
    if (controller.signal.aborted && performance.now() - firstTime > 500) process.exit(INTERRUPTED);
    firstTime ||= performance.now();
    controller.abort();
  });
  return controller.signal;
}

/** A save or a pack may be huge, so only the names and the sizes of its files count. */
async function hashOf({ scene, paths, lazyFiles }: Input): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify({ ...scene, options: null, size: null }));
  for (const path of paths.values()) hash.update(await readBytes(path));
  for (const { path, place } of [...lazyFiles.values()].flat()) hash.update(`${path} ${sizeOf(place)}`);
  return hash.digest('hex').slice(0, 12);
}
