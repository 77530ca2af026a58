import { joinBytes } from '../base/byte-writer.js';
import { show, VoxelightError } from '../base/errors.js';
import { Emitter } from '../base/events.js';
import { checkSaveVersion, decodeChunk, encodeChunk, NameTable, readerOf } from '../formats/saved/chunk-codec.js';
import {
  addSavedChunk,
  checkDescription,
  decodeModels,
  describeProps,
  encodeGrid,
  type Metadata,
  restore,
  type Snapshot,
  versionOf,
} from '../formats/saved/snapshot.js';
import { ChangeLog } from '../world/grid/change-log.js';
import { Grid } from '../world/grid/grid.js';
import { checkWorld, type World } from '../world/world.js';
import {
  checkedBytes,
  chunksOfWorld,
  type Database,
  lockWorld,
  openDatabase,
  readRecords,
  STORES,
  toStorageError,
  whenUnlocked,
  withChecksum,
} from './database.js';

export interface WorldStoreOptions {
  /** The name of the IndexedDB database. Default: 'voxelight'. */
  database?: string;
  /** Loads the world and saves nothing, which works while another tab has it open. */
  readOnly?: boolean;
}

export interface WorldStoreEvents {
  /** A save has been committed to the disk. */
  saved: undefined;
  /** A save failed. Its changes are kept for the next save. With no listener, the error goes to the console. */
  error: VoxelightError;
}

export interface StoredWorld {
  name: string;
  metadata: Metadata;
  savedAt: Date;
}

const DEFAULT_DATABASE = 'voxelight';
/**
 * Props and metadata change without an event, so they are polled this often. Failed saves are retried at the same time.
 */
const POLL_MILLISECONDS = 2000;

/** Keeps a world's edits and props in IndexedDB. Each save is one transaction, so a killed tab leaves a whole world. */
export class WorldStore {
  /** The app's own data, as JSON. It is saved with the world. */
  metadata: Metadata = {};
  private readonly events = new Emitter<WorldStoreEvents>(['saved', 'error']);
  private readonly log = new ChangeLog();
  private readonly lifetime = new AbortController();
  private table = new NameTable();
  /** The state that the last save wrote, to tell whether anything is new. */
  private written = { description: '', models: [] as unknown[] };
  private saving: Promise<void> = Promise.resolve();
  private isSaveQueued = false;
  private lastFailure = '';

  /** Adds what is saved under `name` to a world, and from then on saves the world's edits there. */
  static async open(name: string, world: World, options: WorldStoreOptions = {}): Promise<WorldStore> {
    const { database: databaseName = DEFAULT_DATABASE, readOnly = false } = options;
    checkName(name);
    checkWorld(world);
    let [unlock, database]: [(() => void)?, Database?] = [];
    try {
      if (!readOnly) unlock = await lockWorld(databaseName, name);
      database = await openDatabase(databaseName);
      const store = new WorldStore(name, world, database, readOnly);
      store.begin(await readSnapshot(database, name), unlock);
      return store;
    } catch (cause) {
      unlock?.();
      database?.close();
      throw toStorageError(cause);
    }
  }

  /** The saved worlds, the latest first. */
  static list({ database = DEFAULT_DATABASE }: WorldStoreOptions = {}): Promise<StoredWorld[]> {
    return withDatabase(database, async (opened) => {
      const { store } = opened.transaction('worlds');
      const [names, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return names
        .map((name, index) => ({
          name,
          metadata: records[index]?.metadata ?? {},
          savedAt: new Date(records[index]?.savedAt),
        }))
        .sort((a, b) => +b.savedAt - +a.savedAt);
    });
  }

  /** Deletes a saved world for good. It is refused while the world is open. */
  static delete(name: string, { database = DEFAULT_DATABASE }: WorldStoreOptions = {}): Promise<void> {
    return withDatabase(database, async (opened) => {
      const unlock = await lockWorld(database, checkName(name));
      const transaction = opened.transaction(STORES, 'readwrite');
      const deletions = STORES.map((store) =>
        transaction.objectStore(store).delete(store === 'chunks' ? chunksOfWorld(name) : name),
      );
      await Promise.all([...deletions, transaction.done]).finally(unlock);
    });
  }

  private constructor(
    readonly name: string,
    private readonly world: World,
    private database: Database,
    readonly readOnly: boolean,
  ) {}

  /** Returns a function that unsubscribes. */
  on<Name extends keyof WorldStoreEvents>(name: Name, listener: (event: WorldStoreEvents[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  /** Resolves when everything up to now is saved. */
  flush(): Promise<void> {
    const save = (): Promise<void> => this.save();
    return (this.saving = this.saving.then(save, save));
  }

  /**
   * For a read-only store: resolves once no other store has the world open for saving, and rejects if this store closes
   * first.
   */
  whenUnlocked(): Promise<void> {
    return whenUnlocked(this.database.name, this.name, this.lifetime.signal);
  }

  /** Saves the remaining changes, and releases the world's lock. The lock is released even if saving fails. */
  async close(): Promise<void> {
    await this.flush().finally(() => this.lifetime.abort());
  }

  private begin(snapshot: Snapshot | undefined, unlock: (() => void) | undefined): void {
    const { world, log, lifetime } = this;
    this.markAllUnsaved();
    if (snapshot) {
      restore(snapshot, world);
      this.table = new NameTable(snapshot.names);
      this.metadata = snapshot.metadata;
    }
    lifetime.signal.addEventListener('abort', () => (this.database.close(), unlock?.()));
    if (this.readOnly) return;

    const saveSoon = (): void => this.saveSoon();
    const unsubscribe = world.on('change', saveSoon);
    const timer = setInterval(saveSoon, POLL_MILLISECONDS);
    world.edits.logs.add(log);
    globalThis.document?.addEventListener('visibilitychange', saveSoon, lifetime);
    lifetime.signal.addEventListener(
      'abort',
      () => (unsubscribe(), clearInterval(timer), world.edits.logs.delete(log)),
    );
    saveSoon();
  }

  /** Saves as soon as the current task and any running save are done, so that a killed tab loses next to nothing. */
  private saveSoon(): void {
    if (this.isSaveQueued) return;
    this.isSaveQueued = true;
    this.flush().catch((error: VoxelightError) => {
      if (error.message !== this.lastFailure && !this.events.emit('error', error)) console.error(error);
      this.lastFailure = error.message;
    });
  }

  private async save(): Promise<void> {
    this.isSaveQueued = false;
    if (this.readOnly || this.lifetime.signal.aborted) return;
    try {
      if (!(await this.writeChanges().catch((cause: unknown) => this.reconnectAndWrite(cause)))) return;
    } catch (cause) {
      throw toStorageError(cause);
    }
    this.lastFailure = '';
    this.events.emit('saved', undefined);
  }

  /**
   * Browsers close the connections of background tabs, and of sites whose data is cleared, not always with a `close`
   * event. The errors that follow differ among them, so any failure that may be one gets a new connection.
   */
  private async reconnectAndWrite(cause: unknown): Promise<boolean> {
    if (this.lifetime.signal.aborted) return false;
    if (toStorageError(cause).code !== 'storage-blocked') throw cause;
    this.database.close();
    const database = await openDatabase(this.database.name);
    try {
      if (await this.isMissingFrom(database)) this.markAllUnsaved();
    } catch (error) {
      database.close();
      throw error;
    }
    this.database = database;
    return this.writeChanges();
  }

  private async isMissingFrom(database: Database): Promise<boolean> {
    return (await database.getKey('worlds', this.name)) === undefined;
  }

  private markAllUnsaved(): void {
    for (const [x, y, z] of this.world.edits.chunks) this.log.addChunk(x, y, z);
    this.written = { description: '', models: [] };
  }

  /** Returns whether there was anything to write. Changes that could not be written stay in the log. */
  private async writeChanges(): Promise<boolean> {
    const changes = this.log.take();
    try {
      if (await this.write(Array.from(changes, ([x, y, z]) => [x, y, z]))) return true;
    } catch (error) {
      for (const [x, y, z] of changes) this.log.addChunk(x, y, z);
      throw error;
    }
    // With nothing new, this is the only use of the connection, and so the only way to learn that the save has gone.
    if (!(await this.isMissingFrom(this.database))) return false;
    this.markAllUnsaved();
    return this.writeChanges();
  }

  /** Writes some chunks and all else that has changed, in one transaction. Returns whether there was anything. */
  private async write(positions: number[][]): Promise<boolean> {
    const { name, world, table } = this;
    const { models, ...props } = describeProps(world);
    const written = {
      description: JSON.stringify({ metadata: this.metadata, ...props }),
      models: [models.length, ...models.flatMap((model) => [model, model.grid.version])],
    };
    const modelsChanged = written.models.some((part, index) => part !== this.written.models[index]);
    if (positions.length === 0 && !modelsChanged && written.description === this.written.description) return false;

    const chunks = positions.map(([x, y, z]) => world.edits.chunks.get(x, y, z));
    const records = chunks.map((chunk) => chunk && withChecksum(encodeChunk(chunk, table, world.blocks)));
    const modelBytes = modelsChanged && joinBytes(models.map(({ grid }) => encodeGrid(grid, table, world)));
    const description = checkDescription({ ...JSON.parse(written.description), names: table.names });
    const transaction = this.database.transaction(STORES, 'readwrite');
    const requests: Promise<unknown>[] = [];
    try {
      positions.forEach(([x, y, z], index) => {
        const [store, record] = [transaction.objectStore('chunks'), records[index]];
        requests.push(record ? store.put(record, [name, x, y, z]) : store.delete([name, x, y, z]));
      });
      if (modelBytes) requests.push(transaction.objectStore('models').put(withChecksum(modelBytes), name));
      requests.push(
        transaction
          .objectStore('worlds')
          .put({ ...description, version: versionOf(description), savedAt: Date.now() }, name),
      );
      transaction.commit();
    } catch (error) {
      // Otherwise the requests made so far would be committed without the rest.
      abortIfActive(transaction);
      await Promise.allSettled([...requests, transaction.done]);
      throw error;
    }
    await Promise.allSettled([...requests, transaction.done]);
    await transaction.done.catch((error: unknown) => Promise.reject(transaction.error ?? error));
    this.written = written;
    return true;
  }
}

function abortIfActive(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // A lost connection has aborted the transaction already, and that earlier error is the one to report.
  }
}

function checkName(name: string): string {
  if (typeof name === 'string' && name !== '') return name;
  throw new VoxelightError(
    'invalid-argument',
    `A saved world's name must be a string that is not empty, not ${show(name)}.`,
  );
}

async function withDatabase<Result>(name: string, work: (database: Database) => Promise<Result>): Promise<Result> {
  try {
    const database = await openDatabase(name);
    return await work(database).finally(() => database.close());
  } catch (cause) {
    throw toStorageError(cause);
  }
}

async function readSnapshot(database: Database, name: string): Promise<Snapshot | undefined> {
  const { description: record, models, keys, records } = await readRecords(database, name);
  if (!record && keys.length === 0) return undefined;
  checkSaveVersion(record?.version);
  const description = checkDescription(record);
  const edits = new Grid();
  keys.forEach(([, ...position], index) => {
    addSavedChunk(edits, position, decodeChunk(readerOf(checkedBytes(records[index])), description.names.length));
  });
  return { ...description, edits, models: decodeModels(readerOf(checkedBytes(models)), description) };
}
