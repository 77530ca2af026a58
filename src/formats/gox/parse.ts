// The records of a Goxel project: blocks of 16³ cells, each a small PNG, and layers that place them.

import { ByteReader } from '../../base/byte-reader.js';
import { VoxelightError } from '../../base/errors.js';
import type { Vec3 } from '../../voxels/space.js';

export interface GoxLayer {
  /** Each placed block's index, and its low corner. */
  blocks: { index: number; corner: Vec3 }[];
  /** Binary values by key, such as `visible`, `mat`, `base_id` and `shape`. */
  settings: Map<string, Uint8Array>;
}

export interface GoxFile {
  blocks: Uint8Array[];
  layers: GoxLayer[];
}

export const BLOCK_SIZE = 16;
const NEWEST_VERSION = 2;
/** The limit on blocks, layers, settings and placed blocks together, including hidden ones. */
const MAX_RECORDS = 2 ** 20;

export function damagedGox(problem: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The .gox file is damaged: ${problem}. Save it again from Goxel.`);
}

export function parseGox(bytes: Uint8Array): GoxFile {
  const reader = new ByteReader(
    bytes,
    () => new VoxelightError('truncated-file', 'The .gox file is cut short. Save or copy it again.'),
  );
  if (reader.text(4) !== 'GOX ') throw new VoxelightError('unknown-format', 'This is not a Goxel project (.gox).');
  const version = reader.int32();
  if (version > NEWEST_VERSION)
    throw new VoxelightError(
      'newer-file',
      `This .gox file is of version ${version}, and up to ${NEWEST_VERSION} is read. Export it as .vox.`,
    );
  const file: GoxFile = { blocks: [], layers: [] };
  let recordCount = 0;
  const spend = (count: number): number => {
    if ((recordCount += count) <= MAX_RECORDS) return count;
    throw new VoxelightError('limit-exceeded', `The .gox file has more than ${MAX_RECORDS} records. Split it up.`);
  };
  while (reader.remaining > 0) {
    spend(1);
    const [type, content] = [reader.text(4), reader.bytes(reader.count(1))];
    // Goxel leaves the checksum at 0.
    reader.int32();
    if (type === 'BL16') file.blocks.push(content);
    // Version 1 gives a block's centre.
    if (type === 'LAYR') file.layers.push(parseLayer(content, version === 1 ? BLOCK_SIZE / 2 : 0, spend));
  }
  return file;
}

function parseLayer(content: Uint8Array, offset: number, spend: (recordCount: number) => number): GoxLayer {
  const reader = new ByteReader(content, () => damagedGox('a layer ends too soon'));
  const blocks = Array.from({ length: spend(reader.count(20)) }, () => {
    const [index, x, y, z] = Array.from({ length: 5 }, () => reader.int32());
    return { index, corner: [x - offset, y - offset, z - offset] as Vec3 };
  });
  const settings = new Map<string, Uint8Array>();
  for (let length; reader.remaining > 0 && (length = reader.count(1)) > 0; spend(1))
    settings.set(reader.text(length), reader.bytes(reader.count(1)));
  return { blocks, settings };
}
