// Voxels in bulk, as a palette and dense indices, and the conversion between that and a chunk's bit planes.
import { show, VoxelightError } from '../errors.js';
import { Chunk } from './chunk.js';
import { CHUNK_CELLS, CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE } from './space.js';
import { AIR, checkVoxel, type Voxel } from './voxel.js';

/** A box of voxels. Cell (x, y, z) holds `palette[indices[(y * depth + z) * width + x]]`. */
export interface Cells {
  palette: readonly Voxel[];
  indices: Indices;
}

export type Indices = Uint8Array | Uint16Array | Uint32Array | Uint8ClampedArray | Int8Array | Int16Array | Int32Array;

/** Where a chunk's 32³ cells lie within a larger array of indices. */
export interface ChunkWindow {
  first: number;
  strideZ: number;
  strideY: number;
}

export const WHOLE_CHUNK: ChunkWindow = { first: 0, strideZ: CHUNK_SIZE, strideY: CHUNK_ROWS };

/** Checks all but the indices' values, which `checkIndices` or `chunkOfCells` do. */
export function checkCells(cells: Cells, cellCount: number, blockCount: number): void {
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', `The cells' ${problem}.`);
  };
  const { palette, indices } = cells ?? {};
  if (!Array.isArray(palette) && !isIntegerArray(palette))
    refuse(`palette must be a list of voxels, not ${show(palette)}`);
  if (!isIntegerArray(indices))
    refuse(`indices must be a typed array of integers, such as a Uint16Array, not ${show(indices)}`);
  if (indices.length !== cellCount)
    refuse(`indices must number ${cellCount}, one for each cell, not ${indices.length}`);
  for (const voxel of palette) checkVoxel(voxel, blockCount);
}

export function checkIndices({ palette, indices }: Cells): void {
  const { length } = palette;
  for (let at = 0; at < indices.length; at++) if (indices[at] >>> 0 >= length) refuseIndex(indices[at], length);
}

/** The smallest kind of array that can count to a palette's length. */
export function indicesFor(paletteLength: number, cellCount: number): Uint8Array | Uint16Array | Uint32Array {
  return new (paletteLength <= 2 ** 8 ? Uint8Array : paletteLength <= 2 ** 16 ? Uint16Array : Uint32Array)(cellCount);
}

/** Each cell's entry in the chunk's own palette. It is reused by every call. */
const entries = new Uint16Array(CHUNK_CELLS);

/** Packs 32³ cells. Their palette may hold voxels twice, and ones that no cell uses. */
export function chunkOfCells({ palette, indices }: Cells, { first, strideZ, strideY } = WHOLE_CHUNK): Chunk {
  const entryOfVoxel = new Map<Voxel, number>([[AIR, 0]]);
  /** One more than the entry for each index, so that 0 means not seen yet. */
  const known = new Uint16Array(palette.length);
  const learn = (index: number): number => {
    if (index >>> 0 >= palette.length) refuseIndex(index, palette.length);
    if (!entryOfVoxel.has(palette[index])) entryOfVoxel.set(palette[index], entryOfVoxel.size);
    return (known[index] = entryOfVoxel.get(palette[index])! + 1);
  };
  for (let row = 0, cell = 0; row < CHUNK_ROWS; row++) {
    const start = first + (row >> CHUNK_SHIFT) * strideY + (row & CHUNK_MASK) * strideZ;
    for (let at = start; at < start + CHUNK_SIZE; at++)
      entries[cell++] = (known[indices[at]] || learn(indices[at])) - 1;
  }

  const voxels = [...entryOfVoxel.keys()];
  const bits = Math.ceil(Math.log2(voxels.length));
  const counts = new Uint16Array(2 ** bits);
  for (let cell = 0; cell < CHUNK_CELLS; cell++) counts[entries[cell]]++;
  if (counts[entries[0]] === CHUNK_CELLS) return new Chunk(voxels[entries[0]]);
  const data = new Uint32Array(bits * CHUNK_ROWS + 2 ** bits);
  for (let plane = 0; plane < bits; plane++) packPlane(data, plane);
  data.set(voxels, bits * CHUNK_ROWS);
  return Chunk.unpack({ bits, data, counts });
}

const entryPairs = new Int32Array(entries.buffer);

/**
 * Gathers one bit of every entry. A word holds two entries, so eight cells are four words. Shifted by 0, 2, 4 and 6,
 * those leave the even cells' bits in the low byte and the odd cells' 16 places higher, and one more shift joins them.
 */
function packPlane(data: Uint32Array, plane: number): void {
  const mask = 0x10001;
  for (let row = 0, pair = 0; row < CHUNK_ROWS; row++) {
    let word = 0;
    for (let x = 0; x < CHUNK_SIZE; x += 8, pair += 4) {
      const gathered =
        ((entryPairs[pair] >> plane) & mask) |
        (((entryPairs[pair + 1] >> plane) & mask) << 2) |
        (((entryPairs[pair + 2] >> plane) & mask) << 4) |
        (((entryPairs[pair + 3] >> plane) & mask) << 6);
      word |= ((gathered | (gathered >> 15)) & 255) << x;
    }
    data[plane * CHUNK_ROWS + row] = word;
  }
}

/** For four bits of a plane: two words of `entryPairs`, with each cell's bit at the bottom of its entry. */
const SPREAD = Int32Array.from({ length: 32 }, (_, index) => {
  const twoBits = (index >> 1) >> ((index & 1) * 2);
  return (twoBits & 1) | ((twoBits & 2) << 15);
});

/** A chunk's cells. Unused entries of the palette are air. The next call overwrites `indices`, so use them at once. */
export function cellsOfChunk({ bits, data, uniform }: Chunk): { palette: Voxel[]; indices: Uint16Array } {
  entries.fill(0);
  for (let plane = 0; plane < bits; plane++) {
    for (let row = 0; row < CHUNK_ROWS; row++) {
      for (let word = data[plane * CHUNK_ROWS + row], pair = row * 16; word !== 0; word >>>= 4, pair += 2) {
        entryPairs[pair] |= SPREAD[(word & 15) * 2] << plane;
        entryPairs[pair + 1] |= SPREAD[(word & 15) * 2 + 1] << plane;
      }
    }
  }
  return {
    palette: bits === 0 ? [uniform] : (Array.from(data.subarray(bits * CHUNK_ROWS)) as Voxel[]),
    indices: entries,
  };
}

/** A copy of a chunk with other voxels for all but air. Unlike with `withValues`, two may become the same, or air. */
export function remapChunk(chunk: Chunk, replace: (voxel: Voxel) => Voxel): Chunk {
  const voxels = chunk.voxels();
  const staysDistinct = new Set([AIR, ...voxels.map(replace)]).size > voxels.length;
  if (staysDistinct) return chunk.withValues(replace);
  const { palette, indices } = cellsOfChunk(chunk);
  return chunkOfCells({ palette: palette.map((voxel) => voxel && replace(voxel)), indices });
}

function isIntegerArray(value: unknown): boolean {
  return ArrayBuffer.isView(value) && /^(Ui|I)nt\d+(Clamped)?Array$/.test((value as Uint8Array)[Symbol.toStringTag]);
}

function refuseIndex(index: number, paletteLength: number): never {
  throw new VoxelightError(
    'invalid-argument',
    `The cells have index ${index}, but their palette has ${paletteLength} voxels.`,
  );
}
