// Counts what is asked of a GPU, by watching the calls of WebGPU itself. None of it depends on the adapter.

import { byteSizeOf } from '../src/gpu/memory.js';

/** The total work that one stage's passes launched. */
export interface StageWork {
  passes: number;
  /** Invocations of compute and vertex shaders. */
  invocations: number;
}

export interface Work {
  stages: Map<string, StageWork>;
  /** Attachments that are loaded, stored or resolved, copies between textures, and clears of per-pixel buffers. */
  targetBytes: number;
  /** Render targets that shaders bind as textures, each taken as read whole, once in each pass that binds it. */
  sampledBytes: number;
}

type Method<Host, Name extends keyof Host> = Extract<Host[Name], (...args: never[]) => unknown>;

/** Create the meter before any device: it must see the pipelines and the texture views being made. */
export class WorkMeter {
  private work: Work | undefined;
  private readonly undo: (() => void)[] = [];
  private readonly codes = new WeakMap<GPUShaderModule, string>();
  private readonly workgroupSizes = new WeakMap<object, number>();
  private readonly textures = new WeakMap<object, GPUTexture>();
  private readonly boundTargets = new WeakMap<GPUBindGroup, GPUTexture[]>();
  /** The arguments of indirect calls, which only the GPU knows. */
  private readonly readings: (() => Promise<void>)[] = [];
  private device: GPUDevice | undefined;

  constructor() {
    const device = GPUDevice.prototype;
    this.after(device, 'createShaderModule', (module, { code }) => this.codes.set(module, code));
    this.after(device, 'createComputePipeline', (pipeline, { compute }) => this.noteSize(pipeline, compute));
    this.after(device, 'createComputePipelineAsync', (made, { compute }) =>
      made.then((pipeline) => this.noteSize(pipeline, compute)),
    );
    this.after(device, 'createBindGroup', (group, { entries }) => {
      const bound = Array.from(entries).flatMap(({ resource }) => this.textures.get(resource) ?? []);
      this.boundTargets.set(
        group,
        bound.filter(({ usage }) => usage & GPUTextureUsage.RENDER_ATTACHMENT),
      );
    });
    const { textures } = this;
    this.after(GPUTexture.prototype, 'createView', function (view) {
      textures.set(view, this);
    });
    this.after(device, 'createCommandEncoder', (encoder) => this.work && this.watch(encoder, this.work));
  }

  async measure(device: GPUDevice, run: () => Promise<unknown>): Promise<Work> {
    const work: Work = { stages: new Map(), targetBytes: 0, sampledBytes: 0 };
    [this.work, this.device] = [work, device];
    await run();
    this.work = undefined;
    for (const read of this.readings.splice(0)) await read();
    return work;
  }

  stop(): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
  }

  private watch(encoder: GPUCommandEncoder, work: Work): void {
    const bytesOf = (view: object | undefined): number => (view ? byteSizeOf(this.textures.get(view)!) : 0);
    this.after(encoder, 'beginComputePass', (pass, descriptor) =>
      this.watchPass(encoder, pass, descriptor!.label!, work),
    );
    this.after(encoder, 'beginRenderPass', (pass, { label, colorAttachments, depthStencilAttachment: depth }) => {
      for (const { view, loadOp, storeOp, resolveTarget } of colorAttachments as GPURenderPassColorAttachment[])
        work.targetBytes +=
          bytesOf(view) * (Number(loadOp === 'load') + Number(storeOp === 'store')) + bytesOf(resolveTarget);
      work.targetBytes +=
        bytesOf(depth?.view) * (Number(depth?.depthLoadOp !== 'clear') + Number(depth?.depthStoreOp === 'store'));
      this.watchPass(encoder, pass, label!, work);
    });
    this.after(encoder, 'copyTextureToTexture', (_, { texture }) => (work.targetBytes += 2 * byteSizeOf(texture)));
    this.after(
      encoder,
      'clearBuffer',
      (_, { label }, __, size) => (work.targetBytes += label.includes('pixels') ? size! : 0),
    );
  }

  private watchPass(
    encoder: GPUCommandEncoder,
    pass: GPUComputePassEncoder | GPURenderPassEncoder,
    label: string,
    work: Work,
  ): void {
    const stage = work.stages.get(label) ?? { passes: 0, invocations: 0 };
    const sampled = new Set<GPUTexture>();
    work.stages.set(label, stage);
    stage.passes++;
    const readAtEnd = (source: GPUBuffer, offset: number, invocationsOf: (words: Uint32Array) => number): void =>
      this.after(pass, 'end', () => {
        const copy = this.device!.createBuffer({ size: 12, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
        encoder.copyBufferToBuffer(source, offset, copy, 0, 12);
        this.readings.push(async () => {
          await copy.mapAsync(GPUMapMode.READ);
          stage.invocations += invocationsOf(new Uint32Array(copy.getMappedRange()));
          copy.destroy();
        });
      });
    this.after(pass as GPUBindingCommandsMixin, 'setBindGroup', (_, __, group) => {
      for (const texture of this.boundTargets.get(group!)!) sampled.add(texture);
    });
    this.after(pass, 'end', () => sampled.forEach((texture) => (work.sampledBytes += byteSizeOf(texture))));
    if (pass instanceof GPURenderPassEncoder) {
      this.after(pass, 'draw', (_, vertices, instances = 1) => (stage.invocations += vertices * instances));
      for (const name of ['drawIndirect', 'drawIndexedIndirect'] as const)
        this.after(pass, name, (_, source, offset) =>
          readAtEnd(source, offset, ([vertices, instances]) => vertices * instances),
        );
      return;
    }
    let size = 0;
    this.after(pass, 'setPipeline', (_, pipeline) => (size = this.workgroupSizes.get(pipeline)!));
    this.after(pass, 'dispatchWorkgroups', (_, x, y = 1, z = 1) => (stage.invocations += x * y * z * size));
    this.after(pass, 'dispatchWorkgroupsIndirect', (_, source, offset) => {
      const sizeNow = size;
      readAtEnd(source, offset, ([x, y, z]) => x * y * z * sizeNow);
    });
  }

  private noteSize(pipeline: GPUComputePipeline, { module, entryPoint }: GPUProgrammableStage): void {
    const code = this.codes.get(module)!;
    const sides = new RegExp(`@workgroup_size\\(([^)]+)\\)\\s*fn ${entryPoint}\\(`).exec(code)![1];
    this.workgroupSizes.set(pipeline, evaluate(sides.replaceAll(',', '*'), code));
  }

  /** Calls `watcher` after each call of a method. `stop` removes the watchers that are on prototypes. */
  private after<Host extends object, Name extends keyof Host>(
    host: Host,
    name: Name,
    watcher: (this: Host, result: ReturnType<Method<Host, Name>>, ...args: Parameters<Method<Host, Name>>) => unknown,
  ): void {
    const original = host[name] as (...args: unknown[]) => ReturnType<Method<Host, Name>>;
    if (Object.hasOwn(host, 'constructor')) this.undo.push(() => Object.assign(host, { [name]: original }));
    Object.assign(host, {
      [name](this: Host, ...args: Parameters<Method<Host, Name>>) {
        const result = original.apply(this, args);
        watcher.call(this, result, ...args);
        return result;
      },
    });
  }
}

/** The value of a product or quotient of numbers and a shader's constants. */
function evaluate(expression: string, code: string): number {
  const flat = expression.replace(/\(([^()]+)\)/g, (_, inner: string) => String(evaluate(inner, code)));
  return [...`*${flat}`.matchAll(/([*/])\s*(\w+)/g)].reduce((value, [, operator, term]) => {
    const operand =
      parseInt(term) || evaluate(new RegExp(`const ${term}(?::\\s*\\w+)?\\s*=([^;]+);`).exec(code)![1], code);
    return operator === '*' ? value * operand : value / operand;
  }, 1);
}
