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
  /** Left out, the pass has no depth buffer. Its format is `DEPTH_FORMAT` unless it says otherwise. */
  depth?: Omit<GPUDepthStencilState, 'format'> & { format?: GPUTextureFormat };
  blend?: GPUBlendState;
  /** One for each colour target. Default: the one of the `TargetFormat`. */
  colorFormats?: readonly GPUTextureFormat[];
  /** For what few scenes need: it is compiled when it is first used, which makes that one frame late. */
  onDemand?: boolean;
}

export interface DrawPipeline {
  pipeline: GPURenderPipeline;
  /** The vertex shader, and the fragment shader. */
  shaders: Shader[];
}

/** A render pipeline and its bind groups. */
export class DrawStage<Name extends string> {
  private ready: { pipeline: GPURenderPipeline; bindGroups: BindGroupCache[] } | undefined;

  constructor(
    readonly resourceNames: readonly Name[],
    private readonly getPipeline: () => DrawPipeline,
  ) {}

  /** Sets the pipeline and its bind groups on a pass. The caller then draws. */
  bind(pass: GPURenderPassEncoder, resources: Resources<Name>): void {
    if (!this.ready) {
      const { pipeline, shaders } = this.getPipeline();
      this.ready = { pipeline, bindGroups: shaders.map((shader) => new BindGroupCache(shader)) };
    }
    pass.setPipeline(this.ready.pipeline);
    this.ready.bindGroups.forEach((cache, group) => pass.setBindGroup(group, cache.get(resources)));
  }
}
