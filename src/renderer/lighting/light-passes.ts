import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import { FIELD_PLANE_BYTES, type Group, GROUPS, LIGHT_GROUPS, LightField, LightJob, SLAB_BYTES } from './layouts.js';
import type { LightBatch } from './light-jobs.js';
import type { LightStages } from './stages.js';

/** Runs the light stages on a batch of jobs, and owns the scratch memory that they need. */
export class LightPasses {
  private readonly scratch: Record<'fields' | 'planes' | 'litFields', StorageBuffer>;
  /** Each group has buffers of its own, so that both can run in one submission. */
  private readonly jobs: Record<Group, StorageBuffer>;
  private readonly seeds: Record<'heightmaps' | 'lampRows', StorageBuffer>;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: LightStages,
    private readonly inputs: Resources<'voxels' | 'materials'>,
    private readonly light: StorageBuffer,
  ) {
    this.scratch = gpu.storages('scratch', 'light', ['fields', 'planes', 'litFields']);
    this.jobs = gpu.storages('scratch', 'light jobs for', GROUPS);
    this.seeds = gpu.storages('scratch', 'light', ['heightmaps', 'lampRows']);
  }

  /** Resolves to a word for each finished chunk, which is 0 if the whole chunk stayed dark. */
  async run(group: Group, batch: LightBatch): Promise<Uint32Array> {
    const { gpu, scratch, light } = this;
    const { jobs, finished } = batch;
    const { slabCount } = LIGHT_GROUPS[group];
    const zeroed: [StorageBuffer, number][] = [
      [scratch.planes, jobs.length * slabCount * FIELD_PLANE_BYTES],
      [scratch.fields, jobs.length * slabCount * LightField.byteSize],
      [scratch.litFields, jobs.length * slabCount * 4],
    ];
    if (!zeroed.every(([storage, byteSize]) => storage.reserve(byteSize))) {
      gpu.reportFull('light');
      return new Uint32Array(finished.length);
    }
    this.upload(group, batch);

    const words = await gpu.submit('light', (commands) => {
      for (const [{ buffer }, byteSize] of zeroed) commands.encoder.clearBuffer(buffer, 0, byteSize);
      for (const { slab, boundarySides } of jobs) {
        if (slab && !boundarySides)
          commands.encoder.clearBuffer(light.buffer, slab * SLAB_BYTES, slabCount * SLAB_BYTES);
      }
      this.record(commands, group, batch);
      return commands.read(scratch.litFields.buffer, slabCount * 4, finished.length * slabCount * 4);
    });
    return words.u32.filter((_, field) => field % slabCount === 0);
  }

  trim(): void {
    for (const storage of Object.values({ ...this.scratch, ...this.jobs, ...this.seeds })) storage.trim();
  }

  private upload(group: Group, { jobs, seeds }: LightBatch): void {
    const storage = group === 'sky' ? this.seeds.heightmaps : this.seeds.lampRows;
    const seedBytes = seeds[0]?.byteLength ?? 0;
    this.jobs[group].upload(LightJob.encode(jobs));
    storage.reserve(seeds.length * seedBytes);
    seeds.forEach((words, index) => storage.write(index * seedBytes, words));
  }

  private record(commands: Commands, group: Group, { jobs, minSteps }: LightBatch): void {
    const { seedLight, spreadLight, storeLight } = this.stages;
    const { slabCount } = LIGHT_GROUPS[group];
    const resources = { ...this.inputs, ...this.scratch, ...this.seeds, jobs: this.jobs[group], lightRows: this.light };
    const entry = jobs.some(({ hasSeeThrough, hasWalls }) => hasSeeThrough || hasWalls) ? 'absorbing' : 'clear';
    // One dispatch for each level from 14 down to 1, over only the jobs that light could have got to by then.
    const steps = Array.from({ length: MAX_LIGHT - 1 }, (_, index) => {
      const reachedJobs = minSteps.findLastIndex((least) => least <= index + 1) + 1;
      return { entry, workgroups: stripWorkgroups(reachedJobs, slabCount), step: MAX_LIGHT - 1 - index } as const;
    });

    seedLight.run(commands, resources, { entry: group, workgroups: stripWorkgroups(jobs.length, 1) });
    spreadLight.run(commands, resources, ...steps);
    storeLight.run(commands, resources, { entry: 'main', workgroups: stripWorkgroups(jobs.length, slabCount) });
  }
}

/** A workgroup for each job and channel. */
function stripWorkgroups(jobCount: number, channelCount: number): [number, number, number] {
  return [1, jobCount, channelCount];
}
