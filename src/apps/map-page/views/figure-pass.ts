// Draws all line and area markers into the 3D scene, with two draws.

import type { PassContext, Renderer, Vec3 } from 'voxelight';
import type { Figure } from '../../../maps/live/markers.js';
import { edgesOf, facesOf } from './figure-geometry.js';
import code from './figures.wgsl?raw';

/** The sizes of the shader's structs, and of a point with its figure's index. */
const [VIEW_WORDS, FIGURE_WORDS, POINT_BYTES] = [28, 12, 16];
const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };

interface Uploaded {
  buffers: Record<'view' | 'figures' | 'faces' | 'edges', GPUBuffer>;
  bindGroup: GPUBindGroup;
  faceVertices: number;
  edgeCount: number;
}

export class FigurePass {
  private figures: Figure[] = [];
  private stages: ReturnType<typeof createStages> | undefined;
  private uploaded: Uploaded | undefined;
  private removePass: (() => void) | undefined;

  constructor(private readonly renderer: Renderer) {}

  show(figures: Figure[]): void {
    this.figures = figures;
    this.release();
    this.removePass?.();
    this.removePass =
      figures.length > 0 ? this.renderer.addPass((context) => this.draw(context), { name: 'markers' }) : undefined;
    this.renderer.invalidate();
  }

  private draw(context: PassContext): void {
    const { device, canvas } = this.renderer;
    // A renderer gets another device when it has lost one.
    if (this.stages?.device !== device) this.release();
    const stages = this.stages?.device === device ? this.stages : (this.stages = createStages(this.renderer));
    const { buffers, bindGroup, faceVertices, edgeCount } = (this.uploaded ??= upload(this.figures, stages));
    const { clipFromRelative, eye, width, height } = context;
    const view = new Float32Array(VIEW_WORDS);
    view.set([
      ...clipFromRelative,
      0,
      0,
      0,
      height / (canvas as HTMLElement).clientHeight,
      ...eye.map((at) => at - Math.floor(at)),
      0,
      width,
      height,
    ]);
    new Int32Array(view.buffer).set(eye.map(Math.floor), 16);
    device.queue.writeBuffer(buffers.view, 0, view);

    const pass = context.beginRenderPass();
    pass.setBindGroup(0, bindGroup);
    pass.setPipeline(stages.face);
    pass.setVertexBuffer(0, buffers.faces);
    if (faceVertices > 0) pass.draw(faceVertices);
    pass.setPipeline(stages.edge);
    pass.setVertexBuffer(0, buffers.edges);
    if (edgeCount > 0) pass.draw(4, edgeCount);
    pass.end();
  }

  private release(): void {
    for (const buffer of Object.values(this.uploaded?.buffers ?? {})) buffer.destroy();
    this.uploaded = undefined;
  }
}

function createStages({ device, passFormat }: Renderer) {
  const module = device.createShaderModule({ label: 'markers', code });
  const layout = device.createBindGroupLayout({
    entries: (['uniform', 'read-only-storage'] as const).map((type, binding) => ({
      binding,
      visibility: GPUShaderStage.VERTEX,
      buffer: { type },
    })),
  });
  const attributes = (['float32x3', 'float32', 'float32x3'] as const).map((format, at) => ({
    format,
    shaderLocation: at,
    offset: [0, 12, POINT_BYTES][at],
  }));
  const pipeline = (
    entryPoint: string,
    topology: GPUPrimitiveTopology,
    buffer: GPUVertexBufferLayout,
  ): GPURenderPipeline =>
    device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
      vertex: { module, entryPoint, buffers: [buffer] },
      fragment: { module, targets: [{ format: passFormat.color, blend: { color: OVER, alpha: OVER } }] },
      primitive: { topology },
      depthStencil: { format: passFormat.depth, depthCompare: 'greater-equal', depthWriteEnabled: false },
      multisample: { count: passFormat.sampleCount },
    });
  return {
    device,
    layout,
    face: pipeline('face', 'triangle-list', { arrayStride: POINT_BYTES, attributes: attributes.slice(0, 2) }),
    edge: pipeline('edge', 'triangle-strip', { arrayStride: 2 * POINT_BYTES, stepMode: 'instance', attributes }),
  };
}

function upload(figures: Figure[], { device, layout }: ReturnType<typeof createStages>): Uploaded {
  const records = new Float32Array(figures.length * FIGURE_WORDS);
  const [faces, edges] = [[], []] as number[][];
  for (const [index, figure] of figures.entries()) {
    const { position, depthTest, lineColor, lineWidth, minDistance, maxDistance } = figure;
    const anchor = position.map(Math.floor);
    const fillColor = 'fillColor' in figure ? figure.fillColor : lineColor;
    new Int32Array(records.buffer).set(
      [...anchor, Number(depthTest), pack(lineColor), pack(fillColor)],
      index * FIGURE_WORDS,
    );
    records.set([lineWidth, minDistance, Math.min(maxDistance, Number.MAX_SAFE_INTEGER)], index * FIGURE_WORDS + 6);
    const add = (list: number[], points: Vec3[]): void => {
      for (const [x, y, z] of points) list.push(x - anchor[0], y - anchor[1], z - anchor[2], index);
    };
    add(faces, facesOf(figure));
    if (lineWidth > 0) add(edges, edgesOf(figure));
  }
  const bufferOf = (data: Float32Array<ArrayBuffer>, usage: number): GPUBuffer => {
    const buffer = device.createBuffer({
      label: 'markers',
      size: data.byteLength + 2 * POINT_BYTES,
      usage: usage | GPUBufferUsage.COPY_DST,
    });
    device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  };
  const buffers = {
    view: bufferOf(new Float32Array(VIEW_WORDS), GPUBufferUsage.UNIFORM),
    figures: bufferOf(records, GPUBufferUsage.STORAGE),
    faces: bufferOf(new Float32Array(faces), GPUBufferUsage.VERTEX),
    edges: bufferOf(new Float32Array(edges), GPUBufferUsage.VERTEX),
  };
  const entries = [buffers.view, buffers.figures].map((buffer, binding) => ({ binding, resource: { buffer } }));
  return {
    buffers,
    bindGroup: device.createBindGroup({ layout, entries }),
    faceVertices: faces.length / 4,
    edgeCount: edges.length / 8,
  };
}

function pack([red, green, blue, alpha]: number[]): number {
  return red | (green << 8) | (blue << 16) | (Math.round(alpha * 255) << 24);
}
