import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import {
  BATCH_QUADS,
  CullPhase,
  CullTotals,
  DrawArguments,
  PhaseDraws,
  SCREEN_TILES,
  SPLAT_PAGE_COUNT,
} from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { pyramidLevels, type Size } from '../../stages/build-pyramid.js';
import type { Stages } from '../../stages/index.js';
import type { Mesher } from '../scene/mesher.js';

const QUAD_INDICES = [0, 1, 2, 2, 1, 3];
const NO_SPLAT_PAGES = Uint32Array.of(0, 1, 1, 0);

/** Chooses the quads to draw, on the GPU, and issues the indirect draws for them. */
export class Culler {
  /** For the culling stages and the vertex shader. */
  readonly resources: Resources;
  private readonly buffers: Record<
    'counts' | 'phaseDraws' | 'totals' | 'coveredTiles' | 'splatPages' | 'pyramid',
    StorageBuffer
  >;
  /** The same for every instance: two triangles for each quad of a batch. */
  private readonly indices: GPUBuffer;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Stages,
    private readonly mesher: Mesher,
  ) {
    const resultBytes = Object.keys(CullPhase).length * PhaseDraws.byteSize;
    this.buffers = {
      counts: gpu.storage('scratch', 'cull counts'),
      totals: gpu.storage('scratch', 'cull totals'),
      coveredTiles: gpu.storage('scratch', 'covered tiles'),
      phaseDraws: gpu.storage('scratch', 'indirect draws', resultBytes, GPUBufferUsage.INDIRECT),
      splatPages: gpu.storage('scratch', 'splat pages', 0, GPUBufferUsage.INDIRECT),
      pyramid: gpu.storage('targets', 'depth pyramid'),
    };
    const { slots, pool } = mesher;
    this.resources = {
      ...this.buffers,
      order: slots.order.storage,
      slots: slots.records,
      lists: slots.lists,
      pages: pool.pages,
      quads: pool.quads,
      drawnQuads: pool.drawnQuads,
    };

    const length = BATCH_QUADS * 6;
    const indices = Uint16Array.from({ length }, (_, index) => Math.floor(index / 6) * 4 + QUAD_INDICES[index % 6]);
    const usage = GPUBufferUsage.INDEX | GPUBufferUsage.COPY_DST;
    this.indices = gpu.memory.buffer('scratch', 'quad indices', indices.byteLength, usage);
    gpu.device.queue.writeBuffer(this.indices, 0, indices);
  }

  /** Readies the buffers for a frame. Only the late phase marks the tiles that quads may cover; without it, all count. */
  prepare(commands: Commands, size: Size, marksTiles: boolean): void {
    const { counts, pyramid, totals, coveredTiles, splatPages } = this.buffers;
    counts.reserve(this.mesher.slots.count * 6 * 16);
    pyramid.reserve(pyramidLevels(size).reduce((bytes, { width, height }) => bytes + width * height * 4, 0));
    splatPages.reserve((SPLAT_PAGE_COUNT + 1 + this.mesher.pool.capacity) * 4);
    splatPages.write(0, NO_SPLAT_PAGES);
    commands.encoder.clearBuffer(totals.buffer);
    coveredTiles.write(0, new Int32Array(2 * SCREEN_TILES).fill(marksTiles ? 0 : -1, 0, SCREEN_TILES));
  }

  /** With `splats`, the small quads are drawn right away, and only the others are listed. */
  cull(commands: Commands, resources: Resources, phase: number, splats: boolean): void {
    const input = { resources, phase, chunkCount: this.mesher.slots.count, pageCount: this.mesher.pool.capacity };
    this.stages.cullPages(commands, input);
    const splatPages = this.buffers.splatPages.buffer;
    if (splats) this.stages.splatQuads(commands, { resources, splatPages, isLast: false });
    if (splats && phase !== CullPhase.early) this.stages.splatQuads(commands, { resources, splatPages, isLast: true });
    this.stages.listDraws(commands, input);
  }

  /** Draws the quads that a phase picked for one surface, with the pipeline that is set. */
  draw(pass: GPURenderPassEncoder, phase: number, surface: number): void {
    pass.setIndexBuffer(this.indices, 'uint16');
    pass.drawIndexedIndirect(
      this.buffers.phaseDraws.buffer,
      phase * PhaseDraws.byteSize + surface * DrawArguments.byteSize,
    );
  }

  /** What the last frame culled. */
  async readTotals(): Promise<ValuesOf<typeof CullTotals>> {
    const { buffer } = this.buffers.totals;
    return CullTotals.decode(await this.gpu.submit('statistics', (commands) => commands.read(buffer, 0, buffer.size)));
  }
}
