import type { GpuContext } from '../../gpu/context.js';
import type { CoverageMap } from '../../lod/coverage.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { type Bounds, CHUNK_SIZE, type ChunkPlace, forEachAround, NORMALS, grow } from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import type { ChunkStore } from '../chunks/chunk-store.js';
import type { Materials } from '../materials/materials.js';
import type { Heightmaps } from './heightmaps.js';
import { LampPacker } from './lamp-packer.js';
import { DARK_SLAB, FULL_SLAB, type Group, GROUPS } from './layouts.js';
import { type LightBatch, type LightSources, planLight } from './light-jobs.js';
import { LightPasses } from './light-passes.js';
import { LightSlabs, type LitChunk } from './light-slabs.js';
import type { LightStages } from './stages.js';

/** The farthest that light gets from its source, in steps. */
export const LIGHT_REACH = MAX_LIGHT - 1;

/**
 * Keeps light exact in the retained chunks. Light does not cross a whole chunk, so it is enough to light those chunks
 * and their neighbours. After a change, every chunk within the change's reach is lit again from scratch, with its
 * unchanged neighbours shining in. So no pass is needed to remove light.
 */
export class Lighting {
  readonly slabs: LightSlabs;
  readonly packer: LampPacker;
  /** The number of chunks lit so far. */
  litCount = 0;
  /** Counts the updates that relit anything. */
  version = 0;
  private readonly chunks = new ChunkMap<LitChunk>();
  private readonly dirty = new Set<LitChunk>();
  private readonly changedColumns = new ChunkMap<true>();
  private readonly passes: LightPasses;
  private readonly sources: LightSources;

  constructor(
    private readonly gpu: GpuContext,
    stages: LightStages,
    private readonly store: ChunkStore,
    materials: Materials,
    private readonly heightmaps: Heightmaps,
  ) {
    this.sources = { chunks: this.chunks, store, heightmaps };
    this.slabs = new LightSlabs(gpu);
    this.packer = new LampPacker(gpu, stages.packLamps, this.slabs);
    this.passes = new LightPasses(
      gpu,
      stages,
      { voxels: store.voxels, materials: materials.table },
      this.slabs.storage,
    );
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

  /** Keeps a chunk's light exact until a matching `release`. */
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
          packedBlocks: 0,
          minSteps: 0,
          run: undefined,
        });
      chunk.users++;
      // A chunk that was lit before must be lit again, as it lacked the light from these new neighbours.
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
      if (!this.chunks.column(x, z)) this.heightmaps.forget(x, z);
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

  /** Marks all light and heightmaps as out of date. */
  reset(): void {
    this.heightmaps.clear();
    this.invalidateAll();
  }

  /** Submits everything that is out of date, all at once, as each chunk's result depends on its neighbours'. */
  update(coverage: CoverageMap): void {
    for (const [x, , z] of this.changedColumns) {
      const changed = this.heightmaps.refresh(x, z);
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
      const chunks = dirty.filter((chunk) => this.prepare(chunk, group, coverage));
      if (group === 'lamps') this.packer.unpack(this.neighborsOf(chunks));
      for (const batch of planLight(group, chunks, this.sources)) this.submit(group, batch, run);
      return chunks;
    });
    this.litCount += new Set(lit).size;
  }

  /** Gives back spare memory. */
  trim(): void {
    this.slabs.trim();
    this.passes.trim();
  }

  /** Packs the lamp light, unless any light changes before that is done. */
  pack(): Promise<void> {
    const versionNow = (): number => this.version + this.slabs.version;
    const version = versionNow();
    return this.packer.pack([...this.all()], () => versionNow() === version);
  }

  private *neighborsOf(chunks: LitChunk[]): Iterable<LitChunk | undefined> {
    for (const { x, y, z } of chunks) for (const [dx, dy, dz] of NORMALS) yield this.get(x + dx, y + dy, z + dz);
  }

  /** A chunk that turns out to be all dark gives its slabs back, unless it has been lit again meanwhile. */
  private submit(group: Group, batch: LightBatch, run: object): void {
    this.gpu.later(this.passes.run(group, batch), (isLit) => {
      batch.finished.forEach((chunk, index) => {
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

  /**
   * Points a chunk at shared slabs where those are certainly right. Returns whether the chunk needs lighting instead.
   */
  private prepare(chunk: LitChunk, group: Group, coverage: CoverageMap): boolean {
    // A chunk that is not loaded at full detail takes no part. Treated as air, it would let sky light into caves from
    // the side.
    const takesPart = coverage.coverageAt(chunk) === 'same';
    chunk.minSteps = !takesPart ? Infinity : group === 'sky' ? this.stepsToSky(chunk) : this.stepsToLamps(chunk);
    const isFull =
      group === 'sky' && chunk.minSteps === 0 && chunk.y * CHUNK_SIZE > this.heightmaps.get(chunk.x, chunk.z).highest;
    if (!isFull && chunk.minSteps <= LIGHT_REACH && this.slabs.own(chunk, group)) return true;
    this.slabs.share(chunk, group, isFull ? FULL_SLAB : DARK_SLAB);
    return false;
  }

  private stepsToSky({ x, y, z }: LitChunk): number {
    if (this.store.get(0, x, y, z)?.isSolid) return Infinity;
    const top = (y + 1) * CHUNK_SIZE - 1;
    let minSteps = this.heightmaps.get(x, z).lowest - top;
    for (let nearZ = z - 1; nearZ <= z + 1 && minSteps > 0; nearZ++) {
      for (let nearX = x - 1; nearX <= x + 1; nearX++) {
        if (this.chunks.column(nearX, nearZ))
          minSteps = Math.min(minSteps, this.heightmaps.get(nearX, nearZ).lowest - top);
      }
    }
    return Math.max(minSteps, 0);
  }

  private stepsToLamps({ x, y, z }: LitChunk): number {
    const own = this.store.get(0, x, y, z);
    if (own?.sources || own?.isSolid) return own.sources ? 0 : Infinity;
    let minSteps = Infinity;
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) {
        this.store.sources.column(x + dx, z + dz)?.forEach((sources, nearY) => {
          if (Math.abs(nearY - y) > 1) return;
          const steps = stepsTo(sources, 0, dx) + stepsTo(sources, 1, nearY - y) + stepsTo(sources, 2, dz);
          minSteps = Math.min(minSteps, steps);
        });
      }
    }
    return minSteps;
  }
}

/** The steps along one axis from a chunk to a box in the chunk at `side`, which is -1, 0 or 1. */
function stepsTo({ min, max }: Bounds, axis: number, side: number): number {
  return side > 0 ? min[axis] + 1 : side < 0 ? CHUNK_SIZE + 1 - max[axis] : 0;
}
