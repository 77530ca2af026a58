import type { ChunkFetcher, FetchedChunk } from '../../minecraft/columns/jobs.js';
import { type ChunkHashes, type ChunkStamps, keyOfChunk } from './chunk-stamps.js';
import { finishHash, startHash } from './hashes.js';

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

  /** The hashes of all stamped chunks. Only those are read that may differ from `known`. */
  async hashesOf(stamps: ChunkStamps, known: ChunkHashes): Promise<ChunkHashes> {
    // A Bedrock database is sorted by x, and a region file in no order.
    const positions = stamps.suspects(known).sort((a, b) => a[0] - b[0]);
    const fresh = new Map<string, string>();
    for (let first = 0; first < positions.length; first += CHUNKS_PER_FETCH) {
      const batch = positions.slice(first, first + CHUNKS_PER_FETCH);
      for (const [at, stored] of (await this.fetchFromFiles(batch, false, true)).entries())
        fresh.set(keyOfChunk(batch[at]), this.add(keyOfChunk(batch[at]), stored));
    }
    return Object.fromEntries(
      stamps.chunks.map(({ position, stamp }) => {
        const key = keyOfChunk(position);
        return [key, [stamp, fresh.get(key) ?? known[key][1]]];
      }),
    );
  }

  readonly fetch: ChunkFetcher = async (positions, isRetry) => {
    const keys = positions.map(keyOfChunk);
    if (!isRetry && keys.every((key) => this.kept.has(key))) return keys.map((key) => this.kept.get(key));
    const fetched = await this.fetchFromFiles(positions, isRetry, true);
    for (const [at, key] of keys.entries()) if (isRetry && this.kept.has(key)) this.kept.set(key, fetched[at]);
    return fetched;
  };

  /** Returns the chunk's hash. */
  private add(key: string, stored: FetchedChunk): string {
    const hash = startHash();
    if (stored && 'bytes' in stored) {
      hash.update(`${stored.compression} `).update(stored.bytes);
      const { entities = '' } = stored;
      const more = typeof entities === 'string' ? entities : entities.bytes;
      hash.update(more);
      this.byteCount += stored.bytes.length + more.length;
    } else if (stored) {
      hash.update(stored.problem);
    }
    if (this.byteCount <= KEPT_BYTES) this.kept.set(key, stored);
    return finishHash(hash);
  }
}
