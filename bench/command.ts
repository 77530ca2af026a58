// The benchmark's arguments and output, for a run in a browser and for one in Node.

import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { describeResults } from './report.js';
import type { Results } from './suite.js';

export function readCommand() {
  const options = { json: { type: 'string' }, 'no-browser': { type: 'boolean' }, check: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  return {
    names: positionals,
    json: values.json,
    noBrowser: values['no-browser'] || values.check,
    checks: values.check,
  };
}

/** npm runs a script in the package's folder, and `INIT_CWD` is where the user typed the command. */
export function writeJson(path: string | undefined, value: object): void {
  if (path) writeFileSync(resolve(process.env.INIT_CWD ?? '', path), `${JSON.stringify(value, null, 2)}\n`);
}

export function printResults(results: Results, { json }: { json: string | undefined }): void {
  console.log(describeResults(results));
  writeJson(json, results);
}
