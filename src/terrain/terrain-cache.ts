import { checkNumber, messageOf, VoxelightError } from '../errors.js';
import { type Blocks, Kind } from '../world/blocks.js';
import { Chunk } from '../world/chunk.js';
import { ChunkMap } from '../world/chunk-map.js';
import type { ChunkPlace } from '../world/space.js';
import type { Terrain, TerrainOptions } from '../world/terrain.js';
import type { Voxel } from '../world/voxel.js';
import { checkTerrain } from './generate-tile.js';
import { LocalGenerator } from './local-generator.js';
import { describeTile, type Generator, type TileRequest, type TileResult, type VoxelTraits } from './tile.js';
import { WorkerPool } from './worker-pool.js';

/** A chunk of terrain that someone wants. It is generated when its turn comes, and freed when nobody wants it. */
export interface Lease extends ChunkPlace {
  users: number;
  /** Lower goes first. */
  priority: number;
  /** Set when it is ready. What could not be generated is air. */
  chunk: Chunk | undefined;
  lift: number;
  floors: Int32Array<ArrayBuffer> | undefined;
  error: VoxelightError | undefined;
}

/** A world's generated terrain at every level, shared by its renderers and by `world.load`. */
export class TerrainCache {
  /** Counts the tiles that have arrived. */
  arrivals = 0;
  private readonly generator: Generator;
  private readonly levels: ChunkMap<Lease>[] = [];
  /** Leases that wait for their turn, by tile. The map's y is the level. */
  private readonly waiting = new ChunkMap<Set<Lease>>();
  private running = 0;
  private leaseCount = 0;
  private isPumpQueued = false;
  private wakers: (() => void)[] = [];
  private traits: VoxelTraits[] = [];
  private traitsVersion = 0;
  private isClosed = false;

  constructor(
    source: Terrain | (() => Worker),
    options: TerrainOptions,
    private readonly blocks: Blocks,
    private readonly report: (error: VoxelightError) => void,
  ) {
    const cores = globalThis.navigator?.hardwareConcurrency ?? 2;
    const { workerCount = Math.min(6, Math.max(2, cores - 1)), timeoutSeconds = 5, sliceMilliseconds = 5 } = options;
    checkNumber('workerCount', workerCount, 1, 64);
    checkNumber('timeoutSeconds', timeoutSeconds, 0.01, 3600);
    checkNumber('sliceMilliseconds', sliceMilliseconds, 0.1, 10_000);
    this.generator =
      typeof source === 'function'
        ? new WorkerPool(source, workerCount, timeoutSeconds)
        : new LocalGenerator(checkTerrain(source), sliceMilliseconds);
  }

  get size(): number {
    return this.leaseCount;
  }

  /** The leases at full detail. */
  get detailed(): ChunkMap<Lease> {
    return (this.levels[0] ??= new ChunkMap());
  }

  acquire({ level, x, y, z }: ChunkPlace, priority: number): Lease {
    const leases = (this.levels[level] ??= new ChunkMap());
    let lease = leases.get(x, y, z);
    if (!lease) {
      lease = { level, x, y, z, users: 0, priority, chunk: undefined, lift: 0, floors: undefined, error: undefined };
      leases.set(x, y, z, lease);
      this.leaseCount++;
      (this.waiting.get(x, level, z) ?? this.waiting.set(x, level, z, new Set())).add(lease);
      this.queuePump();
    }
    lease.users++;
    lease.priority = Math.min(lease.priority, priority);
    return lease;
  }

  release(lease: Lease): void {
    if (--lease.users > 0) return;
    const { level, x, y, z } = lease;
    this.levels[level].delete(x, y, z);
    const tile = this.waiting.get(x, level, z);
    if (tile?.delete(lease) && tile.size === 0) this.waiting.delete(x, level, z);
    if (--this.leaseCount === 0) this.queuePump();
    this.wake();
  }

  /** Resolves when a tile arrives, or when it may no longer be worth waiting for one. */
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
    this.generator.rest();
    this.wake();
  }

  private wake(): void {
    for (const wake of this.wakers.splice(0)) wake();
  }

  /** Waits for the current task to end, by when it has asked for all the chunks of a tile. */
  private queuePump(): void {
    if (this.isPumpQueued) return;
    this.isPumpQueued = true;
    queueMicrotask(() => {
      this.isPumpQueued = false;
      if (this.leaseCount === 0) this.generator.rest();
      while (!this.isClosed && this.running < this.generator.capacity && this.waiting.size > 0) {
        void this.generate(this.takeMostUrgent());
      }
    });
  }

  private takeMostUrgent(): Lease[] {
    let best: Lease | undefined;
    this.waiting.forEach((tile) => {
      for (const lease of tile) if (!best || lease.priority < best.priority) best = lease;
    });
    const { level, x, z } = best!;
    const leases = [...this.waiting.get(x, level, z)!];
    this.waiting.delete(x, level, z);
    return leases;
  }

  private async generate(leases: Lease[]): Promise<void> {
    const [{ level, x, z }] = leases;
    const request: TileRequest = { level, x, z, ys: leases.map(({ y }) => y), blocks: this.blockTraits() };
    this.running++;
    const result = await this.generator.generate(request).catch((cause: unknown): TileResult => ({
      chunks: [],
      lift: 0,
      problem: `generator failed for ${describeTile(request)}: ${messageOf(cause)}`,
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
      Object.assign(lease, { chunk, lift: result.lift, floors: result.floors, error });
    });
    if (error && !this.isClosed && leases.some(({ users }) => users > 0)) this.report(error);
    this.arrivals++;
    this.wake();
    this.queuePump();
  }

  private blockTraits(): VoxelTraits[] {
    if (this.traitsVersion === this.blocks.version) return this.traits;
    this.traitsVersion = this.blocks.version;
    return (this.traits = this.blocks.all.map((block, index) => {
      const voxel = (index + 1) as Voxel;
      return {
        isSlight: this.blocks.isSlight(voxel),
        isTranslucent: this.blocks.kindOf(voxel) === Kind.translucent,
        shadesSky: this.blocks.shadesSky(voxel),
        skyAbsorb: block.absorb[3],
      };
    }));
  }
}
