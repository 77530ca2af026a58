// Pack records as text, one to a line. Records only save work, so an unreadable line is ignored.

import * as v from 'valibot';
import { type Address, flatPath, packPath } from '../format/address.js';
import { BoundsSchema, Hash } from '../format/manifest.js';
import { type PackRecord, SKIP_REASONS } from './recipe.js';

const whole = v.pipe(v.number(), v.safeInteger());
export const RecordSchema = v.object({
  level: whole,
  x: whole,
  z: whole,
  fingerprint: Hash,
  hash: v.optional(Hash),
  flat: v.optional(Hash),
  bounds: v.optional(BoundsSchema),
  lineage: v.optional(Hash),
  stamps: v.optional(Hash),
  chunks: v.optional(Hash),
  signs: v.optional(v.array(v.strictTuple([whole, whole, whole, v.string()]))),
  warnings: v.optional(v.array(v.string())),
  skipped: v.optional(v.record(v.picklist(SKIP_REASONS), whole)),
  unreadable: v.optional(v.array(whole)),
  unfinished: v.optional(v.array(whole)),
  keptCount: v.optional(whole),
});

export function chunksPath({ x, z }: Address, hash: string): string {
  return `sources/${x}.${z}.${hash}.z`;
}

/** The files that a record names, each with its hash. */
export function filesOf(record: PackRecord): [path: string, hash: string][] {
  const paths = [[record.hash, packPath], [record.flat, flatPath], [record.chunks, chunksPath]] as const; // prettier-ignore
  return paths.flatMap(([hash, pathOf]) => (hash ? [[pathOf(record, hash), hash]] : []));
}

export function pathsOf(records: PackRecord[]): string[] {
  return records.flatMap(filesOf).map(([path]) => path);
}

export function readRecords(text: string): PackRecord[] {
  return text.split('\n').flatMap((line) => {
    try {
      return [v.parse(RecordSchema, JSON.parse(line))];
    } catch {
      return [];
    }
  });
}

export function sortRecords(records: PackRecord[]): PackRecord[] {
  return records.toSorted((a, b) => a.level - b.level || a.z - b.z || a.x - b.x);
}

/** Each line starts with its line break, so that a line stays whole after one that a full disk has cut short. */
export function writeRecords(records: PackRecord[]): string {
  return sortRecords(records)
    .map((record) => `\n${JSON.stringify(v.parse(RecordSchema, record))}`)
    .join('');
}
