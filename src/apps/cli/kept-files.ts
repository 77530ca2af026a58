import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from './arguments.js';

/**
 * The files that a command must not overwrite. Files are compared by inode as well as by path, as links and
 * case-insensitive names give one file many paths.
 */
export class KeptFiles {
  private readonly identities = new Set<string>();

  add(path: string): void {
    for (const identity of identitiesOf(path)) this.identities.add(identity);
  }

  checkOutput(path: string): void {
    if (!identitiesOf(path).some((identity) => this.identities.has(identity))) return;
    throw new UsageError(`${path} would overwrite an input, a reference or another output.`);
  }
}

function identitiesOf(path: string): string[] {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives report no inode numbers.
    return [resolve(path), ino ? `${dev}:${ino}` : resolve(path).toLowerCase()];
  } catch {
    return [resolve(path)];
  }
}
