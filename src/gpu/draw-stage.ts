import { getOrMake } from '../base/get-or-make.js';
import type { Pipeline } from './pipeline.js';
import { BindGroupCache, type Resources } from './shader.js';

export const DEPTH_FORMAT = 'depth32float';

/** What a render pipeline must know about the targets that it draws to. */
export interface TargetFormat {
  color: GPUTextureFormat;
  sampleCount: number;
}

export interface Size {
  width: number;
  height: number;
}

type EntryPoint = readonly [shader: string, entry: string];

export interface DrawDefinition<Name extends string> {
  /** The vertex shader, whose bindings are group 0. */
  vertex: EntryPoint;
  /** The fragment shader, whose bindings are group 1. */
  fragment: EntryPoint;
  /** The resources that the two shaders bind. */
  resources: readonly Name[];
  cullMode?: GPUCullMode;
  /** Without this, the pass has no depth buffer. The format defaults to `DEPTH_FORMAT`. */
  depth?: Omit<GPUDepthStencilState, 'format'> & { format?: GPUTextureFormat };
  blend?: GPUBlendState;
  /** The format of each colour target. Default: the single format of the `TargetFormat`. */
  colorFormats?: readonly GPUTextureFormat[];
}

/** A render pipeline and its bind groups. */
export class DrawStage<Name extends string> {
  private readonly bindGroups = new WeakMap<Pipeline, BindGroupCache[]>();

  constructor(
    readonly resourceNames: readonly Name[],
    private readonly currentPipeline: () => Pipeline<GPURenderPipeline>,
  ) {}

  get pipeline(): Pipeline<GPURenderPipeline> {
    return this.currentPipeline();
  }

  get pipelines(): Pipeline[] {
    return [this.pipeline];
  }

  /** Sets the pipeline and its bind groups on a pass. The caller then draws. */
  bind(pass: GPURenderPassEncoder, resources: Resources<Name>): void {
    const { pipeline } = this;
    pass.setPipeline(pipeline.get());
    const caches = getOrMake(this.bindGroups, pipeline, () =>
      pipeline.shaders.map((shader) => new BindGroupCache(shader)),
    );
    caches.forEach((cache, group) => pass.setBindGroup(group, cache.get(resources)));
  }
}
