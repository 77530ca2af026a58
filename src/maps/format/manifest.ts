// map.json, the one file of a map that keeps its name from version to version.

import * as v from 'valibot';
import { VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import { SKY_KINDS } from '../../world/source/source.js';
import { HASH_LENGTH, listPath, looksPath, MAX_LEVEL } from './address.js';
import { damaged } from './errors.js';

export const FORMAT = 'voxelight-tiles';
export const VERSION = 1;
export const MANIFEST_PATH = 'map.json';

const whole = v.pipe(v.number(), v.safeInteger());
const finite = v.pipe(v.number(), v.finite());
const cell = v.strictTuple([whole, whole, whole]);
const point = v.strictTuple([finite, finite, finite]);
export const Hash = v.pipe(v.string(), v.regex(new RegExp(`^[\\da-f]{${HASH_LENGTH}}$`)));
export const BoundsSchema = v.object({ min: cell, max: cell });

/** The properties of a map that are known before any tile is baked. */
export const Presentation = v.object({
  title: v.optional(v.string()),
  /**
   * True for a landscape, and false for a model. A landscape's coarse cell is filled if half of it is, and a model's if
   * any of it is.
   */
  hasGround: v.boolean(),
  camera: v.object({ eye: point, target: point, fov: v.optional(finite) }),
  time: v.optional(finite),
  /** A map without this has the earth's sky, and no sea around it. */
  surroundings: v.optional(v.object({ sky: v.picklist(SKY_KINDS), seaLevel: v.optional(finite) })),
  /** The world border, which is a square. */
  border: v.optional(v.object({ center: v.strictTuple([finite, finite]), size: finite })),
  options: v.record(v.string(), v.unknown()),
  looks: v.object({ hash: Hash, checksum: whole }),
});
export type Presentation = v.InferOutput<typeof Presentation>;

const Manifest = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  ...Presentation.entries,
  bounds: BoundsSchema,
  topLevel: v.pipe(whole, v.minValue(1), v.maxValue(MAX_LEVEL)),
  /** The packs of the top level. */
  roots: v.array(v.object({ x: whole, z: whole, hash: Hash })),
  /** The hashes of two lists. */
  flat: v.optional(Hash),
  signs: v.optional(Hash),
});
export type Manifest = v.InferOutput<typeof Manifest>;

export function readManifest(bytes: Uint8Array): Manifest {
  const value = Object(parseJson(bytes, `The map's ${MANIFEST_PATH}`)) as Record<string, unknown>;
  if (value.format !== FORMAT)
    throw new VoxelightError('unknown-format', `This ${MANIFEST_PATH} was not made by "voxelight bake".`);
  if (typeof value.version === 'number' && value.version > VERSION) {
    throw new VoxelightError(
      'newer-file',
      `The map has format version ${value.version}, and this Voxelight reads up to ${VERSION}. Update Voxelight.`,
    );
  }
  const { success, output, issues } = v.safeParse(Manifest, value);
  if (success) return output;
  throw damaged(`in ${MANIFEST_PATH}, ${v.getDotPath(issues[0])} is not valid`);
}

/** The files that a manifest names, apart from packs. */
export function sharedPathsOf({ looks, flat, signs }: Manifest): string[] {
  return [
    looksPath(looks.hash),
    ...(flat ? [listPath('flat', flat)] : []),
    ...(signs ? [listPath('signs', signs)] : []),
  ];
}
