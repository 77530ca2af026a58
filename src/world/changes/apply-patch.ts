// Writes a decoded patch into a world.

import { bitRange } from '../../base/bits.js';
import { show, VoxelightError } from '../../base/errors.js';
import type { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import { CHUNK_CELLS, chunkBounds } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { type Blocks, MAX_BLOCKS } from '../block-types/blocks.js';
import type { Grid } from '../grid/grid.js';
import { UNEDITED } from '../grid/recorder.js';
import { forEachRow, forEachRun, type Patch } from './patch.js';

const NO_EDITS = new Chunk();

/** Checks a patch against a world's block types, and returns the voxel for each entry of its palette. */
export function voxelsOfPatch({ palette }: Patch, blocks: Blocks, standIns: boolean): Voxel[] {
  const blockNames = palette.filter((entry) => typeof entry !== 'number');
  const names = new Set(
    blockNames.flatMap((entry) => (typeof entry === 'string' ? entry : [entry.name, entry.liquid ?? entry.name])),
  );
  const unknown = [...names].filter((name) => !blocks.isDefined(name));
  if (!standIns && unknown.length > 0) {
    throw new VoxelightError(
      'unknown-voxel',
      `The patch holds block ${show(unknown[0])}, which this world does not define.`,
    );
  }
  const variantCount = blockNames.filter((entry) => typeof entry !== 'string').length;
  if (blocks.count + unknown.length + variantCount > MAX_BLOCKS) {
    throw new VoxelightError('limit-exceeded', `The patch could take the world past ${MAX_BLOCKS} block types.`);
  }
  return palette.map((entry) => (typeof entry === 'number' ? entry : blocks.findOrStandIn(entry)));
}

/**
 * `edits` has the value to write for each entry of the patch's palette. A grid with no source under it comes with
 * `unpatched`, which keeps its chunks as they were before any patch, and so stands in for the sender's source.
 */
export function writePatch(grid: Grid, { chunks }: Patch, edits: Voxel[], unpatched?: ChunkMap<Chunk>): void {
  for (const { place, runs } of chunks) {
    const unedited = unpatched
      ? (unpatched.get(...place) ?? unpatched.set(...place, grid.chunks.get(...place)?.clone() ?? NO_EDITS))
      : NO_EDITS;
    forEachRun(runs, (start, length, entry) => {
      const voxel = edits[entry] === UNEDITED && unedited.isEmpty ? AIR : edits[entry];
      if (length === CHUNK_CELLS && voxel !== UNEDITED) return grid.fill(chunkBounds(...place), voxel);
      forEachRow(start, length, (row, fromX, endX) => {
        if (voxel !== UNEDITED) grid.writeInChunk(place, row, bitRange(fromX, endX), voxel);
        else
          unedited.forEachValueOrAir(row, bitRange(fromX, endX), (old, cells) =>
            grid.writeInChunk(place, row, cells, old),
          );
      });
    });
  }
}
