import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const MAX_BYTES = 512 * 2 ** 20;
const PASSING_REFUSALS = ['EPERM', 'EACCES', 'EBUSY'];
/** In milliseconds. They add up to ten seconds. */
const RENAME_WAITS = [10, 30, 60, 100, 300, 500, 1000, 2000, 3000, 3000];
/** Files get their times from a clock that may be this far behind. */
const CLOCK_TICK_MILLISECONDS = 20;
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of one of its folders',
};

export function explain(action: string, path: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
}

/** Whether links resolve a path to outside a folder. False for a path that does not exist. */
export async function leadsOutOf(folder: string, place: string): Promise<boolean> {
  const target = await realpath(place).catch(() => undefined);
  const way = target ? relative(await realpath(folder), target) : '';
  return way.split(sep)[0] === '..' || isAbsolute(way);
}

/** True for a missing file too. Restoring a file can set its date back, but not the time of its last change. */
export async function hasChangedSince(path: string, milliseconds: number): Promise<boolean> {
  const info = await stat(path).catch(() => undefined);
  return !info || Math.max(info.mtimeMs, info.ctimeMs) + CLOCK_TICK_MILLISECONDS >= milliseconds;
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    const info = await stat(path);
    if (!info.isFile() && !info.isDirectory()) throw new Error('it is not an ordinary file');
    if (info.size > MAX_BYTES) throw new Error('it is larger than 512 MiB');
    return await readFile(path);
  } catch (cause) {
    throw explain('read', path, cause);
  }
}

/** Writes under another name and then renames, so that not even a power cut leaves half a file. */
export async function writeWhole(
  path: string,
  content: Uint8Array | string,
  temporary = `${path}.${process.pid}.tmp`,
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(temporary, content, { flush: true });
    await renamePatiently(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => {});
    throw explain('write', path, cause);
  }
}

/** Windows refuses to replace a file while a web server, an indexer or a virus scanner has it open. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const milliseconds of RENAME_WAITS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!PASSING_REFUSALS.includes((error as NodeJS.ErrnoException).code!)) throw error;
      await setTimeout(milliseconds);
    }
  }
  await rename(from, to);
}
