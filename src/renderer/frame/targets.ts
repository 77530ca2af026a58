import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import { DEPTH_FORMAT, type Size, type TargetFormat } from '../../gpu/draw-stage.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { K_BUFFER_BYTES_PER_PIXEL } from '../shading/layouts.js';
import { RASTER_BYTES_PER_PIXEL, VISIBILITY_FORMAT } from '../visibility/layouts.js';
import type { RenderTarget } from './hooks.js';

/** A texture with several mips or layers is drawn to in its first. */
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
  visibilityBuffer!: GPUTextureView;
  private multisampled: GPUTextureView | undefined;
  /** The software rasteriser is done with its pixels before the k-buffer is needed, so the two share this memory. */
  private readonly pixelMemory: StorageBuffer;
  private textures: GPUTexture[] = [];

  constructor(
    private readonly gpu: GpuContext,
    private readonly format: TargetFormat,
  ) {
    this.pixelMemory = gpu.storage('targets', 'raster pixels and k-buffer');
  }

  get resources() {
    const { depth, visibilityBuffer, pixelMemory } = this;
    return { depth, visibilityBuffer, rasterPixels: pixelMemory, kBuffer: pixelMemory };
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

  /** Makes room for this frame's uses of the pixel memory. Call it before the frame's passes. */
  reservePixelMemory(hasTranslucent: boolean): void {
    const pixelCount = this.size.width * this.size.height;
    const rasterBytes = this.resolved ? 0 : RASTER_BYTES_PER_PIXEL;
    this.pixelMemory.trim(pixelCount * K_BUFFER_BYTES_PER_PIXEL * 2);
    this.pixelMemory.reserve(pixelCount * (hasTranslucent ? K_BUFFER_BYTES_PER_PIXEL : rasterBytes));
  }

  clearRasterPixels(commands: Commands): void {
    this.clearPixels(commands, RASTER_BYTES_PER_PIXEL);
  }

  clearKBuffer(commands: Commands): void {
    this.clearPixels(commands, K_BUFFER_BYTES_PER_PIXEL);
  }

  private clearPixels({ encoder }: Commands, bytesPerPixel: number): void {
    encoder.clearBuffer(this.pixelMemory.buffer, 0, this.size.width * this.size.height * bytesPerPixel);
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
    this.visibilityBuffer = create('visibility buffer', VISIBILITY_FORMAT);
    // SwiftShader resolves between the textures' own formats, not their views', so those must match as well.
    this.multisampled = sampleCount > 1 ? create('multisampled colour', storedFormat, color) : undefined;
  }
}
