import { ChangeLog } from '../world/changes/change-log.js';
import { ChunkMap } from '../world/chunk-map.js';
import { type Bounds, unite, type Vec3, volumeOf } from '../world/space.js';
import { distanceTo } from './node.js';

/** An edit of up to this many chunks always shows in the next frame. */
const CHUNKS_AT_ONCE = 64;
/** Within a large write, a chunk in which no more cells than this changed is taken for a small edit, and goes first. */
const SMALL_EDIT_CELLS = 512;
const MIN_CHUNKS_PER_FRAME = 8;

/**
 * The edited chunks that a renderer has yet to show. It lets a small edit through at once, and spreads a large one out.
 */
export class EditBacklog {
  readonly log = new ChangeLog();
  private readonly waiting = new ChunkMap<Bounds>();

  get isEmpty(): boolean {
    return this.log.isEmpty && this.waiting.size === 0;
  }

  /** The chunks that were put off. */
  get size(): number {
    return this.waiting.size;
  }

  /**
   * The changed cells of each chunk to show now. Of a large write, that is the `chunkBudget` chunks nearest to the eye.
   */
  take(eye: Readonly<Vec3>, chunkBudget: number): ChunkMap<Bounds> {
    const { waiting } = this;
    const fresh = this.log.take();
    const taken = new ChunkMap<Bounds>();
    for (const [x, y, z, cells] of fresh) {
      const isSmall =
        fresh.size <= CHUNKS_AT_ONCE || (volumeOf(cells) <= SMALL_EDIT_CELLS && taken.size < CHUNKS_AT_ONCE);
      const changed = unite(waiting.get(x, y, z), cells);
      waiting.delete(x, y, z);
      (isSmall ? taken : waiting).set(x, y, z, changed);
    }

    const byDistance = Array.from(waiting, ([x, y, z, cells]) => ({
      x,
      y,
      z,
      cells,
      distance: distanceTo({ lod: 0, x, y, z }, eye),
    }));
    byDistance.sort((a, b) => a.distance - b.distance);
    for (const { x, y, z, cells } of byDistance.slice(0, Math.max(chunkBudget, MIN_CHUNKS_PER_FRAME))) {
      taken.set(x, y, z, cells);
      waiting.delete(x, y, z);
    }
    return taken;
  }
}
