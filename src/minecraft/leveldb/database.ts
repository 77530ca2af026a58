// Reads a LevelDB lazily. It takes no lock and writes nothing, so the game may have the database open.

import { VoxelightError } from '../../base/errors.js';
import { Recent, remember } from '../../base/recent.js';
import { TimeSlicer } from '../../base/time-slicer.js';
import { about, damaged } from '../input/errors.js';
import type { Folder, LazyFile } from '../input/files.js';
import { comparePrefix, type Entry, newestOf, seek, withPrefix } from './entries.js';
import type { TableInfo } from './manifest.js';
import { type Block, type BlockHandle, decodeBlock, fetchBlock, readIndex, type TableIndex } from './table.js';
import { pathOf, readVersion, type Version } from './version.js';

const BLOCK_CACHE_BYTES = 64 * 2 ** 20;
/** An index has a few dozen keys, or some hundreds where blocks are small. */
const CACHED_INDEXES = 512;
const SLICE_MILLISECONDS = 8;
const NO_BLOCK: Block = { entries: [], weight: 1000 };

/** The version that a read began with has lost a table. */
class Compacted extends Error {}

export class Database {
  /** One for each damaged file, until the caller takes it out. */
  readonly warnings: VoxelightError[] = [];
  private version!: Version;
  private refreshing: Promise<unknown> | undefined;
  private readonly damagedPaths = new Set<string>();
  private readonly indexes = new Recent<number, Promise<TableIndex>>(CACHED_INDEXES);
  private readonly blocks = new Recent<string, Promise<Block>>(BLOCK_CACHE_BYTES);
  private readonly slicer = new TimeSlicer(SLICE_MILLISECONDS);

  /** Reads the manifest and the logs, and no table. `folder` ends in a slash. */
  static async open(files: Folder, folder: string): Promise<Database> {
    const database = new Database(files, folder);
    await database.refresh();
    return database;
  }

  private constructor(
    private readonly files: Folder,
    readonly folder: string,
  ) {}

  /** The writes that are in no table yet. */
  get recent(): Entry[] {
    return this.version.recent;
  }

  get tables(): TableInfo[] {
    return this.version.runs.flat();
  }

  /** The entries whose keys start with a prefix, in order. Deleted ones are left out. */
  find(prefix: Uint8Array): Promise<Entry[]> {
    return this.consistently(async () => {
      const { recent, runs } = this.version;
      let found = withPrefix(recent, prefix);
      for (const table of tablesWith(runs, prefix)) {
        const index = await this.indexOf(table);
        for (let at = seek(index, prefix); at < index.length; at++) {
          found = found.concat(withPrefix((await this.blockOf(table, index[at])).entries, prefix));
          if (comparePrefix(index[at].key, prefix) > 0) break;
        }
      }
      return newestOf(found).filter(({ value }) => value);
    });
  }

  /** False only if no key starts with the prefix. It reads at most one block of each table. */
  mayHave(prefix: Uint8Array): Promise<boolean> {
    return this.consistently(async () => {
      const { recent, runs } = this.version;
      const isIn = (entries: Entry[]): boolean => {
        const next = entries.at(seek(entries, prefix));
        return next !== undefined && comparePrefix(next.key, prefix) === 0;
      };
      for (const table of tablesWith(runs, prefix)) {
        const index = await this.indexOf(table);
        const block = index.at(seek(index, prefix));
        if (block && (comparePrefix(block.key, prefix) === 0 || isIn((await this.blockOf(table, block)).entries)))
          return true;
      }
      return isIn(recent);
    });
  }

  async get(key: Uint8Array): Promise<Uint8Array | undefined> {
    const [first] = (await this.find(key)) as (Entry | undefined)[];
    return first?.key.length === key.length ? first.value : undefined;
  }

  /** Runs some reads again until no compaction has come between them. */
  async consistently<Result>(read: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await read();
      } catch (error) {
        if (!(error instanceof Compacted)) throw error;
      }
    }
  }

  isDamaged({ number }: TableInfo): boolean {
    return this.damagedPaths.has(pathOf(this.folder, number, 'ldb'));
  }

  /** This method and the next must be called within `consistently`. */
  indexOf(table: TableInfo): Promise<TableIndex> {
    return remember(this.indexes, table.number, 1, () => this.read(table, readIndex, []));
  }

  /** All writes in a table, block by block, with the old and the deleted ones. They bypass the cache. */
  async *scan(table: TableInfo): AsyncGenerator<Entry[]> {
    for (const handle of await this.indexOf(table)) yield (await this.readBlock(table, handle)).entries;
  }

  private blockOf(table: TableInfo, handle: BlockHandle): Promise<Block> {
    const key = `${table.number} ${handle.start}`;
    return remember(this.blocks, key, handle.byteCount, async () => {
      const block = await this.readBlock(table, handle);
      return this.blocks.set(key, Promise.resolve(block), block.weight);
    });
  }

  private readBlock(table: TableInfo, handle: BlockHandle): Promise<Block> {
    const decode = (stored: Uint8Array) => this.slicer.run(() => decodeBlock(stored));
    return this.read(table, (file) => fetchBlock(file, handle).then(decode), NO_BLOCK);
  }

  /** A table never changes, so one that fails has been compacted away, is damaged, or cannot be reached. */
  private async read<Result>(
    table: TableInfo,
    read: (file: LazyFile) => Promise<Result>,
    ifDamaged: Result,
  ): Promise<Result> {
    const path = pathOf(this.folder, table.number, 'ldb');
    try {
      const file = this.files.get(path);
      if (!file) throw damaged('it is missing');
      return await read(file);
    } catch (error) {
      await this.refresh();
      if (!this.tables.some(({ number }) => number === table.number)) throw new Compacted();
      if (!(error instanceof VoxelightError)) throw error;
      this.reportDamage(path, error);
      return ifDamaged;
    }
  }

  private refresh(): Promise<unknown> {
    return (this.refreshing ??= readVersion(this.files, this.folder, this.reportDamage, this.version)
      .then((version) => (this.version = version))
      .finally(() => (this.refreshing = undefined)));
  }

  private readonly reportDamage = (path: string, error: VoxelightError): void => {
    if (this.damagedPaths.has(path)) return;
    this.damagedPaths.add(path);
    const { code, message } = about(`Some of ${path}`, error);
    const outcome = path.includes('MANIFEST')
      ? 'Every table in its folder is read instead.'
      : 'What it held there is left out.';
    this.warnings.push(new VoxelightError(code, `${message} ${outcome}`));
  };
}

function tablesWith(runs: TableInfo[][], prefix: Uint8Array): TableInfo[] {
  const tables: TableInfo[] = [];
  for (const run of runs)
    for (let at = seek(run, prefix); at < run.length && comparePrefix(run[at].firstKey, prefix) <= 0; at++)
      tables.push(run[at]);
  return tables;
}
