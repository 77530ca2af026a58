import { messageOf, VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { Recent, remember } from '../../base/recent.js';
import { type Bounds, WORLD_LIMIT } from '../../voxels/space.js';
import { contentOf, SECTION_LIMIT } from '../anvil/game-chunk.js';
import {
  type ChunkPosition,
  type Extent,
  extentOf,
  GAME_CHUNK_SIZE,
  HEADER_SECTORS,
  isExternal,
  MAX_CHUNK_BYTES,
  REGION_BLOCKS,
  REGION_SHIFT,
  REGION_SIZE,
  SECTOR_BYTES,
  slotOf,
  type Stamp,
  stampOf,
  type StoredChunk,
  storedChunkOf,
  unpackChunk,
} from '../anvil/region.js';
import type { ChunkFetcher, ChunkProblem, FetchedChunk } from '../columns/jobs.js';
import { cutShort, damaged, unfamiliar } from '../input/errors.js';
import { type Folder, type LazyFile, readWhole } from '../input/files.js';
import type { ChunkStore } from './chunk-store.js';

export interface Region {
  /** The position, in regions. */
  x: number;
  z: number;
  path: string;
}

const CACHED_HEADERS = 1024;
/** Chunks that lie no further apart than this in a file are fetched by one read. */
const MAX_READ_GAP = 64 * 1024;
const SLOT_COUNT = REGION_SIZE ** 2;

/** Undefined for a file whose name does not say where it is. */
export function regionOfPath(path: string): Region | undefined {
  const [x, z] = /(?:^|\/)r\.(-?\d+)\.(-?\d+)\.mca$/i.exec(path)?.slice(1).map(Number) ?? [];
  return Math.max(Math.abs(x), Math.abs(z)) < WORLD_LIMIT / REGION_BLOCKS ? { x, z, path } : undefined;
}

/** Finds where a region is from the first of its chunks that can be read. */
export async function locateRegion(path: string, file: LazyFile): Promise<Region> {
  const header = await file.read(0, SECTOR_BYTES);
  let failure = damaged('it holds no chunks');
  for (let slot = 0; slot < SLOT_COUNT && header.length === SECTOR_BYTES; slot++) {
    const extent = extentOf(header, slot);
    if (!extent) continue;
    try {
      const content = contentOf(unpackChunk(storedChunkOf(await file.read(extent.start, extent.end), extent)));
      const [x, z] = ['xPos', 'zPos'].map((key) => Math.floor((content.number(key) ?? NaN) / REGION_SIZE));
      const region = regionOfPath(`r.${x}.${z}.mca`);
      if (region) return { ...region, path };
      failure = unfamiliar('it holds no blocks, like the files in the folders "entities" and "poi"');
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      failure = error;
    }
  }
  throw failure;
}

/** The region files of one dimension. It holds their headers for a while, and no chunks. */
export class Regions implements ChunkStore {
  readonly bounds: Bounds;
  readonly warnings = [];
  /** The regions of the folder `entities`, which the game has had since 1.17. */
  readonly entities: Regions | undefined;
  private readonly byPlace: Map<string, Region>;
  private readonly headers = new Recent<Region, Promise<Uint8Array>>(CACHED_HEADERS);

  constructor(
    readonly all: Region[],
    private readonly files: Folder,
  ) {
    this.byPlace = new Map(all.map((region) => [`${region.x} ${region.z}`, region]));
    const beside = all.map((region) => ({
      ...region,
      path: region.path.replace(/(?<=^|\/)region(?=\/[^/]*$)/, 'entities'),
    }));
    const ofEntities = beside.filter(({ path }, at) => path !== all[at].path && files.has(path));
    this.entities = ofEntities.length > 0 ? new Regions(ofEntities, files) : undefined;
    const ends = (pick: typeof Math.min, extra: number, y: number): [number, number, number] => {
      const [x, z] = (['x', 'z'] as const).map((axis) =>
        all.reduce((end, region) => pick(end, region[axis]), all[0][axis]),
      );
      return [(x + extra) * REGION_BLOCKS, y, (z + extra) * REGION_BLOCKS];
    };
    // Data packs change a dimension's height, so this is the most that the format allows.
    const height = SECTION_LIMIT * GAME_CHUNK_SIZE;
    this.bounds = { min: ends(Math.min, 0, -height), max: ends(Math.max, 1, height) };
  }

  regionOf([x, z]: ChunkPosition): Region | undefined {
    return this.byPlace.get(`${x >> REGION_SHIFT} ${z >> REGION_SHIFT}`);
  }

  fileOf({ path }: Region): LazyFile {
    return this.files.get(path)!;
  }

  get paths(): string[] {
    return [...this.all.map(({ path }) => path), ...(this.entities?.paths ?? [])];
  }

  pathOf(position: ChunkPosition): string {
    return this.regionOf(position)!.path;
  }

  async *placesNear(x: number, z: number): AsyncIterable<ChunkPosition[]> {
    const distanceTo = (region: Region): number =>
      Math.hypot((region.x + 0.5) * REGION_BLOCKS - x, (region.z + 0.5) * REGION_BLOCKS - z);
    for (const region of this.all.toSorted((a, b) => distanceTo(a) - distanceTo(b)))
      yield await this.positionsIn(region);
  }

  async listRegions(): Promise<Region[]> {
    return this.all;
  }

  /** A region's chunks, the largest first. */
  async positionsIn(region: Region): Promise<ChunkPosition[]> {
    const header = await this.headerOf(region).catch(() => undefined);
    const found = Array.from({ length: SLOT_COUNT }, (_, slot) => {
      const position: ChunkPosition = [
        region.x * REGION_SIZE + (slot % REGION_SIZE),
        region.z * REGION_SIZE + (slot >> REGION_SHIFT),
      ];
      const extent = header && extentOf(header, slot);
      return extent ? [{ position, size: extent.end - extent.start }] : [];
    });
    return found
      .flat()
      .sort((a, b) => b.size - a.size)
      .map(({ position }) => position);
  }

  /** The stamps of a region's chunks, by slot. Undefined if its header is damaged. */
  async stampsOf(region: Region): Promise<((slot: number) => Stamp | undefined) | undefined> {
    const header = await this.headerOf(region).catch((error: unknown) =>
      error instanceof VoxelightError ? undefined : Promise.reject(error),
    );
    const view = header && new DataView(header.buffer);
    return view && ((slot) => stampOf(view, slot));
  }

  readonly fetch: ChunkFetcher = async (positions, isRetry, withEntities) => {
    const chunks = await this.fetchBlocks(positions, isRetry);
    const entities = withEntities ? await this.entities?.fetchBlocks(positions, isRetry) : undefined;
    return chunks.map((chunk, at) => {
      const own = entities?.[at];
      return own && chunk && 'bytes' in chunk ? { ...chunk, entities: 'problem' in own ? own.problem : own } : chunk;
    });
  };

  private async fetchBlocks(positions: ChunkPosition[], isRetry: boolean): Promise<FetchedChunk[]> {
    const results = new Map<ChunkPosition, StoredChunk | ChunkProblem>();
    const attempt = (hit: ChunkPosition[], read: () => Promise<unknown>): Promise<unknown> =>
      read().catch((error: unknown) => {
        if (!(error instanceof VoxelightError)) throw error;
        for (const position of hit) results.set(position, { position, code: error.code, problem: error.message });
      });

    for (const [region, own] of this.byRegion(positions)) {
      if (isRetry) this.refresh(region);
      const readSpan = async (span: Wanted[]): Promise<void> => {
        const { start } = span[0];
        const bytes = await this.fileOf(region).read(start, Math.max(...span.map(({ end }) => end)));
        for (const wanted of span) {
          const within = bytes.subarray(wanted.start - start, wanted.end - start);
          const { position } = wanted;
          await attempt([position], async () =>
            results.set(position, await this.withData(storedChunkOf(within, wanted), region, position)),
          );
        }
      };
      await attempt(own, async () => Promise.all(spansOf(await this.headerOf(region), own).map(readSpan)));
    }
    return positions.map((position) => results.get(position));
  }

  private refresh(region: Region): void {
    this.headers.delete(region);
    this.fileOf(region).refresh?.();
  }

  private byRegion(positions: ChunkPosition[]): Map<Region, ChunkPosition[]> {
    const groups = new Map<Region, ChunkPosition[]>();
    for (const position of positions) {
      const region = this.regionOf(position);
      if (region) getOrMake(groups, region, (): ChunkPosition[] => []).push(position);
    }
    return groups;
  }

  /** The game leaves files of no bytes, which hold no chunks. */
  private headerOf(region: Region): Promise<Uint8Array> {
    return remember(this.headers, region, 1, async () => {
      const bytes = await this.fileOf(region).read(0, HEADER_SECTORS * SECTOR_BYTES);
      if (bytes.length > 0 && bytes.length < SECTOR_BYTES) throw cutShort();
      return new Uint8Array(bytes);
    });
  }

  private async withData(chunk: StoredChunk, { path }: Region, [x, z]: ChunkPosition): Promise<StoredChunk> {
    if (!isExternal(chunk)) return chunk;
    const name = `c.${x}.${z}.mcc`;
    const file = this.files.get(path.replace(/[^/]*$/, name));
    if (!file) throw damaged(`its data is in ${name}, which was not given`);
    // The game replaces this file whenever it saves the chunk, and deletes it once the chunk fits into the region.
    file.refresh?.();
    const bytes = await readWhole(file, MAX_CHUNK_BYTES).catch((cause: unknown) => {
      throw cause instanceof VoxelightError ? cause : damaged(`${name} cannot be read (${messageOf(cause)})`, cause);
    });
    return { ...chunk, bytes: new Uint8Array(bytes) };
  }
}

interface Wanted extends Extent {
  position: ChunkPosition;
}

/** Groups chunks that lie close together in their file. */
function spansOf(header: Uint8Array, positions: ChunkPosition[]): Wanted[][] {
  const wanted = positions.flatMap((position) => {
    const extent = extentOf(header, slotOf(position));
    return extent ? { start: extent.start, end: extent.end, position } : [];
  });
  const spans: Wanted[][] = [];
  for (const chunk of wanted.sort((a, b) => a.start - b.start)) {
    const span = spans.at(-1);
    if (span && chunk.start <= span.at(-1)!.end + MAX_READ_GAP) span.push(chunk);
    else spans.push([chunk]);
  }
  return spans;
}
