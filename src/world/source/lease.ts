import type { VoxelightError } from '../../base/errors.js';
import type { Mixtures } from '../../columns/mixtures.js';
import type { Chunk } from '../../voxels/chunk.js';
import type { Lamp } from '../../voxels/lamps.js';
import type { ChunkPlace } from '../../voxels/space.js';

/** A reference-counted chunk of a source. It is loaded when its turn comes, and freed when nobody holds it. */
export class Lease implements ChunkPlace {
  readonly lod: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  users = 0;
  /** The lease with the lowest value is loaded first. */
  priority = Infinity;
  /** Set once the chunk has arrived. The chunk is never written to, but `invalidate` replaces it. */
  chunk: Chunk | undefined;
  /** This field and the next three are as in `ChunkResult`. */
  lamps: Lamp[] | undefined;
  waterOffset = 0;
  mixtures: Mixtures | undefined;
  heightmap: Int32Array<ArrayBuffer> | undefined;
  props: { remove(): void }[] = [];
  /** Whether a chunk is still to come: the first one, or one in place of an invalidated one. */
  isDue = true;
  /** The attempts in a row that have failed, and the reason for the last. */
  failures = 0;
  error: VoxelightError | undefined;

  constructor({ lod, x, y, z }: ChunkPlace) {
    this.lod = lod;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /**
   * Whether the chunk is due and worth waiting for. After a few failures it is still retried, but nobody waits for it.
   */
  get isAwaited(): boolean {
    return this.isDue && this.failures < AWAITED_ATTEMPTS;
  }
}

/** With the pauses between them, this many attempts take about a second and a half. */
const AWAITED_ATTEMPTS = 4;
