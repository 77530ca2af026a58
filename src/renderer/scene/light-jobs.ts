import { DARK_SLAB, JOBS_PER_WORKGROUP, type LightJob } from '../../gpu/layouts.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { type Group, LIGHT_GROUPS } from '../../stages/light-batch.js';
import { Kind } from '../../world/blocks.js';
import type { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_SIZE, NORMALS } from '../../world/space.js';
import { MAX_LIGHT } from '../../world/voxel.js';
import { AIR_REF, type ChunkStore, SOLID_REF } from './chunk-store.js';
import { type LitChunk } from './light-slabs.js';
import type { SkyFloors } from './sky-floors.js';
import { forEachAround } from './slot-table.js';

type Details = Int32Array<ArrayBuffer>;
type Job = Partial<ValuesOf<typeof LightJob>>;

export interface LightSources {
  chunks: ChunkMap<LitChunk>;
  store: ChunkStore;
  floors: SkyFloors;
}

/** One run of the light stages. */
export interface LightPart {
  /** The chunks that it gets right. Their fields follow those of the job for nothing, in this order. */
  finished: LitChunk[];
  jobs: Job[];
  /** See `LightBatch`. */
  gaps: number[];
  /** See the `LightJob` layout. All have one length. */
  details: Details[];
}

/** Bounds the scratch memory and the time of one run. */
const MAX_LIVE_JOBS = 640;
const NO_SOURCES = new Int32Array(CHUNK_SIZE);

/**
 * Lays out the runs that light some chunks from nothing. Too many for one run are split, and each part also lights the
 * waiting chunks around it: light does not cross a whole chunk, so that is all that it needs to be exact.
 */
export function* planLight(group: Group, chunks: LitChunk[], sources: LightSources): Iterable<LightPart> {
  const waiting = new Set(chunks.toSorted((a, b) => (a.x >> 3) - (b.x >> 3) || a.z - b.z));
  while (waiting.size > MAX_LIVE_JOBS) {
    const finished: LitChunk[] = [];
    const live = new Set<LitChunk>();
    for (const chunk of waiting) {
      if (live.size >= MAX_LIVE_JOBS) break;
      finished.push(chunk);
      forEachAround(chunk.x, chunk.y, chunk.z, (x, y, z) => {
        const near = sources.chunks.get(x, y, z);
        if (near && waiting.has(near)) live.add(near);
      });
    }
    yield layOut(group, finished, live, waiting, sources);
    for (const chunk of finished) waiting.delete(chunk);
  }
  if (waiting.size > 0) yield layOut(group, [...waiting], [], waiting, sources);
}

/** Live jobs for the `finished` chunks and those `around` them, and frozen ones for their neighbours whose light is right. */
function layOut(
  group: Group,
  finished: LitChunk[],
  around: Iterable<LitChunk>,
  waiting: ReadonlySet<LitChunk>,
  sources: LightSources,
): LightPart {
  // Neighbours along z read the most of each other's rows, so they run side by side.
  finished.sort((a, b) => a.x - b.x || a.y - b.y || a.z - b.z);
  const live = [...new Set([...finished, ...around])];
  const starts = new Map<Details, number>();
  const { slabCount } = LIGHT_GROUPS[group];
  const jobs = [{ chunk: SOLID_REF }, ...live.map((chunk) => describe(group, chunk, sources, starts))] as Job[];
  // By slab, so that all chunks in full light share one frozen job.
  const jobOfSlab = new Map(live.map((chunk, index) => [chunk[group], index + 1]));
  live.forEach(({ x, y, z }, index) => {
    jobs[index + 1].neighbors = NORMALS.map(([dx, dy, dz], direction) => {
      const neighbor = sources.chunks.get(x + dx, y + dy, z + dz);
      const slab = neighbor?.[group] ?? DARK_SLAB;
      if (!jobOfSlab.has(slab)) {
        if (slab === DARK_SLAB || waiting.has(neighbor!)) return 0;
        // Taken as solid, it lets no light in.
        jobOfSlab.set(slab, jobs.push({ slab, chunk: SOLID_REF, frozenSides: 0 }) - 1);
      }
      const other = jobOfSlab.get(slab)!;
      if (other > live.length) jobs[other].frozenSides! |= 1 << (direction ^ 1);
      return other * slabCount;
    });
  });
  while (jobs.length % JOBS_PER_WORKGROUP !== 0) jobs.push({ chunk: SOLID_REF });
  jobs.forEach((job, index) => (job.field = index * slabCount));
  // A frozen job shines from the first step on, and one for nothing never does.
  const gapOf = (job: Job): number => live[job.field! / slabCount - 1]?.gap ?? (job.slab ? 0 : MAX_LIGHT);
  jobs.sort((a, b) => gapOf(a) - gapOf(b));
  return { finished, jobs, gaps: jobs.map(gapOf), details: [...starts.keys()] };
}

function describe(group: Group, chunk: LitChunk, sources: LightSources, starts: Map<Details, number>): Job {
  const stored = sources.store.get(0, chunk.x, chunk.y, chunk.z);
  const details =
    group === 'sky' ? sources.floors.get(chunk.x, chunk.z).heights : (stored?.sources?.rows ?? NO_SOURCES);
  if (!starts.has(details)) starts.set(details, starts.size * details.length);
  return {
    chunk: stored?.ref ?? AIR_REF,
    slab: chunk[group],
    firstChannel: LIGHT_GROUPS[group].firstChannel,
    hasSeeThrough: (stored?.kinds ?? 0) & ~(1 << Kind.opaque),
    firstDetail: starts.get(details),
    bottomY: chunk.y * CHUNK_SIZE,
  };
}
