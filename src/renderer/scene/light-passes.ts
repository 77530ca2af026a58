import { FIELD_ROW_BYTES, LightField, LightJob, SLAB_BYTES } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Group, LIGHT_GROUPS } from '../../stages/light-batch.js';
import type { SceneContext } from './chunk-store.js';
import type { LightPart } from './light-jobs.js';

/** Enough for an edit beside a lamp. */
const KEPT_BYTES = 4 * 2 ** 20;
const QUIET_MILLISECONDS = 1000;

/** Runs the light stages on a set of jobs, and owns the scratch memory that they need. */
export class LightPasses {
  private readonly buffers: Record<'fields' | 'rows' | 'litFields', StorageBuffer>;
  /** Each group has its own, so that both can run in one submission. */
  private readonly inputs: Record<Group, Record<'jobs' | 'details', StorageBuffer>>;
  private trimTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly context: SceneContext,
    private readonly voxels: StorageBuffer,
    private readonly light: StorageBuffer,
  ) {
    const scratch = (label: string): StorageBuffer => context.gpu.storage('scratch', `light ${label}`);
    const inputs = () => ({ jobs: scratch('jobs'), details: scratch('details') });
    this.buffers = { fields: scratch('fields'), rows: scratch('rows'), litFields: scratch('lit fields') };
    this.inputs = { lamps: inputs(), sky: inputs() };
  }

  /** Resolves to a word for each finished chunk, which is 0 if all of it stayed dark. */
  async run(group: Group, { jobs, gaps, details, finished }: LightPart): Promise<Uint32Array> {
    const { gpu, stages, materials } = this.context;
    const { buffers, voxels, light } = this;
    const { slabCount } = LIGHT_GROUPS[group];
    const zeroed: [StorageBuffer, number][] = [
      [buffers.rows, jobs.length * slabCount * FIELD_ROW_BYTES],
      [buffers.fields, jobs.length * slabCount * LightField.byteSize],
      [buffers.litFields, jobs.length * slabCount * 4],
    ];
    if (!zeroed.every(([storage, byteSize]) => storage.reserve(byteSize))) {
      gpu.reportFull('light');
      return new Uint32Array(finished.length);
    }
    const inputs = this.inputs[group];
    const detailBytes = details[0]?.byteLength ?? 0;
    inputs.jobs.upload(LightJob.encode(jobs));
    inputs.details.reserve(details.length * detailBytes);
    details.forEach((words, index) => inputs.details.write(index * detailBytes, words));
    const batch = {
      resources: { ...buffers, ...inputs, voxels, light, materials: materials.table },
      group,
      gaps,
      absorbs: jobs.some(({ hasSeeThrough }) => hasSeeThrough),
    };

    const words = await gpu.submit('light', (commands) => {
      for (const [{ buffer }, byteSize] of zeroed) commands.encoder.clearBuffer(buffer, 0, byteSize);
      for (const { slab, frozenSides } of jobs) {
        if (slab && !frozenSides) commands.encoder.clearBuffer(light.buffer, slab * SLAB_BYTES, slabCount * SLAB_BYTES);
      }
      stages.seedLight(commands, batch);
      stages.spreadLight(commands, batch);
      stages.storeLight(commands, batch);
      return commands.read(buffers.litFields.buffer, slabCount * 4, finished.length * slabCount * 4);
    });
    clearTimeout(this.trimTimer);
    this.trimTimer = setTimeout(() => this.trim(), QUIET_MILLISECONDS);
    return words.u32.filter((_, field) => field % slabCount === 0);
  }

  /** Gives back the scratch memory that a burst of work took. */
  private trim(): void {
    if (this.context.gpu.memory.isDestroyed) return;
    for (const storage of Object.values(this.buffers)) storage.trim(KEPT_BYTES);
  }
}
