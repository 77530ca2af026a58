import { LightJob, SLAB_BYTES } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Group, LIGHT_GROUPS } from '../../stages/light-batch.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../world/space.js';
import type { SceneContext } from './chunk-store.js';
import type { LightPart } from './light-jobs.js';

/** Enough for an edit beside a lamp. */
const KEPT_BYTES = 4 * 2 ** 20;
const QUIET_MILLISECONDS = 1000;

/** Runs the light stages on a set of jobs, and owns the scratch memory that they need. */
export class LightPasses {
  private readonly buffers: Record<'jobs' | 'floors' | 'layers' | 'rows' | 'litJobs', StorageBuffer>;
  private trimTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly context: SceneContext,
    private readonly voxels: StorageBuffer,
    private readonly light: StorageBuffer,
  ) {
    const scratch = (label: string): StorageBuffer => context.gpu.storage('scratch', `light ${label}`);
    this.buffers = {
      jobs: scratch('jobs'),
      floors: scratch('floors'),
      layers: scratch('layers'),
      rows: scratch('rows'),
      litJobs: scratch('lit jobs'),
    };
  }

  /** Resolves to a word for each finished chunk, which is 0 if all of it stayed dark. */
  async run(group: Group, { jobs, floors, finished }: LightPart): Promise<Uint32Array> {
    const { gpu, stages, materials } = this.context;
    const { buffers, voxels, light } = this;
    const { scratch, slabCount } = LIGHT_GROUPS[group];
    const zeroed: [StorageBuffer, number][] = [
      [buffers.rows, jobs.length * scratch.rowBytes],
      [buffers.layers, jobs.length * CHUNK_SIZE * scratch.layer.byteSize],
      [buffers.litJobs, jobs.length * 4],
    ];
    if (!zeroed.every(([storage, byteSize]) => storage.reserve(byteSize))) {
      gpu.reportFull('light');
      return new Uint32Array(finished.length);
    }
    buffers.jobs.upload(LightJob.encode(jobs));
    buffers.floors.reserve(floors.length * CHUNK_ROWS * 4);
    floors.forEach(({ heights }, index) => buffers.floors.write(index * heights.byteLength, heights));
    const batch = {
      resources: { ...buffers, voxels, light, materials: materials.table },
      jobCount: jobs.length - 1,
      absorbs: jobs.some(({ hasSeeThrough }) => hasSeeThrough),
    };

    const words = await gpu.submit('light', (commands) => {
      for (const [{ buffer }, byteSize] of zeroed) commands.encoder.clearBuffer(buffer, 0, byteSize);
      for (const { slab, frozenSides } of jobs.slice(1)) {
        if (!frozenSides) commands.encoder.clearBuffer(light.buffer, slab! * SLAB_BYTES, slabCount * SLAB_BYTES);
      }
      stages.seedLight[group](commands, batch);
      stages.spreadLight[group](commands, batch);
      return commands.read(buffers.litJobs.buffer, 4, finished.length * 4);
    });
    clearTimeout(this.trimTimer);
    this.trimTimer = setTimeout(() => this.trim(), QUIET_MILLISECONDS);
    return words.u32;
  }

  /** Gives back the scratch memory that a burst of work took. */
  private trim(): void {
    if (this.context.gpu.memory.isDestroyed) return;
    for (const storage of Object.values(this.buffers)) storage.trim(KEPT_BYTES);
  }
}
