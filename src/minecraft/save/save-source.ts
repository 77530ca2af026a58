import { VoxelightError } from '../../base/errors.js';
import { Recent } from '../../base/recent.js';
import { otherOf, remapMixtures } from '../../columns/mixtures.js';
import { remapChunk } from '../../voxels/cells.js';
import { Chunk } from '../../voxels/chunk.js';
import type { Bounds } from '../../voxels/space.js';
import { AIR, BLOCK_ID_MASK, type Voxel } from '../../voxels/voxel.js';
import type { PlacedModel } from '../../world/prop.js';
import {
  type ChunkRequest,
  type ChunkResult,
  type ChunkSource,
  propsByChunk,
  type Surroundings,
} from '../../world/source/source.js';
import type { World } from '../../world/world.js';
import type { ChunkPosition } from '../anvil/region.js';
import type { StateBlocks } from '../blocks/state-blocks.js';
import { JobRunner } from '../columns/job-runner.js';
import type { ChunkProblem, Column, ReadSettings, Survey } from '../columns/jobs.js';
import { BiomeMap } from './biome-map.js';
import { type ChunkStore, describeProblem } from './chunk-store.js';

/** A column is read whole, and kept, as the renderer may ask for its other heights later. */
const COLUMN_CACHE_BYTES = 64 * 2 ** 20;
/** The memory that a column takes besides its chunks. */
const COLUMN_BYTES = 5000;
const THING_BYTES = 400;
/** Beyond this many, damaged chunks are counted and not named one by one. */
const MAX_NAMED_PROBLEMS = 64;
/** While loading goes on, warnings are collected for this long and then reported together. */
const REPORT_MILLISECONDS = 10_000;

/** One dimension of a save, as a world's source of chunks. */
export class SaveSource implements ChunkSource {
  readonly capacity: number;
  readonly bounds: Bounds;
  readonly lodCount = 16;
  readonly loadsColumns = true;
  readonly coarseFirst = false;
  surroundings: Surroundings | undefined;
  readonly biomes: BiomeMap;
  private readonly runner: JobRunner;
  private readonly columns = new Recent<
    string,
    Omit<Column, 'states' | 'biomes' | 'things'> & { props: PlacedModel[] }
  >(COLUMN_CACHE_BYTES);
  private readonly namedProblems = new Set<string>();
  private readonly unnamedProblems: ChunkProblem[] = [];
  private loadingCount = 0;
  private reportedAt = performance.now();

  constructor(
    private readonly world: World,
    private readonly blocks: StateBlocks,
    private readonly store: ChunkStore,
    private readonly settings: ReadSettings,
  ) {
    this.runner = new JobRunner(store.fetch);
    this.capacity = this.runner.capacity;
    this.bounds = store.bounds;
    this.biomes = new BiomeMap(world.tints);
  }

  async load({ lod, x, z, ys }: ChunkRequest, signal: AbortSignal): Promise<ChunkResult> {
    this.loadingCount++;
    try {
      const { chunks, props, ...rest } =
        this.columns.get(`${lod} ${x} ${z}`) ?? (await this.readColumn(lod, x, z, signal));
      return { chunks: ys.map((y) => chunks.get(y) ?? AIR), props: propsByChunk(props, ys), ...rest };
    } finally {
      const isDone = --this.loadingCount === 0 && !this.world.terrain?.hasQueued;
      if (isDone || performance.now() > this.reportedAt + REPORT_MILLISECONDS) this.report();
    }
  }

  async survey(positions: ChunkPosition[]): Promise<Survey> {
    const { output, problems } = await this.runner.run({ kind: 'survey', input: positions, settings: this.settings });
    this.note(problems);
    return output;
  }

  rest(): void {
    this.runner.rest();
  }

  private async readColumn(lod: number, x: number, z: number, signal: AbortSignal) {
    const { output, problems } = await this.runner.run(
      { kind: 'column', input: { lod, x, z }, settings: this.settings },
      signal,
    );
    const { states, biomes, deepBiomes, things = [], ...column } = output;
    this.note(problems);
    this.biomes.add(lod, x, z, { biomes, deepBiomes });

    // A far voxel has its shade in the bits above its id. States that no cell uses get no block.
    const chunks = Array.from(column.chunks, ([y, packed]) => [y, Chunk.unpack(packed)] as const);
    const inCells = chunks.flatMap(([, chunk]) => chunk.voxels().map((id) => id & BLOCK_ID_MASK));
    const used = [
      ...new Set([
        ...inCells,
        ...Array.from(column.mixtures ?? [], otherOf),
        ...(column.lamps ?? []).map((lamp) => lamp[3]),
      ]),
    ];
    const voxels = await this.blocks.voxelsOf(used.map((id) => states[id]));
    const voxelOfId = new Map(used.map((id, index) => [id, voxels[index]]));
    const toVoxel = (id: Voxel): Voxel => (voxelOfId.get(id & BLOCK_ID_MASK)! | (id & ~BLOCK_ID_MASK)) as Voxel;
    for (const [y, chunk] of chunks) column.chunks.set(y, remapChunk(chunk, toVoxel).pack());
    for (const lamp of column.lamps ?? []) lamp[3] = toVoxel(lamp[3]);
    column.mixtures &&= remapMixtures(column.mixtures, toVoxel);
    const byteCount = chunks.reduce((sum, [, { data }]) => sum + data.byteLength, COLUMN_BYTES);
    return this.columns.set(
      `${lod} ${x} ${z}`,
      { ...column, props: await this.blocks.propsOf(things) },
      byteCount + things.length * THING_BYTES,
    );
  }

  private note(problems: ChunkProblem[]): void {
    for (const warning of this.store.warnings.splice(0)) this.world.warn(warning);
    for (const problem of problems) {
      if (this.namedProblems.has(String(problem.position))) continue;
      if (this.namedProblems.size === MAX_NAMED_PROBLEMS) {
        this.unnamedProblems.push(problem);
        continue;
      }
      this.namedProblems.add(String(problem.position));
      this.warn(problem);
    }
  }

  private report(): void {
    this.reportedAt = performance.now();
    this.blocks.reportUnknown();
    const [first, ...others] = this.unnamedProblems.splice(0);
    if (first) this.warn(first, others.length > 0 ? ` So are ${others.length} more chunks.` : '');
  }

  private warn(problem: ChunkProblem, more = ''): void {
    this.world.warn(new VoxelightError(problem.code, describeProblem(this.store, problem) + more));
  }
}
