import { WorkerClient } from '../../base/worker-calls.js';
import type { VoxelTraits } from '../../columns/coarsen.js';
import { type Bounds, type ChunkPlace, unite } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { ChunkCache } from '../../world/source/chunk-cache.js';
import { type ChunkRequest, type ChunkResult, type ChunkSource, propsByChunk } from '../../world/source/source.js';
import { type Address, keyOf, MAX_LEVEL } from '../format/address.js';
import type { Manifest } from '../format/manifest.js';
import type { MapBlocks } from './map-blocks.js';
import { type TileContext, TileDecoder, type TileJob, type TileResult, type TileWork } from './tile-decoder.js';
import type { TileReader } from './tile-reader.js';

const SLICE_MILLISECONDS = 6;

/**
 * A map, as a world's source of chunks. A worker decodes the tiles. In Node, and on a page whose policy
 * forbids workers from a blob, this thread does.
 */
export class TileSource implements ChunkSource {
  /** Four tiles share a request, and a browser opens six connections to a host. */
  readonly capacity = 24;
  readonly lodCount = MAX_LEVEL + 1;
  readonly loadsColumns = true;
  readonly coarseFirst = true;
  /** Around all versions so far, so that the chunks of land which has gone are still asked for. */
  bounds: Bounds;
  surroundings: Manifest['surroundings'];
  private version = 0;
  private readonly context: TileContext;
  private readonly ownDecoder = new TileDecoder(SLICE_MILLISECONDS);
  private worker: Promise<WorkerClient<TileWork> | undefined> | undefined;

  /** `onFailure` is awaited before a failure is passed on. */
  constructor(
    public reader: TileReader,
    private readonly blocks: MapBlocks,
    private readonly onFailure: () => Promise<void>,
  ) {
    this.bounds = reader.manifest.bounds;
    this.surroundings = reader.manifest.surroundings;
    this.context = {
      bytesOf: (address) => this.reader.bytesOf(address),
      voxelsOf: async (palette) =>
        (await blocks.voxelsOf(palette)).map((voxel) => [voxel, traitsOf(voxel, blocks.world.blocks)]),
      addBiomes: async ({ address, ...biomes }) => blocks.addBiomes(address, biomes),
    };
  }

  async load({ lod, x, z, ys }: ChunkRequest): Promise<ChunkResult> {
    const { topLevel, hasGround, bounds } = this.reader.manifest;
    try {
      const { things, ...result } = await this.decode({
        lod,
        x,
        z,
        ys,
        map: { topLevel, hasGround, bounds },
        version: this.version,
      });
      return { ...result, props: things && propsByChunk(await this.blocks.propsOf(things), ys) };
    } catch (error) {
      await this.onFailure();
      throw error;
    }
  }

  /** Goes over to another version with the same looks. The chunks that differ stay until their successors have come. */
  async changeTo(reader: TileReader, cache: ChunkCache): Promise<void> {
    const before = this.reader;
    Object.assign(this, { reader, version: this.version + 1, surroundings: reader.manifest.surroundings });
    this.bounds = unite(this.bounds, reader.manifest.bounds);
    const tileOf = ({ lod, x, z }: ChunkPlace): Address => ({ level: lod, x, z });
    const tiles = new Map(cache.leases.map(tileOf).map((tile) => [keyOf(tile), tile]));
    const stale = new Set<string>();
    await Promise.all(
      Array.from(
        tiles,
        async ([key, tile]) => (await before.isSameIn(reader, tile).catch(() => false)) || stale.add(key),
      ),
    );
    cache.invalidateWhere((place) => stale.has(keyOf(tileOf(place))));
  }

  rest(): void {
    void this.worker?.then((worker) => worker?.terminate());
    this.worker = undefined;
  }

  private async decode(job: TileJob): Promise<TileResult> {
    const worker = await (this.worker ??= startWorker());
    try {
      if (worker) return await worker.call(job, (question) => this.answer(...question));
    } catch (error) {
      if (worker?.isAlive) throw error;
    }
    return this.ownDecoder.decode(job, this.context);
  }

  private async answer(method: keyof TileContext, argument: unknown): Promise<unknown> {
    const answer = await this.context[method](argument as never);
    // A tile's bytes may be part of a larger buffer, all of which a message would copy.
    return answer instanceof Uint8Array ? answer.slice() : answer;
  }
}

/** Resolves to undefined if no worker can be started. */
async function startWorker(): Promise<WorkerClient<TileWork> | undefined> {
  if (typeof Worker !== 'function' || !('location' in globalThis)) return undefined;
  try {
    // The worker's code is inlined as text, as bundlers disagree on how to find a worker's file inside a package.
    const inlined = await import('./worker.js?worker&inline');
    const worker = new WorkerClient<TileWork>(new inlined.default());
    await worker.whenReady();
    return worker;
  } catch {
    return undefined;
  }
}

function traitsOf(voxel: Voxel, blocks: Blocks): VoxelTraits {
  const block = blocks.get(voxel);
  const isWater = block?.liquid === true && blocks.kindOf(voxel) === Kind.translucent;
  return { isTranslucent: isWater, shadesSky: blocks.shadesSky(voxel), skyAbsorb: block?.absorb[3] ?? 0 };
}
