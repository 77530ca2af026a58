import { BindGroupCache, type Resources, type Shader } from './shader.js';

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
  /** Its bindings are group 0. */
  vertex: EntryPoint;
  /** Its bindings are group 1. */
  fragment: EntryPoint;
  /** All that the two shaders bind. */
  resources: readonly Name[];
  cullMode?: GPUCullMode;
  depth: Omit<GPUDepthStencilState, 'format'>;
  blend?: GPUBlendState;
  /** Default: the picture's format. Null draws depth alone. */
  colorFormat?: GPUTextureFormat | null;
}

/** A render pipeline and its shaders. */
export class DrawStage<Name extends string> {
  private readonly bindGroups: BindGroupCache[];

  constructor(
    readonly resourceNames: readonly Name[],
    shaders: Shader[],
    private readonly pipeline: GPURenderPipeline,
  ) {
    this.bindGroups = shaders.map((shader) => new BindGroupCache(shader));
  }

  /** Sets the pipeline and its bind groups on a pass. The caller then draws. */
  bind(pass: GPURenderPassEncoder, resources: Resources<Name>): void {
    pass.setPipeline(this.pipeline);
    this.bindGroups.forEach((cache, group) => pass.setBindGroup(group, cache.get(resources)));
  }
}
