import { messageOf, VoxelightError } from '../errors.js';
import { assemble, type ShaderSource, type Variant } from './shader-source.js';

const BINDING = /@binding\((\d+)\) var(?:<([^>]+)>)? (\w+): ?(\w+)/g;

/** What each declaration in our shaders asks of a bind group layout, by address space or else by type. */
const LAYOUTS: Record<string, Omit<GPUBindGroupLayoutEntry, 'binding' | 'visibility'>> = {
  uniform: { buffer: { type: 'uniform' } },
  'storage,read': { buffer: { type: 'read-only-storage' } },
  'storage,read_write': { buffer: { type: 'storage' } },
  sampler: { sampler: {} },
  texture_2d_array: { texture: { viewDimension: '2d-array' } },
  texture_2d: { texture: { sampleType: 'uint' } },
  texture_multisampled_2d: { texture: { sampleType: 'uint', multisampled: true } },
  texture_storage_2d: { storageTexture: { format: 'rg32uint' } },
  texture_storage_3d: { storageTexture: { format: 'rg32uint', viewDimension: '3d' } },
  texture_depth_2d: { texture: { sampleType: 'depth' } },
  texture_depth_multisampled_2d: { texture: { sampleType: 'depth', multisampled: true } },
};

/** A resource by the name of its WGSL variable. A `StorageBuffer` stands for the buffer it has now. */
export type Resources = Readonly<Record<string, GPUBuffer | GPUTextureView | GPUSampler | GPUBufferBinding>>;

export type Binder = (resources: Resources, step?: number) => GPUBindGroup;

const caches = new WeakMap<GPUDevice, Map<string, unknown>>();

/** Makes a thing once per device, so that all renderers on it share their shaders and pipelines. */
export function shared<Value>(device: GPUDevice, key: string, make: () => Value): Value {
  let cache = caches.get(device);
  if (!cache) caches.set(device, (cache = new Map()));
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** A shader module for one pipeline stage. It uses one bind group, whose layout is read from its declarations. */
export class Shader {
  readonly module: GPUShaderModule;
  readonly layout: GPUBindGroupLayout;
  private readonly source: ShaderSource;
  private readonly bindings: { binding: number; variable: string }[];

  static get(device: GPUDevice, name: string, visibility: GPUShaderStageFlags, variant: Variant = ''): Shader {
    return shared(device, `shader ${name} ${variant}`, () => new Shader(device, name, visibility, variant));
  }

  private constructor(
    private readonly device: GPUDevice,
    readonly name: string,
    visibility: GPUShaderStageFlags,
    readonly variant: Variant,
  ) {
    this.source = assemble(name, variant);
    this.module = device.createShaderModule({ label: name, code: this.source.code });
    const declarations = [...this.source.code.matchAll(BINDING)];
    const resolve = (type: string): string => new RegExp(`alias ${type} = (\\w+)`).exec(variant)?.[1] ?? type;
    this.bindings = declarations.map(([, binding, , variable]) => ({ binding: Number(binding), variable }));
    this.layout = device.createBindGroupLayout({
      label: name,
      entries: declarations.map(([, binding, space, , type]) => ({
        binding: Number(binding),
        visibility,
        ...LAYOUTS[space?.replace(' ', '') ?? resolve(type)],
      })),
    });
  }

  /**
   * Returns a function that makes this shader's bind group, and reuses it for as long as the resources stay.
   * A shader that runs in numbered steps keeps one bind group for each.
   */
  binder(): Binder {
    const cache: { identities: unknown[]; bindGroup: GPUBindGroup }[] = [];
    return (resources, step = 0) => {
      const identities = this.bindings.map(({ variable }) => {
        const resource = resources[variable];
        if (!resource) throw new Error(`Shader ${this.name} needs a resource named ${variable}.`);
        return 'buffer' in resource ? resource.buffer : resource;
      });
      if (!cache[step]?.identities.every((identity, index) => identity === identities[index])) {
        const entries = this.bindings.map(({ binding, variable }) => ({
          binding,
          resource: toBindingResource(resources[variable]),
        }));
        const bindGroup = this.device.createBindGroup({ label: this.name, layout: this.layout, entries });
        cache[step] = { identities, bindGroup };
      }
      return cache[step].bindGroup;
    };
  }

  /** Compiler errors, each with its file and line. */
  async errors(): Promise<string[]> {
    const { messages } = await this.module.getCompilationInfo();
    return messages
      .filter(({ type }) => type === 'error')
      .map(({ lineNum, message }) => `${this.source.locate(lineNum)}: ${message}`);
  }
}

function toBindingResource(resource: Resources[string]): GPUBindingResource {
  if (resource instanceof GPUBuffer) return { buffer: resource };
  return 'buffer' in resource ? { buffer: resource.buffer, offset: resource.offset, size: resource.size } : resource;
}

/** Builds a pipeline once per device. A failure is reported with the shaders' own files and lines. */
export function buildPipeline<Pipeline>(
  device: GPUDevice,
  label: string,
  shaders: Shader[],
  create: (base: { label: string; layout: GPUPipelineLayout }) => Promise<Pipeline>,
): Promise<Pipeline> {
  return shared(device, `pipeline ${label} ${shaders.map(({ variant }) => variant).join()}`, async () => {
    const layout = device.createPipelineLayout({ label, bindGroupLayouts: shaders.map((shader) => shader.layout) });
    try {
      return await create({ label, layout });
    } catch (cause) {
      const errors = (await Promise.all(shaders.map((shader) => shader.errors()))).flat();
      const message = `Pipeline ${label} did not compile in this browser: ${errors.join('\n') || messageOf(cause)}`;
      throw new VoxelightError('gpu-error', message, { cause });
    }
  });
}
