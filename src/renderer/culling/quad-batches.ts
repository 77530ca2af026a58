import type { GpuContext } from '../../gpu/context.js';
import type { Frame } from '../frame/frame.js';
import { BATCH_QUADS, LIST_COUNT } from '../meshing/layouts.js';

const QUAD_INDICES = [0, 1, 2, 2, 1, 3];

/** Draws listed quads, one batch to an instance. Views and shadow maps share its index buffer. */
export class QuadBatches {
  /**
   * Two triangles for each quad of a batch, and a batch for each `QuadList`. So a vertex's index also tells its list. An
   * indirect `firstInstance` would need an optional feature, and Direct3D only emulates `baseVertex` in a shader.
   */
  private readonly indices: GPUBuffer;

  constructor(gpu: GpuContext) {
    const length = LIST_COUNT * BATCH_QUADS * 6;
    const indices = Uint16Array.from({ length }, (_, index) => Math.floor(index / 6) * 4 + QUAD_INDICES[index % 6]);
    const usage = GPUBufferUsage.INDEX | GPUBufferUsage.COPY_DST;
    this.indices = gpu.memory.buffer('scratch', 'quad indices', indices.byteLength, usage);
    gpu.device.queue.writeBuffer(this.indices, 0, indices);
  }

  /** One indirect draw, with the pipeline that is set. */
  draw(frame: Frame, pass: GPURenderPassEncoder, draws: GPUBuffer, byteOffset: number): void {
    pass.setIndexBuffer(this.indices, 'uint16');
    pass.drawIndexedIndirect(draws, byteOffset);
    frame.drawCalls++;
  }
}
