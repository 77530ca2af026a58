import type { Commands, Dispatch } from './commands.js';
import type { Memory } from './memory.js';
import { buildPipeline, type Resources, Shader } from './shader.js';
import type { Variant } from './shader-source.js';

/** A compiled stage. Calling it adds its pass to a submission. */
export type Stage<Input> = (commands: Commands, input: Input) => void;

/** One dispatch of an entry point. It is left out if it has no workgroups. With `step`, the shader's `stepIndex` uniform holds that number. */
export interface Call<Entry> {
  entry: Entry;
  workgroups: Dispatch['workgroups'];
  step?: number;
}

const MAX_STEPS = 16;
const UNIFORM_ALIGNMENT = 256;

const stepBuffers = new WeakMap<Memory, GPUBuffer>();

/** A uniform that holds `step`: a window onto a buffer of constants. */
function stepUniform(memory: Memory, step: number): GPUBufferBinding {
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

/**
 * Declares the compute stage in `wgsl/<name>.wgsl`. `plan` lists the dispatches of one run, and the input's `resources`
 * are bound by name. Returns the function that compiles it.
 */
export function computeStage<const Entry extends string, Input extends { resources: Resources }>(
  name: string,
  entries: readonly Entry[],
  plan: (input: Input) => Call<Entry>[],
): (device: GPUDevice, variant?: Variant) => Promise<Stage<Input>> {
  return async (device, variant = '') => {
    const shader = Shader.get(device, name, GPUShaderStage.COMPUTE, variant);
    const pipelines = await Promise.all(
      entries.map((entryPoint) =>
        buildPipeline(device, `${name}.${entryPoint}`, [shader], (base) =>
          device.createComputePipelineAsync({ ...base, compute: { module: shader.module, entryPoint } }),
        ),
      ),
    );
    const bind = shader.binder();
    return (commands, input) => {
      const calls = plan(input).filter(({ workgroups }) => workgroups instanceof GPUBuffer || !workgroups.includes(0));
      const dispatches = calls.map(({ entry, workgroups, step = 0 }) => ({
        pipeline: pipelines[entries.indexOf(entry)],
        bindGroup: bind({ ...input.resources, stepIndex: stepUniform(commands.memory, step) }, step),
        workgroups,
      }));
      if (dispatches.length > 0) commands.compute(name, dispatches);
    };
  };
}

/** Like `Promise.all`, for the fields of an object. */
export async function allOf<Promises extends Record<string, Promise<unknown>>>(
  promises: Promises,
): Promise<{ [Name in keyof Promises]: Awaited<Promises[Name]> }> {
  const values = await Promise.all(Object.values(promises));
  return Object.fromEntries(Object.keys(promises).map((name, index) => [name, values[index]])) as never;
}
