// Markers, in the JSON that BlueMap and its plugins write.

import * as v from 'valibot';
import { show, VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import type { Vec3 } from '../../voxels/space.js';
import { coordinate, finite, isObject, lenient, point, problemOf, text } from './fields.js';

export const MAX_MARKER_BYTES = 64 * 2 ** 20;
export const MAX_MARKERS = 200_000;

const flag = (usual: boolean) => lenient(v.boolean(), usual);
const color = (usual: number[]) =>
  lenient(
    v.pipe(
      v.object({ r: finite, g: finite, b: finite, a: lenient(finite, 1) }),
      v.transform(({ r, g, b, a }) => [r, g, b, a].map((value, at) => Math.max(0, Math.min(at < 3 ? 255 : 1, value)))),
    ),
    usual,
  );
const ring = v.pipe(
  v.array(
    v.pipe(
      v.object({ x: coordinate, z: coordinate }),
      v.transform(({ x, z }) => [x, z]),
    ),
  ),
  v.minLength(3, 'has fewer than 3 points'),
);
const offset = v.nullish(v.object({ x: finite, y: finite }));

const common = {
  label: lenient(text, ''),
  sorting: lenient(finite, 0),
  listed: flag(true),
  minDistance: lenient(finite, 0),
  maxDistance: lenient(v.number(), Infinity),
};
const pin = { ...common, position: point, anchor: offset, iconAnchor: offset, classes: lenient(v.array(text), []) };
const outline = {
  ...common,
  position: v.nullish(point),
  detail: v.nullish(text),
  link: v.nullish(text),
  newTab: flag(false),
  depthTest: flag(true),
  lineWidth: lenient(finite, 2),
  lineColor: color([255, 0, 0, 1]),
};
const area = { ...outline, shape: ring, holes: lenient(v.array(ring), []), fillColor: color([200, 0, 0, 0.3]) };
const MarkerFields = v.variant('type', [
  v.object({ type: v.literal('poi'), ...pin, detail: v.nullish(text), icon: v.nullish(text) }),
  v.object({ type: v.literal('html'), ...pin, html: text }),
  v.object({
    type: v.literal('line'),
    ...outline,
    line: v.pipe(v.array(point), v.minLength(2, 'has fewer than 2 points')),
  }),
  v.object({ type: v.literal('shape'), ...area, shapeY: lenient(coordinate, 64) }),
  v.object({ type: v.literal('extrude'), ...area, shapeMinY: coordinate, shapeMaxY: coordinate }),
]);
const SetFields = v.object({
  label: v.nullish(text),
  toggleable: flag(true),
  defaultHidden: flag(false),
  sorting: lenient(finite, 0),
  markers: lenient(v.custom<Record<string, unknown>>(isObject, 'is not an object'), {}),
});

export type Marker = v.InferOutput<typeof MarkerFields> & { id: string; position: Vec3 };
export type Pin = Extract<Marker, { type: 'poi' | 'html' }>;
export type Figure = Exclude<Marker, Pin>;
export type MarkerSet = Omit<v.InferOutput<typeof SetFields>, 'markers' | 'label'> & {
  id: string;
  label: string;
  markers: Marker[];
};

export function isPin(marker: Marker): marker is Pin {
  return marker.type === 'poi' || marker.type === 'html';
}

/** A bad set or marker is left out, and named in `problems`. `what` names the file. */
export function readMarkers(bytes: Uint8Array, what: string): { sets: MarkerSet[]; problems: string[] } {
  if (bytes.length > MAX_MARKER_BYTES) throw new VoxelightError('limit-exceeded', `${what} is larger than 64 MiB.`);
  return markersOf(parseJson(bytes, what), what);
}

export function markersOf(json: unknown, what: string): ReturnType<typeof readMarkers> {
  if (!isObject(json))
    throw new VoxelightError('unknown-format', `${what} must be an object with a field for each set of markers.`);
  // A map's config file has its sets in this field.
  const given = isObject(json['marker-sets']) ? json['marker-sets'] : json;
  const [sets, problems] = [[] as MarkerSet[], [] as string[]];
  let count = 0;
  for (const [id, value] of Object.entries(given)) {
    const { success, output, issues } = v.safeParse(SetFields, undashed(value));
    if (!success) {
      problems.push(`In ${what}, the set ${show(id)} is left out: ${problemOf(issues[0])}.`);
      continue;
    }
    if ((count += Object.keys(output.markers).length) > MAX_MARKERS)
      throw new VoxelightError('limit-exceeded', `${what} has more than ${MAX_MARKERS} markers.`);
    const markers = Object.entries(output.markers).flatMap(([markerId, fields]) => {
      const result = v.safeParse(MarkerFields, undashed(fields), { abortEarly: true });
      if (result.success) return complete(markerId, result.output);
      problems.push(
        `In ${what}, the marker ${show(markerId)} of the set ${show(id)} is left out: ${problemOf(result.issues[0])}.`,
      );
      return [];
    });
    sets.push({ ...output, id, label: output.label ?? id, markers: markers.sort(bySorting) });
  }
  return { sets: sets.sort(bySorting), problems };
}

/** The heights of an area's floor and of its ceiling. */
export function heightsOf(marker: Extract<v.InferOutput<typeof MarkerFields>, { shape: unknown }>): [number, number] {
  if (marker.type === 'shape') return [marker.shapeY, marker.shapeY];
  return [Math.min(marker.shapeMinY, marker.shapeMaxY), Math.max(marker.shapeMinY, marker.shapeMaxY)];
}

/** A line or an area without a position has its first point for one. */
function complete(id: string, fields: v.InferOutput<typeof MarkerFields>): Marker {
  const first =
    'shape' in fields
      ? [fields.shape[0][0], heightsOf(fields)[1], fields.shape[0][1]]
      : 'line' in fields
        ? fields.line[0]
        : [];
  return { ...fields, id, label: fields.label || id, position: fields.position ?? (first as Vec3) };
}

/** BlueMap's config files have `default-hidden` for `defaultHidden`. */
function undashed(value: unknown): unknown {
  if (!isObject(value)) return value;
  const camelCase = (key: string): string => key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [camelCase(key), field]));
}

function bySorting(a: { sorting: number }, b: { sorting: number }): number {
  return a.sorting - b.sorting;
}
