import { isIntegerIn, messageOf, show, VoxelightError } from '../errors.js';
import type { Commands } from '../gpu/commands.js';
import { GpuContext } from '../gpu/context.js';
import { allOf } from '../gpu/stage.js';
import type { StorageBuffer } from '../gpu/storage-buffer.js';
import { FIRST_OPAQUE_RANK, VOXELIZE_VARIANT, VoxelizeGrid } from '../gpu/voxelize-layouts.js';
import { workDone } from '../gpu/waits.js';
import { voxelizeSolid, voxelizeSurface } from '../stages/voxelize.js';
import type { Triangles } from '../world/mesh.js';
import { Model } from '../world/model.js';
import { CHUNK_SIZE } from '../world/space.js';
import { rgb, TAG_COLOR, TAG_SHIFT, TAG_TRANSLUCENT, type Voxel } from '../world/voxel.js';
import { type Slice, slicesOf } from './work-items.js';
import { prepare, type Prepared } from './prepare.js';

export interface VoxelizeOptions {
  /** Cells along the longest side, from 1 to 512. Default: 64. */
  resolution?: number;
  /** Default: 'surface'. */
  fill?: 'surface' | 'solid';
  /** Gets the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
  /** Told if the model comes out empty. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

export const MAX_RESOLUTION = 512;
const RAY_ROWS_PER_SLICE = 32;
/** A wait for the GPU can take far longer than the work, so this many slices are sent ahead of the oldest one's end. */
const SLICES_IN_FLIGHT = 16;
const WHITE = rgb(255, 255, 255);

const compile = (device: GPUDevice) =>
  allOf({ surface: voxelizeSurface(device, VOXELIZE_VARIANT), solid: voxelizeSolid(device, VOXELIZE_VARIANT) });

/** Turns triangles into a model of free colours, on the GPU. Its longest side is `resolution`. */
export async function voxelize(device: GPUDevice, triangles: Triangles, options: VoxelizeOptions = {}): Promise<Model> {
  const { resolution = 64, fill = 'surface', signal, onWarning = console.warn } = options;
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', problem);
  };
  if (typeof device?.createBuffer !== 'function') refuse(`voxelize needs a GPUDevice first, not ${show(device)}.`);
  if (!isIntegerIn(resolution, 1, MAX_RESOLUTION)) {
    refuse(`resolution must be a whole number from 1 to ${MAX_RESOLUTION}, not ${show(resolution)}.`);
  }
  if (fill !== 'surface' && fill !== 'solid') refuse(`fill must be 'surface' or 'solid', not ${show(fill)}.`);
  signal?.throwIfAborted();
  const prepared = prepare(triangles, resolution);

  const gpu = new GpuContext(device, () => {});
  try {
    const model = await new Voxelizer(gpu, await compile(device), prepared, options).run(fill === 'solid');
    if (model.grid.chunks.size === 0) onWarning('The triangles gave no voxels: all are transparent, or have no area.');
    return model;
  } catch (cause) {
    if (!(cause instanceof DOMException) || cause === signal?.reason) throw cause;
    const message = `The GPU device was lost while voxelizing (${messageOf(cause)}). Try again with a live device.`;
    throw new VoxelightError('device-lost', message, { cause });
  } finally {
    gpu.memory.destroy();
  }
}

class Voxelizer {
  private readonly buffers: Record<string, StorageBuffer> = {};
  private readonly grid: GPUBuffer;
  private readonly inFlight: Promise<unknown>[] = [];
  private stepsDone = 0;
  private stepCount = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Awaited<ReturnType<typeof compile>>,
    private readonly prepared: Prepared,
    private readonly options: VoxelizeOptions,
  ) {
    for (const name of ['patches', 'corners', 'paints', 'texels', 'slab', 'crossings', 'oneVote', 'twoVotes']) {
      this.buffers[name] = gpu.storage('scratch', `voxelize ${name}`);
    }
    this.grid = gpu.uniform('voxelize grid', VoxelizeGrid.byteSize);
    this.buffers.paints.upload(prepared.paints);
    this.buffers.texels.upload(prepared.texels);
  }

  async run(isSolid: boolean): Promise<Model> {
    const model = new Model(this.prepared.size);
    const slabCount = Math.ceil(model.size[1] / CHUNK_SIZE);
    this.stepCount = slabCount * (isSolid ? 2 : 1);
    const inside = isSolid ? await this.findInside(slabCount) : undefined;
    // The GPU paints each slab while the one below it is read back and written into the model.
    let next = await this.paintSlab(0);
    for (let bottom = 0; bottom < model.size[1]; bottom += CHUNK_SIZE) {
      const { colors } = next;
      if (bottom + CHUNK_SIZE < model.size[1]) next = await this.paintSlab(bottom + CHUNK_SIZE);
      writeSlab(model, bottom, await colors, inside);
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
      for (const slice of slicesOf(this.prepared, [0, size[1]], axis)) {
        await this.submit({ axis }, slice, (commands, input) =>
          this.stages.solid(commands, { ...input, entry: 'mark' }),
        );
      }
      for (let row = 0; row < rowCount; row += RAY_ROWS_PER_SLICE) {
        const rays = { entry: 'vote', count: across, rows: RAY_ROWS_PER_SLICE } as const;
        await this.submit({ axis, slabBottom: row }, undefined, (commands, input) =>
          this.stages.solid(commands, { ...input, ...rays }),
        );
        this.advance((stepShare / 3) * (Math.min(RAY_ROWS_PER_SLICE, rowCount - row) / rowCount));
      }
    }
    this.stepsDone = stepShare;
    return this.read(twoVotes, voteBytes);
  }

  /** Resolves once the work is sent. `colors` are those of 32 layers of cells, with 0 where no triangle passes. */
  private async paintSlab(bottom: number): Promise<{ colors: Promise<Uint32Array> }> {
    const [width, height, depth] = this.prepared.size;
    const byteSize = width * depth * Math.min(CHUNK_SIZE, height - bottom) * 4;
    this.clear(this.buffers.slab, byteSize);
    for (const slice of slicesOf(this.prepared, [bottom, bottom + CHUNK_SIZE])) {
      await this.submit({ slabBottom: bottom }, slice, this.stages.surface);
    }
    return { colors: this.read(this.buffers.slab, byteSize) };
  }

  /** Sends one slice of work. It waits only if too many are under way, so that other work gets its turn on the GPU. */
  private async submit(
    fields: { axis?: number; slabBottom?: number },
    slice: Slice | undefined,
    stage: (commands: Commands, input: Parameters<typeof this.stages.surface>[1]) => void,
  ): Promise<void> {
    const { gpu, buffers, grid } = this;
    const count = slice?.patchCount ?? 0;
    if (slice) for (const name of ['patches', 'corners'] as const) buffers[name].upload(slice[name]);
    gpu.device.queue.writeBuffer(
      grid,
      0,
      VoxelizeGrid.encode([{ ...fields, size: this.prepared.size, patchCount: count }]),
    );
    gpu.submit('voxelize', (commands) => stage(commands, { resources: { ...buffers, grid }, count }));
    if (this.inFlight.push(mayBeAbandoned(workDone(gpu.device))) > SLICES_IN_FLIGHT) await this.inFlight.shift();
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

/** After an abort or a lost device, nobody awaits what was sent ahead, and its failure is no news. */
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
function writeSlab(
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
