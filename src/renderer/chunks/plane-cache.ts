import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { roundUp } from '../../gpu/struct.js';
import type { Chunk } from '../../voxels/chunk.js';

/** A cache of more words than this is emptied at the next update. */
const MAX_WORDS = 2 ** 21;
/** The cache starts on a multiple of this, which leaves the heap in front of it some room to grow. */
const ALIGNMENT_WORDS = 2 ** 17;

/**
 * The bit planes of the chunks that were meshed or lit lately. Shading never reads planes, so they are uploaded when a
 * stage needs them, and dropped all at once. The cache lies at the end of the voxel buffer, so dropping it shrinks the
 * buffer.
 */
export class PlaneCache {
  uploadCount = 0;
  private readonly offsets = new Map<Chunk, number>();
  /** The cache's word offset in the voxel buffer. */
  private start = 0;
  private end = 0;

  constructor(private readonly voxels: StorageBuffer) {}

  /** Keeps clear of the buffer's first `wordCount` words. Call it only while no job refers to the cache. */
  stayBeyond(wordCount: number): void {
    if (wordCount > this.start || this.end - this.start > MAX_WORDS) this.restartBeyond(wordCount);
  }

  restartBeyond(wordCount: number): void {
    this.offsets.clear();
    this.start = this.end = roundUp(wordCount, ALIGNMENT_WORDS);
  }

  /** The word offset of a chunk's planes, or undefined if there is no room for them. */
  offsetOf(chunk: Chunk): number | undefined {
    if (!this.offsets.has(chunk) && this.voxels.grow((this.end + chunk.data.length) * 4)) {
      this.voxels.write(this.end * 4, chunk.data);
      this.offsets.set(chunk, this.end);
      this.end += chunk.data.length;
      this.uploadCount++;
    }
    return this.offsets.get(chunk);
  }
}
