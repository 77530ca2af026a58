import { FULL_ROW } from '../base/bits.js';
import { show, VoxelightError } from '../base/errors.js';
import { type Cells, checkCells, chunkOfCells } from '../voxels/cells.js';
import { Chunk } from '../voxels/chunk.js';
import { CHUNK_CELLS, CHUNK_SIZE, chunkBounds, rowIndex } from '../voxels/space.js';
import { AIR, CARVED } from '../voxels/voxel.js';
import type { Blocks } from '../world/block-types/blocks.js';
import { readCells } from '../world/grid/bulk.js';
import { checkWorld, type World } from '../world/world.js';

const HALF = CHUNK_SIZE / 2;

/**
 * Makes a chunk of the next level from the eight that it covers, as renderers do for edits. `children` go x fastest,
 * then z, then y, and null is air, as it is in the result. `world` knows which blocks are too small to show from afar.
 */
export function downsample(world: World, children: readonly (Cells | null)[]): Cells | null {
  checkWorld(world);
  if (!Array.isArray(children) || children.length !== 8) {
    throw new VoxelightError('invalid-argument', `downsample takes a list of eight chunks, not ${show(children)}.`);
  }
  const parent = new Chunk();
  children.forEach((cells: Cells | null, octant) => {
    if (cells === null) return;
    checkCells(cells, CHUNK_CELLS, world.blocks.count);
    halve(chunkOfCells(cells), parent, octant, world.blocks);
  });
  return parent.isEmpty ? null : readCells(chunkBounds(0, 0, 0), [[[0, 0, 0], parent]]);
}

/**
 * Writes a chunk, at half its size, into an eighth of another. A cell takes the highest of its eight voxels, so thin
 * things stay and tops keep their colour. It counts as dug out if a whole layer of it was. This is the rule of
 * `coarsenModel` in `columns/coarsen.ts`, worked on bit planes, a row at a time.
 */
export function halve(source: Chunk, target: Chunk, octant: number, blocks: Blocks): void {
  const shift = (octant & 1) * HALF;
  for (let y = 0; y < HALF; y++) {
    for (let z = 0; z < HALF; z++) {
      const row = rowIndex((octant >> 2) * HALF + y, ((octant >> 1) & 1) * HALF + z);
      let written = 0;
      const carved = [0, 0, 0, 0];
      for (let part = 3; part >= 0; part--) {
        source.forEachValue(rowIndex(y * 2 + (part >> 1), z * 2 + (part & 1)), FULL_ROW, (voxel, cells) => {
          const coarse = blocks.coarseVoxelOf(voxel);
          if (coarse === CARVED) carved[part] = evenBits(cells & (cells >>> 1));
          if (coarse === CARVED || coarse === AIR) return;
          const fresh = evenBits(cells | (cells >>> 1)) & ~written;
          target.writeRow(row, fresh << shift, coarse);
          written |= fresh;
        });
      }
      const dug = ((carved[0] & carved[1]) | (carved[2] & carved[3])) & ~written;
      target.writeRow(row, dug << shift, CARVED);
      target.writeRow(row, (0xffff & ~(written | dug)) << shift, AIR);
    }
  }
}

/** Bits 0, 2, 4 and so on, packed into the low 16. */
function evenBits(mask: number): number {
  let bits = mask & 0x55555555;
  bits = (bits | (bits >>> 1)) & 0x33333333;
  bits = (bits | (bits >>> 2)) & 0x0f0f0f0f;
  bits = (bits | (bits >>> 4)) & 0x00ff00ff;
  return (bits | (bits >>> 8)) & 0xffff;
}
