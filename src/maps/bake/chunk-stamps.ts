// Finds the game chunks that may have changed since the last bake, from their regions' headers alone.

import { type ChunkPosition, slotOf } from '../../minecraft/anvil/region.js';
import type { Region, Regions } from '../../minecraft/save/regions.js';
import type { TileRange } from './ground.js';
import { hashOf } from './hashes.js';

/** By a chunk's key: a checksum of its stamp, and a hash of its bytes. */
export type ChunkHashes = Record<string, [stamp: number, content: string]>;

interface StampedChunk {
  position: ChunkPosition;
  region: Region;
  stamp: number;
  /** Whether the chunk may change and keep its stamp: a tool has given it no time, or it was saved as the last bake began. */
  isDoubtful: boolean;
}

export interface StampSource {
  regions: Regions;
  /** When the last bake began, in milliseconds since 1970. With 0, every chunk is read. */
  since: number;
  /** Whether a region's file has been written since then. */
  isTouched: (region: Region) => Promise<boolean>;
}

/** An odd number with mixed bits, so that a new place and a new time do not cancel out. */
const STAMP_MIXER = 0x9e3779b1;

export function keyOfChunk([x, z]: ChunkPosition): string {
  return `${x} ${z}`;
}

/** The stamps of the chunks that a range of tiles depends on. */
export class ChunkStamps {
  readonly hash: string;

  static async read(
    { regions, since, isTouched }: StampSource,
    { left, back, right, front }: TileRange,
  ): Promise<ChunkStamps> {
    const [chunks, touched] = [[] as StampedChunk[], new Set<Region>()];
    const headers = new Map<Region, Awaited<ReturnType<Regions['stampsOf']>>>();
    // Blocks from before 1.13 take their shapes from the chunks beside them.
    for (let z = back * 2 - 1; z <= front * 2; z++) {
      for (let x = left * 2 - 1; x <= right * 2; x++) {
        const position: ChunkPosition = [x, z];
        const region = regions.regionOf(position);
        if (!region) continue;
        if (!headers.has(region)) {
          headers.set(region, await regions.stampsOf(region));
          if (await isTouched(region)) touched.add(region);
        }
        const stampAt = headers.get(region);
        const found = stampAt ? stampAt(slotOf(position)) : { location: 0, savedAt: 0 };
        if (!found) continue;
        const isDoubtful = found.savedAt === 0 || (found.savedAt + 1) * 1000 >= since;
        chunks.push({
          position,
          region,
          stamp: (Math.imul(found.location, STAMP_MIXER) + found.savedAt) >>> 0,
          isDoubtful,
        });
      }
    }
    return new ChunkStamps(chunks, touched);
  }

  private constructor(
    readonly chunks: StampedChunk[],
    private readonly touched: Set<Region>,
  ) {
    this.hash = hashOf(
      new Uint8Array(Int32Array.from(chunks.flatMap(({ position, stamp }) => [...position, stamp])).buffer),
    );
  }

  /** Whether equal stamps prove that no chunk has changed. */
  get isCertain(): boolean {
    return this.touched.size === 0 && !this.chunks.some(({ isDoubtful }) => isDoubtful);
  }

  /** The chunks whose bytes may differ from those in `known`. */
  suspects(known: ChunkHashes): ChunkPosition[] {
    const isNew = ({ position, stamp }: StampedChunk): boolean => known[keyOfChunk(position)]?.[0] !== stamp;
    // A file that was written with no new stamp has been through an editor, or has been copied.
    const explained = new Set(this.chunks.filter(isNew).map(({ region }) => region));
    const isUnexplained = ({ region }: StampedChunk): boolean => this.touched.has(region) && !explained.has(region);
    return this.chunks
      .filter((chunk) => isNew(chunk) || chunk.isDoubtful || isUnexplained(chunk))
      .map(({ position }) => position);
  }
}
