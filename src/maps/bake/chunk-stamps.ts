// Finds the game chunks that may have changed since the last bake, from their regions' headers alone.

import { type ChunkPosition, REGION_SHIFT, slotOf, type Stamp } from '../../minecraft/anvil/region.js';
import type { ListedRegion } from '../../minecraft/save/chunk-store.js';
import type { Region, Regions } from '../../minecraft/save/regions.js';
import type { TileRange } from './ground.js';
import { hashOf } from './hashes.js';

/** By a chunk's key: a checksum of its stamp, and a hash of its bytes. */
export type ChunkHashes = Record<string, [stamp: number, content: string]>;

interface StampedChunk {
  position: ChunkPosition;
  region: ListedRegion;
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

/** Some blocks take their shapes from the chunks beside them, so a rim of those is included. */
function positionsFor({ left, back, right, front }: TileRange): ChunkPosition[] {
  const positions: ChunkPosition[] = [];
  for (let z = back * 2 - 1; z <= front * 2; z++)
    for (let x = left * 2 - 1; x <= right * 2; x++) positions.push([x, z]);
  return positions;
}

/** The stamps of the chunks that a range of tiles depends on. */
export class ChunkStamps {
  readonly hash: string;

  static async read({ regions, since, isTouched }: StampSource, range: TileRange): Promise<ChunkStamps> {
    const [chunks, touched] = [[] as StampedChunk[], new Set<ListedRegion>()];
    const headers = new Map<Region, Awaited<ReturnType<Regions['stampsOf']>>>();
    const stampAt = async (
      files: Regions | undefined,
      position: ChunkPosition,
      owner: Region,
    ): Promise<Stamp | undefined> => {
      const region = files?.regionOf(position);
      if (!region) return undefined;
      if (!headers.has(region)) {
        headers.set(region, await files!.stampsOf(region));
        if (await isTouched(region)) touched.add(owner);
      }
      const header = headers.get(region);
      return header ? header(slotOf(position)) : { location: 0, savedAt: 0 };
    };
    for (const position of positionsFor(range)) {
      const region = regions.regionOf(position);
      const own = region && (await stampAt(regions, position, region));
      if (!own) continue;
      const stamps = [own, (await stampAt(regions.entities, position, region)) ?? []].flat();
      chunks.push({
        position,
        region,
        stamp: stamps.reduce(
          (mixed, { location, savedAt }) => (Math.imul(mixed ^ location, STAMP_MIXER) + savedAt) >>> 0,
          0,
        ),
        isDoubtful: stamps.some(({ savedAt }) => savedAt === 0 || (savedAt + 1) * 1000 >= since),
      });
    }
    return new ChunkStamps(chunks, touched);
  }

  /** For Bedrock Edition, where every place in a region has the region's stamp. */
  static ofRegions(regions: ListedRegion[], since: number, range: TileRange): ChunkStamps {
    const byPlace = new Map(regions.map((region) => [keyOfChunk([region.x, region.z]), region]));
    const chunks = positionsFor(range).flatMap((position) => {
      const region = byPlace.get(keyOfChunk([position[0] >> REGION_SHIFT, position[1] >> REGION_SHIFT]));
      return region ? { position, region, stamp: region.stamp! >>> 0, isDoubtful: since === 0 } : [];
    });
    return new ChunkStamps(chunks, new Set());
  }

  private constructor(
    readonly chunks: StampedChunk[],
    private readonly touched: Set<ListedRegion>,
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
