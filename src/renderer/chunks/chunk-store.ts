import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { Kind } from '../../world/blocks.js';
import type { Chunk } from '../../world/chunk.js';
import { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_ROWS, type ChunkPlace } from '../../world/space.js';
import type { Materials } from '../materials/materials.js';
import { type ChunkSummary, summarize } from './chunk-summary.js';
import { ALL_CELLS, ChunkRef, type ChunkRefValues, NO_CELLS, SHARED_MASK_COUNT } from './layouts.js';
import type { ChunkStages } from './stages.js';

/** A chunk whose voxels are on the GPU. */
export interface StoredChunk extends ChunkPlace, ChunkSummary {
  readonly ref: ChunkRefValues;
  /** See the `Slot` layout. */
  readonly waterOffset: number;
  /** Its allocation in the voxel buffer. */
  readonly firstBlock: number;
  readonly blockCount: number;
}

const BLOCK_WORDS = 64;
const MAX_WORKGROUPS = 65_535;

/** The voxels on the GPU, each chunk with a mask of its opaque cells. A uniform chunk takes no space. */
export class ChunkStore {
  readonly voxels: StorageBuffer;
  /** The number of chunks with a liquid that ripples. */
  liquidCount = 0;
  private readonly heap: Heap;
  private readonly maskJobs: StorageBuffer;
  private readonly lods: ChunkMap<StoredChunk>[] = [];
  private readonly lackingMasks = new Set<StoredChunk>();

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ChunkStages,
    private readonly materials: Materials,
  ) {
    this.voxels = gpu.storage('voxels', 'voxels', 2 ** 18);
    this.maskJobs = gpu.storage('scratch', 'mask jobs');
    this.heap = new Heap(this.voxels, BLOCK_WORDS * 4);
    this.heap.allocate((SHARED_MASK_COUNT * CHUNK_ROWS) / BLOCK_WORDS);
    this.voxels.write(ALL_CELLS * 4, new Int32Array(2 * CHUNK_ROWS).fill(-1));
  }

  get count(): number {
    return this.lods.reduce((count, chunks) => count + chunks.size, 0);
  }

  get usedBytes(): number {
    return this.heap.usedBytes;
  }

  get(lod: number, x: number, y: number, z: number): StoredChunk | undefined {
    return this.lods[lod]?.get(x, y, z);
  }

  *all(): IterableIterator<StoredChunk> {
    for (const chunks of this.lods) yield* chunks?.values() ?? [];
  }

  /** Uploads a chunk in place of the one there, or with `undefined` removes that. */
  put(place: ChunkPlace, chunk: Chunk | undefined, waterOffset = 0): void {
    const { lod, x, y, z } = place;
    const chunks = (this.lods[lod] ??= new ChunkMap());
    const old = chunks.get(x, y, z);
    if (old) {
      if (old.blockCount > 0) this.heap.free(old.firstBlock, old.blockCount);
      this.lackingMasks.delete(old);
      if (old.hasLiquid) this.liquidCount--;
      chunks.delete(x, y, z);
    }
    const stored = chunk && !chunk.isEmpty && this.upload(place, chunk, waterOffset);
    if (stored) chunks.set(x, y, z, stored);
  }

  /** Has the GPU build the masks of the chunks put since the last call. */
  buildMasks(): void {
    const { gpu, stages, materials } = this;
    const isMixed = ({ kinds }: StoredChunk): boolean => kinds !== 1 << Kind.opaque;
    // The chunks with see-through voxels come first, as only they need the second dispatch.
    const waiting = [...this.lackingMasks].sort((a, b) => Number(isMixed(b)) - Number(isMixed(a)));
    this.lackingMasks.clear();
    while (waiting.length > 0) {
      const chunks = waiting.splice(0, MAX_WORKGROUPS);
      this.maskJobs.upload(ChunkRef.encode(chunks.map(({ ref }) => ref)));
      const resources = { chunks: this.maskJobs, materials: materials.table, voxels: this.voxels };
      gpu.submit('masks', (commands) =>
        stages.buildMasks.run(
          commands,
          resources,
          { entry: 'filled', workgroups: [1, chunks.length] },
          { entry: 'mixed', workgroups: [1, chunks.filter(isMixed).length] },
        ),
      );
    }
  }

  /** Makes the next `buildMasks` do this chunk again. */
  forgetMask(stored: StoredChunk): void {
    if (stored.ref.opaque > ALL_CELLS && stored.ref.opaque !== stored.ref.planes) this.lackingMasks.add(stored);
  }

  private upload({ lod, x, y, z }: ChunkPlace, chunk: Chunk, waterOffset: number): StoredChunk | undefined {
    const summary = summarize(chunk, lod, this.materials.blocks);
    const hasOpaque = (summary.kinds & (1 << Kind.opaque)) !== 0;
    // With one voxel besides air, the only plane is already the mask.
    const ownsMask = hasOpaque && !summary.isSolid && chunk.bits > 1;
    const blockCount = Math.ceil((chunk.data.length + (ownsMask ? CHUNK_ROWS : 0)) / BLOCK_WORDS);
    const firstBlock = blockCount > 0 ? this.heap.allocate(blockCount) : 0;
    if (firstBlock === undefined) {
      this.gpu.reportFull('voxels');
      return undefined;
    }

    const planes = firstBlock * BLOCK_WORDS;
    const mask = ownsMask ? planes + chunk.data.length : planes;
    const opaque = summary.isSolid ? ALL_CELLS : hasOpaque ? mask : NO_CELLS;
    const ref = { planes, bits: chunk.bits, voxel: chunk.uniform, opaque, lod };
    const stored = { lod, x, y, z, ...summary, ref, waterOffset, firstBlock, blockCount };
    if (blockCount > 0) this.voxels.write(planes * 4, chunk.data);
    if (summary.hasLiquid) this.liquidCount++;
    this.forgetMask(stored);
    return stored;
  }
}
