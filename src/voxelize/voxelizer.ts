import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { ResourcesOf } from '../gpu/shader.js';
import type { StorageBuffer } from '../gpu/storage-buffer.js';
import { workDone } from '../gpu/waits.js';
import { CHUNK_SIZE } from '../voxels/space.js';
import { rgb, TAG_COLOR, TAG_SHIFT, TAG_TRANSLUCENT, type Voxel } from '../voxels/voxel.js';
import { Model } from '../world/model.js';
import { FIRST_OPAQUE_RANK, VoxelizeGrid } from './layouts.js';
import type { Prepared } from './prepare.js';
import type { VoxelizeStages } from './stages.js';
import { type Batch, batchesOf } from './work-items.js';

const RAY_ROWS_PER_BATCH = 32;
/**
 * A wait for the GPU can take far longer than the work, so this many batches are sent ahead of the oldest one's end.
 */
const BATCHES_IN_FLIGHT = 16;
const WORKGROUP_SIZE = 64;
const BUFFER_NAMES = ['workItems', 'corners', 'paints', 'texels', 'band', 'crossings', 'oneVote', 'twoVotes'] as const;
const WHITE = rgb(255, 255, 255);

export class Voxelizer {
  private readonly buffers: Record<(typeof BUFFER_NAMES)[number], StorageBuffer>;
  private readonly grid: GPUBuffer;
  private readonly inFlight: Promise<unknown>[] = [];
  private stepsDone = 0;
  private stepCount = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: VoxelizeStages,
    private readonly prepared: Prepared,
    private readonly options: { onProgress?: (share: number) => void; signal?: AbortSignal },
  ) {
    this.buffers = gpu.storages('scratch', 'voxelize', BUFFER_NAMES);
    this.grid = gpu.uniform('voxelize grid', VoxelizeGrid.byteSize);
    this.buffers.paints.upload(prepared.paints);
    this.buffers.texels.upload(prepared.texels);
  }

  async run(isSolid: boolean): Promise<Model> {
    const model = new Model(this.prepared.size);
    const bandCount = Math.ceil(model.size[1] / CHUNK_SIZE);
    this.stepCount = bandCount * (isSolid ? 2 : 1);
    const inside = isSolid ? await this.findInside(bandCount) : undefined;
    // The GPU paints each band while the one below it is read back and written into the model.
    let next = await this.paintBand(0);
    for (let bottom = 0; bottom < model.size[1]; bottom += CHUNK_SIZE) {
      const { colors } = next;
      if (bottom + CHUNK_SIZE < model.size[1]) next = await this.paintBand(bottom + CHUNK_SIZE);
      writeBand(model, bottom, await colors, inside);
      this.options.signal?.throwIfAborted();
      this.advance(1);
    }
    return model;
  }

  /** A bit for each cell, in rows of whole words. */
  private async findInside(stepShare: number): Promise<Uint32Array> {
    const { size } = this.prepared;
    const { crossings, oneVote, twoVotes } = this.buffers;
    const voteBytes = Math.ceil(size[0] / 32) * size[1] * size[2] * 4;
    for (const votes of [oneVote, twoVotes]) votes.reserve(voteBytes);
    for (let axis = 0; axis < 3; axis++) {
      const [across, rowCount] = [size[(axis + 1) % 3], size[(axis + 2) % 3]];
      this.clear(crossings, across * rowCount * ((size[axis] >> 3) + 1) * 4);
      for (const batch of batchesOf(this.prepared, [0, size[1]], axis)) {
        await this.submit({ axis }, batch, (commands, resources) =>
          this.stages.solid.run(commands, resources, { entry: 'mark', workgroups: [workgroupsFor(batch.itemCount)] }),
        );
      }
      for (let row = 0; row < rowCount; row += RAY_ROWS_PER_BATCH) {
        const workgroups = [workgroupsFor(across), RAY_ROWS_PER_BATCH] as const;
        await this.submit({ axis, bandStart: row }, undefined, (commands, resources) =>
          this.stages.solid.run(commands, resources, { entry: 'vote', workgroups }),
        );
        this.advance((stepShare / 3) * (Math.min(RAY_ROWS_PER_BATCH, rowCount - row) / rowCount));
      }
    }
    this.stepsDone = stepShare;
    return this.read(twoVotes, voteBytes);
  }

  /** Resolves once the work is sent. `colors` are those of 32 layers of cells, with 0 where no triangle passes. */
  private async paintBand(bottom: number): Promise<{ colors: Promise<Uint32Array> }> {
    const [width, height, depth] = this.prepared.size;
    const byteSize = width * depth * Math.min(CHUNK_SIZE, height - bottom) * 4;
    this.clear(this.buffers.band, byteSize);
    for (const batch of batchesOf(this.prepared, [bottom, bottom + CHUNK_SIZE])) {
      await this.submit({ bandStart: bottom }, batch, (commands, resources) =>
        this.stages.surface.run(commands, resources, { entry: 'main', workgroups: [workgroupsFor(batch.itemCount)] }),
      );
    }
    return { colors: this.read(this.buffers.band, byteSize) };
  }

  /** Sends one batch of work. It waits only if too many are under way, so that other work gets its turn on the GPU. */
  private async submit(
    fields: { axis?: number; bandStart?: number },
    batch: Batch | undefined,
    record: (commands: Commands, resources: ResourcesOf<VoxelizeStages>) => void,
  ): Promise<void> {
    const { gpu, buffers, grid } = this;
    const count = batch?.itemCount ?? 0;
    if (batch) for (const name of ['workItems', 'corners'] as const) buffers[name].upload(batch[name]);
    gpu.device.queue.writeBuffer(
      grid,
      0,
      VoxelizeGrid.encode([{ ...fields, size: this.prepared.size, itemCount: count }]),
    );
    gpu.submit('voxelize', (commands) => record(commands, { ...buffers, grid }));
    if (this.inFlight.push(mayBeAbandoned(workDone(gpu.device))) > BATCHES_IN_FLIGHT) await this.inFlight.shift();
    this.options.signal?.throwIfAborted();
  }

  private clear(storage: StorageBuffer, byteSize: number): void {
    storage.reserve(byteSize);
    this.gpu.submit('voxelize', ({ encoder }) => encoder.clearBuffer(storage.buffer));
  }

  private read({ buffer }: StorageBuffer, byteSize: number): Promise<Uint32Array> {
    const words = this.gpu.submit('voxelize', (commands) => commands.read(buffer, 0, byteSize));
    return mayBeAbandoned(words.then(({ u32 }) => u32));
  }

  private advance(steps: number): void {
    this.stepsDone += steps;
    this.options.onProgress?.(this.stepsDone / this.stepCount);
  }
}

function workgroupsFor(invocationCount: number): number {
  return Math.ceil(invocationCount / WORKGROUP_SIZE);
}

/** After an abort or a lost device, nobody awaits the batches that were sent ahead, so their rejections are ignored. */
function mayBeAbandoned<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => {});
  return promise;
}

function voxelOf(rankedColor: number): Voxel {
  const rank = rankedColor >>> TAG_SHIFT;
  const tag = rank < FIRST_OPAQUE_RANK ? TAG_TRANSLUCENT + rank : TAG_COLOR;
  return ((tag << TAG_SHIFT) | (rankedColor & 0xffffff)) as Voxel;
}

/** A cell inside takes the colour of the last surface cell before it in its row. */
function writeBand(
  { grid, size: [width, , depth] }: Model,
  bottom: number,
  colors: Uint32Array,
  inside?: Uint32Array,
): void {
  const wordsPerRow = Math.ceil(width / 32);
  for (let row = 0; row * width < colors.length; row++) {
    const [y, z] = [bottom + Math.floor(row / depth), row % depth];
    const firstWord = (y * depth + z) * wordsPerRow;
    let paint = WHITE;
    let run = { start: 0, voxel: 0 };
    for (let x = 0; x <= width; x++) {
      const color = x < width ? colors[row * width + x] : 0;
      if (color !== 0) paint = voxelOf(color);
      const voxel = color !== 0 || (inside && x < width && (inside[firstWord + (x >> 5)] >>> x) & 1) ? paint : 0;
      if (voxel === run.voxel) continue;
      if (run.voxel !== 0) grid.fillRow(run.start, x, y, z, run.voxel as Voxel);
      run = { start: x, voxel };
    }
  }
}
