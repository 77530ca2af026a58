import { PageBounds } from '../../gpu/layouts.js';
import { Kind } from '../../world/blocks.js';
import type { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_ROWS, CHUNK_SIZE, NORMALS } from '../../world/space.js';
import { AIR_REF, type ChunkStore } from './chunk-store.js';
import type { Job } from './light-passes.js';
import { CHANNELS, DARK, type Group, type LitChunk } from './light-slabs.js';
import type { Floors, SkyFloors } from './sky-floors.js';

/** Lays out the jobs of one run of the light stages. */
export class LightJobs {
  readonly jobs: Job[] = [{}];
  private readonly floorIndices = new Map<Floors, number>();

  constructor(
    private readonly chunks: ChunkMap<LitChunk>,
    private readonly store: ChunkStore,
    private readonly skyFloors: SkyFloors,
  ) {}

  /** In the order in which the jobs refer to them. */
  get floors(): Floors[] {
    return [...this.floorIndices.keys()];
  }

  /**
   * Adds jobs that light some chunks afresh, and frozen ones for the lit chunks that border on them.
   * Returns the first job of each of `live`; a group's other channels follow it.
   */
  add(group: Group, live: LitChunk[]): number[] {
    const firstJobs = new Map(
      live.map((chunk) => [chunk, this.addChannels(group, chunk, this.describe(group, chunk))]),
    );
    const result = [...firstJobs.values()];
    const firstFrozen = this.jobs.length;
    for (const chunk of live) {
      NORMALS.forEach(([dx, dy, dz], direction) => {
        const neighbor = this.chunks.get(chunk.x + dx, chunk.y + dy, chunk.z + dz);
        if (!neighbor || neighbor[group] === DARK) return;
        if (!firstJobs.has(neighbor)) firstJobs.set(neighbor, this.addChannels(group, neighbor, { frozenSides: 0 }));
        const other = firstJobs.get(neighbor)!;
        CHANNELS[group].forEach((_, offset) => {
          (this.jobs[firstJobs.get(chunk)! + offset].neighbors as number[])[direction] = other + offset;
          if (other >= firstFrozen) this.jobs[other + offset].frozenSides! |= 1 << (direction ^ 1);
        });
      });
    }
    return result;
  }

  private addChannels(group: Group, chunk: LitChunk, common: Job): number {
    const first = this.jobs.length;
    CHANNELS[group].forEach((channel, offset) => {
      this.jobs.push({ channel, slab: chunk[group] + offset, neighbors: [0, 0, 0, 0, 0, 0], ...common });
    });
    return first;
  }

  private describe(group: Group, { x, y, z }: LitChunk): Job {
    const stored = this.store.get(0, x, y, z);
    const job: Job = { chunk: stored?.ref ?? AIR_REF, hasSeeThrough: (stored?.kinds ?? 0) & ~(1 << Kind.opaque) };
    if (group === 'sky') {
      const floors = this.skyFloors.get(x, z);
      if (!this.floorIndices.has(floors)) this.floorIndices.set(floors, this.floorIndices.size);
      job.firstFloor = this.floorIndices.get(floors)! * CHUNK_ROWS;
      job.bottomY = y * CHUNK_SIZE;
    } else if (stored?.sources) {
      const [minX, minY, minZ] = stored.sources.min;
      const [maxX, maxY, maxZ] = stored.sources.max.map((end) => end - 1);
      job.sources = PageBounds.pack({ minX, minY, minZ, maxX, maxY, maxZ });
      job.hasSources = 1;
    }
    return job;
  }
}
