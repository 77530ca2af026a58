// Saves and resource packs can be far larger than memory, so they are read from the disk a range at a time.
import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { BlobLike, FileInput } from '../minecraft/files.js';
import { explain } from './files.js';

export interface LazyFile {
  /** Within the folder that was listed, or '' if that was this file itself. */
  path: string;
  place: string;
  size: number;
}

const MAX_FILES = 500_000;
/** Also ends a loop of links. */
const MAX_DEPTH = 16;

/** The file at a place, or all the files in the folder there. */
export async function listFiles(root: string): Promise<LazyFile[]> {
  const files: LazyFile[] = [];
  let entryCount = 0;
  const add = async (place: string, path: string[]): Promise<void> => {
    if (++entryCount > MAX_FILES) throw new Error(`it holds more than ${MAX_FILES} files`);
    // Inside a folder, a link may lead nowhere, and a running server may delete a file.
    const info = await stat(place).catch((error: NodeJS.ErrnoException) =>
      path.length > 0 && error.code === 'ENOENT' ? undefined : Promise.reject(error),
    );
    if (info?.isFile()) files.push({ path: path.join('/'), place, size: info.size });
    if (!info?.isDirectory() || path.length > MAX_DEPTH) return;
    for (const name of await readdir(place)) if (!name.startsWith('.')) await add(join(place, name), [...path, name]);
  };
  await add(root, []).catch((cause: unknown) => Promise.reject(explain('read', root, cause)));
  return files;
}

export async function readRange(
  { place, size }: LazyFile,
  start: number,
  end: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const handle = await open(place);
  const { buffer, bytesRead } = await handle
    .read(new Uint8Array(Math.max(0, Math.min(end, size) - start)), { position: start })
    .finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}

/** What `listFiles` gave, as `openSave` takes it. */
export function asFileInput(files: LazyFile[]): FileInput {
  const blobOf = (file: LazyFile): BlobLike => ({
    size: file.size,
    slice: (start, end) => ({
      arrayBuffer: () =>
        readRange(file, start, end).then(
          (bytes) => (bytes.length < bytes.buffer.byteLength ? bytes.slice() : bytes).buffer,
          (cause: unknown) => Promise.reject(explain('read', file.place, cause)),
        ),
    }),
  });
  return files[0]?.path === '' ? blobOf(files[0]) : new Map(files.map((file) => [file.path, blobOf(file)]));
}

export async function isFolderOrZip(place: string): Promise<boolean> {
  const info = await stat(place).catch(() => undefined);
  if (!info?.isFile()) return info?.isDirectory() ?? false;
  const start = await readRange({ path: '', place, size: info.size }, 0, 4).catch(() => []);
  return String.fromCharCode(...start) === 'PK\x03\x04';
}
