import { Recent, remember } from '../../base/recent.js';
import { type Address, packOf, packPath, parentOf, quadrantOf, slotOf } from '../format/address.js';
import type { Manifest } from '../format/manifest.js';
import { HEADER_BYTES, type PackHeader, readHeader, tileIn } from '../format/pack.js';
import type { Host } from './host.js';

interface Pack extends PackHeader {
  path: string;
}

const CACHED_HEADERS = 512;
const CACHED_TILE_BYTES = 32 * 2 ** 20;
const CACHED_FILE_BYTES = 128 * 2 ** 20;
/** A node of the LOD octree splits into tiles of four slots in a row, so those are fetched by one request. */
const GROUP_SLOTS = 4;

/**
 * The bytes of the tiles of one version of a map. Every pack is found through its parent, and so is of that version.
 */
export class TileReader {
  /** These caches go by paths, so the next version takes them over. */
  private readonly packs: Recent<string, Promise<Pack>>;
  private readonly groups: Recent<string, Promise<(Uint8Array | undefined)[]>>;
  /** The whole files that a host without Range support has sent. */
  private readonly wholeFiles: Recent<string, Uint8Array>;

  constructor(
    private readonly host: Host,
    readonly manifest: Manifest,
    before?: TileReader,
  ) {
    this.packs = before?.packs ?? new Recent(CACHED_HEADERS);
    this.groups = before?.groups ?? new Recent(CACHED_TILE_BYTES);
    this.wholeFiles = before?.wholeFiles ?? new Recent(CACHED_FILE_BYTES);
  }

  /** Whether a tile has the same bytes in another version. Above the top level there are no bytes to tell by. */
  async isSameIn(other: TileReader, tile: Address): Promise<boolean> {
    if (tile.level > Math.min(this.manifest.topLevel, other.manifest.topLevel)) return false;
    const [own, others] = await Promise.all(
      [this, other].map(async (reader) => (await reader.packAt(packOf(tile)))?.tiles[slotOf(tile)]),
    );
    const sizeOf = (extent: typeof own): number => (extent ? extent.end - extent.start : 0);
    return sizeOf(own) === sizeOf(others) && (own?.checksum ?? 0) === (others?.checksum ?? 0);
  }

  /** Undefined stands for air. */
  async bytesOf(tile: Address): Promise<Uint8Array | undefined> {
    const pack = await this.packAt(packOf(tile));
    const slot = slotOf(tile);
    if (!pack || pack.tiles[slot].start === pack.tiles[slot].end) return undefined;
    const first = slot - (slot % GROUP_SLOTS);
    const extents = pack.tiles.slice(first, first + GROUP_SLOTS);
    const [start, end] = [extents[0].start, extents.at(-1)!.end];
    const group = await remember(this.groups, `${pack.path} ${first}`, end - start, () =>
      this.readRange(pack.path, start, end, (bytes) => extents.map((extent) => tileIn(bytes, extent, start))),
    );
    return group[slot - first];
  }

  private async packAt(address: Address): Promise<Pack | undefined> {
    const { topLevel, roots } = this.manifest;
    const hash =
      address.level === topLevel
        ? roots.find(({ x, z }) => x === address.x && z === address.z)?.hash
        : (await this.packAt(parentOf(address)))?.children[quadrantOf(address)];
    if (!hash) return undefined;
    const path = packPath(address, hash);
    return remember(this.packs, path, 1, async () => ({
      path,
      ...(await this.readRange(path, 0, HEADER_BYTES, (bytes) => readHeader(bytes, address))),
    }));
  }

  private async readRange<Result>(path: string, start: number, end: number, check: (bytes: Uint8Array) => Result) {
    const kept = this.wholeFiles.get(path);
    try {
      // A copy, so that a cached tile does not hold on to its whole file.
      if (kept) return check(kept.slice(start, end));
    } catch {
      this.wholeFiles.delete(path);
    }
    return this.host.read(
      path,
      ({ bytes, isWhole }) => {
        const result = check(isWhole ? bytes.slice(start, end) : bytes);
        if (isWhole) this.wholeFiles.set(path, bytes, bytes.length);
        return result;
      },
      { range: [start, end] },
    );
  }
}
