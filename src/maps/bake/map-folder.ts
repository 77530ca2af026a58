import { readdir, rm, rmdir, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { MAX_LEVEL } from '../format/address.js';
import { FORMAT, type Manifest, MANIFEST_PATH, readManifest, sharedPathsOf } from '../format/manifest.js';
import { readIfIntact } from './hashes.js';
import { readOwn, writeIfChanged } from './own-files.js';
import type { PackRecord } from './recipe.js';
import { pathsOf, readRecords, writeRecords } from './records.js';
import { WorkFolder } from './work-folder.js';

const LEDGER_PATH = 'sources.txt';
const LEDGER_TITLE = '# voxelight bake: what each pack was made from. Visitors do not need this file.';
const HASHED_NAME =
  /^(?:\d+\/-?\d+\.-?\d+|flat\/\d+\.-?\d+\.-?\d+|sources\/-?\d+\.-?\d+|looks|flat|signs)\.([\da-f]+)\.(?:bin|png|z|zip|json)$/;
const SUBFOLDERS = [...Array(MAX_LEVEL + 1).keys(), 'flat', 'sources'].map((name) => `${name}/`);

/**
 * The folder of tiles that a bake writes to. Packs have their hashes in their names, so they never replace what the
 * published map uses. The new map takes over when `map.json` is renamed into place.
 */
export class MapFolder {
  /** The records of the packs in the published map. */
  published: PackRecord[] = [];
  /** When the bake of the published map began, which is kept as the ledger's date. 0 if there is none. */
  lastStart = 0;
  work!: WorkFolder;
  readonly tiles: string;
  private manifest: Manifest | undefined;

  /** Refuses a folder in which a bake would overwrite a file that it did not write. */
  static async open(root: string, role: string): Promise<MapFolder> {
    const folder = new MapFolder(root);
    const manifest = await readOwn(join(folder.tiles, MANIFEST_PATH), (text) => text.includes(`"${FORMAT}"`));
    folder.manifest = manifest ? readUnlessDamaged(manifest) : undefined;
    folder.published = await readLedger(root);
    folder.lastStart = (await stat(join(folder.tiles, LEDGER_PATH)).catch(() => undefined))?.mtimeMs ?? 0;
    folder.work = await WorkFolder.open(folder.tiles, role);
    return folder;
  }

  private constructor(root: string) {
    this.tiles = join(root, 'tiles');
  }

  write(path: string, content: Uint8Array | string): Promise<void> {
    return writeIfChanged(join(this.tiles, path), content, this.work.prefix);
  }

  /** `start` is when this bake began to read its input. Files that have gone out of use stay for `keepMinutes`. */
  async publish(manifest: Manifest, records: PackRecord[], start: Date, keepMinutes = 0): Promise<void> {
    const used = new Set([...sharedPathsOf(manifest), ...pathsOf(records)]);
    const usedBefore = [...(this.manifest ? sharedPathsOf(this.manifest) : []), ...pathsOf(this.published)];
    // The date of an unused file says when it was last in use.
    for (const path of keepMinutes > 0 ? usedBefore : []) if (!used.has(path)) await this.setDate(path, new Date());
    await this.write(LEDGER_PATH, `${LEDGER_TITLE}${writeRecords(records)}\n`);
    await this.setDate(LEDGER_PATH, start);
    await this.write(MANIFEST_PATH, `${JSON.stringify(manifest, null, 2)}\n`);

    for (const folder of [...SUBFOLDERS, '']) {
      const names = await readdir(join(this.tiles, folder)).catch((): string[] => []);
      await this.remove(
        names.map((name) => folder + name).filter((path) => !used.has(path)),
        keepMinutes,
      );
      if (folder) await rmdir(join(this.tiles, folder)).catch(() => {});
    }
  }

  /** Only a file that has its own hash in its name can be one of ours. Any other stays. */
  async remove(paths: string[], keepMinutes = 0): Promise<void> {
    const isRecent = async (place: string): Promise<boolean> =>
      keepMinutes > 0 && (await stat(place)).mtimeMs > Date.now() - keepMinutes * 60_000;
    for (const path of paths) {
      const [place, hash] = [join(this.tiles, path), HASHED_NAME.exec(path)?.[1]];
      if (!hash || (await isRecent(place).catch(() => true))) continue;
      // Windows cannot delete a file that another program holds open. Such a file stays until the next bake.
      if (await readIfIntact(place, hash)) await rm(place, { force: true }).catch(() => {});
    }
  }

  private async setDate(path: string, date: Date): Promise<void> {
    await utimes(join(this.tiles, path), date, date).catch(() => {});
  }
}

/** The records of the map that is published in a folder, if any. */
export async function readLedger(root: string): Promise<PackRecord[]> {
  return readRecords((await readOwn(join(root, 'tiles', LEDGER_PATH), (text) => text.startsWith(LEDGER_TITLE))) ?? '');
}

/** A damaged map is baked over, but one from a later release is not. */
function readUnlessDamaged(manifest: string): Manifest | undefined {
  try {
    return readManifest(Buffer.from(manifest));
  } catch (error) {
    if ((error as { code?: string }).code === 'newer-file') throw error;
    return undefined;
  }
}
