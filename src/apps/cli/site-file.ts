// The JSON file that describes a site. A map's fields are the flags of `bake`.

import { dirname, resolve } from 'node:path';
import * as v from 'valibot';
import { parseJson } from '../../base/text.js';
import { Mask } from '../../maps/bake/mask.js';
import { readBytes } from '../../maps/disk/files.js';
import { isFolderOrZip } from '../../maps/disk/lazy-files.js';
import type { MapName } from '../../maps/format/site.js';
import { type Arguments, readArguments } from './arguments.js';

const MAX_MAPS = 256;
const [text, flag] = [v.optional(v.string()), v.optional(v.boolean())];
const Entry = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[a-z\d][a-z\d_-]{0,39}$/, 'an id is up to 40 small letters, digits, - and _')),
  name: text,
  input: v.string(),
  title: text,
  dimension: text,
  allDimensions: flag,
  cut: v.optional(v.number()),
  unfinished: flag,
  box: v.optional(v.array(v.number())),
  mask: v.optional(Mask),
  surfaceOnly: flag,
  packs: v.optional(v.array(v.string()), []),
  includePacks: flag,
  markers: text,
  signs: flag,
  players: flag,
});
const SiteFile = v.strictObject({
  title: text,
  maps: v.pipe(
    v.array(Entry),
    v.minLength(1, 'a site has at least one map'),
    v.maxLength(MAX_MAPS, `a site has at most ${MAX_MAPS} maps`),
    v.check((maps) => new Set(maps.map(({ id }) => id)).size === maps.length, 'two maps have the same id'),
  ),
});

/** What the command line or a site file says of one map, or of all dimensions of one save. */
export interface MapArguments {
  args: Arguments;
  name?: MapName;
  mask?: Mask;
}

/** Undefined for any other input. Paths are from the file's own folder. */
export async function readSiteFile(
  path: string,
  { output, noBrowser }: Arguments,
): Promise<MapArguments[] | undefined> {
  const json = /\.json$/i.test(path) && !(await isFolderOrZip(path)) && parseJson(await readBytes(path), path);
  if (!Object.hasOwn(Object(json), 'maps')) return undefined;
  const { title, maps } = check(SiteFile, json, path);
  const placeOf = (given: string): string => resolve(dirname(path), given.replaceAll('\\', '/'));
  return maps.map(({ id, name, input, mask, packs, markers, ...rest }) => {
    const fields = { title, ...rest, markers: markers && placeOf(markers), noBrowser, output };
    const flags = Object.entries(fields).flatMap(([key, value]) => {
      const option = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      return value === true ? option : value === undefined || value === false ? [] : `${option}=${String(value)}`;
    });
    try {
      const args = readArguments(['bake', placeOf(input), ...flags, ...packs.map((pack) => `--pack=${placeOf(pack)}`)]);
      return { args, name: { id, name }, mask };
    } catch (cause) {
      throw new Error(`In ${path}, for the map "${id}": ${(cause as Error).message}`, { cause });
    }
  });
}

export async function readMask(path: string): Promise<Mask> {
  return check(Mask, parseJson(await readBytes(path), path), path);
}

function check<Schema extends v.GenericSchema>(schema: Schema, json: unknown, path: string): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, json);
  if (success) return output;
  const [issue] = issues;
  const problem =
    issue.type !== 'strict_object' || issue.expected === 'Object'
      ? `is not valid: ${issue.message}`
      : issue.expected === 'never'
        ? 'is no known field'
        : 'is missing';
  throw new Error(`In ${path}, ${v.getDotPath(issue) ?? 'the content'} ${problem}.`);
}
