import { untilAborted } from '../../base/abort.js';
import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { Chunk } from '../../voxels/chunk.js';
import { type Bounds, CHUNK_SHIFT, type ChunkPlace, overlaps } from '../../voxels/space.js';
import { AIR } from '../../voxels/voxel.js';
import { Lease } from './lease.js';
import { LoadQueue } from './load-queue.js';
import type { ChunkResult, ChunkSource, Placed } from './source.js';

/** The pause before the second attempt. It doubles with each failure, up to the longest. */
const FIRST_RETRY_MILLISECONDS = 200;
const LONGEST_RETRY_MILLISECONDS = 30_000;

/** A request that is under way, and those of its leases that still want it. */
interface Loading {
  controller: AbortController;
  leases: Set<Lease>;
}

/** The chunks of a world's source at every LOD, shared by its renderers and by `world.load`. */
export class ChunkCache {
  /** Counts the results and the failures that have arrived. */
  arrivals = 0;
  /** Counts the chunks that have taken the place of invalidated ones. */
  replacements = 0;
  private readonly lods: ChunkMap<Lease>[] = [];
  private readonly queue = new LoadQueue();
  private readonly loadings = new Map<Lease, Loading>();
  private readonly retryTimers = new Map<Lease, ReturnType<typeof setTimeout>>();
  private readonly invalidated = new Set<Lease>();
  private readonly failing = new Set<Lease>();
  private running = 0;
  private leaseCount = 0;
  private isLoadingScheduled = false;
  private wakers: (() => void)[] = [];
  private isClosed = false;

  constructor(
    readonly source: ChunkSource,
    private readonly report: (error: VoxelightError) => void,
    /** Takes some props out of the world, and puts others in. */
    private readonly swapProps: (old: Lease['props'], fresh: Placed[]) => Lease['props'],
  ) {}

  get size(): number {
    return this.leaseCount;
  }

  get hasQueued(): boolean {
    return !this.queue.isEmpty;
  }

  /** The leases at full detail. */
  get detailed(): ChunkMap<Lease> {
    return (this.lods[0] ??= new ChunkMap());
  }

  get leases(): Lease[] {
    return this.lods.flatMap((leases) => [...leases.values()]);
  }

  /** How many invalidated chunks are still waited for. */
  get refreshCount(): number {
    return [...this.invalidated].filter(({ isAwaited }) => isAwaited).length;
  }

  /** Why one of the leased chunks failed at its last attempt, if any did. */
  get failure(): VoxelightError | undefined {
    const [first] = this.failing;
    return first?.error;
  }

  isOutOfBounds(place: ChunkPlace): boolean {
    return this.source.bounds !== undefined && !overlaps(place, this.source.bounds);
  }

  acquire(place: ChunkPlace, priority: number): Lease {
    const leases = (this.lods[place.lod] ??= new ChunkMap());
    let lease = leases.get(place.x, place.y, place.z);
    if (!lease) {
      lease = leases.set(place.x, place.y, place.z, new Lease(place));
      this.leaseCount++;
      if (this.isOutOfBounds(place)) Object.assign(lease, { chunk: new Chunk(), isDue: false });
      else this.enqueue(lease);
    }
    lease.users++;
    this.prioritize(lease, Math.min(lease.priority, priority));
    return lease;
  }

  prioritize(lease: Lease, priority: number): void {
    if (lease.priority !== priority && lease.isDue) this.queue.reorder();
    lease.priority = priority;
  }

  release(lease: Lease): void {
    if (--lease.users > 0) return;
    this.lods[lease.lod].delete(lease.x, lease.y, lease.z);
    this.cancel(lease);
    this.setProps(lease);
    this.invalidated.delete(lease);
    this.failing.delete(lease);
    if (--this.leaseCount === 0) this.scheduleLoading();
    this.wake();
  }

  /**
   * Asks again for every leased chunk that touches a box. An answer that is already on its way may be old, and is
   * dropped.
   */
  invalidate(box: Bounds): void {
    this.invalidateWhere((place) => overlaps(place, box));
  }

  invalidateWhere(isStale: (place: ChunkPlace) => boolean): void {
    for (const lease of this.leases) {
      if (!isStale(lease) || this.isOutOfBounds(lease)) continue;
      this.cancel(lease);
      Object.assign(lease, { isDue: true, failures: 0 });
      this.invalidated.add(lease);
      this.enqueue(lease);
    }
  }

  /** Resolves when a result arrives, a lease is freed or the cache is closed. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.wakers.push(resolve));
  }

  /** Resolves when each lease is ready, has failed too often, or is released. */
  async whenReady(leases: Lease[]): Promise<void> {
    for (const lease of leases) {
      while (lease.isAwaited && lease.users > 0 && !this.isClosed) await this.nextChange();
    }
  }

  close(): void {
    this.isClosed = true;
    this.queue.clear();
    for (const lease of [...this.loadings.keys(), ...this.retryTimers.keys()]) this.cancel(lease);
    for (const lease of this.leases) this.setProps(lease);
    this.source.rest();
    this.wake();
  }

  private setProps(lease: Lease, props: Placed[] = []): void {
    if (lease.props.length + props.length > 0) lease.props = this.swapProps(lease.props, props);
  }

  private wake(): void {
    for (const wake of this.wakers.splice(0)) wake();
  }

  private enqueue(lease: Lease): void {
    this.queue.add(lease);
    this.scheduleLoading();
  }

  /** Takes a lease out of the queue, out of its request, or out of its wait for a retry. */
  private cancel(lease: Lease): void {
    this.queue.delete(lease);
    clearTimeout(this.retryTimers.get(lease));
    this.retryTimers.delete(lease);
    const loading = this.loadings.get(lease);
    this.loadings.delete(lease);
    if (!loading?.leases.delete(lease) || loading.leases.size > 0) return;
    loading.controller.abort();
  }

  /** Starts requests in a microtask. By then the caller has taken all its leases, and set their priorities. */
  private scheduleLoading(): void {
    if (this.isLoadingScheduled) return;
    this.isLoadingScheduled = true;
    queueMicrotask(() => {
      this.isLoadingScheduled = false;
      if (this.leaseCount === 0) this.source.rest();
      while (!this.isClosed && this.running < this.source.capacity && !this.queue.isEmpty) {
        void this.load(this.queue.take(this.source.loadsColumns));
      }
    });
  }

  private async load(leases: Lease[]): Promise<void> {
    const [{ lod, x, z }] = leases;
    const loading = { controller: new AbortController(), leases: new Set(leases) };
    const { signal } = loading.controller;
    for (const lease of leases) this.loadings.set(lease, loading);
    this.running++;
    const request = this.source.load({ lod, x, z, ys: leases.map(({ y }) => y) }, signal);
    // A generator cannot be interrupted, and stays busy. Any other source may never answer an aborted request.
    const [outcome] = await Promise.allSettled([this.source.loadsColumns ? request : untilAborted(request, signal)]);
    this.running--;
    for (const lease of loading.leases) this.loadings.delete(lease);
    if (outcome.status === 'fulfilled' && outcome.value) this.receive(leases, loading.leases, outcome.value);
    if (outcome.status === 'rejected') for (const lease of loading.leases) this.retryLater(lease, outcome.reason);
    this.arrivals++;
    this.wake();
    this.scheduleLoading();
  }

  private receive(asked: Lease[], wanted: Set<Lease>, result: ChunkResult): void {
    const { chunks, waterOffset, heightmap, problem } = result;
    const message = `The terrain's ${problem?.replace(/\.$/, '')}. That place is left unfinished.`;
    const error = problem ? new VoxelightError('terrain-failed', message) : undefined;
    asked.forEach((lease, index) => {
      if (!wanted.has(lease)) return;
      if (lease.chunk) this.replacements++;
      this.invalidated.delete(lease);
      this.failing.delete(lease);
      const chunk = Chunk.unpack(chunks[index] ?? AIR);
      const lamps = result.lamps?.filter(([, y]) => y >> (lease.lod + CHUNK_SHIFT) === lease.y);
      const mixtures = Array.isArray(result.mixtures) ? result.mixtures[index] : result.mixtures;
      Object.assign(lease, { chunk, lamps, waterOffset, mixtures, heightmap, error, isDue: false, failures: 0 });
      this.setProps(lease, result.props?.[index]);
    });
    if (error && wanted.size > 0) this.report(error);
  }

  private retryLater(lease: Lease, cause: unknown): void {
    const { lod, x, y, z } = lease;
    const message = `The source failed for chunk ${show([x, y, z])} of level ${lod}: ${messageOf(cause).replace(/\.$/, '')}. It will be asked again.`;
    lease.error = new VoxelightError('source-failed', message, { cause });
    this.failing.add(lease);
    // The random part keeps many clients from all coming back at the same moment.
    const pause =
      Math.min(LONGEST_RETRY_MILLISECONDS, FIRST_RETRY_MILLISECONDS * 2 ** lease.failures++) * (1 + Math.random() / 4);
    const timer = setTimeout(() => (this.retryTimers.delete(lease), this.enqueue(lease)), pause);
    this.retryTimers.set(lease, timer);
    // In Node, retries that nobody waits for must not keep the program from ending.
    if (!lease.isAwaited) (timer as { unref?: () => void }).unref?.();
    if (lease.failures === 1) this.report(lease.error);
  }
}
