// The tests of limits, of the command line and of the package all use one build.

import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const INPUT_FOLDERS = ['src', 'wgsl', 'scripts'];
const INPUT_FILES = ['package.json', 'package-lock.json', 'vite.config.ts', 'tsconfig.json', 'tsconfig.build.json'];
/** The first and the last step of the build write these. */
const [FIRST_OUTPUT, LAST_OUTPUT] = ['dist/index.js', 'dist/types/index.d.ts'];

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the package, unless `dist` is complete and newer than all that it is made from. */
export function setup() {
  const inFolders = INPUT_FOLDERS.flatMap((folder) =>
    ['.', ...readdirSync(folder, { recursive: true })].map((path) => join(folder, path)),
  );
  const newestInput = Math.max(...[...inFolders, ...INPUT_FILES].map(changedAt));
  const isCurrent = changedAt(FIRST_OUTPUT) > newestInput && changedAt(LAST_OUTPUT) > changedAt(FIRST_OUTPUT);
  if (!isCurrent) execSync('npm run -s build', { stdio: 'inherit' });
}
