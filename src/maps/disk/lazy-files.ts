// Saves and resource packs can be far larger than memory, so they are read from the disk a range at a time.

import { existsSync, statSync } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getOrMake } from '../../base/get-or-make.js';
import type { BlobLike, FileInput } from '../../minecraft/input/files.js';
import { explain } from './files.js';

export interface LazyFile {
  /** The path within the listed folder, or '' if the listed path was this file itself. */
  path: string;
  place: string;
}

const MAX_FILES = 500_000;
/** The depth limit also ends a loop of links. */
const MAX_DEPTH = 16;

/** Lists the file at a path, or all the files in the folder at that path. */
export async function listFiles(root: string): Promise<LazyFile[]> {
  const files: LazyFile[] = [];
  let entryCount = 0;
  const add = async (place: string, path: string[]): Promise<void> => {
    if (++entryCount > MAX_FILES) throw new Error(`it holds more than ${MAX_FILES} files`);
    // Inside a folder, a link may lead nowhere, and a running server may delete a file.
    const info = await stat(place).catch((error: NodeJS.ErrnoException) =>
      path.length > 0 && error.code === 'ENOENT' ? undefined : Promise.reject(error),
    );
    if (info?.isFile()) files.push({ path: path.join('/'), place });
    if (!info?.isDirectory() || path.length > MAX_DEPTH) return;
    for (const name of await readdir(place)) if (!name.startsWith('.')) await add(join(place, name), [...path, name]);
  };
  await add(root, []).catch(failureToRead(root));
  return files;
}

/** Gives fewer bytes where the file ends. */
export async function readRange(place: string, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  const handle = await open(place);
  const { buffer, bytesRead } = await handle
    .read(new Uint8Array(Math.max(0, end - start)), { position: start })
    .finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}

/** Converts the result of `listFiles` into the input of `openSave`. */
export function asFileInput(files: LazyFile[]): FileInput {
  return files[0]?.path === '' ? blobOf(files[0]) : new DiskFolder(files);
}

/** It also finds the files that a Bedrock server has added to its database since the folder was listed. */
class DiskFolder extends Map<string, BlobLike> {
  constructor(private readonly files: LazyFile[]) {
    super(files.map((file) => [file.path, blobOf(file)]));
  }

  override get(path: string): BlobLike | undefined {
    const [, folder, name] = /^(.*\/|)([\w-]+(?:\.\w+)?)$/.exec(path) ?? [];
    if (this.has(path) || !this.has(`${folder}CURRENT`)) return super.get(path);
    const place = join(dirname(placeOf(this.files, `${folder}CURRENT`)), name);
    return existsSync(place) ? blobOf({ path, place }) : undefined;
  }
}

const placesOfFiles = new WeakMap<LazyFile[], Map<string, string>>();

/** Where one of the listed files is on the disk. For a file in a zip, that is the zip. */
export function placeOf(files: LazyFile[], path: string): string {
  const places = getOrMake(placesOfFiles, files, () => new Map(files.map((file) => [file.path, file.place])));
  return places.get(path) ?? files[0].place;
}

function blobOf({ place }: LazyFile): BlobLike {
  const read = async (start: number, end: number): Promise<ArrayBuffer> => {
    const bytes = await readRange(place, start, end).catch(failureToRead(place));
    return (bytes.length < bytes.buffer.byteLength ? bytes.slice() : bytes).buffer;
  };
  return {
    get size() {
      return sizeOf(place);
    },
    slice: (start, end) => ({ arrayBuffer: () => read(start, end) }),
  };
}

/** The size is not cached, as a running server makes its files grow. */
export function sizeOf(place: string): number {
  try {
    return statSync(place).size;
  } catch (cause) {
    throw explain('read', place, cause);
  }
}

function failureToRead(place: string): (cause: unknown) => never {
  return (cause) => {
    throw explain('read', place, cause);
  };
}

export async function isFolderOrZip(place: string): Promise<boolean> {
  const info = await stat(place).catch(() => undefined);
  if (!info?.isFile()) return info?.isDirectory() ?? false;
  const start = await readRange(place, 0, 4).catch(() => []);
  return String.fromCharCode(...start) === 'PK\x03\x04';
}
