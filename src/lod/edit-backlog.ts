import { ChunkMap } from '../voxels/chunk-map.js';
import { type Bounds, unite, type Vec3, volumeOf } from '../voxels/space.js';
import { ChangeLog } from '../world/grid/change-log.js';
import type { Grid } from '../world/grid/grid.js';
import { distanceTo } from './node.js';

/** An edit of up to this many chunks always shows in the next frame. */
const CHUNKS_AT_ONCE = 64;
/** Within a large write, a chunk with at most this many changed cells counts as a small edit, and is shown first. */
const SMALL_EDIT_CELLS = 512;
const MIN_CHUNKS_PER_FRAME = 8;

/** Which edits must show at once. 'direct' is all but large calls of `write` and `applyPatch`. */
export type DueEdits = 'small' | 'direct' | 'all';

/**
 * The edited chunks that a renderer has yet to show. Small edits show at once, and large ones are spread over frames.
 */
export class EditBacklog {
  private readonly log = new ChangeLog();
  private readonly directLog = new ChangeLog();
  private readonly waiting = new ChunkMap<Bounds>();
  /** The waiting chunks that were edited by anything but a bulk write. */
  private readonly direct = new ChunkMap<true>();

  constructor(private readonly edits: Grid) {
    edits.logs.add(this.log);
    edits.directLogs.add(this.directLog);
  }

  destroy(): void {
    this.edits.logs.delete(this.log);
    this.edits.directLogs.delete(this.directLog);
  }

  get isEmpty(): boolean {
    return this.log.isEmpty && this.waiting.size === 0;
  }

  /** The number of chunks that are waiting. */
  get size(): number {
    return this.waiting.size;
  }

  /**
   * The changed cells of each chunk to show now: those that are `due`, and of the rest the `chunkBudget` chunks nearest
   * to the eye.
   */
  take(eye: Readonly<Vec3>, due: DueEdits, chunkBudget: number): ChunkMap<Bounds> {
    const { waiting, direct } = this;
    const fresh = this.log.take();
    const taken = new ChunkMap<Bounds>();
    for (const [x, y, z, cells] of fresh) {
      const isSmall =
        fresh.size <= CHUNKS_AT_ONCE || (volumeOf(cells) <= SMALL_EDIT_CELLS && taken.size < CHUNKS_AT_ONCE);
      const changed = unite(waiting.get(x, y, z), cells);
      waiting.delete(x, y, z);
      (isSmall ? taken : waiting).set(x, y, z, changed);
    }

    const show = (x: number, y: number, z: number): void => {
      const cells = waiting.get(x, y, z);
      if (cells) taken.set(x, y, z, cells);
      waiting.delete(x, y, z);
    };
    for (const [x, y, z] of this.directLog.take()) direct.set(x, y, z, true);
    if (due !== 'small') for (const [x, y, z] of due === 'all' ? waiting : direct) show(x, y, z);

    const byDistance = Array.from(waiting, ([x, y, z]) => ({
      x,
      y,
      z,
      distance: distanceTo({ lod: 0, x, y, z }, eye),
    }));
    byDistance.sort((a, b) => a.distance - b.distance);
    for (const { x, y, z } of byDistance.slice(0, Math.max(chunkBudget, MIN_CHUNKS_PER_FRAME))) show(x, y, z);
    for (const [x, y, z] of taken) direct.delete(x, y, z);
    return taken;
  }
}
