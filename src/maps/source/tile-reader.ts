import { Recent, remember } from '../../base/recent.js';
import { type Address, keyOf, packOf, packPath, parentOf, quadrantOf, slotOf } from '../format/address.js';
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
  private readonly packs = new Recent<string, Promise<Pack | undefined>>(CACHED_HEADERS);
  private readonly groups = new Recent<string, Promise<(Uint8Array | undefined)[]>>(CACHED_TILE_BYTES);
  /** The whole files that a host without Range support has sent. */
  private readonly wholeFiles = new Recent<string, Uint8Array>(CACHED_FILE_BYTES);

  constructor(
    private readonly host: Host,
    private readonly manifest: Manifest,
  ) {}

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

  private packAt(address: Address): Promise<Pack | undefined> {
    return remember(this.packs, keyOf(address), 1, async () => {
      const { topLevel, roots } = this.manifest;
      const hash =
        address.level === topLevel
          ? roots.find(({ x, z }) => x === address.x && z === address.z)?.hash
          : (await this.packAt(parentOf(address)))?.children[quadrantOf(address)];
      if (!hash) return undefined;
      const path = packPath(address, hash);
      return { path, ...(await this.readRange(path, 0, HEADER_BYTES, (bytes) => readHeader(bytes, address))) };
    });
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
