// A bake replaces only the files that a bake has written.

import { readFile } from 'node:fs/promises';
import { explain, writeWhole } from '../disk/files.js';
import { hashOf, readIfIntact } from './hashes.js';

/** The text of a file that is to be replaced, or undefined if there is none. */
export async function readOwn(place: string, isOurs: (text: string) => boolean): Promise<string | undefined> {
  const text = await readFile(place, 'utf8').catch((cause: NodeJS.ErrnoException) =>
    cause.code === 'ENOENT' ? undefined : Promise.reject(explain('read', place, cause)),
  );
  if (text === undefined || isOurs(text)) return text;
  throw new Error(`${place} was not written by a bake, and would be replaced. Move it, or choose another folder.`);
}

/** A file that already has these bytes keeps its date, so that rsync and the like pass it over. */
export async function writeIfChanged(
  place: string,
  content: Uint8Array | string,
  temporaryPrefix: string,
): Promise<void> {
  const hash = hashOf(content);
  if (!(await readIfIntact(place, hash))) await writeWhole(place, content, `${temporaryPrefix}${hash}.tmp`);
}
