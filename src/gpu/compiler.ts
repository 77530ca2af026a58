import { messageOf, VoxelightError } from '../errors.js';
import { type ComputeDefinition, type ComputePipelines, ComputeStage } from './compute-stage.js';
import { DEPTH_FORMAT, type DrawDefinition, type DrawPipeline, DrawStage, type TargetFormat } from './draw-stage.js';
import { Shader } from './shader.js';
import type { ShaderLibrary } from './shader-library.js';

/** Compiles stages. All compilers on one device share the shaders and the pipelines that they have in common. */
export class Compiler {
  /** `variant` is WGSL that is added to every shader: the types and constants that they leave to the pipeline. */
  constructor(
    private readonly device: GPUDevice,
    private readonly library: ShaderLibrary,
    private readonly variant = '',
  ) {}

  async compute<const Name extends string, const Entry extends string>(
    definition: ComputeDefinition<Name, Entry>,
  ): Promise<ComputeStage<Name, Entry>> {
    const { device } = this;
    const { resources, stepUniform, entries } = definition;
    const link = (): Shader => {
      const shader = this.shader(definition.shader, GPUShaderStage.COMPUTE);
      checkResources([shader], stepUniform ? [...resources, stepUniform] : resources);
      return shader;
    };
    if (definition.onDemand) {
      const create = (shader = link()): ComputePipelines => ({
        shader,
        pipelines: entries.map((entryPoint) =>
          device.createComputePipeline({
            ...this.baseOf(`${shader.name}.${entryPoint}`, [shader]),
            compute: { module: shader.module, entryPoint },
          }),
        ),
      });
      return new ComputeStage(definition, () =>
        oncePerDevice(device, `pipelines ${definition.shader} ${this.variant}`, create),
      );
    }
    const shader = link();
    const pipelines = await Promise.all(
      entries.map((entryPoint) =>
        this.pipeline(`${shader.name}.${entryPoint}`, [shader], (base) =>
          device.createComputePipelineAsync({ ...base, compute: { module: shader.module, entryPoint } }),
        ),
      ),
    );
    return new ComputeStage(definition, () => ({ shader, pipelines }));
  }

  async draw<const Name extends string>(
    format: TargetFormat,
    definition: DrawDefinition<Name>,
  ): Promise<DrawStage<Name>> {
    const { device } = this;
    const { vertex, fragment, resources } = definition;
    const label = `${fragment.join('.')} ${format.color} ×${format.sampleCount}`;
    const link = (): Shader[] => {
      const shaders = [
        this.shader(vertex[0], GPUShaderStage.VERTEX),
        this.shader(fragment[0], GPUShaderStage.FRAGMENT),
      ];
      checkResources(shaders, resources);
      return shaders;
    };
    if (definition.onDemand) {
      const create = (shaders = link()): DrawPipeline => {
        const descriptor = { ...this.baseOf(label, shaders), ...describeDraw(definition, format, shaders) };
        return { shaders, pipeline: device.createRenderPipeline(descriptor) };
      };
      return new DrawStage(resources, () => oncePerDevice(device, `pipeline ${label} ${this.variant}`, create));
    }
    const shaders = link();
    const pipeline = await this.pipeline(label, shaders, (base) =>
      device.createRenderPipelineAsync({ ...base, ...describeDraw(definition, format, shaders) }),
    );
    return new DrawStage(resources, () => ({ shaders, pipeline }));
  }

  private baseOf(label: string, shaders: Shader[]): { label: string; layout: GPUPipelineLayout } {
    const bindGroupLayouts = shaders.map((shader) => shader.layout);
    return { label, layout: this.device.createPipelineLayout({ label, bindGroupLayouts }) };
  }

  private shader(name: string, visibility: GPUShaderStageFlags): Shader {
    const { device, library, variant } = this;
    const group = visibility === GPUShaderStage.FRAGMENT ? 1 : 0;
    const create = (): Shader => new Shader(device, name, library.link(name, group, variant), visibility);
    return oncePerDevice(device, `shader ${name} ${variant}`, create);
  }

  /** A failure is reported with the shaders' own modules and lines. */
  private pipeline<Pipeline>(
    label: string,
    shaders: Shader[],
    create: (base: { label: string; layout: GPUPipelineLayout }) => Promise<Pipeline>,
  ): Promise<Pipeline> {
    const { device } = this;
    return oncePerDevice(device, `pipeline ${label} ${this.variant}`, async () => {
      try {
        return await create(this.baseOf(label, shaders));
      } catch (cause) {
        const errors = (await Promise.all(shaders.map((shader) => shader.errors()))).flat();
        const message = `Pipeline ${label} did not compile in this browser: ${errors.join('\n') || messageOf(cause)}`;
        throw new VoxelightError('gpu-error', message, { cause });
      }
    });
  }
}

function describeDraw(
  definition: DrawDefinition<string>,
  format: TargetFormat,
  shaders: Shader[],
): Omit<GPURenderPipelineDescriptor, 'layout'> {
  const { vertex, fragment, cullMode, depth, blend, colorFormats = [format.color] } = definition;
  return {
    vertex: { module: shaders[0].module, entryPoint: vertex[1] },
    fragment: {
      module: shaders[1].module,
      entryPoint: fragment[1],
      targets: colorFormats.map((color) => ({ format: color, blend })),
    },
    primitive: { cullMode },
    depthStencil: depth && { format: DEPTH_FORMAT, ...depth },
    multisample: { count: format.sampleCount },
  };
}

/** Like `Promise.all`, for the fields of an object. */
export async function allOf<Promises extends Record<string, Promise<unknown>>>(
  promises: Promises,
): Promise<{ [Name in keyof Promises]: Awaited<Promises[Name]> }> {
  const values = await Promise.all(Object.values(promises));
  return Object.fromEntries(Object.keys(promises).map((name, index) => [name, values[index]])) as never;
}

/** The type checker holds callers to a stage's list of resources. This holds that list to the shaders. */
function checkResources(shaders: Shader[], listed: readonly string[]): void {
  const bound = new Set(shaders.flatMap(({ bindings }) => bindings.map(({ name }) => name)));
  if (new Set(listed).size === bound.size && listed.every((name) => bound.has(name))) return;
  throw new Error(`The stage of ${shaders.at(-1)!.name} must list these resources: ${[...bound].join(', ')}.`);
}

const caches = new WeakMap<GPUDevice, Map<string, unknown>>();

function oncePerDevice<Value>(device: GPUDevice, key: string, make: () => Value): Value {
  let cache = caches.get(device);
  if (!cache) caches.set(device, (cache = new Map()));
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}
