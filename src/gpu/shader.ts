import type { Binding, LinkedShader } from './shader-library.js';
import { targetsOf } from './target-views.js';

/** A `StorageBuffer` is a valid `GPUBufferBinding`, which always refers to its current buffer. */
export type Resource = GPUBuffer | GPUTextureView | GPUSampler | GPUBufferBinding;

/** Resources by the names of their WGSL variables. */
export type Resources<Name extends string> = Readonly<Record<Name, Resource>>;

/** The resources that a set of stages binds. */
export type ResourcesOf<Stages extends Record<string, { resourceNames: readonly string[] }>> = Resources<
  Stages[keyof Stages]['resourceNames'][number]
>;

/** The bind group layout entry for a declaration, by its address space or else by its type. */
const LAYOUTS: Record<string, Omit<GPUBindGroupLayoutEntry, 'binding' | 'visibility'>> = {
  uniform: { buffer: { type: 'uniform' } },
  'storage, read': { buffer: { type: 'read-only-storage' } },
  'storage, read_write': { buffer: { type: 'storage' } },
  sampler: { sampler: {} },
  /** An alias of `sampler`. A depth texture takes no sampler that might filter. */
  NearestSampler: { sampler: { type: 'non-filtering' } },
  sampler_comparison: { sampler: { type: 'comparison' } },
  'texture_2d_array<f32>': { texture: { viewDimension: '2d-array' } },
  'texture_3d<f32>': { texture: { viewDimension: '3d' } },
  'texture_storage_3d<rgba16float, write>': { storageTexture: { format: 'rgba16float', viewDimension: '3d' } },
  'texture_2d<f32>': { texture: {} },
  'texture_2d<u32>': { texture: { sampleType: 'uint' } },
  'texture_multisampled_2d<u32>': { texture: { sampleType: 'uint', multisampled: true } },
  'texture_multisampled_2d<f32>': { texture: { sampleType: 'unfilterable-float', multisampled: true } },
  'texture_storage_2d<rgba16float, write>': { storageTexture: { format: 'rgba16float' } },
  'texture_storage_2d<rgba32uint, write>': { storageTexture: { format: 'rgba32uint' } },
  'texture_storage_2d<rg32uint, write>': { storageTexture: { format: 'rg32uint' } },
  'texture_storage_3d<rg32uint, write>': { storageTexture: { format: 'rg32uint', viewDimension: '3d' } },
  texture_depth_2d: { texture: { sampleType: 'depth' } },
  texture_depth_2d_array: { texture: { sampleType: 'depth', viewDimension: '2d-array' } },
  texture_depth_multisampled_2d: { texture: { sampleType: 'depth', multisampled: true } },
};

/** A shader module for one pipeline stage. It uses one bind group, whose layout comes from its declarations. */
export class Shader {
  readonly module: GPUShaderModule;
  readonly layout: GPUBindGroupLayout;

  constructor(
    readonly device: GPUDevice,
    readonly name: string,
    private readonly source: LinkedShader,
    visibility: GPUShaderStageFlags,
  ) {
    const withoutAlias = (type: string): string =>
      new RegExp(`alias ${type} ?= ?(.+?);`).exec(source.code)?.[1] ?? type;
    this.module = device.createShaderModule({ label: name, code: source.code });
    this.layout = device.createBindGroupLayout({
      label: name,
      entries: source.bindings.map(({ space, type }, binding) => ({
        binding,
        visibility,
        ...(LAYOUTS[space ?? type] ?? LAYOUTS[withoutAlias(type)]),
      })),
    });
  }

  get bindings(): readonly Binding[] {
    return this.source.bindings;
  }

  /** Compiler errors, each with its module and line. */
  async errors(): Promise<string[]> {
    const { messages } = await this.module.getCompilationInfo();
    return messages
      .filter(({ type }) => type === 'error')
      .map(({ lineNum, message }) => `${this.source.locate(lineNum)}: ${message}`);
  }
}

/** A stage may take turns between two sets of resources, as light does for the sky and for lamps. */
const KEPT_BIND_GROUPS = 2;

/** Makes a shader's bind groups, and reuses each for as long as the resources stay the same. */
export class BindGroupCache {
  private readonly recent: { identities: unknown[]; bindGroup: GPUBindGroup }[] = [];

  constructor(private readonly shader: Shader) {}

  get(resources: Resources<string>): GPUBindGroup {
    const { device, name: label, layout, bindings } = this.shader;
    const found = this.recent.find(({ identities }) =>
      bindings.every(({ name }, index) => identityOf(resources[name]) === identities[index]),
    );
    if (found) return found.bindGroup;
    const bound = bindings.map(({ name }) => resources[name]);
    const entries = bound.map((resource, binding) => ({ binding, resource: toBindingResource(resource) }));
    const bindGroup = device.createBindGroup({ label, layout, entries });
    targetsOf.set(
      bindGroup,
      bound.flatMap((resource) => targetsOf.get(resource) ?? []),
    );
    if (this.recent.unshift({ identities: bound.map(identityOf), bindGroup }) > KEPT_BIND_GROUPS) this.recent.pop();
    return bindGroup;
  }
}

function identityOf(resource: Resource): unknown {
  return 'buffer' in resource ? resource.buffer : resource;
}

function toBindingResource(resource: Resource): GPUBindingResource {
  if (resource instanceof GPUBuffer) return { buffer: resource };
  return 'buffer' in resource ? { buffer: resource.buffer, offset: resource.offset, size: resource.size } : resource;
}
