// npm run bench -- [--json FILE] [--no-browser] [PART...]

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { printResults, readCommand } from './command.js';
import { buildForNode } from './node/build.js';

const command = readCommand();
if (command.noBrowser) {
  const program = join(await buildForNode(), 'main.js');
  process.exitCode = spawnSync(process.execPath, [program, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
} else printResults(await (await import('./in-browser.js')).runInBrowser(command.names), command);
