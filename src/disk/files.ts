import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

const MAX_BYTES = 512 * 2 ** 20;
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of one of its folders',
};

export function explain(action: string, path: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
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
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => {});
    throw explain('write', path, cause);
  }
}
