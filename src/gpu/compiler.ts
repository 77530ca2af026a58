import { getOrMake } from '../base/get-or-make.js';
import { Recent } from '../base/recent.js';
import { type ComputeDefinition, ComputeStage } from './compute-stage.js';
import { DEPTH_FORMAT, type DrawDefinition, DrawStage, type TargetFormat } from './draw-stage.js';
import { ModuleSwap, NO_REPLACEMENTS, type Replacements } from './module-swap.js';
import { Pipeline, type PipelineRecipe } from './pipeline.js';
import type { ShaderLibrary } from './shader-library.js';
import { Shader } from './shader.js';

type DescriptorBase = { label: string; layout: GPUPipelineLayout };
type Constants = Record<string, GPUPipelineConstantValue>;

/**
 * Makes stages from their definitions, and compiles nothing until a pipeline is asked for. All compilers on one device
 * share the shaders and the pipelines that they have in common.
 */
export class Compiler {
  /**
   * `variant` is WGSL that is added to every shader: the types and constants that they leave to the pipeline. `switches`
   * are values for the `override` constants that it declares as true.
   */
  constructor(
    private readonly device: GPUDevice,
    private readonly library: ShaderLibrary,
    private readonly variant = '',
    private readonly switches: Record<string, boolean> = {},
    private readonly swap = new ModuleSwap(),
    /** The modules that `library` has had replaced. */
    private readonly replacements = NO_REPLACEMENTS,
  ) {}

  compute<const Name extends string, const Entry extends string>(
    definition: ComputeDefinition<Name, Entry>,
  ): ComputeStage<Name, Entry> {
    const { shader, entries } = definition;
    return new ComputeStage(
      definition,
      entries.map((entry) => this.following([shader], (compiler) => compiler.computePipeline(definition, entry))),
    );
  }

  draw<const Name extends string>(format: TargetFormat, definition: DrawDefinition<Name>): DrawStage<Name> {
    const { vertex, fragment, resources } = definition;
    return new DrawStage(
      resources,
      this.following([vertex[0], fragment[0]], (compiler) => compiler.drawPipeline(format, definition)),
    );
  }

  /** Shaders that import none of the replaced modules keep their pipeline. */
  private following<Made extends Pipeline>(shaders: string[], make: (compiler: Compiler) => Made): () => Made {
    const { device, library, variant, switches, swap } = this;
    return swap.follow((replacements) => {
      const isAffected = Object.keys(replacements).some((name) =>
        shaders.some((each) => library.partsOf(each).has(name)),
      );
      if (!isAffected) return make(this);
      return make(new Compiler(device, library.extend({}, replacements), variant, switches, swap, replacements));
    });
  }

  computePipeline(definition: ComputeDefinition<string, string>, entryPoint: string) {
    const { device } = this;
    const { shader: name, resources, stepUniform } = definition;
    const link = (): Shader[] =>
      this.checked([this.shader(name, GPUShaderStage.COMPUTE)], stepUniform ? [...resources, stepUniform] : resources);
    const constants = this.constantsFor(name);
    return this.pipeline(`${name}.${entryPoint}`, constants, link, (base, [{ module }]) => {
      const descriptor = { ...base, compute: { module, entryPoint, constants } };
      return {
        create: () => device.createComputePipeline(descriptor),
        createAsync: () => device.createComputePipelineAsync(descriptor),
      };
    });
  }

  drawPipeline(format: TargetFormat, definition: DrawDefinition<string>) {
    const { device } = this;
    const { vertex, fragment, resources } = definition;
    const link = (): Shader[] =>
      this.checked(
        [this.shader(vertex[0], GPUShaderStage.VERTEX), this.shader(fragment[0], GPUShaderStage.FRAGMENT)],
        resources,
      );
    const label = `${fragment.join('.')} ${format.color} ×${format.sampleCount}`;
    const constants = this.constantsFor(fragment[0]);
    return this.pipeline(label, constants, link, (base, shaders) => {
      const descriptor = { ...base, ...describeDraw(definition, format, shaders, constants) };
      return {
        create: () => device.createRenderPipeline(descriptor),
        createAsync: () => device.createRenderPipelineAsync(descriptor),
      };
    });
  }

  /**
   * Checks a stage's list of resources against its shaders. The type checker checks callers against that list. A replaced
   * module may bind further ones.
   */
  private checked(shaders: Shader[], listed: readonly string[]): Shader[] {
    const bound = new Set(shaders.flatMap(({ bindings }) => bindings.map(({ name }) => name)));
    const isExact = new Set(listed).size === bound.size && listed.every((name) => bound.has(name));
    if (isExact || this.replacements !== NO_REPLACEMENTS) return shaders;
    throw new Error(`The stage of ${shaders.at(-1)!.name} must list these resources: ${[...bound].join(', ')}.`);
  }

  /** The switches that are off, among those that a shader reads. Variants that differ in no other share a pipeline. */
  private constantsFor(shader: string): Constants {
    const off = Object.keys(this.switches).filter((name) => !this.switches[name]);
    const code = off.length > 0 ? this.library.link(shader).code : '';
    return Object.fromEntries(off.filter((name) => code.includes(name)).map((name) => [name, 0]));
  }

  private shader(name: string, visibility: GPUShaderStageFlags): Shader {
    const { device, library, variant } = this;
    const group = visibility === GPUShaderStage.FRAGMENT ? 1 : 0;
    const create = (): Shader => new Shader(device, name, library.link(name, group, variant), visibility);
    return oncePerDevice(device, this.replacements, `shader ${name} ${variant}`, create);
  }

  private pipeline<Compiled>(
    label: string,
    constants: Constants,
    link: () => Shader[],
    recipeFor: (base: DescriptorBase, shaders: Shader[]) => PipelineRecipe<Compiled>,
  ): Pipeline<Compiled> {
    const { device } = this;
    const withLayout = (shaders: Shader[]): PipelineRecipe<Compiled> => {
      const bindGroupLayouts = shaders.map(({ layout }) => layout);
      return recipeFor({ label, layout: device.createPipelineLayout({ label, bindGroupLayouts }) }, shaders);
    };
    const key = `pipeline ${label} ${Object.keys(constants).join()} ${this.variant}`;
    return oncePerDevice(device, this.replacements, key, () => new Pipeline(label, link, withLayout));
  }
}

function describeDraw(
  definition: DrawDefinition<string>,
  format: TargetFormat,
  shaders: Shader[],
  constants: Constants,
): Omit<GPURenderPipelineDescriptor, 'layout'> {
  const { vertex, fragment, cullMode, depth, blend, colorFormats = [format.color] } = definition;
  return {
    vertex: { module: shaders[0].module, entryPoint: vertex[1] },
    fragment: {
      module: shaders[1].module,
      entryPoint: fragment[1],
      constants,
      targets: colorFormats.map((color) => ({ format: color, blend })),
    },
    primitive: { cullMode },
    depthStencil: depth && { format: DEPTH_FORMAT, ...depth },
    multisample: { count: format.sampleCount },
  };
}

type Cache = Map<string, unknown>;

/** Code that is being edited goes through many versions, so only this many sets of replacements are kept. */
const KEPT_REPLACEMENTS = 8;
const caches = new WeakMap<GPUDevice, { own: Cache; replaced: Recent<string, Cache> }>();

function oncePerDevice<Value>(device: GPUDevice, replacements: Replacements, key: string, make: () => Value): Value {
  const { own, replaced } = getOrMake(caches, device, () => ({
    own: new Map(),
    replaced: new Recent<string, Cache>(KEPT_REPLACEMENTS),
  }));
  const code = Object.values(replacements).join();
  return getOrMake(code ? (replaced.get(code) ?? replaced.set(code, new Map())) : own, key, make) as Value;
}
