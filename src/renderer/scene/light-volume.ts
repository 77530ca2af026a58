import { DARK_SLAB, FULL_SLAB } from '../../gpu/layouts.js';
import { type Group, GROUPS } from '../../stages/light-batch.js';
import { ChunkMap } from '../../world/chunk-map.js';
import { type Bounds, CHUNK_SIZE, grow, type ChunkPlace } from '../../world/space.js';
import { MAX_LIGHT } from '../../world/voxel.js';
import type { ChunkStore, SceneContext } from './chunk-store.js';
import { type LightPart, type LightSources, planLight } from './light-jobs.js';
import { LightPasses } from './light-passes.js';
import { LightSlabs, type LitChunk } from './light-slabs.js';
import type { SkyFloors } from './sky-floors.js';
import { forEachAround } from './slot-table.js';

/** The farthest that light gets from its source, in steps. */
export const LIGHT_REACH = MAX_LIGHT - 1;

/**
 * Keeps light exact in the chunks that someone has retained, by keeping it in the chunks around them as well.
 * After a change, the chunks within its reach are lit from nothing, with their neighbours shining in.
 */
export class LightVolume {
  readonly slabs: LightSlabs;
  /** Chunks lit so far. */
  litCount = 0;
  /** Counts the updates that relit anything. */
  version = 0;
  private readonly chunks = new ChunkMap<LitChunk>();
  private readonly dirty = new Set<LitChunk>();
  private readonly changedColumns = new ChunkMap<true>();
  private readonly passes: LightPasses;
  private readonly sources: LightSources;

  constructor(
    private readonly context: SceneContext,
    private readonly store: ChunkStore,
    private readonly floors: SkyFloors,
    onMoved: (chunk: ChunkPlace) => void = () => {},
  ) {
    this.sources = { chunks: this.chunks, store, floors };
    this.slabs = new LightSlabs(context.gpu, onMoved);
    this.passes = new LightPasses(context, store.voxels, this.slabs.storage);
  }

  get hasWork(): boolean {
    return this.dirty.size > 0 || this.changedColumns.size > 0;
  }

  get(x: number, y: number, z: number): LitChunk | undefined {
    return this.chunks.get(x, y, z);
  }

  all(): Iterable<LitChunk> {
    return this.chunks.values();
  }

  retain(center: ChunkPlace): void {
    const held = this.chunks.get(center.x, center.y, center.z);
    if (held?.holds) {
      held.holds++;
      return;
    }
    forEachAround(center.x, center.y, center.z, (x, y, z) => {
      const chunk =
        this.chunks.get(x, y, z) ??
        this.chunks.set(x, y, z, {
          lod: 0,
          x,
          y,
          z,
          sky: DARK_SLAB,
          lamps: DARK_SLAB,
          users: 0,
          holds: 0,
          gap: 0,
          run: undefined,
        });
      chunk.users++;
      // One that was only on the fringe lacks the light from beyond it.
      this.dirty.add(chunk);
    });
    this.chunks.get(center.x, center.y, center.z)!.holds = 1;
  }

  release(center: ChunkPlace): void {
    if (--this.chunks.get(center.x, center.y, center.z)!.holds > 0) return;
    forEachAround(center.x, center.y, center.z, (x, y, z) => {
      const chunk = this.chunks.get(x, y, z)!;
      if (--chunk.users > 0) return;
      for (const group of GROUPS) this.slabs.share(chunk, group, DARK_SLAB);
      this.dirty.delete(chunk);
      this.chunks.delete(x, y, z);
      if (!this.chunks.column(x, z)) this.floors.forget(x, z);
    });
  }

  /** Notes that the voxels in a box, within one chunk, have changed. That chunk need not be resident. */
  invalidate(cells: Bounds): void {
    this.changedColumns.set(Math.floor(cells.min[0] / CHUNK_SIZE), 0, Math.floor(cells.min[2] / CHUNK_SIZE), true);
    this.invalidateNear(cells);
  }

  invalidateAll(): void {
    for (const chunk of this.chunks.values()) this.dirty.add(chunk);
  }

  /** Submits everything that is out of date, all at once: each chunk's result leans on its neighbours'. */
  update(): void {
    for (const [x, , z] of this.changedColumns) {
      const changed = this.floors.refresh(x, z);
      if (changed) this.invalidateNear(changed);
    }
    this.changedColumns.clear();
    if (this.dirty.size === 0) return;

    const dirty = [...this.dirty];
    const run = {};
    this.version++;
    this.dirty.clear();
    for (const chunk of dirty) chunk.run = run;
    const lit = GROUPS.flatMap((group) => {
      const chunks = dirty.filter((chunk) => this.prepare(chunk, group));
      for (const part of planLight(group, chunks, this.sources)) this.submit(group, part, run);
      return chunks;
    });
    this.litCount += new Set(lit).size;
  }

  private submit(group: Group, part: LightPart, run: object): void {
    this.context.gpu.later(this.passes.run(group, part), (isLit) => {
      part.finished.forEach((chunk, index) => {
        if (!isLit[index] && chunk.run === run) this.slabs.share(chunk, group, DARK_SLAB);
      });
    });
  }

  private invalidateNear(cells: Bounds): void {
    const { min, max } = grow(cells, LIGHT_REACH);
    const first = min.map((value) => Math.floor(value / CHUNK_SIZE));
    const last = max.map((value) => Math.floor((value - 1) / CHUNK_SIZE));
    for (let z = first[2]; z <= last[2]; z++) {
      for (let x = first[0]; x <= last[0]; x++) {
        for (const [y, chunk] of this.chunks.column(x, z) ?? []) {
          if (y >= first[1] && y <= last[1]) this.dirty.add(chunk);
        }
      }
    }
  }

  /** Points a chunk at shared light where that is sure to be right. Returns whether it needs lighting instead. */
  private prepare(chunk: LitChunk, group: Group): boolean {
    // What is not loaded in full detail takes no part. Taken as air, it would let the sky into caves from the side.
    const takesPart = this.context.coverage(chunk) === 'same';
    chunk.gap = !takesPart ? Infinity : group === 'sky' ? this.gapToSky(chunk) : this.gapToLamps(chunk);
    const isFull =
      group === 'sky' && chunk.gap === 0 && chunk.y * CHUNK_SIZE > this.floors.get(chunk.x, chunk.z).highest;
    if (!isFull && chunk.gap <= LIGHT_REACH && this.slabs.own(chunk, group)) return true;
    this.slabs.share(chunk, group, isFull ? FULL_SLAB : DARK_SLAB);
    return false;
  }

  private gapToSky({ x, y, z }: LitChunk): number {
    if (this.store.get(0, x, y, z)?.isSolid) return Infinity;
    const top = (y + 1) * CHUNK_SIZE - 1;
    let gap = this.floors.get(x, z).lowest - top;
    for (let nearZ = z - 1; nearZ <= z + 1 && gap > 0; nearZ++) {
      for (let nearX = x - 1; nearX <= x + 1; nearX++) {
        if (this.chunks.column(nearX, nearZ)) gap = Math.min(gap, this.floors.get(nearX, nearZ).lowest - top);
      }
    }
    return Math.max(gap, 0);
  }

  private gapToLamps({ x, y, z }: LitChunk): number {
    const own = this.store.get(0, x, y, z);
    if (own?.sources || own?.isSolid) return own.sources ? 0 : Infinity;
    let gap = Infinity;
    forEachAround(0, 0, 0, (dx, dy, dz) => {
      const sources = this.store.get(0, x + dx, y + dy, z + dz)?.sources;
      if (sources) gap = Math.min(gap, gapTo(sources, 0, dx) + gapTo(sources, 1, dy) + gapTo(sources, 2, dz));
    });
    return gap;
  }
}

/** The steps along one axis from a chunk to a box in the chunk at `side`, which is -1, 0 or 1. */
function gapTo({ min, max }: Bounds, axis: number, side: number): number {
  return side > 0 ? min[axis] + 1 : side < 0 ? CHUNK_SIZE + 1 - max[axis] : 0;
}
