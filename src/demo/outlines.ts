import type { Box, PassContext, Renderer } from 'voxelight';
import code from './outline.wgsl?raw';

const COLORS = { target: [1, 1, 1, 1], selection: [1, 0.57, 0.12, 1] };
const FLOATS = 16 + 2 * 12;

/** Draws a box around what the pointer aims at, and one around the selection. */
export class Outlines {
  private readonly boxes: Partial<Record<keyof typeof COLORS, Box>> = {};
  private gpu!: { pipeline: GPURenderPipeline; buffer: GPUBuffer; bindGroup: GPUBindGroup };
  private isHidden = false;

  constructor(private readonly renderer: Renderer) {
    this.build();
    renderer.on('restored', () => this.build());
    renderer.addPass((context) => this.draw(context));
  }

  show(name: keyof typeof COLORS, box: Box | undefined): void {
    if (JSON.stringify(box) === JSON.stringify(this.boxes[name])) return;
    this.boxes[name] = box;
    this.renderer.invalidate();
  }

  async hiddenWhile<Result>(work: () => Promise<Result>): Promise<Result> {
    this.isHidden = true;
    return work().finally(() => {
      this.isHidden = false;
      this.renderer.invalidate();
    });
  }

  private build(): void {
    const { device, passFormat } = this.renderer;
    const label = 'outlines';
    const module = device.createShaderModule({ label, code });
    const pipeline = device.createRenderPipeline({
      label,
      layout: 'auto',
      vertex: { module },
      fragment: { module, targets: [{ format: passFormat.color }] },
      primitive: { topology: 'line-list' },
      depthStencil: { format: passFormat.depth, depthCompare: 'greater', depthWriteEnabled: false },
      multisample: { count: passFormat.sampleCount },
    });
    const buffer = device.createBuffer({
      label,
      size: FLOATS * 4,
      usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST,
    });
    const bindGroup = device.createBindGroup({
      label,
      layout: pipeline.getBindGroupLayout(0),
      entries: [{ binding: 0, resource: { buffer } }],
    });
    this.gpu = { pipeline, buffer, bindGroup };
  }

  private draw(context: PassContext): void {
    const relative = (corner: ArrayLike<number>): number[] => [
      ...context.eye.map((value, axis) => corner[axis] - value),
      0,
    ];
    const boxes = Object.entries(COLORS).flatMap(([name, color]) => {
      const box = this.boxes[name as keyof typeof COLORS];
      return box ? [[...relative(box.min), ...relative(box.max), ...color]] : [];
    });
    if (boxes.length === 0 || this.isHidden) return;
    this.renderer.device.queue.writeBuffer(
      this.gpu.buffer,
      0,
      Float32Array.from([...context.clipFromRelative, ...boxes.flat()]),
    );
    const pass = context.beginRenderPass();
    pass.setPipeline(this.gpu.pipeline);
    pass.setBindGroup(0, this.gpu.bindGroup);
    pass.draw(24, boxes.length);
    pass.end();
  }
}
