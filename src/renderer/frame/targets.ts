import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import { DEPTH_FORMAT, QUAD_ID_FORMAT, type TargetFormat } from '../../gpu/draw-stage.js';
import { SORTED_LAYERS } from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { Size } from '../../stages/build-pyramid.js';
import type { RenderTarget } from './hooks.js';

export const LAYER_BYTES_PER_PIXEL = (SORTED_LAYERS + 1) * 4;
const SPLAT_BYTES_PER_PIXEL = 8;
/** Of a texture with mip levels or layers, the first is drawn to. */
const FIRST_IMAGE: GPUTextureViewDescriptor = { dimension: '2d', mipLevelCount: 1, arrayLayerCount: 1 };

/** What a frame draws to, at the size of the picture. */
export class Targets {
  size: Size = { width: 0, height: 0 };
  color!: GPUTextureView;
  /** With multisampling: the picture, which `color` is resolved to. */
  resolved: GPUTextureView | undefined;
  depth!: GPUTextureView;
  callerDepth: GPUTextureView | undefined;
  /** Which quad each sample shows, or 0. */
  quadIds!: GPUTextureView;
  private multisampled: GPUTextureView | undefined;
  private readonly pixelLayers: StorageBuffer;
  private layerBytes = 0;
  private textures: GPUTexture[] = [];

  constructor(
    private readonly gpu: GpuContext,
    private readonly format: TargetFormat,
  ) {
    this.pixelLayers = gpu.storage('targets', 'pixel layers');
  }

  get resources(): Resources {
    return { depth: this.depth, quadIds: this.quadIds, pixelLayers: this.pixelLayers };
  }

  /** Makes the targets fit the textures that the picture ends up in. */
  match(target: RenderTarget): void {
    const { color, depth } = target;
    // A view takes all of its texture's usages unless told otherwise, and an sRGB format cannot have STORAGE_BINDING.
    const { RENDER_ATTACHMENT } = GPUTextureUsage;
    if (this.size.width !== color.width || this.size.height !== color.height) this.resize(color);
    const picture = color.createView({
      label: 'picture',
      format: this.format.color,
      usage: RENDER_ATTACHMENT,
      ...FIRST_IMAGE,
    });
    this.color = this.multisampled ?? picture;
    this.resolved = this.multisampled && picture;
    this.callerDepth = depth?.createView({ label: "caller's depth", ...FIRST_IMAGE });
  }

  /** Splats use this memory first, then the translucent passes, which need more. Call it before a frame's passes. */
  reservePixelLayers(blends: boolean): void {
    const pixelCount = this.size.width * this.size.height;
    this.layerBytes = pixelCount * (blends ? LAYER_BYTES_PER_PIXEL : this.resolved ? 0 : SPLAT_BYTES_PER_PIXEL);
    this.pixelLayers.trim(pixelCount * LAYER_BYTES_PER_PIXEL * 2);
    this.pixelLayers.reserve(this.layerBytes);
  }

  clearPixelLayers(commands: Commands): void {
    commands.encoder.clearBuffer(this.pixelLayers.buffer, 0, this.layerBytes);
  }

  private resize({ width, height, format: storedFormat }: GPUTexture): void {
    this.size = { width, height };
    for (const texture of this.textures.splice(0)) this.gpu.memory.free(texture);
    const { color, sampleCount } = this.format;
    const create = (label: string, format: GPUTextureFormat, viewFormat = format): GPUTextureView => {
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | (viewFormat === color ? 0 : GPUTextureUsage.TEXTURE_BINDING);
      const descriptor = { label, size: this.size, format, viewFormats: [viewFormat], sampleCount, usage };
      this.textures.push(this.gpu.memory.texture('targets', descriptor));
      return this.textures.at(-1)!.createView({ label, format: viewFormat });
    };
    this.depth = create('depth', DEPTH_FORMAT);
    this.quadIds = create('quad ids', QUAD_ID_FORMAT);
    // SwiftShader resolves between the textures' own formats, not their views', so those must match as well.
    this.multisampled = sampleCount > 1 ? create('multisampled colour', storedFormat, color) : undefined;
  }
}
