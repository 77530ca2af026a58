import { countBits } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { CoverageMap } from '../../lod/coverage.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { CHUNK_CELLS, type ChunkPlace } from '../../voxels/space.js';
import { Kind, TRANSLUCENT_KINDS } from '../../world/block-types/block-type.js';
import type { ChunkStore } from '../chunks/chunk-store.js';
import type { Materials } from '../materials/materials.js';
import { PAGE_QUADS, PagePool } from './layouts.js';
import { type Job, MeshPasses } from './mesh-passes.js';
import { Neighbors } from './neighbors.js';
import { QuadPool } from './quad-pool.js';
import { type MeshedChunk, SlotTable } from './slot-table.js';
import type { MeshStages } from './stages.js';

/** Each job needs 46 KiB of scratch memory. */
const JOBS_PER_BATCH = 96;
/** A job that only frees pages needs this fraction of that memory. */
const CLEARING_JOB_SHARE = 1 / 20;
const KINDS = Object.values(Kind);
/** A checkerboard: half the cells, with six faces each. */
const WORST_PAGES_PER_JOB = (CHUNK_CELLS * 3) / PAGE_QUADS;
const USUAL_PAGES_PER_JOB = 32;

interface Work {
  chunk: MeshedChunk;
  /** A bit for each `Kind` that the chunk should have pages of. */
  kinds: number;
}

/** A chunk has gained its slot, or lost it. */
export interface SlotChange {
  place: ChunkPlace;
  isAdded: boolean;
}

/** Keeps the meshes of a store's chunks up to date. A batch that does not fit leaves the old ones, and is run again. */
export class Mesher {
  readonly slots: SlotTable;
  readonly pool: QuadPool;
  /** The chunks that may have translucent pages. */
  readonly translucentChunks = new Set<ChunkPlace>();
  /** The number of chunks meshed so far. */
  meshedCount = 0;
  /** For each kind, the chunks that may have pages of it. */
  private readonly kindCounts = KINDS.map(() => 0);
  private readonly passes: MeshPasses;
  private dirty: ChunkMap<ChunkPlace>[] = [];
  private retries: Work[][] = [];
  /** The pages that the batches in `retries` asked for. */
  private retriedPages = 0;
  /** An estimate of the pages taken by the batches whose counters are not read back yet. */
  private pagesInFlight = 0;
  private readonly slotChanges: SlotChange[] = [];

  constructor(
    private readonly gpu: GpuContext,
    stages: MeshStages,
    private readonly store: ChunkStore,
    materials: Materials,
  ) {
    this.slots = new SlotTable(gpu);
    this.pool = new QuadPool(gpu);
    const inputs = { ...materials.resources, voxels: store.voxels, lists: this.slots.lists };
    this.passes = new MeshPasses(gpu, stages, inputs, this.pool);
  }

  /** The buffers that drawing reads. */
  get resources() {
    const { slots, pool } = this;
    const { quads, pages, pageOrder, drawnQuads } = pool;
    return {
      slots: slots.records,
      slotOrder: slots.order.storage,
      lists: slots.lists,
      quads,
      pages,
      pageOrder,
      drawnQuads,
    };
  }

  get hasSlotChanges(): boolean {
    return this.slotChanges.length > 0;
  }

  get hasWork(): boolean {
    return this.dirty.length > 0 || this.retries.length > 0;
  }

  /** A bit for each `Kind` that may have pages. */
  get kinds(): number {
    return this.kindCounts.reduce((kinds, count, kind) => kinds | (Math.min(count, 1) << kind), 0);
  }

  /** Whether every mesh is known to match its voxels. */
  get isCurrent(): boolean {
    return !this.hasWork && this.slots.order.chunks.every(({ batch }) => !batch);
  }

  invalidate(place: ChunkPlace): void {
    const { lod, x, y, z } = place;
    if (this.store.get(lod, x, y, z) || this.slots.get(lod, x, y, z)) {
      (this.dirty[lod] ??= new ChunkMap()).set(x, y, z, place);
    }
  }

  /** The slots that were added and removed since the last call, in order. */
  takeSlotChanges(): SlotChange[] {
    return this.slotChanges.splice(0);
  }

  /** Submits everything that is out of date, and returns those chunks. */
  update(coverage: CoverageMap): ChunkPlace[] {
    const neighbors = new Neighbors(this.store, coverage);
    const batches = this.retries.map((batch) =>
      batch.filter(({ chunk }) => chunk.batch === batch).flatMap(({ chunk }) => this.plan(chunk, neighbors) ?? []),
    );
    let jobsInBatch = Infinity;
    let jobCount = 0;
    for (const place of this.dirty.flatMap((places) => [...places.values()])) {
      const work = this.plan(place, neighbors);
      if (!work) continue;
      const jobs = Math.max(countBits(work.kinds), CLEARING_JOB_SHARE);
      if (jobsInBatch + jobs > JOBS_PER_BATCH) {
        batches.push([]);
        jobsInBatch = 0;
      }
      batches.at(-1)!.push(work);
      jobsInBatch += jobs;
      jobCount += jobs;
    }
    const retriedPages = this.retriedPages;
    this.dirty = [];
    this.retries = [];
    this.retriedPages = 0;
    if (batches.length === 0) return [];

    const spare = Math.min(jobCount * WORST_PAGES_PER_JOB, this.pool.maxSparePages);
    this.pool.reserve(
      this.pool.pagesInUse + this.pagesInFlight + retriedPages + jobCount * USUAL_PAGES_PER_JOB + spare,
    );
    for (const batch of batches) if (batch.length > 0) this.submit(batch, neighbors);
    return batches.flat().map(({ chunk }) => chunk);
  }

  /** Gives back spare memory. No batch may be under way. */
  trim(): void {
    this.pool.trim();
    this.passes.trim();
  }

  private plan(place: ChunkPlace, neighbors: Neighbors): Work | undefined {
    const { lod, x, y, z } = place;
    const stored = this.store.get(lod, x, y, z);
    const kinds = stored && !neighbors.isBuried(stored) ? stored.kinds : 0;
    let chunk = this.slots.get(lod, x, y, z);
    if (!chunk && kinds !== 0) {
      chunk = this.slots.add(place);
      if (chunk) this.slotChanges.push({ place: chunk, isAdded: true });
      else this.gpu.reportFull('chunks');
    }
    if (!chunk) return undefined;
    // A kind that is gone still gets a clearing job, so that its pages are freed along with the rest.
    this.list(chunk, chunk.listedKinds | kinds);
    return { chunk, kinds };
  }

  /** Notes which kinds a chunk may have pages of. */
  private list(chunk: MeshedChunk, kinds: number): void {
    for (const kind of KINDS) this.kindCounts[kind] += ((kinds >> kind) & 1) - ((chunk.listedKinds >> kind) & 1);
    chunk.listedKinds = kinds;
    this.translucentChunks[kinds & TRANSLUCENT_KINDS ? 'add' : 'delete'](chunk);
  }

  private submit(batch: Work[], neighbors: Neighbors): void {
    for (const { chunk } of batch) chunk.batch = batch;
    const jobs = batch.flatMap((work) => this.jobsOf(work, work.kinds, neighbors));
    const clearingJobs = batch.flatMap((work) => this.jobsOf(work, work.chunk.listedKinds & ~work.kinds, neighbors));
    const guess = jobs.length * USUAL_PAGES_PER_JOB;
    this.pagesInFlight += guess;
    this.meshedCount += batch.length;
    this.gpu.later(this.passes.run(jobs, clearingJobs), (counters) => {
      this.pagesInFlight -= guess;
      this.pool.applyCounters(counters);
      if (counters.committed) this.confirm(batch);
      else this.retry(batch, counters);
    });
  }

  private jobsOf({ chunk: meshed }: Work, kinds: number, neighbors: Neighbors): Job[] {
    const { lod, x, y, z, slot } = meshed;
    const stored = this.store.get(lod, x, y, z);
    return KINDS.filter((kind) => kinds & (1 << kind)).map((kind) => ({
      chunk: this.store.refOf(stored),
      slot,
      kind,
      ...(stored && neighbors.describe(stored, kind)),
    }));
  }

  /** The batch fitted, so its meshes are on screen. A chunk that has no quads left gives up its slot. */
  private confirm(batch: Work[]): void {
    for (const { chunk, kinds } of batch) {
      if (chunk.batch !== batch) continue;
      chunk.batch = undefined;
      this.list(chunk, kinds);
      if (kinds !== 0) continue;
      this.slots.remove(chunk);
      this.slotChanges.push({ place: chunk, isAdded: false });
    }
  }

  private retry(batch: Work[], { wanted }: ValuesOf<typeof PagePool>): void {
    const current = batch.filter(({ chunk }) => chunk.batch === batch);
    if (this.pool.reserve(this.pool.pagesInUse + wanted)) {
      this.retries.push(batch);
      this.retriedPages += wanted;
    } else if (batch.length > 1) {
      // At the limit, each chunk gets a try of its own, so that a heavy one does not hold back the others.
      for (const work of current) this.retries.push((work.chunk.batch = [work]));
    } else {
      this.gpu.reportFull('quads');
    }
  }
}
