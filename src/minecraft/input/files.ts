// A folder, a zip or one file, as a map from paths to files that are read in parts and only when asked.

import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { Recent, remember } from '../../base/recent.js';
import { damaged, oversized } from './errors.js';

/** A `Blob` or a `File`, or anything else that can give a range of its bytes in the same way. */
export interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export type FileData = Uint8Array | ArrayBuffer | BlobLike;

/**
 * One file, which may be a zip, or the files of a folder by their paths. A function is called when its file is needed,
 * and again when the file seems to have changed. The map is also asked for files that it did not have at first, as a
 * Bedrock server makes new ones.
 */
export type FileInput = FileData | ReadonlyMap<string, FileData | (() => Promise<FileData>)>;

export interface LazyFile {
  size(): Promise<number>;
  /** Gives fewer bytes where the file ends. */
  read(start: number, end: number): Promise<Uint8Array>;
  /** Makes the next read see the file's current content. A `Blob` is a snapshot, and a running game goes on saving. */
  refresh?(): void;
}

export type Folder = Map<string, LazyFile>;

/** A packed entry can only be unpacked whole. */
const MAX_ENTRY_BYTES = 256 * 2 ** 20;
const UNPACKED_CACHE_BYTES = 96 * 2 ** 20;
const READ_ATTEMPTS = 4;
/** Matches the hidden files that archivers and file managers leave behind. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._)/;

/** A single file that is not a zip is given as it is. */
export async function openInput(input: FileInput): Promise<Folder | LazyFile> {
  if (input instanceof Map) return new GrowingFolder(input as Exclude<FileInput, FileData>);
  const file = lazyFile(input as FileData);
  return String.fromCharCode(...(await file.read(0, 2))) === 'PK' ? openZip(file) : file;
}

export async function readWhole(file: LazyFile, maxBytes: number): Promise<Uint8Array> {
  if ((await file.size()) > maxBytes) throw oversized(`it is larger than ${maxBytes / 2 ** 20} MiB`);
  return file.read(0, Infinity);
}

class GrowingFolder extends Map<string, LazyFile> {
  constructor(private readonly input: Exclude<FileInput, FileData>) {
    super(tidied(Array.from(input, ([path, data]) => [String(path), lazyFile(data)])));
  }

  override get(path: string): LazyFile | undefined {
    const data = this.has(path) ? undefined : this.input.get(path);
    if (data) this.set(path, lazyFile(data));
    return super.get(path);
  }
}

function tidied(entries: [path: string, file: LazyFile][]): Folder {
  const named = entries.map(([path, file]) => [path.replaceAll('\\', '/').replace(/^\.?\//, ''), file] as const);
  return new Map(named.filter(([path]) => !CLUTTER.test(path)));
}

function lazyFile(data: FileData | (() => Promise<FileData>)): LazyFile {
  if (typeof data === 'function') return fileOnDemand(data);
  if (data instanceof ArrayBuffer) return lazyFile(new Uint8Array(data));
  if (ArrayBuffer.isView(data))
    return { size: async () => data.length, read: async (start, end) => data.subarray(start, end) };
  if (typeof data?.slice !== 'function' || !('size' in Object(data))) {
    throw new VoxelightError(
      'invalid-argument',
      `Give bytes, a Blob, or a Map from paths to those, not ${show(data)}.`,
    );
  }
  return {
    size: async () => data.size,
    async read(start, end) {
      const last = Math.min(end, data.size);
      return new Uint8Array(start < last ? await data.slice(start, last).arrayBuffer() : []);
    },
  };
}

function fileOnDemand(give: () => Promise<FileData>): LazyFile {
  let opened: LazyFile | undefined;
  const open = async (): Promise<LazyFile> => (opened ??= lazyFile(await give()));
  const refresh = (): void => void (opened = undefined);
  const read = async (start: number, end: number, attemptsLeft: number): Promise<Uint8Array> =>
    (await open()).read(start, end).catch((error: unknown) => {
      refresh();
      // A browser refuses to read a `File` that has changed on the disk since the `File` was made.
      if (error instanceof DOMException && attemptsLeft > 1) return read(start, end, attemptsLeft - 1);
      throw error;
    });
  return { size: async () => (await open()).size(), read: (start, end) => read(start, end, READ_ATTEMPTS), refresh };
}

/** Only the zip's index is read here. */
export async function openZip(zip: LazyFile): Promise<Folder> {
  const { unzipRaw } = await import('unzipit');
  const reader = {
    getLength: () => zip.size(),
    read: async (start: number, length: number) => new Uint8Array(await zip.read(start, start + length)),
  };
  const { entries } = await unzipRaw(reader).catch((cause: unknown) => {
    throw damaged(`The zip is damaged or cut short (${messageOf(cause)}). Download or pack it again.`, cause);
  });
  const unpacked = new Recent<object, Promise<Uint8Array>>(UNPACKED_CACHE_BYTES);
  const files = entries
    .filter(({ isDirectory }) => !isDirectory)
    .map((entry): [string, LazyFile] => {
      const unpack = async (): Promise<Uint8Array> => {
        if (entry.size > MAX_ENTRY_BYTES)
          throw oversized(`${entry.name} unpacks to more than ${MAX_ENTRY_BYTES / 2 ** 20} MiB`);
        // Deflate packs 1,032 to 1 at best.
        if (entry.size > entry.compressedSize * 1032) throw damaged(`the zip gives a wrong size for ${entry.name}`);
        const buffer = await entry.arrayBuffer().catch((cause: unknown) => {
          throw cause instanceof DOMException
            ? cause
            : damaged(`${entry.name} does not unpack (${messageOf(cause)})`, cause);
        });
        return new Uint8Array(buffer);
      };
      const read = async (start: number, end: number) =>
        (await remember(unpacked, entry, entry.size, unpack)).subarray(start, end);
      return [entry.name, { size: async () => entry.size, read }];
    });
  return tidied(files);
}
