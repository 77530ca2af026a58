import { type Bounds, CHUNK_MASK, CHUNK_SHIFT, chunkBounds, type Vec3 } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { Blocks } from '../block-types/blocks.js';
import { changedRuns, type ChunkRecord, UNEDITED } from '../grid/recorder.js';
import { encodePatch } from './patch.js';

/** 'undo' is for a redo too. */
export type ChangeOrigin = 'edit' | 'undo' | 'patch';

export type ChangedCell = [x: number, y: number, z: number, before: Voxel, after: Voxel];

/** The effect of one call or one transaction on a world. Later edits do not alter it. */
export class Change {
  /** A box around all the cells that changed. */
  min: Vec3;
  max: Vec3;
  // These fields are private, so that the event can be logged or posted as a plain box.
  readonly #origin: ChangeOrigin;
  readonly #chunks: ChunkRecord[];
  readonly #blocks: Blocks;

  /** @internal */
  constructor({ min, max }: Bounds, origin: ChangeOrigin, chunks: ChunkRecord[], blocks: Blocks) {
    this.min = min;
    this.max = max;
    this.#origin = origin;
    this.#chunks = chunks;
    this.#blocks = blocks;
  }

  get origin(): ChangeOrigin {
    return this.#origin;
  }

  /** Each cell that holds another voxel now. Where the source is not loaded, its own voxels read as air. */
  get cells(): () => IterableIterator<ChangedCell> {
    return () => changedCells(this.#chunks);
  }

  /** Just the cells that changed, as bytes for `world.applyPatch`. */
  get patch(): () => Uint8Array<ArrayBuffer> {
    return () => encodePatch(this.#chunks, this.#blocks);
  }
}

function* changedCells(chunks: ChunkRecord[]): IterableIterator<ChangedCell> {
  for (const record of chunks) {
    const [left, bottom, back] = chunkBounds(...record.place).min;
    for (const { start, length, before, after } of changedRuns(record)) {
      for (let cell = start; cell < start + length; cell++) {
        const [x, z, y] = [cell & CHUNK_MASK, (cell >> CHUNK_SHIFT) & CHUNK_MASK, cell >> (2 * CHUNK_SHIFT)];
        yield [left + x, bottom + y, back + z, before, after === UNEDITED ? AIR : after];
      }
    }
  }
}
