import { getOrMake } from '../base/get-or-make.js';
import type { Commands, Dispatch } from './commands.js';
import type { Memory } from './memory.js';
import type { Pipeline } from './pipeline.js';
import { BindGroupCache, type Resources, type Shader } from './shader.js';

export interface ComputeDefinition<Name extends string, Entry extends string> {
  /** The name of a WGSL module. The name's last part labels the pass, and so names the stage in a profile. */
  shader: string;
  entries: readonly Entry[];
  /** The resources that the shader binds, apart from `stepUniform`. */
  resources: readonly Name[];
  /** A `u32` uniform that gets each dispatch's `step`. It stands in for push constants, which WebGPU lacks. */
  stepUniform?: string;
}

/** One dispatch of an entry point. It is left out if it has no workgroups. */
export interface Call<Entry> {
  entry: Entry;
  workgroups: Dispatch['workgroups'];
  /** From 0 to 15. */
  step?: number;
  /** Resources that only this step binds. */
  resources?: Resources<string>;
}

export const MAX_STEPS = 16;
const UNIFORM_ALIGNMENT = 256;

/** A compute shader with a pipeline for each of its entry points. */
export class ComputeStage<Name extends string, Entry extends string> {
  readonly resourceNames: readonly Name[];
  /** One for each step. */
  private readonly bindGroups = new WeakMap<Shader, BindGroupCache[]>();

  constructor(
    private readonly definition: ComputeDefinition<Name, Entry>,
    /** One for each entry point. */
    private readonly currentPipelines: readonly (() => Pipeline<GPUComputePipeline>)[],
  ) {
    this.resourceNames = definition.resources;
  }

  get pipelines(): Pipeline<GPUComputePipeline>[] {
    return this.currentPipelines.map((current) => current());
  }

  pipelineOf(entry: Entry): Pipeline<GPUComputePipeline> {
    return this.currentPipelines[this.definition.entries.indexOf(entry)]();
  }

  /** Adds one pass with these dispatches to a submission. */
  run(commands: Commands, resources: Resources<Name>, ...calls: Call<Entry>[]): void {
    const { shader, stepUniform } = this.definition;
    const dispatches = calls
      .filter(({ workgroups }) => workgroups instanceof GPUBuffer || !workgroups.includes(0))
      .map(({ entry, workgroups, step = 0, resources: ofStep }) => {
        const own = stepUniform ? { ...ofStep, [stepUniform]: stepBinding(commands.memory, step) } : ofStep;
        const bound = own ? { ...resources, ...own } : resources;
        const pipeline = this.pipelineOf(entry);
        const [linked] = pipeline.shaders;
        const caches = getOrMake(this.bindGroups, linked, () => []);
        const bindGroup = (caches[step] ??= new BindGroupCache(linked)).get(bound);
        return { pipeline: pipeline.get(), bindGroup, workgroups };
      });
    if (dispatches.length > 0) commands.compute(shader.slice(shader.lastIndexOf('/') + 1), dispatches);
  }
}

const stepBuffers = new WeakMap<Memory, GPUBuffer>();

/** A uniform that holds `step`. It is a window onto one buffer that holds all the numbers, so nothing is uploaded. */
function stepBinding(memory: Memory, step: number): GPUBufferBinding {
  let buffer = stepBuffers.get(memory);
  if (!buffer) {
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    buffer = memory.buffer('scratch', 'step numbers', MAX_STEPS * UNIFORM_ALIGNMENT, usage);
    const words = Uint32Array.from({ length: buffer.size / 4 }, (_, word) => (word * 4) / UNIFORM_ALIGNMENT);
    memory.device.queue.writeBuffer(buffer, 0, words);
    stepBuffers.set(memory, buffer);
  }
  return { buffer, offset: step * UNIFORM_ALIGNMENT, size: 4 };
}
