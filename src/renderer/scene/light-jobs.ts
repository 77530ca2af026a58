import { DARK_SLAB, type LightJob, PageBounds } from '../../gpu/layouts.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Group } from '../../stages/light-batch.js';
import { Kind } from '../../world/blocks.js';
import type { ChunkMap } from '../../world/chunk-map.js';
import { CHUNK_ROWS, CHUNK_SIZE, NORMALS } from '../../world/space.js';
import { AIR_REF, type ChunkStore, SOLID_REF } from './chunk-store.js';
import { type LitChunk } from './light-slabs.js';
import type { Floors, SkyFloors } from './sky-floors.js';
import { forEachAround } from './slot-table.js';

type Job = Partial<ValuesOf<typeof LightJob>>;

export interface LightSources {
  chunks: ChunkMap<LitChunk>;
  store: ChunkStore;
  floors: SkyFloors;
}

/** One run of the light stages. */
export interface LightPart {
  /** The chunks that it gets right. Their jobs follow job 0, in this order. */
  finished: LitChunk[];
  jobs: Job[];
  /** In the order in which the jobs refer to them. */
  floors: Floors[];
}

/** Bounds the scratch memory and the time of one run. */
const MAX_LIVE_JOBS = 640;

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
      forEachAround(chunk.x, chunk.y, chunk.z, (...position) => {
        const near = sources.chunks.get(...position);
        if (near && waiting.has(near)) live.add(near);
      });
    }
    yield layOut(group, finished, [...new Set([...finished, ...live])], waiting, sources);
    for (const chunk of finished) waiting.delete(chunk);
  }
  if (waiting.size > 0) yield layOut(group, [...waiting], [...waiting], waiting, sources);
}

/** Jobs for the `live` chunks, and frozen ones for their neighbours whose light is right. */
function layOut(
  group: Group,
  finished: LitChunk[],
  live: LitChunk[],
  waiting: ReadonlySet<LitChunk>,
  sources: LightSources,
): LightPart {
  const floorIndices = new Map<Floors, number>();
  const jobs = [{}, ...live.map((chunk) => describe(group, chunk, sources, floorIndices))] as Job[];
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
      return other;
    });
  });
  return { finished, jobs, floors: [...floorIndices.keys()] };
}

function describe(group: Group, chunk: LitChunk, sources: LightSources, floorIndices: Map<Floors, number>): Job {
  const stored = sources.store.get(0, chunk.x, chunk.y, chunk.z);
  const hasSeeThrough = (stored?.kinds ?? 0) & ~(1 << Kind.opaque);
  const job: Job = { slab: chunk[group], chunk: stored?.ref ?? AIR_REF, hasSeeThrough };
  if (group === 'sky') {
    const floors = sources.floors.get(chunk.x, chunk.z);
    if (!floorIndices.has(floors)) floorIndices.set(floors, floorIndices.size);
    job.firstFloor = floorIndices.get(floors)! * CHUNK_ROWS;
    job.bottomY = chunk.y * CHUNK_SIZE;
  } else if (stored?.sources) {
    const [minX, minY, minZ] = stored.sources.min;
    const [maxX, maxY, maxZ] = stored.sources.max.map((end) => end - 1);
    job.sources = PageBounds.pack({ minX, minY, minZ, maxX, maxY, maxZ });
    job.hasSources = 1;
  }
  return job;
}
