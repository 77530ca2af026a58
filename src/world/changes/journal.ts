import type { Chunk } from '../chunk.js';
import type { Voxel } from '../voxel.js';

/** What some cells of a row held, or what a whole chunk was, before a write. */
export type Entry =
  | { chunkX: number; y: number; z: number; cells: number; voxel: Voxel }
  | { chunkX: number; chunkY: number; chunkZ: number; chunk: Chunk | undefined };

/** About what an entry takes on a JavaScript heap. */
const ENTRY_BYTES = 64;

/** What writes have replaced, in their order. Writing it back in reverse takes them back. */
export class Journal {
  readonly entries: Entry[] = [];
  byteSize = 0;

  add(entry: Entry): void {
    this.entries.push(entry);
    this.byteSize += ENTRY_BYTES + ('chunk' in entry ? (entry.chunk?.data.byteLength ?? 0) : 0);
  }
}
