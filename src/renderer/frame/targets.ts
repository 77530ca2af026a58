import type { GpuContext } from '../../gpu/context.js';
import { DEPTH_FORMAT, QUAD_ID_FORMAT, type TargetFormat } from '../../gpu/draw-stage.js';

/** The depth and quad buffers, and the multisampled colour if there is any, at the size of the picture. */
export class Targets {
  depth!: GPUTextureView;
  /** Which quad each sample shows, or 0. */
  quadIds!: GPUTextureView;
  multisampled: GPUTextureView | undefined;
  private textures: GPUTexture[] = [];

  constructor(
    private readonly gpu: GpuContext,
    private readonly format: TargetFormat,
  ) {}

  /** Makes the targets fit the texture that the picture ends up in. */
  match({ width, height, format: storedFormat }: GPUTexture): void {
    if (this.textures[0]?.width === width && this.textures[0].height === height) return;
    for (const texture of this.textures.splice(0)) this.gpu.memory.free(texture);
    const { color, sampleCount } = this.format;
    const create = (
      label: string,
      format: GPUTextureFormat,
      viewFormat: GPUTextureFormat,
      extraUsage = 0,
    ): GPUTextureView => {
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | extraUsage;
      const texture = this.gpu.memory.texture('targets', {
        label,
        size: [width, height],
        format,
        viewFormats: [viewFormat],
        sampleCount,
        usage,
      });
      this.textures.push(texture);
      return texture.createView({ label, format: viewFormat });
    };
    this.depth = create('depth', DEPTH_FORMAT, DEPTH_FORMAT, GPUTextureUsage.TEXTURE_BINDING);
    this.quadIds = create('quad ids', QUAD_ID_FORMAT, QUAD_ID_FORMAT, GPUTextureUsage.TEXTURE_BINDING);
    // SwiftShader resolves between the textures' own formats, not their views', so those must match as well.
    this.multisampled = sampleCount > 1 ? create('multisampled colour', storedFormat, color) : undefined;
  }
}
