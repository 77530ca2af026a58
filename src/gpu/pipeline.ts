import { messageOf, VoxelightError } from '../base/errors.js';
import type { Shader } from './shader.js';

/** The two ways in which WebGPU makes a pipeline. */
export interface PipelineRecipe<Compiled> {
  create(): Compiled;
  createAsync(): Promise<Compiled>;
}

/**
 * A pipeline that is compiled on first use. That stalls a frame, so code that can foresee the use calls `compile`
 * ahead.
 */
export class Pipeline<Compiled = GPUComputePipeline | GPURenderPipeline> {
  wasUsed = false;
  private compiled: Compiled | undefined;
  private compiling: Promise<void> | undefined;
  private linked: Shader[] | undefined;

  constructor(
    readonly label: string,
    private readonly link: () => Shader[],
    private readonly recipeFor: (shaders: Shader[]) => PipelineRecipe<Compiled>,
  ) {}

  get isCompiled(): boolean {
    return this.compiled !== undefined;
  }

  get isCompiling(): boolean {
    return this.compiling !== undefined;
  }

  /** The shaders, one for each bind group. */
  get shaders(): Shader[] {
    return (this.linked ??= this.link());
  }

  get(): Compiled {
    this.wasUsed = true;
    return (this.compiled ??= this.recipeFor(this.shaders).create());
  }

  /** Compiles on another thread. A failure is reported with the shaders' own modules and lines. */
  compile(): Promise<void> {
    const compile = async (): Promise<void> => {
      const { shaders } = this;
      try {
        this.compiled ??= await this.recipeFor(shaders).createAsync();
      } catch (cause) {
        const errors = (await Promise.all(shaders.map((shader) => shader.errors()))).flat();
        const reason = errors.join('\n') || messageOf(cause);
        throw new VoxelightError('gpu-error', `Pipeline ${this.label} did not compile in this browser: ${reason}`, {
          cause,
        });
      }
    };
    return (this.compiling ??= compile());
  }
}

/** Stages by their names. */
export type StageSet = Record<string, { readonly pipelines: readonly Pipeline[] }>;

export function pipelinesOf(...sets: StageSet[]): Pipeline[] {
  return sets.flatMap((stages) => Object.values(stages).flatMap(({ pipelines }) => pipelines));
}

export async function compileAll(pipelines: readonly Pipeline[]): Promise<void> {
  await Promise.all(pipelines.map((pipeline) => pipeline.compile()));
}

/** Compiles all of a set's pipelines, for stages that are about to run. */
export async function compiled<Stages extends StageSet>(stages: Stages): Promise<Stages> {
  await compileAll(pipelinesOf(stages));
  return stages;
}
