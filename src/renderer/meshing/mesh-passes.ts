import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { CHUNK_ROWS } from '../../voxels/space.js';
import { Kind } from '../../world/block-types/block-type.js';
import { FACE_BYTES_PER_JOB, MeshJob, PagePool, Slice, SLICES_PER_CHUNK } from './layouts.js';
import type { QuadPool } from './quad-pool.js';
import type { MeshStages } from './stages.js';

export type Job = Partial<ValuesOf<typeof MeshJob>> & { kind: Kind };

/** The buffers that outlive a batch. */
export type MeshInputs = Resources<'voxels' | 'materials' | 'shapeFaces' | 'lists'>;

/** Workgroups of 64 invocations that cover one job's slices. */
const SLICE_WORKGROUPS = SLICES_PER_CHUNK / 64;

/** Runs the meshing stages on a batch of jobs, and owns the scratch memory that they need. */
export class MeshPasses {
  private readonly scratch: Record<'jobs' | 'slices' | 'facePlanes', StorageBuffer>;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: MeshStages,
    private readonly inputs: MeshInputs,
    private readonly pool: QuadPool,
  ) {
    this.scratch = gpu.storages('scratch', 'mesh', ['jobs', 'slices', 'facePlanes']);
  }

  /**
   * Resolves to the pool's counters after the batch. `clearingJobs` look for no faces, and only free their old quads.
   */
  async run(meshingJobs: Job[], clearingJobs: Job[]): Promise<ValuesOf<typeof PagePool>> {
    const { jobs, slices, facePlanes } = this.scratch;
    const { counters } = this.pool;
    const sliceBytes = (meshingJobs.length + clearingJobs.length) * SLICES_PER_CHUNK * Slice.byteSize;
    // With shapes first and opaque cubes last, the jobs that each dispatch needs are always the first ones.
    jobs.upload(MeshJob.encode([...meshingJobs.toSorted((a, b) => b.kind - a.kind), ...clearingJobs]));
    slices.reserve(sliceBytes);
    facePlanes.reserve(meshingJobs.length * FACE_BYTES_PER_JOB);

    const words = await this.gpu.submit('mesh', (commands) => {
      commands.encoder.clearBuffer(counters.buffer, PagePool.members.wanted.wordOffset * 4, 4);
      commands.encoder.clearBuffer(slices.buffer, 0, sliceBytes);
      this.record(commands, meshingJobs, clearingJobs.length);
      return commands.read(counters.buffer, 0, PagePool.byteSize);
    });
    return PagePool.decode(words);
  }

  trim(): void {
    for (const storage of Object.values(this.scratch)) storage.trim();
  }

  private record(commands: Commands, jobs: Job[], clearingCount: number): void {
    const { cullFaces, coverFaces, transposeFaces, countQuads, shapeFaces, shapeRows } = this.stages;
    const { reservePages, emitQuads, linkPages } = this.stages;
    const { quads, pages, freePages, counters } = this.pool;
    const resources = { ...this.inputs, ...this.scratch, quads, pages, freePages, pool: counters };
    const jobCount = jobs.length;
    const shapeCount = jobs.filter(({ kind }) => kind >= Kind.cutoutShape).length;
    const seeThroughCount = jobs.filter(({ kind }) => kind !== Kind.opaque).length;

    cullFaces.run(
      commands,
      resources,
      { entry: 'opaque', workgroups: [1, jobCount] },
      { entry: 'seeThrough', workgroups: [1, seeThroughCount] },
    );
    if (jobs.some(({ meetsShapes }) => meetsShapes)) {
      coverFaces.run(commands, resources, { entry: 'main', workgroups: [CHUNK_ROWS / 64, jobCount] });
    }
    transposeFaces.run(commands, resources, { entry: 'main', workgroups: [1, 1, jobCount] });
    countQuads.run(commands, resources, { entry: 'main', workgroups: [SLICE_WORKGROUPS, jobCount] });
    shapeFaces.run(commands, resources, { entry: 'count', workgroups: [CHUNK_ROWS / 64, 6, shapeCount] });
    shapeRows.run(commands, resources, { entry: 'sum', workgroups: [SLICE_WORKGROUPS, shapeCount] });
    reservePages.run(commands, resources, { entry: 'main', workgroups: [1, jobCount] });
    emitQuads.run(commands, resources, { entry: 'main', workgroups: [SLICE_WORKGROUPS, jobCount] });
    shapeRows.run(commands, resources, { entry: 'place', workgroups: [SLICE_WORKGROUPS, shapeCount] });
    shapeFaces.run(commands, resources, { entry: 'emit', workgroups: [CHUNK_ROWS / 64, 6, shapeCount] });
    linkPages.run(
      commands,
      resources,
      { entry: 'describe', workgroups: [1, jobCount] },
      { entry: 'commit', workgroups: [1] },
      { entry: 'swap', workgroups: [1, jobCount + clearingCount] },
    );
  }
}
