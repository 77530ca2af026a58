import { LightJob, LightLayer, LightRow } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../world/space.js';
import type { SceneContext } from './chunk-store.js';
import type { Floors } from './sky-floors.js';

export type Job = Partial<ValuesOf<typeof LightJob>>;

/** Scratch memory beyond this many jobs is given back once a run needs a quarter of it or less. */
const KEPT_JOBS = 256;
const MAX_WORKGROUPS = 65_535;

/** Runs the light stages on a set of jobs, and owns the scratch memory that they need. */
export class LightPasses {
  private readonly buffers: Record<'jobs' | 'floors' | 'layers' | 'rows' | 'litJobs', StorageBuffer>;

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

  /** Resolves to a word for each job that is 0 if all of it stayed dark. Returns undefined if there are too many. */
  run(jobs: Job[], floors: Floors[]): Promise<Uint32Array> | undefined {
    const { gpu, stages, materials } = this.context;
    const { buffers } = this;
    const rowBytes = CHUNK_ROWS * LightRow.byteSize;
    const layerBytes = jobs.length * CHUNK_SIZE * LightLayer.byteSize;
    buffers.rows.trim(Math.max(KEPT_JOBS, jobs.length * 4) * rowBytes);
    if (jobs.length > MAX_WORKGROUPS || !buffers.rows.reserve(jobs.length * rowBytes)) return undefined;
    buffers.layers.reserve(layerBytes);
    buffers.litJobs.reserve(jobs.length * 4);
    buffers.jobs.upload(LightJob.encode(jobs));
    buffers.floors.reserve(floors.length * CHUNK_ROWS * 4);
    floors.forEach(({ heights }, index) => buffers.floors.write(index * heights.byteLength, heights));
    const batch = {
      resources: { ...buffers, voxels: this.voxels, light: this.light, materials: materials.table },
      jobCount: jobs.length - 1,
    };

    return gpu.submit('light', async (commands) => {
      commands.encoder.clearBuffer(buffers.layers.buffer, 0, layerBytes);
      commands.encoder.clearBuffer(buffers.litJobs.buffer, 0, jobs.length * 4);
      stages.seedLight(commands, batch);
      stages.spreadLight(commands, batch);
      return (await commands.read(buffers.litJobs.buffer, 0, jobs.length * 4)).u32;
    });
  }
}
