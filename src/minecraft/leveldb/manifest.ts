// The manifest is a log of edits to the set of live tables.

import { damaged, oversized } from '../input/errors.js';
import { compareKeys, Cursor, KEY_TRAILER_BYTES } from './entries.js';
import { recordsOf } from './log.js';

export interface TableInfo {
  number: number;
  byteCount: number;
  firstKey: Uint8Array;
  /** The last key, by which tables are sorted. */
  key: Uint8Array;
}

export interface Manifest {
  /** Logs with lower numbers have gone into tables. */
  logNumber: number;
  nextFileNumber: number;
  /** Each run is sorted, and its tables do not overlap. */
  runs: TableInfo[][];
}

const Field = { comparator: 1, log: 2, nextFile: 3, lastSequence: 4, pointer: 5, deleted: 6, added: 7, previousLog: 9 };
const LEVEL_COUNT = 7;
/** At the usual 2 MiB a table, this is half a terabyte. */
const MAX_TABLES = 2 ** 18;

/** Throws at any damage, as one lost edit makes the whole list wrong. */
export function readManifest(bytes: Uint8Array): Manifest {
  const levels = Array.from({ length: LEVEL_COUNT }, () => new Map<number, TableInfo>());
  const numbers = new Map<number, number>();
  const fail = (error: Error): never => {
    throw error;
  };
  for (const record of recordsOf(bytes, fail)) {
    const cursor = new Cursor(record);
    const level = () => levels[cursor.varint()] ?? fail(damaged('it names a level that does not exist'));
    const key = () => cursor.take().slice(0, -KEY_TRAILER_BYTES);
    while (!cursor.isAtEnd) {
      const field = cursor.varint();
      if (field === Field.comparator) cursor.take();
      else if (field === Field.pointer) {
        level();
        key();
      } else if (field === Field.deleted) level().delete(cursor.varint());
      else if (field === Field.added) {
        const [tables, number] = [level(), cursor.varint()];
        tables.set(number, { number, byteCount: cursor.varint(), firstKey: key(), key: key() });
        if (tables.size > MAX_TABLES) throw oversized(`it lists more than ${MAX_TABLES} tables`);
      } else if ([Field.log, Field.nextFile, Field.lastSequence, Field.previousLog].includes(field))
        numbers.set(field, cursor.varint());
      else throw damaged(`it has a field of type ${field}`);
    }
  }
  const [young, ...sorted] = levels.map((tables) => [...tables.values()].sort((a, b) => compareKeys(a.key, b.key)));
  return {
    logNumber: numbers.get(Field.log) ?? fail(damaged('it names no log')),
    nextFileNumber: numbers.get(Field.nextFile) ?? 0,
    // The tables of level 0 may overlap.
    runs: [...young.map((table) => [table]), ...sorted.filter((run) => run.length > 0)],
  };
}
