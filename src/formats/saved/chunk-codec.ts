import { ByteReader } from '../../base/byte-reader.js';
import { type Bytes, int32s, joinBytes } from '../../base/byte-writer.js';
import { isIntegerIn, VoxelightError } from '../../base/errors.js';
import { Chunk } from '../../voxels/chunk.js';
import { CHUNK_ROWS } from '../../voxels/space.js';
import { AIR, CARVED, isColor, type Voxel } from '../../voxels/voxel.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { BlockName } from '../../world/block-types/variants.js';

/** The newest format version that can be read. */
const SAVE_VERSION = 2;
const MAX_BITS = 16;

export function damagedSave(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The saved world is damaged: ${cause}. Use another copy of it.`);
}

export function checkSaveVersion(version: unknown): void {
  if (isIntegerIn(version, 1, SAVE_VERSION)) return;
  if (typeof version !== 'number' || !(version > SAVE_VERSION)) throw damagedSave('it has no valid version');
  const message = `The world was saved in format ${version}, by a newer Voxelight; this one reads up to ${SAVE_VERSION}. Update to open it.`;
  throw new VoxelightError('newer-file', message);
}

/** Saved blocks are indices, from 1, into a list of names, so that they do not depend on the order of definition. */
export class NameTable {
  private readonly numbers: Map<string, number>;

  constructor(readonly names: BlockName[] = []) {
    this.numbers = new Map(names.map((name, index) => [JSON.stringify(name), index + 1]));
  }

  /** Adds the block's name if it is new. */
  toSaved(voxel: Voxel, blocks: Blocks): number {
    if (!blocks.typeOf(voxel)) return voxel;
    const name = blocks.nameOf(voxel);
    const key = JSON.stringify(name);
    if (!this.numbers.has(key)) this.numbers.set(key, this.names.push(name));
    return this.numbers.get(key)!;
  }
}

/** Writes the number of bit planes, and then either the chunk's one value or its planes and its palette. */
export function encodeChunk(chunk: Chunk, table: NameTable, blocks: Blocks): Bytes {
  const { bits, uniform, data } = chunk.withValues((voxel) => table.toSaved(voxel, blocks) as Voxel);
  return bits === 0 ? int32s(0, uniform) : joinBytes([int32s(bits), new Uint8Array(data.buffer)]);
}

/** The chunk's blocks are still indices into the `nameCount` saved names. */
export function decodeChunk(reader: ByteReader, nameCount: number): Chunk {
  const bits = reader.int32();
  if (bits < 0 || bits > MAX_BITS) throw damagedSave('a chunk has no valid size');
  const words = new Uint32Array(new Uint8Array(reader.bytes((bits * CHUNK_ROWS + 2 ** bits) * 4)).buffer);
  const chunk = bits === 0 ? new Chunk(words[0] as Voxel) : Chunk.fromPlanes(bits, words);
  const voxels = chunk?.voxels() ?? [];
  const isKnown = (voxel: Voxel): boolean =>
    voxel !== AIR && (voxel <= nameCount || voxel === CARVED || isColor(voxel));
  if (!chunk || !voxels.every(isKnown) || new Set(voxels).size < voxels.length)
    throw damagedSave('a chunk holds an unknown voxel');
  return chunk;
}

export function readerOf(bytes: Uint8Array): ByteReader {
  return new ByteReader(bytes, () => damagedSave('a part of it is shorter than it says'));
}
