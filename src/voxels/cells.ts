// Voxels in bulk, as a palette and dense indices, and the conversion between that and a chunk's bit planes.

import { show, VoxelightError } from '../base/errors.js';
import { Chunk } from './chunk.js';
import { PaletteIndex } from './palette-index.js';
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

const WHOLE_CHUNK: ChunkWindow = { first: 0, strideZ: CHUNK_SIZE, strideY: CHUNK_ROWS };

/** Checks everything but the indices' values, which `checkIndices` or `chunkOfCells` check. */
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

/** The narrowest typed array that can index a palette of this length. */
export function indicesFor(paletteLength: number, cellCount: number): Uint8Array | Uint16Array | Uint32Array {
  return new (paletteLength <= 2 ** 8 ? Uint8Array : paletteLength <= 2 ** 16 ? Uint16Array : Uint32Array)(cellCount);
}

/** Packs 32³ cells. Their palette may hold voxels twice, and ones that no cell uses. */
export function chunkOfCells(cells: Cells, window = WHOLE_CHUNK): Chunk {
  const { palette } = cells;
  const uses = countUses(cells, window);
  const usedCount = uses.reduce((count, use) => count + Math.sign(use), 0);
  const voxels = new Uint32Array(2 ** Math.ceil(Math.log2(usedCount + 1)));
  const voxelIndex = new PaletteIndex(voxels);
  const entryOfIndex = new Uint16Array(palette.length);
  const counts = [0];
  for (let index = 0; index < uses.length; index++) {
    if (uses[index] === 0) continue;
    // New voxels get the entries 1, 2, 3 and so on.
    const entry = (entryOfIndex[index] = palette[index] === AIR ? 0 : voxelIndex.findOrAdd(palette[index]));
    if (entry === counts.length) counts.push(0);
    if ((counts[entry] += uses[index]) === CHUNK_CELLS) return new Chunk(palette[index]);
  }

  const bits = Math.ceil(Math.log2(counts.length));
  const packed = { bits, data: new Uint32Array(bits * CHUNK_ROWS + 2 ** bits), counts: new Uint16Array(2 ** bits) };
  for (let plane = 0; plane < bits; plane += 8) {
    const planes = packed.data.subarray(plane * CHUNK_ROWS, bits * CHUNK_ROWS);
    packPlanes(planes, cells.indices, window, new Uint8Array(entryOfIndex.map((entry) => entry >> plane)));
  }
  packed.data.set(voxels.subarray(0, counts.length), bits * CHUNK_ROWS);
  packed.counts.set(counts);
  return Chunk.unpack(packed);
}

function startOfRow({ first, strideZ, strideY }: ChunkWindow, row: number): number {
  return first + (row >> CHUNK_SHIFT) * strideY + (row & CHUNK_MASK) * strideZ;
}

/** For each row, 1 if all its cells have one index, as most rows of most worlds do. `countUses` fills it. */
const isUniformRow = new Uint8Array(CHUNK_ROWS);

/** How many cells have each index. */
function countUses(cells: Cells, window: ChunkWindow): Int32Array {
  const { indices } = cells;
  const uses = new Int32Array(cells.palette.length);
  for (let row = 0; row < CHUNK_ROWS; row++) {
    const start = startOfRow(window, row);
    const [first, end] = [indices[start], start + CHUNK_SIZE];
    let at = start + 1;
    while (at < end && indices[at] === first) at++;
    uses[first] += at - start;
    isUniformRow[row] = Number(at === end);
    for (; at < end; at++) uses[indices[at]]++;
  }
  // An index outside the palette was not counted.
  if (uses.reduce((sum, count) => sum + count, 0) < CHUNK_CELLS) checkIndices(cells);
  return uses;
}

/**
 * Writes up to eight planes, from a byte for each cell. Word n starts with the bytes of a row's cells n, n + 8, n + 16
 * and n + 24. That makes four 8 × 8 matrices of bits side by side, and transposing them leaves plane n in word n. The
 * transpose swaps blocks of 4 × 4, then of 2 × 2, and then single bits (Hacker's Delight, section 7-3).
 */
function packPlanes(planes: Uint32Array, indices: Indices, window: ChunkWindow, byteOf: Uint8Array): void {
  const words = new Int32Array(8);
  const planeCount = Math.min(8, planes.length / CHUNK_ROWS);
  for (let row = 0; row < CHUNK_ROWS; row++) {
    if (isUniformRow[row]) {
      const byte = byteOf[indices[startOfRow(window, row)]];
      for (let plane = 0; plane < planeCount; plane++) planes[plane * CHUNK_ROWS + row] = -((byte >> plane) & 1);
      continue;
    }
    for (let word = 0, at = startOfRow(window, row); word < 8; word++, at++) {
      words[word] =
        byteOf[indices[at]] |
        (byteOf[indices[at + 8]] << 8) |
        (byteOf[indices[at + 16]] << 16) |
        (byteOf[indices[at + 24]] << 24);
    }
    for (let size = 4, mask = 0x0f0f0f0f; size > 0; size >>= 1, mask ^= mask << size) {
      for (let word = 0; word < 8; word = (word + size + 1) & ~size) {
        const swapped = ((words[word] >>> size) ^ words[word + size]) & mask;
        words[word] ^= swapped << size;
        words[word + size] ^= swapped;
      }
    }
    for (let plane = 0; plane < planeCount; plane++) planes[plane * CHUNK_ROWS + row] = words[plane];
  }
}

/** Each cell's entry in a chunk's own palette, and the same two to a word. They are reused by every call. */
const entries = new Uint16Array(CHUNK_CELLS);
const entryPairs = new Int32Array(entries.buffer);

/**
 * A lookup table from four bits of a plane to two words of `entryPairs`, with each cell's bit at the bottom of its
 * entry.
 */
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

/**
 * A copy of a chunk with every voxel but air replaced. Unlike in `withValues`, two voxels may become the same, or air.
 */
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
