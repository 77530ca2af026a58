// The world border, which is in level.dat up to 1.21.8, and then in a file of each dimension.

import { type Folder, readWhole } from '../input/files.js';
import { readNbtFile } from '../nbt/read-nbt.js';
import { NETHER } from './layout.js';

/** A square, in blocks. */
export interface Border {
  center: [x: number, z: number];
  size: number;
}

/** A world in which nobody has set a border has one just short of 60 million blocks wide. */
const UNSET_SIZE = 59_000_000;
const NETHER_SCALE = 8;
const MAX_BYTES = 2 ** 20;

export function borderOf(x = 0, z = 0, size = UNSET_SIZE): Border | undefined {
  return size > 0 && size < UNSET_SIZE && Number.isFinite(x + z) ? { center: [x, z], size } : undefined;
}

/** `folder` is the dimension's, and `ofLevel` is the border in level.dat. */
export async function findBorder(
  files: Folder,
  folder: string,
  dimension: string,
  ofLevel?: Border,
): Promise<Border | undefined> {
  const file = files.get(`${folder}data/minecraft/world_border.dat`) ?? files.get(`${folder}data/world_border.dat`);
  if (file) {
    const data = readNbtFile(await readWhole(file, MAX_BYTES), MAX_BYTES).compound('data');
    return borderOf(data?.number('center_x'), data?.number('center_z'), data?.number('size'));
  }
  if (!ofLevel || dimension !== NETHER) return ofLevel;
  return { ...ofLevel, center: [ofLevel.center[0] / NETHER_SCALE, ofLevel.center[1] / NETHER_SCALE] };
}
