import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from './arguments.js';

/**
 * The files that a command must not overwrite. They go by what they are, and not only by their paths: one file has
 * many where names ignore case, or through links.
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
    // Some network drives number no files.
    return [resolve(path), ino ? `${dev}:${ino}` : resolve(path).toLowerCase()];
  } catch {
    return [resolve(path)];
  }
}
