import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Bytes } from '../base/byte-writer.js';
import { crc32 } from '../base/checksum.js';
import { messageOf, show, VoxelightError } from '../base/errors.js';
import { damagedSave } from '../formats/saved/chunk-codec.js';
import type { Description } from '../formats/saved/snapshot.js';

const DATABASE_VERSION = 1;
/** A page that is reloading releases its lock a moment after the new page asks for it. */
const LOCK_WAIT_MILLISECONDS = 1500;

export interface Checked {
  bytes: Bytes;
  checksum: number;
}

interface Schema extends DBSchema {
  /** The worlds, keyed by name. */
  worlds: { key: string; value: Description & { version: number; savedAt: number } };
  /** The models of each world's props, keyed by the world's name. */
  models: { key: string; value: Checked };
  chunks: { key: [name: string, x: number, y: number, z: number]; value: Checked };
}

export type Database = IDBPDatabase<Schema>;
export const STORES = ['worlds', 'models', 'chunks'] as const;

export function withChecksum(bytes: Bytes): Checked {
  return { bytes, checksum: crc32(bytes) };
}

export function checkedBytes(record: Checked | undefined): Bytes {
  if (record?.bytes instanceof Uint8Array && crc32(record.bytes) === record.checksum) return record.bytes;
  throw damagedSave('a checksum does not match');
}

/** The keys of one world's chunks. An array sorts after every number. */
export function chunksOfWorld(name: string): IDBKeyRange {
  return IDBKeyRange.bound([name], [name, []]);
}

export function toStorageError(cause: unknown): VoxelightError {
  if (cause instanceof VoxelightError) return cause;
  const name = cause instanceof Error ? cause.name : '';
  if (name === 'QuotaExceededError') {
    const message =
      'There is no room left to save. What was saved is safe. Free some disk space, or export the world to a file.';
    return new VoxelightError('storage-full', message, { cause });
  }
  if (name === 'VersionError') {
    return new VoxelightError(
      'newer-file',
      'The saved worlds are from a newer Voxelight. Update, or reload the page.',
      { cause },
    );
  }
  const message = `The browser does not let this page save (${messageOf(cause)}). Allow it to store site data, or export the world to a file.`;
  return new VoxelightError('storage-blocked', message, { cause });
}

export async function openDatabase(name: string): Promise<Database> {
  const database = await openDB<Schema>(name, DATABASE_VERSION, {
    upgrade: (fresh) => STORES.forEach((store) => fresh.createObjectStore(store)),
    blocking: () => database.close(),
  });
  return database;
}

/** Takes the exclusive lock for writing a world. Returns the function that releases it. */
export function lockWorld(database: string, name: string): Promise<() => void> {
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(LOCK_WAIT_MILLISECONDS);
    navigator.locks
      .request(lockNameOf(database, name), { signal }, () => new Promise<void>((unlock) => resolve(unlock)))
      .catch((cause: unknown) => {
        const message = `The world ${show(name)} is open in another tab, and only one can save it. Close that tab first.`;
        reject(signal.aborted ? new VoxelightError('storage-locked', message) : cause);
      });
  });
}

/** Resolves once nobody holds a world's lock. */
export function whenUnlocked(database: string, name: string, signal: AbortSignal): Promise<void> {
  return navigator.locks.request(lockNameOf(database, name), { signal }, () => {});
}

function lockNameOf(database: string, name: string): string {
  return `voxelight ${JSON.stringify([database, name])}`;
}

export async function readRecords(database: Database, name: string) {
  const transaction = database.transaction(STORES);
  const chunks = transaction.objectStore('chunks');
  const [description, models, keys, records] = await Promise.all([
    transaction.objectStore('worlds').get(name),
    transaction.objectStore('models').get(name),
    chunks.getAllKeys(chunksOfWorld(name)),
    chunks.getAll(chunksOfWorld(name)),
    transaction.done,
  ]);
  return { description, models, keys, records };
}
