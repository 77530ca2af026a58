import { FACE_BYTES_PER_JOB, MeshJob, PagePool, Slice, SLICES_PER_CHUNK } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { Kind } from '../../world/blocks.js';
import type { SceneContext } from './chunk-store.js';
import type { QuadPool } from './quad-pool.js';

export type Job = ValuesOf<typeof MeshJob>;

/** Runs the meshing stages on a batch of jobs, and owns the scratch memory that they need. */
export class MeshPasses {
  private readonly jobs: StorageBuffer;
  private readonly slices: StorageBuffer;
  private readonly facePlanes: StorageBuffer;

  constructor(
    private readonly context: SceneContext,
    private readonly voxels: StorageBuffer,
    private readonly lists: StorageBuffer,
    private readonly pool: QuadPool,
  ) {
    this.jobs = context.gpu.storage('scratch', 'mesh jobs');
    this.slices = context.gpu.storage('scratch', 'slices');
    this.facePlanes = context.gpu.storage('scratch', 'face planes');
  }

  /** Resolves to the pool's counters after the batch. `emptyJobs` skip the search for faces, and so empty their lists. */
  async run(unsorted: Job[], emptyJobs: Job[]): Promise<ValuesOf<typeof PagePool>> {
    const { gpu, stages, materials } = this.context;
    const { jobs, slices, facePlanes, voxels, lists } = this;
    const { quads, pages, freePages, counters } = this.pool;
    const listJobCount = unsorted.length + emptyJobs.length;
    const sliceBytes = listJobCount * SLICES_PER_CHUNK * Slice.byteSize;
    jobs.upload(MeshJob.encode([...unsorted.toSorted((a, b) => b.kind - a.kind), ...emptyJobs]));
    slices.reserve(sliceBytes);
    facePlanes.reserve(unsorted.length * FACE_BYTES_PER_JOB);
    const batch = {
      resources: {
        jobs,
        slices,
        facePlanes,
        voxels,
        lists,
        quads,
        pages,
        freePages,
        pool: counters,
        materials: materials.table,
        shapeFaces: materials.shapeFaces,
      },
      jobCount: unsorted.length,
      listJobCount,
      shapeJobCount: unsorted.filter(({ kind }) => kind >= Kind.cutoutShape).length,
      seeThroughJobCount: unsorted.filter(({ kind }) => kind !== Kind.opaque).length,
    };

    const words = await gpu.submit('mesh', (commands) => {
      commands.encoder.clearBuffer(counters.buffer, PagePool.members.wanted.wordOffset * 4, 4);
      commands.encoder.clearBuffer(slices.buffer, 0, sliceBytes);
      stages.cullFaces(commands, batch);
      stages.turnFaces(commands, batch);
      stages.mergeQuads(commands, batch);
      stages.shapeFaces(commands, { ...batch, entry: 'count' });
      stages.reservePages(commands, batch);
      stages.emitQuads(commands, batch);
      stages.shapeFaces(commands, { ...batch, entry: 'emit' });
      stages.linkPages(commands, batch);
      return commands.read(counters.buffer, 0, PagePool.byteSize);
    });
    return PagePool.decode(words);
  }
}
