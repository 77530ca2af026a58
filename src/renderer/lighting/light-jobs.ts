import type { ValuesOf } from '../../gpu/struct.js';
import type { ChunkMap } from '../../voxels/chunk-map.js';
import { CHUNK_SIZE, forEachAround, NORMALS } from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import { SEE_THROUGH_KINDS } from '../../world/block-types/block-type.js';
import type { ChunkStore } from '../chunks/chunk-store.js';
import { NO_CELLS, SOLID_REF } from '../chunks/layouts.js';
import type { Heightmaps } from './heightmaps.js';
import { DARK_SLAB, type Group, LIGHT_GROUPS, LightJob } from './layouts.js';
import type { LitChunk } from './light-slabs.js';

/** The sources of a job's light: its column's heightmap for the sky, and the rows that have glowing cells for lamps. */
type Seeds = Int32Array<ArrayBuffer>;
type Job = Partial<ValuesOf<typeof LightJob>>;

export interface LightSources {
  chunks: ChunkMap<LitChunk>;
  store: ChunkStore;
  heightmaps: Heightmaps;
}

/** The jobs for one run of the light stages. */
export interface LightBatch {
  /** The chunks whose light is exact afterwards. Their fields follow those of job 0, in this order. */
  finished: LitChunk[];
  jobs: Job[];
  /** For each job, in rising order: the fewest steps in which light could reach the job. */
  minSteps: number[];
  /** Each array of seeds is uploaded once, however many jobs use it. All have the same length. */
  seeds: Seeds[];
}

/** Bounds the scratch memory and the time of one run. */
const MAX_LIVE_JOBS = 640;
const NO_SOURCES = new Int32Array(CHUNK_SIZE);

/**
 * Plans the batches that light some chunks from scratch. If the chunks need several batches, each batch also lights the
 * waiting chunks around its own. Light does not cross a whole chunk, so that border makes the result exact.
 */
export function* planLight(group: Group, chunks: LitChunk[], sources: LightSources): Iterable<LightBatch> {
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

/**
 * Makes live jobs for the `finished` chunks and those `around` them, and boundary jobs for neighbours that are lit
 * already.
 */
function layOut(
  group: Group,
  finished: LitChunk[],
  around: Iterable<LitChunk>,
  waiting: ReadonlySet<LitChunk>,
  sources: LightSources,
): LightBatch {
  // Neighbours along z read the most of each other's rows, so they run side by side.
  finished.sort((a, b) => a.x - b.x || a.y - b.y || a.z - b.z);
  const live = [...new Set([...finished, ...around])];
  const starts = new Map<Seeds, number>();
  const { slabCount } = LIGHT_GROUPS[group];
  const jobs = [{ chunk: SOLID_REF }, ...live.map((chunk) => describe(group, chunk, sources, starts))] as Job[];
  // Jobs are keyed by slab, so that all chunks in full light share one boundary job.
  const jobOfSlab = new Map(live.map((chunk, index) => [chunk[group], index + 1]));
  live.forEach(({ x, y, z }, index) => {
    jobs[index + 1].neighbors = NORMALS.map(([dx, dy, dz], direction) => {
      const neighbor = sources.chunks.get(x + dx, y + dy, z + dz);
      const slab = neighbor?.[group] ?? DARK_SLAB;
      if (!jobOfSlab.has(slab)) {
        if (slab === DARK_SLAB || waiting.has(neighbor!)) return 0;
        // The neighbour is treated as solid, so it lets no light in.
        jobOfSlab.set(slab, jobs.push({ slab, chunk: SOLID_REF, boundarySides: 0 }) - 1);
      }
      const other = jobOfSlab.get(slab)!;
      if (other > live.length) jobs[other].boundarySides! |= 1 << (direction ^ 1);
      return other * slabCount;
    });
  });
  jobs.forEach((job, index) => (job.field = index * slabCount));
  // A boundary job shines from the first step on, and an empty job never does.
  const minStepsOf = (job: Job): number => live[job.field! / slabCount - 1]?.minSteps ?? (job.slab ? 0 : MAX_LIGHT);
  jobs.sort((a, b) => minStepsOf(a) - minStepsOf(b));
  return { finished, jobs, minSteps: jobs.map(minStepsOf), seeds: [...starts.keys()] };
}

function describe(group: Group, chunk: LitChunk, sources: LightSources, starts: Map<Seeds, number>): Job {
  const stored = sources.store.get(0, chunk.x, chunk.y, chunk.z);
  const seeds =
    group === 'sky' ? sources.heightmaps.get(chunk.x, chunk.z).heights : (stored?.sources?.rows ?? NO_SOURCES);
  const neighborWalls = NORMALS.map(
    ([dx, dy, dz]) => sources.store.get(0, chunk.x + dx, chunk.y + dy, chunk.z + dz)?.ref.walls ?? NO_CELLS,
  );
  if (!starts.has(seeds)) starts.set(seeds, starts.size * seeds.length);
  return {
    chunk: sources.store.refOf(stored),
    slab: chunk[group],
    firstChannel: LIGHT_GROUPS[group].firstChannel,
    hasSeeThrough: (stored?.kinds ?? 0) & SEE_THROUGH_KINDS,
    hasWalls: Number(Boolean(stored?.fullSides) || neighborWalls.some((walls) => walls !== NO_CELLS)),
    neighborWalls,
    [group === 'sky' ? 'heightmapOffset' : 'lampRowsOffset']: starts.get(seeds),
    bottomY: chunk.y * CHUNK_SIZE,
  };
}
