import { formatReport, type ProfileReport } from 'voxelight/profiler';
import { readBytes, writeWhole } from '../../maps/disk/files.js';
import type { Arguments } from './arguments.js';
import { BrowserHost } from './browser-host.js';
import { readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { printResult } from './terminal.js';

export async function profile(args: Arguments): Promise<void> {
  const [path] = args.inputs;
  const naming = (error: Error): never => {
    throw new Error(`${path}: ${error.message}`);
  };
  const earlier = args.compare ? await readReport(args.compare) : undefined;
  const kept = new KeptFiles();
  const input = await readInput(path, args, kept).catch(naming);
  if (args.json) kept.checkOutput(args.json);
  // A new report may replace the one that it is compared with, but a trace may replace neither.
  for (const report of [args.json, args.compare]) if (report) kept.add(report);
  if (args.trace) kept.checkOutput(args.trace);
  const host = await BrowserHost.open(true);
  const { report, trace } = await host
    .run('profile', path, input, args.frames)
    .catch(naming)
    .finally(() => host.close());
  printResult(formatReport(report, earlier));
  if (args.json) await writeWhole(args.json, `${JSON.stringify(report, null, 2)}\n`);
  if (args.trace) await writeWhole(args.trace, trace);
}

async function readReport(path: string): Promise<ProfileReport> {
  const text = new TextDecoder().decode(await readBytes(path));
  try {
    const report = JSON.parse(text) as ProfileReport;
    if ([report.gpu, report.cpu].flatMap(Object.values).every(({ median }) => typeof median === 'number'))
      return report;
  } catch {
    // A file that is not JSON gets the same error below as JSON of the wrong shape.
  }
  throw new Error(`${path} is not a report from "voxelight profile --json".`);
}
