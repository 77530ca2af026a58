import { PAGE_QUADS, type PagePool } from '../../gpu/layouts.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { countBits } from '../../world/bits.js';
import { Kind } from '../../world/blocks.js';
import { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_CELLS, DIRECTIONS, NORMALS, type ChunkPlace } from '../../world/space.js';
import { AIR_REF, SOLID_REF, type ChunkStore, type SceneContext } from './chunk-store.js';
import { type Job, MeshPasses } from './mesh-passes.js';
import { QuadPool } from './quad-pool.js';
import { type MeshedChunk, SlotTable } from './slot-table.js';

/** Each job needs 46 KiB of scratch memory. */
const JOBS_PER_BATCH = 96;
/** A job that only frees pages needs a twentieth of that. */
const EMPTY_JOB_SHARE = 1 / 20;
const KINDS = Object.values(Kind);
/** A checkerboard: half the cells, with six faces each. */
const WORST_PAGES_PER_JOB = (CHUNK_CELLS * 3) / PAGE_QUADS;
const USUAL_PAGES_PER_JOB = 32;

interface Work {
  chunk: MeshedChunk;
  /** The kinds that it should have pages for. */
  kinds: number;
}

/** Hears when a chunk gains or loses its slot. */
export interface SlotListener {
  added(chunk: ChunkPlace): void;
  removed(chunk: ChunkPlace): void;
}

/** Keeps the meshes of a store's chunks up to date. A batch that does not fit leaves the old ones, and is run again. */
export class Mesher {
  readonly slots: SlotTable;
  readonly pool: QuadPool;
  /** Chunks meshed so far. */
  meshedCount = 0;
  /** For each kind, the chunks that may have pages of it. */
  private readonly kindCounts = KINDS.map(() => 0);
  private readonly passes: MeshPasses;
  private dirty: ChunkMap<ChunkPlace>[] = [];
  private retries: Work[][] = [];
  /** The pages that the batches in `retries` asked for. */
  private retriedPages = 0;
  /** A guess at the pages that the batches not yet heard from will take. */
  private pagesInFlight = 0;

  constructor(
    private readonly context: SceneContext,
    private readonly store: ChunkStore,
    private readonly listener?: SlotListener,
  ) {
    this.slots = new SlotTable(context.gpu);
    this.pool = new QuadPool(context.gpu);
    this.passes = new MeshPasses(context, store.voxels, this.slots.lists, this.pool);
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

  /** Submits everything that is out of date. */
  update(): void {
    const batches = this.retries.map((batch) =>
      batch.filter(({ chunk }) => chunk.batch === batch).flatMap(({ chunk }) => this.plan(chunk) ?? []),
    );
    let jobsInBatch = Infinity;
    let jobCount = 0;
    for (const place of this.dirty.flatMap((places) => [...places.values()])) {
      const work = this.plan(place);
      if (!work) continue;
      const jobs = Math.max(countBits(work.kinds), EMPTY_JOB_SHARE);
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
    if (batches.length === 0) return;

    const spare = Math.min(jobCount * WORST_PAGES_PER_JOB, this.pool.maxSparePages);
    this.pool.reserve(
      this.pool.pagesInUse + this.pagesInFlight + retriedPages + jobCount * USUAL_PAGES_PER_JOB + spare,
    );
    for (const batch of batches) if (batch.length > 0) this.submit(batch);
  }

  private plan(place: ChunkPlace): Work | undefined {
    const { lod, x, y, z } = place;
    const stored = this.store.get(lod, x, y, z);
    const kinds = stored && !this.isBuried(place) ? stored.kinds : 0;
    let chunk = this.slots.get(lod, x, y, z);
    if (!chunk && kinds !== 0) {
      chunk = this.slots.add(place);
      if (chunk) this.listener?.added(place);
      else this.context.gpu.reportFull('chunks');
    }
    if (!chunk) return undefined;
    // A kind that is gone still gets an empty job, which frees its pages along with the rest.
    this.list(chunk, chunk.listedKinds | kinds);
    return { chunk, kinds };
  }

  private list(chunk: MeshedChunk, kinds: number): void {
    for (const kind of KINDS) this.kindCounts[kind] += ((kinds >> kind) & 1) - ((chunk.listedKinds >> kind) & 1);
    chunk.listedKinds = kinds;
  }

  /** Whether the chunk has no faces of its own, inside or out. */
  private isBuried(place: ChunkPlace): boolean {
    const { isSolid, kinds, ref } = this.store.get(place.lod, place.x, place.y, place.z)!;
    const isAllOneTranslucent = ref.bits === 0 && kinds === 1 << Kind.translucent;
    if (!isSolid && !isAllOneTranslucent) return false;
    return DIRECTIONS.every((_, direction) => {
      const neighbor = this.neighborOf(place, direction, isSolid ? Kind.opaque : Kind.translucent);
      return neighbor.opaque === SOLID_REF.opaque || (isAllOneTranslucent && neighbor.voxel === ref.voxel);
    });
  }

  /**
   * Where another ring begins, the ground gets a wall, which closes any step between the two. Water gets none, as it
   * goes on at the same height; only its surface stays.
   */
  private neighborOf({ lod, x, y, z }: ChunkPlace, direction: number, kind: Kind): Job['chunk'] {
    const [dx, dy, dz] = NORMALS[direction];
    const stored = this.store.get(lod, x + dx, y + dy, z + dz);
    if (stored) return stored.ref;
    const coverage = this.context.coverage({ lod, x: x + dx, y: y + dy, z: z + dz });
    return coverage === 'solid' || (coverage === 'other' && kind === Kind.translucent && dy <= 0) ? SOLID_REF : AIR_REF;
  }

  private submit(batch: Work[]): void {
    for (const { chunk } of batch) chunk.batch = batch;
    const jobs = batch.flatMap((work) => this.jobsOf(work, work.kinds));
    const emptyJobs = batch.flatMap((work) => this.jobsOf(work, work.chunk.listedKinds & ~work.kinds));
    const guess = jobs.length * USUAL_PAGES_PER_JOB;
    this.pagesInFlight += guess;
    this.meshedCount += batch.length;
    this.context.gpu.later(this.passes.run(jobs, emptyJobs), (counters) => {
      this.pagesInFlight -= guess;
      this.pool.hear(counters);
      if (counters.committed) this.confirm(batch);
      else this.retry(batch, counters);
    });
  }

  private jobsOf({ chunk: meshed }: Work, kinds: number): Job[] {
    const { lod, x, y, z, slot } = meshed;
    const chunk = this.store.get(lod, x, y, z)?.ref ?? AIR_REF;
    return KINDS.filter((kind) => kinds & (1 << kind)).map((kind) => ({
      chunk,
      slot,
      kind,
      neighbors: chunk === AIR_REF ? [] : DIRECTIONS.map((_, direction) => this.neighborOf(meshed, direction, kind)),
    }));
  }

  private confirm(batch: Work[]): void {
    for (const { chunk, kinds } of batch) {
      if (chunk.batch !== batch) continue;
      chunk.batch = undefined;
      this.list(chunk, kinds);
      if (kinds !== 0) continue;
      this.slots.remove(chunk);
      this.listener?.removed(chunk);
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
      this.context.gpu.reportFull('quads');
    }
  }
}
