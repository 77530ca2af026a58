// The fields that the files of markers and of players share. Many programs write those files.

import * as v from 'valibot';
import { type Vec3, WORLD_LIMIT } from '../../voxels/space.js';

export const finite = v.pipe(v.number(), v.finite());
export const coordinate = v.pipe(finite, v.minValue(-WORLD_LIMIT), v.maxValue(WORLD_LIMIT));
export const text = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
export const point = v.pipe(
  v.object({ x: coordinate, y: coordinate, z: coordinate }),
  v.transform(({ x, y, z }): Vec3 => [x, y, z]),
);

/** A field that may be absent or null. */
export function lenient<Schema extends v.GenericSchema>(schema: Schema, usual: v.InferOutput<Schema>) {
  return v.pipe(
    v.nullish(schema, null),
    v.transform((value): v.InferOutput<Schema> => value ?? usual),
  );
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function problemOf(issue: v.BaseIssue<unknown>): string {
  const path = v.getDotPath(issue);
  const problem =
    issue.input === undefined ? 'is missing' : /^(is|has) /.test(issue.message) ? issue.message : 'is not valid';
  return `${path ? `its ${path.slice(0, 80)}` : 'it'} ${problem}`;
}
