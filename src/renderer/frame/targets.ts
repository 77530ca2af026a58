import { VoxelightError } from '../../errors.js';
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
    this.check(target);
    const { color, depth } = target;
    if (this.size.width !== color.width || this.size.height !== color.height) this.resize(color);
    const picture = color.createView({ label: 'picture', format: this.format.color, mipLevelCount: 1 });
    this.color = this.multisampled ?? picture;
    this.resolved = this.multisampled && picture;
    this.callerDepth = depth?.createView({ label: "caller's depth" });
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

  private check({ color, depth }: RenderTarget): void {
    const refuse = (problem: string): never => {
      throw new VoxelightError('invalid-argument', `A render target's ${problem}.`);
    };
    const stored = this.format.color.replace('-srgb', '');
    if (color.format.replace('-srgb', '') !== stored)
      refuse(`color is ${color.format}, and the renderer's format is ${this.format.color}`);
    if (color.sampleCount !== 1) refuse('color must have one sample');
    if (color.width * color.height * LAYER_BYTES_PER_PIXEL > this.gpu.memory.maxBufferBytes)
      refuse('size is more than this device can blend');
    if (!depth) return;
    if (this.format.sampleCount > 1) refuse('depth cannot be shared while antialias is on');
    if (depth.format !== DEPTH_FORMAT || !(depth.usage & GPUTextureUsage.TEXTURE_BINDING)) {
      refuse(`depth must be ${DEPTH_FORMAT}, with TEXTURE_BINDING usage`);
    }
    if (depth.width !== color.width || depth.height !== color.height) refuse('color and depth must have the same size');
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
