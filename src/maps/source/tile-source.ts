import { WorkerClient } from '../../base/worker-calls.js';
import type { VoxelTraits } from '../../columns/coarsen.js';
import type { Bounds } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { ChunkRequest, ChunkResult, ChunkSource } from '../../world/source/source.js';
import { MAX_LEVEL } from '../format/address.js';
import type { Manifest } from '../format/manifest.js';
import type { MapBlocks } from './map-blocks.js';
import { type TileContext, TileDecoder, type TileJob, type TileWork } from './tile-decoder.js';
import type { TileReader } from './tile-reader.js';

const SLICE_MILLISECONDS = 6;

/**
 * One version of a map, as a world's source of chunks. A worker decodes the tiles. In Node, and on a page whose policy
 * forbids workers from a blob, this thread does.
 */
export class TileSource implements ChunkSource {
  /** Four tiles share a request, and a browser opens six connections to a host. */
  readonly capacity = 24;
  readonly lodCount = MAX_LEVEL + 1;
  readonly loadsColumns = true;
  readonly coarseFirst = true;
  readonly bounds: Bounds;
  readonly surroundings: Manifest['surroundings'];
  private readonly context: TileContext;
  private readonly ownDecoder = new TileDecoder(SLICE_MILLISECONDS);
  private worker: Promise<WorkerClient<TileWork> | undefined> | undefined;

  /** `onFailure` is awaited before a failure is passed on. */
  constructor(
    private readonly manifest: Manifest,
    reader: TileReader,
    blocks: MapBlocks,
    private readonly onFailure: () => Promise<void>,
  ) {
    this.bounds = manifest.bounds;
    this.surroundings = manifest.surroundings;
    this.context = {
      bytesOf: (address) => reader.bytesOf(address),
      voxelsOf: async (palette) =>
        (await blocks.voxelsOf(palette)).map((voxel) => [voxel, traitsOf(voxel, blocks.world.blocks)]),
      addBiomes: async ({ address, biomes }) => blocks.addBiomes(address, biomes),
    };
  }

  async load({ lod, x, z, ys }: ChunkRequest): Promise<ChunkResult> {
    const { topLevel, hasGround, bounds } = this.manifest;
    try {
      return await this.decode({ lod, x, z, ys, map: { topLevel, hasGround, bounds } });
    } catch (error) {
      await this.onFailure();
      throw error;
    }
  }

  rest(): void {
    void this.worker?.then((worker) => worker?.terminate());
    this.worker = undefined;
  }

  private async decode(job: TileJob): Promise<ChunkResult> {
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
