// npm run bench:shaders: measures every shader, says which have become worse, and renews the table.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { measureShaders, reasonToSkip } from './measure.js';
import { readTable, regressionsOf, TABLE_PATH, writeTable } from './table.js';

const reason = reasonToSkip();
if (reason) console.error(`Skipped: ${reason}.`);
else {
  const stats = await measureShaders();
  for (const line of existsSync(TABLE_PATH) ? regressionsOf(readTable(), stats) : []) console.log(line);
  writeTable(stats);
  execSync('oxfmt docs/shaders.md');
  console.log(`Wrote the figures of ${stats.shaders.size} shaders to docs/shaders.md.`);
}
