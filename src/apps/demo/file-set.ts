// What the user chose or dropped at one time: loose files, folders and zips, as one set of paths.

export interface SetFile {
  /** The path within the set, with `/` between folders. A zip counts as a folder. */
  path: string;
  name: string;
  /** Whether the file was given by itself, and not inside a folder or a zip. */
  isLoose: boolean;
  /** The zip that holds the file, and how many files of the set come from that zip. */
  archive?: { blob: Blob; files: number };
  blob(): Promise<Blob>;
}

const MAX_FILE_BYTES = 512 * 2 ** 20;
const MAX_FILES = 500_000;
/** Matches the hidden files that archivers and file managers leave behind. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/])/;

function setFile(path: string, byteSize: number, blob: () => Promise<Blob> | Blob): SetFile {
  return {
    path,
    name: path.split('/').at(-1)!,
    isLoose: !path.includes('/'),
    async blob() {
      checkSize(byteSize);
      return blob();
    },
  };
}

/** A drop's items are readable only during its event, so they are all taken before the first `await`. */
export async function filesOfDrop({ items, files }: DataTransfer): Promise<SetFile[]> {
  const folders = [...items].map((item) => item.webkitGetAsEntry()).filter((entry) => entry?.isDirectory);
  const found = await filesOfList([...files].filter(({ name }) => !folders.some((folder) => folder!.name === name)));
  for (const folder of folders) await addEntry(folder!, found);
  return found;
}

export async function filesOfList(files: File[]): Promise<SetFile[]> {
  const sets = files.map(async (file) =>
    !file.webkitRelativePath && (await isZip(file))
      ? filesOfZip(file)
      : setFile(file.webkitRelativePath || file.name, file.size, () => file),
  );
  return (await Promise.all(sets)).flat();
}

async function addEntry(entry: FileSystemEntry, found: SetFile[]): Promise<void> {
  if (entry.name.startsWith('.')) return;
  checkCount(found.length);
  if (entry.isFile) {
    // A large save has many thousands of files, so each is looked at only when it is needed.
    const open = async (): Promise<File> => {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      checkSize(file.size);
      return file;
    };
    found.push(setFile(entry.fullPath.slice(1), 0, open));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A reader gives a hundred entries or so at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await addEntry(child, found);
  }
}

async function isZip(file: File): Promise<boolean> {
  return (await file.slice(0, 4).text()) === 'PK\x03\x04';
}

/** Only the index is read here. An entry is unpacked when it is asked for. */
async function filesOfZip(zip: File): Promise<SetFile[]> {
  const { unzipRaw } = await import('unzipit');
  const { entries } = await unzipRaw(zip).catch((cause: Error) => {
    throw new Error(`${zip.name}: The zip is damaged (${cause.message}). Download or pack it again.`, { cause });
  });
  checkCount(entries.length);
  const kept = entries.filter(({ isDirectory, name }) => !isDirectory && !CLUTTER.test(name.replace(/^\.\//, '')));
  const archive = { blob: zip, files: kept.length };
  return kept.map((entry) => ({ ...setFile(joinPath(zip.name, entry.name), entry.size, () => entry.blob()), archive }));
}

function checkSize(byteSize: number): void {
  if (byteSize > MAX_FILE_BYTES) throw new Error('The file is larger than 512 MiB. Split it up.');
}

function checkCount(count: number): void {
  if (count > MAX_FILES) throw new Error(`That is more than ${MAX_FILES} files. Open only the model's own folder.`);
}

function joinPath(folder: string, path: string): string {
  const names: string[] = [];
  for (const name of `${folder}/${path}`.split(/[/\\]/)) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** The dropped folder or zip that a file is in, and the file's own folder within that. */
export function placeOf({ path }: SetFile): { root: string; folder: string } {
  const [root = '', ...inner] = path.split('/').slice(0, -1);
  return { root, folder: inner.join('/') };
}

/**
 * The bytes of the file at a path from `folder`. Names may differ in case, as in files from Windows. Loose files have
 * lost their folders, so they go by name alone.
 */
export async function readFromSet(files: SetFile[], folder: string, path: string): Promise<Uint8Array<ArrayBuffer>> {
  const wanted = joinPath(folder, path);
  const fold = (text: string): string => text.normalize().toLowerCase();
  const file =
    files.find((other) => other.path === wanted) ??
    files.find((other) => fold(other.path) === fold(wanted)) ??
    files.find((other) => other.isLoose && fold(other.name) === fold(wanted.split('/').at(-1)!));
  if (!file) throw new Error('Open that file together with it, or drop their folder or zip.');
  return new Uint8Array(await (await file.blob()).arrayBuffer());
}

/** The file at a path from `folder`, or all that is in the folder or the zip there. */
export function findInSet(files: SetFile[], folder: string, path: string): SetFile[] {
  const wanted = joinPath(folder, path);
  const found = files.filter((file) => `${file.path}/`.startsWith(`${wanted}/`));
  if (found.length === 0) throw new Error(`Open ${path} together with it, or drop their folder.`);
  return found;
}
