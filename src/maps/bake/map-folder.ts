import { readdir, readFile, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { explain, writeWhole } from '../disk/files.js';
import { looksPath, MAX_LEVEL, packPath } from '../format/address.js';
import { FORMAT, type Manifest, MANIFEST_PATH, readManifest } from '../format/manifest.js';
import { hashOf, readIfIntact } from './hashes.js';
import type { PackRecord } from './recipe.js';
import { readRecords, writeRecords } from './records.js';
import { WorkFolder } from './work-folder.js';

const LEDGER_PATH = 'sources.txt';
const LEDGER_TITLE = '# voxelight bake: what each pack was made from. Visitors do not need this file.';
const PAGE_PATH = '../index.html';
/** The last line of our page has the hash of the rest, which shows whether someone has edited it since. */
const PAGE_SEAL = /<!-- voxelight bake ([\da-f]+) -->\s*/;
const HASHED_NAME = /^(?:-?\d+\.-?\d+\.([\da-f]+)\.bin|looks\.([\da-f]+)\.zip)$/;

/**
 * The folder that a bake writes to. Packs have their hashes in their names, so they never replace what the published
 * map uses. The new map takes over when `map.json` is renamed into place.
 */
export class MapFolder {
  /** The records of the packs in the published map. */
  published: PackRecord[] = [];
  work!: WorkFolder;
  readonly tiles: string;

  /** Refuses a folder in which a bake would overwrite a file that it did not write. */
  static async open(root: string, role: string): Promise<MapFolder> {
    const folder = new MapFolder(root);
    await folder.readOwn(PAGE_PATH, (text) => PAGE_SEAL.test(text));
    const manifest = await folder.readOwn(MANIFEST_PATH, (text) => text.includes(`"${FORMAT}"`));
    if (manifest) refuseNewer(manifest);
    const ledger = await folder.readOwn(LEDGER_PATH, (text) => text.startsWith(LEDGER_TITLE));
    folder.published = readRecords(ledger ?? '');
    folder.work = await WorkFolder.open(folder.tiles, role);
    return folder;
  }

  private constructor(root: string) {
    this.tiles = join(root, 'tiles');
  }

  /** The text of a file that is to be replaced, or undefined if there is none. */
  async readOwn(path: string, isOurs: (text: string) => boolean): Promise<string | undefined> {
    const place = join(this.tiles, path);
    const text = await readFile(place, 'utf8').catch((cause: NodeJS.ErrnoException) =>
      cause.code === 'ENOENT' ? undefined : Promise.reject(explain('read', place, cause)),
    );
    if (text === undefined || isOurs(text)) return text;
    throw new Error(`${place} was not written by a bake, and would be replaced. Move it, or choose another folder.`);
  }

  /** A file that already has these bytes keeps its date, so that rsync and the like pass it over. */
  async write(path: string, content: Uint8Array | string): Promise<void> {
    const [place, hash] = [join(this.tiles, path), hashOf(content)];
    if (!(await readIfIntact(place, hash))) await writeWhole(place, content, `${this.work.prefix}${hash}.tmp`);
  }

  async publish(
    manifest: Manifest,
    records: PackRecord[],
    page: string,
    warn: (message: string) => void,
  ): Promise<void> {
    const before = await this.readOwn(PAGE_PATH, (text) => PAGE_SEAL.test(text));
    if (before === undefined || PAGE_SEAL.exec(before)![1] === hashOf(before.replace(PAGE_SEAL, '')))
      await this.write(PAGE_PATH, `${page}<!-- voxelight bake ${hashOf(page)} -->\n`);
    else warn('index.html has been edited, so it is left as it is. Delete it to get the newest viewer.');
    await this.write(LEDGER_PATH, `${LEDGER_TITLE}${writeRecords(records)}\n`);
    await this.write(MANIFEST_PATH, `${JSON.stringify(manifest, null, 2)}\n`);

    const used = new Set([looksPath(manifest.looks.hash), ...pathsOf(records)]);
    const levels = (await readdir(this.tiles)).filter((name) => /^\d+$/.test(name) && Number(name) <= MAX_LEVEL);
    for (const folder of [...levels.map((level) => `${level}/`), '']) {
      const names = await readdir(join(this.tiles, folder)).catch((): string[] => []);
      await this.remove(names.map((name) => folder + name).filter((path) => !used.has(path)));
      if (folder) await rmdir(join(this.tiles, folder)).catch(() => {});
    }
  }

  /** Only a file that has its own hash in its name can be one of ours. Any other stays. */
  async remove(paths: string[]): Promise<void> {
    for (const path of paths) {
      const [, packHash, looksHash] = HASHED_NAME.exec(path.replace(/^\d+\//, '')) ?? [];
      const [place, hash] = [join(this.tiles, path), packHash ?? looksHash];
      // Windows cannot delete a file that another program holds open. Such a file stays until the next bake.
      if (hash && (await readIfIntact(place, hash))) await rm(place, { force: true }).catch(() => {});
    }
  }
}

export function pathsOf(records: PackRecord[]): string[] {
  return records.flatMap((record) => (record.hash ? packPath(record, record.hash) : []));
}

/** A damaged map is baked over, but one from a later release is not. */
function refuseNewer(manifest: string): void {
  try {
    readManifest(Buffer.from(manifest));
  } catch (error) {
    if ((error as { code?: string }).code === 'newer-file') throw error;
  }
}
