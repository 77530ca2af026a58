import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import {
  BATCH_PAGES,
  CullPhase,
  CullResult,
  CullTotals,
  DrawArguments,
  DrawnPage,
  PAGE_QUADS,
  View,
} from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type ValuesOf, Words } from '../../gpu/struct.js';
import { pyramidLevels, type Size } from '../../stages/build-pyramid.js';
import type { Stages } from '../../stages/index.js';
import type { Mesher } from '../scene/mesher.js';

const QUAD_INDICES = [0, 1, 2, 2, 1, 3];

/** Chooses the pages to draw, on the GPU, and issues the indirect draws for them. */
export class Culler {
  /** For the culling stages and the vertex shader. */
  readonly resources: Resources;
  private readonly buffers: Record<'counts' | 'results' | 'drawnPages' | 'pyramid', StorageBuffer>;
  private readonly cullView: GPUBuffer;
  /** The same for every instance: two triangles for each quad of a batch of pages. */
  private readonly indices: GPUBuffer;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Stages,
    private readonly mesher: Mesher,
  ) {
    const resultBytes = Object.keys(CullPhase).length * CullResult.byteSize;
    this.buffers = {
      counts: gpu.storage('scratch', 'cull counts'),
      results: gpu.storage('scratch', 'indirect draws', resultBytes, GPUBufferUsage.INDIRECT),
      drawnPages: gpu.storage('scratch', 'drawn pages'),
      pyramid: gpu.storage('targets', 'depth pyramid'),
    };
    this.cullView = gpu.uniform('cull view', View.byteSize);
    const { slots, pool } = mesher;
    this.resources = {
      ...this.buffers,
      ...{ cullView: this.cullView, order: slots.order, slots: slots.records, lists: slots.lists },
      ...{ pages: pool.pages, quads: pool.quads },
    };

    const length = BATCH_PAGES * PAGE_QUADS * 6;
    const indices = Uint16Array.from({ length }, (_, index) => Math.floor(index / 6) * 4 + QUAD_INDICES[index % 6]);
    const usage = GPUBufferUsage.INDEX | GPUBufferUsage.COPY_DST;
    this.indices = gpu.memory.buffer('scratch', 'quad indices', indices.byteLength, usage);
    gpu.device.queue.writeBuffer(this.indices, 0, indices);
  }

  /** Sizes the buffers for this frame. `view` is the camera to cull for, which need not be the one that draws. */
  prepare(view: ValuesOf<typeof View>): void {
    const { counts, drawnPages, pyramid } = this.buffers;
    const levels = pyramidLevels({ width: view.size[0], height: view.size[1] });
    counts.reserve(view.chunkCount * 6 * CullTotals.byteSize);
    drawnPages.reserve((this.mesher.pool.capacity + 3 * BATCH_PAGES) * DrawnPage.byteSize);
    pyramid.reserve(levels.reduce((bytes, { width, height }) => bytes + width * height * 4, 0));
    this.gpu.device.queue.writeBuffer(this.cullView, 0, View.encode([view]));
  }

  cull(commands: Commands, resources: Resources, phase: number): void {
    const input = { resources, phase, chunkCount: this.mesher.slots.count };
    this.stages.cullPages(commands, input);
    this.stages.listDraws(commands, input);
  }

  buildPyramid(commands: Commands, resources: Resources, size: Size): void {
    this.stages.buildPyramid(commands, { resources, size });
  }

  /** Draws the pages that a phase picked for one surface, with the pipeline that is set. */
  draw(pass: GPURenderPassEncoder, phase: number, surface: number): void {
    const firstDraw = phase * CullResult.byteSize + CullResult.members.draws.wordOffset * 4;
    pass.setIndexBuffer(this.indices, 'uint16');
    pass.drawIndexedIndirect(this.buffers.results.buffer, firstDraw + surface * DrawArguments.byteSize);
  }

  /** What some phases found when they last ran. */
  async readTotals(phases: number[]): Promise<ValuesOf<typeof CullTotals>[]> {
    const { buffer } = this.buffers.results;
    const words = await this.gpu.submit('statistics', (commands) => commands.read(buffer, 0, buffer.size));
    return phases.map((phase) => CullTotals.decode(new Words(words.buffer.slice(phase * CullResult.byteSize))));
  }
}
