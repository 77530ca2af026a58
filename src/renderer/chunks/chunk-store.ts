import { countBits } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ChunkChange } from '../../lod/octree.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import type { Chunk } from '../../voxels/chunk.js';
import { type Bounds, CHUNK_ROWS, type ChunkPlace, DIRECTIONS, forEachAround } from '../../voxels/space.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { TintChange } from '../../world/tints.js';
import type { Materials } from '../materials/materials.js';
import { tintWordCount } from '../materials/tint-set.js';
import { type ChunkSummary, hasShapes, summarize } from './chunk-summary.js';
import { AIR_REF, ALL_CELLS, ChunkRef, type ChunkRefValues, NO_CELLS, SHARED_MASK_COUNT } from './layouts.js';
import { PlaneCache } from './plane-cache.js';
import type { ChunkStages } from './stages.js';

/** A chunk whose voxels are on the GPU. */
export interface StoredChunk extends ChunkPlace, ChunkSummary {
  /** This reference lacks the planes if the chunk is `cached`. Stages that read voxels use `ChunkStore.refOf`. */
  readonly ref: ChunkRefValues;
  /** The chunk itself, if its planes are left to the plane cache. */
  readonly cached: Chunk | undefined;
  /** The size of its planes and its palette, in words. */
  readonly dataWords: number;
  /** See the `Slot` layout. */
  readonly waterOffset: number;
  /** The word offset of the chunk's tint grids. */
  readonly tintGrids: number;
  /** The same for its columns' mixtures, or `NO_CELLS`. */
  readonly mixtures: number;
  /** The chunk's allocation in the voxel buffer: any planes and palette, its opaque mask, its walls, tints and mixtures. */
  readonly firstBlock: number;
  readonly blockCount: number;
}

type Details = Pick<ChunkChange, 'waterOffset' | 'mixtures' | 'isImmutable'>;

const BLOCK_WORDS = 64;
const MAX_WORKGROUPS = 65_535;

/** The voxels on the GPU, each chunk with a mask of its opaque cells. A uniform chunk takes no space. */
export class ChunkStore {
  readonly voxels: StorageBuffer;
  /** The number of chunks with a liquid that ripples, with a voxel that gives light, and with mixtures. */
  rippleCount = 0;
  lampCount = 0;
  mixedCount = 0;
  /** The number of chunks whose masks were built so far. */
  maskedCount = 0;
  /** The bounds of the glowing cells in each full-detail chunk that has any. */
  readonly sources = new ChunkMap<Bounds>();
  /** The chunks with a block that names a material. */
  readonly withMaterials = new Set<StoredChunk>();
  readonly planes: PlaneCache;
  private readonly heap: Heap;
  private readonly jobs: Record<'masks' | 'walls', StorageBuffer>;
  private readonly lods: ChunkMap<StoredChunk>[] = [];
  private readonly lackingMasks = new Set<StoredChunk>();

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ChunkStages,
    private readonly materials: Materials,
  ) {
    this.voxels = gpu.storage('voxels', 'voxels', 2 ** 18);
    this.jobs = gpu.storages('scratch', 'jobs for', ['masks', 'walls']);
    this.heap = new Heap(this.voxels, BLOCK_WORDS * 4);
    this.heap.allocate((SHARED_MASK_COUNT * CHUNK_ROWS) / BLOCK_WORDS);
    this.planes = new PlaneCache(this.voxels);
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

  /**
   * The reference for a stage that reads a chunk's voxels. It is valid until the next `put`, `buildMasks` or `trim`.
   */
  refOf(stored: StoredChunk | undefined): ChunkRefValues {
    if (!stored?.cached) return stored?.ref ?? AIR_REF;
    const planes = this.planes.offsetOf(stored.cached);
    if (planes !== undefined) return { ...stored.ref, planes, bits: stored.cached.bits };
    this.gpu.reportFull('voxels');
    return AIR_REF;
  }

  *all(): IterableIterator<StoredChunk> {
    for (const chunks of this.lods) yield* chunks?.values() ?? [];
  }

  /** Whether a chunk of full detail, or any of the 26 around it, has a shape or a liquid with a level. */
  hasShapesAround({ x, y, z }: ChunkPlace): boolean {
    let found = false;
    forEachAround(x, y, z, (nearX, nearY, nearZ) => (found ||= hasShapes(this.get(0, nearX, nearY, nearZ))));
    return found;
  }

  /** Uploads a chunk in place of the one at `place`. `undefined` removes that chunk. */
  put(place: ChunkPlace, chunk: Chunk | undefined, details: Details = {}): void {
    const { lod, x, y, z } = place;
    const chunks = (this.lods[lod] ??= new ChunkMap());
    const old = chunks.get(x, y, z);
    if (old) {
      if (old.blockCount > 0) this.heap.free(old.firstBlock, old.blockCount);
      this.lackingMasks.delete(old);
      if (old.hasRipples) this.rippleCount--;
      if (old.mixtures !== NO_CELLS) this.mixedCount--;
      this.withMaterials.delete(old);
      if (old.hasLamps) this.lampCount--;
      if (old.sources) this.sources.delete(x, y, z);
      chunks.delete(x, y, z);
    }
    const stored = chunk && !chunk.isEmpty && this.upload(place, chunk, details);
    if (stored) chunks.set(x, y, z, stored);
  }

  /** Builds, on the GPU, the masks and the walls of the chunks that were put since the last call. */
  buildMasks(): void {
    this.planes.stayBeyond(this.heap.endBytes / 4);
    // Without room for its planes, a chunk gets no mask, and so cannot stay.
    for (const stored of this.lackingMasks) if (this.refOf(stored) === AIR_REF) this.put(stored, undefined);
    const waiting = [...this.lackingMasks];
    this.lackingMasks.clear();
    this.maskedCount += waiting.length;
    while (waiting.length > 0) this.submitMasks(waiting.splice(0, MAX_WORKGROUPS));
  }

  /** Drops the cached planes, and gives their memory back. */
  trim(): void {
    this.planes.restartBeyond(this.heap.endBytes / 4);
    this.heap.trim();
  }

  /** Makes the next `buildMasks` do this chunk again. */
  forgetMask(stored: StoredChunk): void {
    if (ownsMask(stored) || stored.fullSides !== 0) this.lackingMasks.add(stored);
  }

  /** Samples the tints again, in some columns of chunks or in all. */
  refreshTints(changes: TintChange[] | 'all'): void {
    const stale = new Set(changes === 'all' ? this.all() : []);
    for (const { lod, x, z } of changes === 'all' ? [] : changes) {
      for (const stored of this.lods[lod]?.column(x, z)?.values() ?? []) stale.add(stored);
    }
    for (const stored of stale) this.writeTints(stored);
  }

  private submitMasks(chunks: StoredChunk[]): void {
    const { gpu, stages, jobs } = this;
    const isMixed = ({ kinds }: StoredChunk): boolean => kinds !== 1 << Kind.opaque;
    // The chunks with see-through voxels come first, as only they need the second dispatch.
    const masked = chunks.filter(ownsMask).sort((a, b) => Number(isMixed(b)) - Number(isMixed(a)));
    const walled = chunks.filter(({ fullSides }) => fullSides !== 0);
    jobs.masks.upload(ChunkRef.encode(masked.map((stored) => this.refOf(stored))));
    jobs.walls.upload(ChunkRef.encode(walled.map((stored) => this.refOf(stored))));
    const resources = { materials: this.materials.table, voxels: this.voxels };
    gpu.submit('masks', (commands) => {
      stages.buildMasks.run(
        commands,
        { ...resources, chunks: jobs.masks },
        { entry: 'filled', workgroups: [1, masked.length] },
        { entry: 'mixed', workgroups: [1, masked.filter(isMixed).length] },
      );
      stages.buildMasks.run(
        commands,
        { ...resources, chunks: jobs.walls },
        { entry: 'walls', workgroups: [1, walled.length] },
      );
    });
  }

  private upload({ lod, x, y, z }: ChunkPlace, chunk: Chunk, details: Details): StoredChunk | undefined {
    const mixed = chunk.bits > 0 && chunk.hasAir ? details.mixtures : undefined;
    const summary = summarize(chunk, lod, this.materials, mixed);
    const { kinds, isSolid, fullSides, tints } = summary;
    const hasOpaque = (kinds & (1 << Kind.opaque)) !== 0;
    const needsMask = hasOpaque && !isSolid;
    // With one voxel besides air, the only plane is already the mask.
    const maskWords = needsMask && chunk.bits > 1 ? CHUNK_ROWS : 0;
    const cached = details.isImmutable && chunk.bits > (needsMask ? 1 : 0) ? chunk : undefined;
    const planeWords = cached ? 0 : chunk.data.length;
    const wallWords = fullSides === 0 ? 0 : DIRECTIONS.length + countBits(fullSides) * CHUNK_ROWS;
    const tintWords = tintWordCount(tints);
    const blockCount = Math.ceil((planeWords + maskWords + wallWords + tintWords + (mixed?.length ?? 0)) / BLOCK_WORDS);
    const firstBlock = blockCount > 0 ? this.heap.allocate(blockCount) : 0;
    if (firstBlock === undefined) {
      this.gpu.reportFull('voxels');
      return undefined;
    }

    const start = firstBlock * BLOCK_WORDS;
    const wallStart = start + planeWords + maskWords;
    const mask = maskWords > 0 ? start + planeWords : start;
    const ref = {
      planes: planeWords > 0 ? start : NO_CELLS,
      bits: cached ? 0 : chunk.bits,
      voxel: chunk.uniform,
      opaque: isSolid ? ALL_CELLS : hasOpaque ? mask : NO_CELLS,
      walls: wallWords > 0 ? wallStart : NO_CELLS,
      lod,
    };
    const tintGrids = tints === 0 ? NO_CELLS : wallStart + wallWords;
    const mixtures = mixed ? wallStart + wallWords + tintWords : NO_CELLS;
    const { waterOffset = 0 } = details;
    const allocation = { firstBlock, blockCount, dataWords: chunk.data.length };
    const stored = { lod, x, y, z, ...summary, ...allocation, ref, cached, waterOffset, tintGrids, mixtures };
    if (planeWords > 0) this.voxels.write(start * 4, chunk.data);
    if (wallWords > 0) this.voxels.write(wallStart * 4, wallTable(wallStart, fullSides));
    if (mixed) this.voxels.write(mixtures * 4, mixed);
    this.writeTints(stored);
    if (summary.hasRipples) this.rippleCount++;
    if (mixed) this.mixedCount++;
    if (summary.withMaterials.length > 0) this.withMaterials.add(stored);
    if (summary.hasLamps) this.lampCount++;
    if (summary.sources) this.sources.set(x, y, z, summary.sources);
    this.forgetMask(stored);
    return stored;
  }

  private writeTints(stored: StoredChunk): void {
    if (stored.tints !== 0) this.voxels.write(stored.tintGrids * 4, this.materials.tints.gridsOf(stored, stored.tints));
  }
}

function ownsMask({ ref }: StoredChunk): boolean {
  return ref.opaque > ALL_CELLS && ref.opaque !== ref.planes;
}

/** The planes follow the table, one for each direction that has any full face. */
function wallTable(start: number, fullSides: number): Uint32Array<ArrayBuffer> {
  return Uint32Array.from(DIRECTIONS, (_, direction) => {
    const planesBefore = countBits(fullSides & ((1 << direction) - 1));
    return fullSides & (1 << direction) ? start + DIRECTIONS.length + planesBefore * CHUNK_ROWS : NO_CELLS;
  });
}
