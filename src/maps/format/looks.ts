// Everything in a map but its cells: block definitions, textures, props, lights and resource packs, as one zip.

import { unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { utf8 } from '../../base/byte-writer.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import { damaged } from './errors.js';

const DESCRIPTION_PATH = 'looks.json';
export const PROPS_PATH = 'props.voxelight';
/** The files of a resource pack are under this folder. */
export const PACK_FOLDER = 'assets/';
const MAX_UNPACKED_BYTES = 2 ** 30;

/** The world checks these fields when it is given them. */
const anyFields = v.record(v.string(), v.unknown());
const Description = v.object({
  sheets: v.array(
    v.object({
      file: v.string(),
      names: v.array(v.nullable(v.string())),
      grid: v.optional(v.object({ tileSize: v.number(), spacing: v.number(), margin: v.number() })),
      animation: v.optional(anyFields),
    }),
  ),
  blocks: v.array(v.looseObject({ name: v.string() })),
  lights: v.array(anyFields),
  /** Whether names that `blocks` lacks are Minecraft's states. */
  hasMinecraft: v.boolean(),
});

export interface Looks extends v.InferOutput<typeof Description> {
  files: Record<string, Uint8Array>;
}

export function encodeLooks({ files, ...description }: Looks): Uint8Array {
  checkSize(Object.values(files).reduce((sum, { length }) => sum + length, 0));
  // A zip holds local time, so this date gives the same bytes in every time zone.
  return zipSync({ [DESCRIPTION_PATH]: utf8(JSON.stringify(description)), ...files }, { mtime: new Date(2000, 0, 15) });
}

export function readLooks(bytes: Uint8Array): Looks {
  let byteCount = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ size, originalSize }) {
        if (originalSize > size * 1032) throw new Error('a size is wrong');
        checkSize((byteCount += originalSize));
        return true;
      },
    });
    return { ...v.parse(Description, parseJson(files[DESCRIPTION_PATH], DESCRIPTION_PATH)), files };
  } catch (cause) {
    throw damaged(`its looks cannot be read (${messageOf(cause)})`, cause);
  }
}

function checkSize(byteCount: number): void {
  if (byteCount > MAX_UNPACKED_BYTES)
    throw new VoxelightError('limit-exceeded', "A map's textures, props and packs take at most 1 GiB.");
}
