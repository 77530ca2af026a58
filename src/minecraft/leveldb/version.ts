// The files that make up a database at one moment. A running server replaces them as it compacts.

import { VoxelightError } from '../../base/errors.js';
import { damaged } from '../input/errors.js';
import { type Folder, readWhole } from '../input/files.js';
import { type Entry, newestOf } from './entries.js';
import { readWrites } from './log.js';
import { type Manifest, readManifest } from './manifest.js';

export interface Version extends Pick<Manifest, 'runs'> {
  /** The manifest's name and size, which change with every compaction. */
  id: string;
  /** The writes that are in no table yet, sorted. */
  recent: Entry[];
}

export type ReportDamage = (path: string, error: VoxelightError) => void;

const MAX_LOG_BYTES = 128 * 2 ** 20;
const READ_ATTEMPTS = 8;
/** A new log is in use before the manifest names it, and takes one of the next few numbers. */
const UNLISTED_NUMBERS = 32;
/** The Marketplace's header, and NetEase's. */
const ENCRYPTED = /^(0,0,0,0,252,185,207,155|128,29,48,1),/;
const LAST_KEY = new Uint8Array(64).fill(255);

export function pathOf(folder: string, number: number, ending: 'ldb' | 'log'): string {
  return `${folder}${String(number).padStart(6, '0')}.${ending}`;
}

/** `folder` ends in a slash. Gives `known` if that still holds. */
export async function readVersion(
  files: Folder,
  folder: string,
  report: ReportDamage,
  known?: Version,
): Promise<Version> {
  for (let attempt = 1; ; attempt++) {
    const isLast = attempt === READ_ATTEMPTS;
    const problems: Parameters<ReportDamage>[] = [];
    try {
      const { path, id } = await findManifest(files, folder);
      if (id === known?.id) return known;
      const version = await readFiles(files, folder, path, (...problem) => problems.push(problem));
      // Meanwhile, a log may have become a table that this version lacks.
      if (!isLast && (await findManifest(files, folder)).id !== id) continue;
      for (const problem of problems) report(...problem);
      return { id, ...version };
    } catch (error) {
      if (isLast || error instanceof VoxelightError) throw error;
    }
  }
}

async function findManifest(files: Folder, folder: string): Promise<{ path: string; id: string }> {
  const current = files.get(`${folder}CURRENT`);
  current?.refresh?.();
  const text = await current?.read(0, 64);
  refuseEncrypted(text);
  const path = folder + (/^MANIFEST-\d+/.exec(new TextDecoder().decode(text))?.[0] ?? 'MANIFEST');
  files.get(path)?.refresh?.();
  return { path, id: `${path} ${await files.get(path)?.size()}` };
}

async function readFiles(files: Folder, folder: string, manifestPath: string, report: ReportDamage) {
  const tolerating = (path: string) => (error: unknown) => {
    if (!(error instanceof VoxelightError)) throw error;
    report(path, error);
  };
  const read = async (path: string): Promise<Uint8Array> => {
    const file = files.get(path);
    if (!file) throw damaged('it is missing');
    file.refresh?.();
    return readWhole(file, MAX_LOG_BYTES);
  };
  refuseEncrypted(await files.get(manifestPath)?.read(0, 16));
  const { logNumber, nextFileNumber, runs } =
    (await read(manifestPath).then(readManifest).catch(tolerating(manifestPath))) ?? (await salvage(files, folder));

  const unlisted = Array.from(
    { length: UNLISTED_NUMBERS },
    (_, offset) => nextFileNumber - UNLISTED_NUMBERS / 2 + offset,
  );
  const numbers = new Set([logNumber, ...unlisted, ...numbersOf(files, folder, 'log')]);
  const entries: Entry[] = [];
  for (const path of [...numbers]
    .filter((number) => number >= logNumber)
    .map((number) => pathOf(folder, number, 'log'))) {
    if (!files.get(path)) continue;
    await read(path)
      .then((bytes) => readWrites(bytes, entries, tolerating(path)))
      .catch(tolerating(path));
  }
  return { runs, recent: newestOf(entries) };
}

/** Without a manifest, every file counts, and any table may have any key. Sequence numbers still say which is newest. */
async function salvage(files: Folder, folder: string): Promise<Manifest> {
  const runs: Manifest['runs'] = [];
  for (const number of numbersOf(files, folder, 'ldb')) {
    const byteCount = await files.get(pathOf(folder, number, 'ldb'))?.size();
    if (byteCount) runs.push([{ number, byteCount, firstKey: new Uint8Array(), key: LAST_KEY }]);
  }
  return { logNumber: 0, nextFileNumber: 0, runs };
}

function numbersOf(files: Folder, folder: string, ending: string): number[] {
  const pattern = new RegExp(`^\\d+\\.${ending}$`);
  return [...files.keys()]
    .filter((path) => path.startsWith(folder) && pattern.test(path.slice(folder.length)))
    .map((path) => parseInt(path.slice(folder.length)));
}

function refuseEncrypted(start: Uint8Array | undefined): void {
  if (!ENCRYPTED.test(start?.join() ?? '')) return;
  throw new VoxelightError(
    'unknown-format',
    "This Bedrock world is encrypted, as those from the Marketplace and from NetEase's edition are. It cannot be read.",
  );
}
