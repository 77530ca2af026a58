#!/usr/bin/env node
import { createRequire } from 'node:module';
import { readArguments, UsageError } from './arguments.js';
import { HELP } from './help.js';
import { printNote, printResult } from './terminal.js';

try {
  const args = readArguments(process.argv.slice(2));
  // A wrong setting is a fault of the command, and not of its first input.
  if (args.set || args.quality !== undefined) (await import('./set-option.js')).optionsOf(args);
  if (args.help) printResult(HELP);
  else if (args.version)
    printResult((createRequire(import.meta.url)('../../package.json') as { version: string }).version);
  else if (args.command === 'profile' || args.command === 'compare')
    process.exitCode = await (await import('./profile.js'))[args.command](args);
  else if (args.command === 'bake' || args.command === 'merge') await (await import('./publish.js')).publish(args);
  else if (args.command === 'convert') await (await import('./convert.js')).convert(args);
  else if (args.command === 'serve' && args.watch) await (await import('./serve.js')).serveWatching(args);
  else if (args.command === 'serve') await (await import('./serve.js')).serve(args);
  else if (!(await (await import('./shot.js')).shot(args))) process.exitCode = 1;
} catch (error) {
  const isUsage = error instanceof UsageError;
  printNote(`voxelight: ${(error as Error).message}${isUsage ? ' See voxelight --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
