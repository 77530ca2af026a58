// Moves boxes of cells into a grid and out of chunks, a chunk at a time.

import { VoxelightError } from '../../base/errors.js';
import { type Cells, cellsOfChunk, chunkOfCells, type ChunkWindow, indicesFor } from '../../voxels/cells.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  type Box,
  checkBox,
  CHUNK_CELLS,
  CHUNK_MASK,
  CHUNK_SIZE,
  chunkBounds,
  chunksOf,
  forEachIn,
  intersect,
  rowIndex,
  sizeOf,
  type Vec3,
  volumeOf,
} from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { Grid } from './grid.js';

/** This many cells take a gibibyte with 32-bit indices. */
const MAX_BULK_CELLS = 2 ** 28;
/** Fewer cells than this in a chunk are written row by row, as packing the whole chunk again would take longer. */
const FEW_CELLS = 2048;

export function checkBulkBox(box: Box): Bounds {
  const bounds = checkBox(box);
  if (volumeOf(bounds) <= MAX_BULK_CELLS) return bounds;
  throw new VoxelightError('limit-exceeded', `At most ${MAX_BULK_CELLS} cells are moved at once. Use smaller boxes.`);
}

/** Replaces a box, air included. The cells must have been checked. */
export function writeCells(grid: Grid, box: Bounds, cells: Cells): void {
  if (volumeOf(box) === 0) return;
  forEachIn(chunksOf(box), (x, y, z) => {
    const whole = chunkBounds(x, y, z);
    const part = intersect(box, whole);
    const before = grid.chunks.get(x, y, z);
    // Undoing a replaced chunk would also undo later edits to its cells outside the box.
    if (volumeOf(part) < (grid.journal ? CHUNK_CELLS : FEW_CELLS)) return writeRows(grid, box, part, cells);
    const after =
      volumeOf(part) === CHUNK_CELLS
        ? chunkOfCells(cells, windowOf(box, whole.min))
        : merged(before, whole, box, cells);
    if (!after.isSameAs(before ?? new Chunk())) grid.replace(x, y, z, after, part);
  });
}

/** `chunks` must hold each chunk only once. Entry 0 of the palette is air. */
export function readCells(box: Bounds, chunks: [place: Vec3, chunk: Chunk][]): Cells {
  const entryOfVoxel = new Map<Voxel, number>([[AIR, 0]]);
  const voxels = new Set(chunks.flatMap(([, chunk]) => chunk.voxels()));
  const indices = indicesFor(voxels.size + 1, volumeOf(box));
  for (const [place, chunk] of chunks) {
    const whole = chunkBounds(...place);
    const source = cellsOfChunk(chunk);
    // A voxel joins the palette only when a cell within the box turns out to have it.
    const known = new Int32Array(source.palette.length).fill(-1);
    const learn = (entry: number): number => {
      if (!entryOfVoxel.has(source.palette[entry])) entryOfVoxel.set(source.palette[entry], entryOfVoxel.size);
      return (known[entry] = entryOfVoxel.get(source.palette[entry])!);
    };
    forEachRow(box, intersect(box, whole), (inBox, inChunk, length) => {
      for (let x = 0; x < length; x++) {
        const entry = source.indices[inChunk + x];
        indices[inBox + x] = known[entry] >= 0 ? known[entry] : learn(entry);
      }
    });
  }
  return { palette: [...entryOfVoxel.keys()], indices };
}

function windowOf(box: Bounds, [x, y, z]: Vec3): ChunkWindow {
  const [width, , depth] = sizeOf(box);
  return {
    first: ((y - box.min[1]) * depth + (z - box.min[2])) * width + (x - box.min[0]),
    strideZ: width,
    strideY: width * depth,
  };
}

/** Visits the rows of a part of one chunk, with where each starts among the box's cells and among the chunk's. */
function forEachRow(
  box: Bounds,
  part: Bounds,
  visit: (inBox: number, inChunk: number, length: number, y: number, z: number) => void,
): void {
  const { min, max } = part;
  const { first, strideY, strideZ } = windowOf(box, min);
  for (let y = min[1]; y < max[1]; y++) {
    for (let z = min[2]; z < max[2]; z++) {
      const inBox = first + (y - min[1]) * strideY + (z - min[2]) * strideZ;
      visit(inBox, rowIndex(y, z) * CHUNK_SIZE + (min[0] & CHUNK_MASK), max[0] - min[0], y, z);
    }
  }
}

function writeRows(grid: Grid, box: Bounds, part: Bounds, { palette, indices }: Cells): void {
  forEachRow(box, part, (inBox, _, length, y, z) => {
    for (let start = 0, end = 1; start < length; start = end++) {
      while (end < length && indices[inBox + end] === indices[inBox + start]) end++;
      grid.fillRow(part.min[0] + start, part.min[0] + end, y, z, palette[indices[inBox + start]]);
    }
  });
}

/** A chunk with the part of it that is in the box taken from `cells`. */
function merged(before: Chunk | undefined, whole: Bounds, box: Bounds, { palette, indices }: Cells): Chunk {
  const old = cellsOfChunk(before ?? new Chunk());
  const combined = new Uint32Array(old.indices);
  forEachRow(box, intersect(box, whole), (inBox, inChunk, length) => {
    for (let x = 0; x < length; x++) combined[inChunk + x] = old.palette.length + indices[inBox + x];
  });
  return chunkOfCells({ palette: old.palette.concat(palette), indices: combined });
}
