import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { roundUp } from '../../gpu/struct.js';
import { distanceTo } from '../../lod/node.js';
import { CHUNK_SIZE, NORMALS, type Vec3, vec3 } from '../../voxels/space.js';
import { rgb } from '../../voxels/voxel.js';
import type { ChunkStore, StoredChunk } from '../chunks/chunk-store.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { BRICK_WORDS, BRICK_WORKGROUP_SIZE, ChunkWord, LEAF_BIT, Octree } from '../tracing/layouts.js';
import { buildOctree, type ChunkOctree, describeOctree } from '../tracing/octree.js';
import type { TracingStages } from '../tracing/stages.js';

/** The nearest chunks are traced, up to this many bytes of them, and up to this many in all. */
const [MAX_BYTES, MAX_CHUNKS] = [7 * 2 ** 20, 2048];
/** The start of `index` is kept for the octree. It holds the nodes of any `MAX_CHUNKS` within this distance. */
const [MAX_DISTANCE, NODE_WORDS] = [1024, 2 ** 16];
const BLOCK_WORDS = 8;
/** Stands for a buried chunk's voxels, which no ray sees. */
const ROCK = rgb(90, 90, 90);

/** A chunk's blocks in `index`, which start with its record, and in `voxels`. */
interface Allocation {
  index: [first: number, count: number];
  planes: [first: number, count: number];
}

/**
 * The chunks that rays of bounce light can meet. Shading keeps only the masks of a source's chunks, so these have their own
 * copy of the planes.
 */
export class TracedChunks {
  readonly resources: { octree: GPUBuffer } & Record<'index' | 'voxels' | 'brickJobs', StorageBuffer>;
  /** The distance from the eye within which every chunk of full detail is traced. */
  reach = 0;
  hasGlass = false;
  /** The array is replaced whenever it changes. */
  chunks: readonly StoredChunk[] = [];
  private readonly heaps: Record<keyof Allocation, Heap>;
  private readonly traced = new Map<StoredChunk, Allocation>();
  private octree: ChunkOctree = buildOctree([]);
  private state = '';

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: TracingStages,
    private readonly gpuWorld: GpuWorld,
  ) {
    const buffers = gpu.storages('scratch', 'traced', ['index', 'voxels', 'brickJobs']);
    this.resources = { ...buffers, octree: gpu.uniform('octree', Octree.byteSize) };
    this.heaps = { index: new Heap(buffers.index, BLOCK_WORDS * 4), planes: new Heap(buffers.voxels, BLOCK_WORDS * 4) };
    this.heaps.index.allocate(NODE_WORDS / BLOCK_WORDS);
    // A uniform chunk's `planes` point at a word of zeros.
    this.heaps.planes.allocate(1);
  }

  /** Brings the copy up to date. Returns the distance from the eye to the nearest chunk that has come, gone or changed. */
  update(commands: Commands, eye: Readonly<Vec3>): number {
    const center = vec3((axis) => (Math.floor(eye[axis] / (CHUNK_SIZE / 2)) + 0.5) * (CHUNK_SIZE / 2));
    const state = [this.gpuWorld.version, center].join();
    const changed = state === this.state ? [] : this.replace(commands, this.nearestTo(center));
    this.state = state;
    const octree = describeOctree(this.octree, eye.map(Math.floor));
    this.gpu.device.queue.writeBuffer(this.resources.octree, 0, Octree.encode([octree]));
    return changed.reduce((nearest, chunk) => Math.min(nearest, distanceTo(chunk, eye)), Infinity);
  }

  destroy(): void {
    for (const resource of Object.values(this.resources))
      this.gpu.memory.free(resource instanceof GPUBuffer ? resource : resource.buffer);
  }

  private nearestTo(center: Vec3): Set<StoredChunk> {
    const byDistance = [...this.gpuWorld.store.all()]
      .filter(({ lod }) => lod === 0)
      .map((chunk) => ({ chunk, distance: distanceTo(chunk, center) }))
      .sort((a, b) => a.distance - b.distance);
    let bytes = 0;
    const firstLeftOut = byDistance.find(({ chunk, distance }, count) => {
      if (this.hasPlanes(chunk)) bytes += (chunk.dataWords + BRICK_WORDS) * 4;
      return bytes > MAX_BYTES || count >= MAX_CHUNKS || distance > MAX_DISTANCE;
    });
    // Cutting at a distance, and not at a count, makes the choice the same in whatever order the chunks have come.
    const radius = firstLeftOut?.distance ?? Infinity;
    this.reach = radius - CHUNK_SIZE / 2;
    return new Set(byDistance.filter(({ distance }) => distance < radius).map(({ chunk }) => chunk));
  }

  private hasPlanes(chunk: StoredChunk): boolean {
    return chunk.dataWords > 0 && (!chunk.isSolid || this.isExposed(chunk));
  }

  private isExposed({ x, y, z }: StoredChunk): boolean {
    return NORMALS.some(([dx, dy, dz]) => !this.gpuWorld.store.get(0, x + dx, y + dy, z + dz)?.isSolid);
  }

  /** Returns the chunks that have come or gone. */
  private replace(commands: Commands, wanted: Set<StoredChunk>): StoredChunk[] {
    const { traced, heaps } = this;
    const isStale = ([chunk, { planes }]: [StoredChunk, Allocation]): boolean =>
      !wanted.has(chunk) || planes[1] > 0 !== this.hasPlanes(chunk);
    const gone = [...traced].filter(isStale);
    for (const [chunk, { index, planes }] of gone) {
      heaps.index.free(...index);
      if (planes[1] > 0) heaps.planes.free(...planes);
      traced.delete(chunk);
    }
    const added = [...wanted].filter((chunk) => !traced.has(chunk));
    if (gone.length + added.length === 0) return [];

    // The buffers may grow, so all is allocated before any command names them.
    for (const chunk of added) traced.set(chunk, this.allocate(chunk));
    for (const chunk of added) this.upload(commands, chunk, this.gpuWorld.store);
    this.buildBricks(commands, added);
    this.uploadOctree();
    this.hasGlass = [...wanted].some(({ hasGlass }) => hasGlass);
    return [...added, ...gone.map(([chunk]) => chunk)];
  }

  private allocate(chunk: StoredChunk): Allocation {
    const take = (heap: Heap, words: number): [number, number] => {
      const count = roundUp(words, BLOCK_WORDS) / BLOCK_WORDS;
      return [count > 0 ? heap.allocate(count)! : 0, count];
    };
    const hasPlanes = this.hasPlanes(chunk);
    return {
      index: take(this.heaps.index, ChunkWord.count + (hasPlanes ? BRICK_WORDS : 0)),
      planes: take(this.heaps.planes, hasPlanes ? chunk.dataWords : 0),
    };
  }

  private recordOf(chunk: StoredChunk): number {
    return this.traced.get(chunk)!.index[0] * BLOCK_WORDS;
  }

  private upload({ encoder }: Commands, chunk: StoredChunk, store: ChunkStore): void {
    const { index, voxels } = this.resources;
    const { ref, cached, dataWords } = chunk;
    const [record, planes] = [this.recordOf(chunk), this.traced.get(chunk)!.planes[0] * BLOCK_WORDS];
    const words = new Uint32Array(ChunkWord.count);
    if (planes === 0) {
      words[ChunkWord.voxel] = ref.voxel || ROCK;
    } else {
      words.set([planes, cached?.bits ?? ref.bits]);
      words[ChunkWord.bricks] = record + ChunkWord.count;
      if (cached) voxels.write(planes * 4, cached.data);
      else encoder.copyBufferToBuffer(store.voxels.buffer, ref.planes * 4, voxels.buffer, planes * 4, dataWords * 4);
    }
    index.write(record * 4, words);
  }

  private buildBricks(commands: Commands, chunks: StoredChunk[]): void {
    const records = chunks.filter((chunk) => this.hasPlanes(chunk)).map((chunk) => this.recordOf(chunk));
    this.resources.brickJobs.upload(Uint32Array.from(records));
    const workgroups = [BRICK_WORDS / BRICK_WORKGROUP_SIZE, records.length] as const;
    this.stages.buildBricks.run(commands, this.resources, { entry: 'main', workgroups });
  }

  private uploadOctree(): void {
    const chunks = (this.chunks = [...this.traced.keys()]);
    this.octree = buildOctree(chunks);
    const words = Uint32Array.from(this.octree.nodes);
    this.octree.leaves.forEach((leaf, at) => (words[leaf] = LEAF_BIT + this.recordOf(chunks[at])));
    this.resources.index.write(0, words);
  }
}
