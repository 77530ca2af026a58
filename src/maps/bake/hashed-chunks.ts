import type { Hash } from 'node:crypto';
import type { ChunkPosition } from '../../minecraft/anvil/region.js';
import type { ChunkFetcher, FetchedChunk } from '../../minecraft/columns/jobs.js';
import type { TileRange } from './ground.js';

/** Several times the size of a large region. Chunks past that are read a second time. */
const KEPT_BYTES = 128 * 2 ** 20;
/** A region's rows lie all over its file, so reading several at once takes far fewer reads. */
const CHUNKS_PER_FETCH = 320;

/**
 * The game chunks of one job. The bytes that were hashed are the bytes that are baked, even if a server writes to the
 * file in between. The exception is a chunk that needs a retry. Its first bytes were wrong, so the next bake gets
 * another hash anyway.
 */
export class HashedChunks {
  private readonly kept = new Map<string, FetchedChunk>();
  private byteCount = 0;

  constructor(private readonly fetchFromFiles: ChunkFetcher) {}

  /** The bytes themselves are hashed, as copying a save changes its files' dates, and editors leave its timestamps. */
  async addTo(fingerprint: Hash, { left, back, right, front }: TileRange): Promise<void> {
    // Blocks from before 1.13 take their shapes from the chunks beside them.
    const positions: ChunkPosition[] = [];
    for (let z = back * 2 - 1; z <= front * 2; z++)
      for (let x = left * 2 - 1; x <= right * 2; x++) positions.push([x, z]);
    for (let first = 0; first < positions.length; first += CHUNKS_PER_FETCH) {
      const batch = positions.slice(first, first + CHUNKS_PER_FETCH);
      (await this.fetchFromFiles(batch, false)).forEach((stored, at) =>
        this.add(fingerprint, keyOf(batch[at]), stored),
      );
    }
  }

  readonly fetch: ChunkFetcher = async (positions, isRetry) => {
    const keys = positions.map(keyOf);
    if (!isRetry && keys.every((key) => this.kept.has(key))) return keys.map((key) => this.kept.get(key));
    const fetched = await this.fetchFromFiles(positions, isRetry);
    for (const [at, key] of keys.entries()) if (isRetry && this.kept.has(key)) this.kept.set(key, fetched[at]);
    return fetched;
  };

  private add(fingerprint: Hash, key: string, stored: FetchedChunk): void {
    if (stored && 'bytes' in stored) {
      fingerprint.update(`${key} ${stored.compression} ${stored.bytes.length} `).update(stored.bytes);
      this.byteCount += stored.bytes.length;
    } else if (stored) {
      fingerprint.update(`${key} ${stored.problem}\n`);
    }
    if (this.byteCount <= KEPT_BYTES) this.kept.set(key, stored);
  }
}

function keyOf(position: ChunkPosition): string {
  return `${position[0]} ${position[1]}`;
}
