import { messageOf, VoxelightError } from '../../errors.js';
import { type Blocks, Kind } from '../blocks.js';
import { Chunk } from '../chunk.js';
import { ChunkMap } from '../chunk-map.js';
import type { ChunkPlace } from '../space.js';
import type { Voxel } from '../voxel.js';
import { type ChunkRequest, type ChunkResult, type ChunkSource, describeRequest, type VoxelTraits } from './source.js';

/** A reference-counted chunk of a source. It is loaded when its turn comes, and freed when nobody holds it. */
export interface Lease extends ChunkPlace {
  users: number;
  /** The lowest is loaded first. */
  priority: number;
  /** Set when it is ready. What could not be loaded is air. */
  chunk: Chunk | undefined;
  /** These two are as in `ChunkResult`. */
  waterOffset: number;
  heightmap: Int32Array<ArrayBuffer> | undefined;
  error: VoxelightError | undefined;
}

/** The chunks of a world's source at every LOD, shared by its renderers and by `world.load`. */
export class ChunkCache {
  /** Counts the results that have arrived. */
  arrivals = 0;
  private readonly lods: ChunkMap<Lease>[] = [];
  /** Leases that wait for their turn, grouped by column of chunks. The map is keyed by x, LOD and z. */
  private readonly waiting = new ChunkMap<Set<Lease>>();
  private running = 0;
  private leaseCount = 0;
  private isLoadingScheduled = false;
  private wakers: (() => void)[] = [];
  private traits: VoxelTraits[] = [];
  private traitsVersion = 0;
  private isClosed = false;

  constructor(
    private readonly source: ChunkSource,
    private readonly blocks: Blocks,
    private readonly report: (error: VoxelightError) => void,
  ) {}

  get size(): number {
    return this.leaseCount;
  }

  /** The leases at full detail. */
  get detailed(): ChunkMap<Lease> {
    return (this.lods[0] ??= new ChunkMap());
  }

  acquire({ lod, x, y, z }: ChunkPlace, priority: number): Lease {
    const leases = (this.lods[lod] ??= new ChunkMap());
    let lease = leases.get(x, y, z);
    if (!lease) {
      lease = {
        lod,
        x,
        y,
        z,
        users: 0,
        priority,
        chunk: undefined,
        waterOffset: 0,
        heightmap: undefined,
        error: undefined,
      };
      leases.set(x, y, z, lease);
      this.leaseCount++;
      (this.waiting.get(x, lod, z) ?? this.waiting.set(x, lod, z, new Set())).add(lease);
      this.scheduleLoading();
    }
    lease.users++;
    lease.priority = Math.min(lease.priority, priority);
    return lease;
  }

  release(lease: Lease): void {
    if (--lease.users > 0) return;
    const { lod, x, y, z } = lease;
    this.lods[lod].delete(x, y, z);
    const column = this.waiting.get(x, lod, z);
    if (column?.delete(lease) && column.size === 0) this.waiting.delete(x, lod, z);
    if (--this.leaseCount === 0) this.scheduleLoading();
    this.wake();
  }

  /** Resolves when a result arrives, a lease is freed or the cache is closed. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.wakers.push(resolve));
  }

  /** Resolves when each lease is ready or given up. */
  async whenReady(leases: Lease[]): Promise<void> {
    for (const lease of leases) {
      while (!lease.chunk && lease.users > 0 && !this.isClosed) await this.nextChange();
    }
  }

  close(): void {
    this.isClosed = true;
    this.waiting.clear();
    this.source.rest();
    this.wake();
  }

  private wake(): void {
    for (const wake of this.wakers.splice(0)) wake();
  }

  /** Starts requests in a microtask. By then the caller has leased all the chunks of a column, so they go together. */
  private scheduleLoading(): void {
    if (this.isLoadingScheduled) return;
    this.isLoadingScheduled = true;
    queueMicrotask(() => {
      this.isLoadingScheduled = false;
      if (this.leaseCount === 0) this.source.rest();
      while (!this.isClosed && this.running < this.source.capacity && this.waiting.size > 0) {
        void this.load(this.takeMostUrgent());
      }
    });
  }

  private takeMostUrgent(): Lease[] {
    let best: Lease | undefined;
    this.waiting.forEach((column) => {
      for (const lease of column) if (!best || lease.priority < best.priority) best = lease;
    });
    const { lod, x, z } = best!;
    const leases = [...this.waiting.get(x, lod, z)!];
    this.waiting.delete(x, lod, z);
    return leases;
  }

  private async load(leases: Lease[]): Promise<void> {
    const [{ lod, x, z }] = leases;
    const request: ChunkRequest = { lod, x, z, ys: leases.map(({ y }) => y), blocks: this.blockTraits() };
    this.running++;
    const result = await this.source.load(request).catch((cause: unknown): ChunkResult => ({
      chunks: [],
      waterOffset: 0,
      problem: `generator failed for ${describeRequest(request)}: ${messageOf(cause)}`,
    }));
    this.running--;
    const error = result.problem
      ? new VoxelightError(
          'terrain-failed',
          `The terrain's ${result.problem.replace(/\.$/, '')}. That place is left unfinished.`,
        )
      : undefined;
    leases.forEach((lease, index) => {
      const chunk = index < result.chunks.length ? Chunk.unpack(result.chunks[index]) : new Chunk();
      Object.assign(lease, { chunk, waterOffset: result.waterOffset, heightmap: result.heightmap, error });
    });
    if (error && !this.isClosed && leases.some(({ users }) => users > 0)) this.report(error);
    this.arrivals++;
    this.wake();
    this.scheduleLoading();
  }

  private blockTraits(): VoxelTraits[] {
    if (this.traitsVersion === this.blocks.version) return this.traits;
    this.traitsVersion = this.blocks.version;
    return (this.traits = this.blocks.all.map((block, index) => {
      const voxel = (index + 1) as Voxel;
      return {
        isDecoration: this.blocks.isDecoration(voxel),
        isTranslucent: this.blocks.kindOf(voxel) === Kind.translucent,
        shadesSky: this.blocks.shadesSky(voxel),
        skyAbsorb: block.absorb[3],
      };
    }));
  }
}
