import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import { DEPTH_FORMAT, type Size } from '../../gpu/draw-stage.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { roundUp } from '../../gpu/struct.js';
import { createTargetView } from '../../gpu/target-views.js';
import type { Formats } from './formats.js';
import type { RenderTarget } from './hooks.js';
import { HDR_FORMAT, K_BUFFER_BYTES_PER_PIXEL, VISIBILITY_FORMAT } from './layouts.js';

/** A view of the first mip and layer, which is where a texture with several is drawn to. */
const FIRST_IMAGE: GPUTextureViewDescriptor = { dimension: '2d', mipLevelCount: 1, arrayLayerCount: 1 };

/** A frame's render targets, at the size of the picture. */
export class Targets {
  size: Size = { width: 0, height: 0 };
  picture!: GPUTextureView;
  callerDepth: GPUTextureView | undefined;
  /** The linear light, with one sample, and a copy of it from before the translucent surfaces, for water. */
  readonly hdr: Attachment;
  readonly solidColor: Attachment;
  private readonly depthBuffer: Attachment;
  private readonly quadIndices: Attachment;
  private readonly multisampledHdr: Attachment | undefined;
  private multisampledPicture: Attachment | undefined;
  /** The software rasteriser is done with its pixels before the k-buffer is needed, so the two share this memory. */
  private readonly pixelMemory: StorageBuffer;

  constructor(
    private readonly gpu: GpuContext,
    private readonly formats: Formats,
  ) {
    const { memory } = gpu;
    const { sampleCount } = formats.scene;
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.STORAGE_BINDING;
    this.hdr = new Attachment(memory, { label: 'scene', format: HDR_FORMAT });
    this.solidColor = new Attachment(memory, { label: 'solid colour', format: HDR_FORMAT, usage });
    this.depthBuffer = new Attachment(memory, { label: 'depth', format: DEPTH_FORMAT, sampleCount });
    this.quadIndices = new Attachment(memory, { label: 'visibility buffer', format: VISIBILITY_FORMAT, sampleCount });
    if (sampleCount > 1)
      this.multisampledHdr = new Attachment(memory, {
        label: 'multisampled scene',
        format: HDR_FORMAT,
        sampleCount,
      });
    this.pixelMemory = gpu.storage('targets', 'raster pixels and k-buffer');
  }

  get isMultisampled(): boolean {
    return this.multisampledHdr !== undefined;
  }

  /** The colour target of shading. Post-processing reads the same texture, unless it is multisampled. */
  get color(): GPUTextureView {
    return (this.multisampledHdr ?? this.hdr).view;
  }

  get scene(): GPUTextureView {
    return this.hdr.view;
  }

  get depth(): GPUTextureView {
    return this.depthBuffer.view;
  }

  /** The index of the quad at each sample, or 0. */
  get visibilityBuffer(): GPUTextureView {
    return this.quadIndices.view;
  }

  get toneMapped(): GPUTextureView {
    return this.multisampledPicture?.view ?? this.picture;
  }

  get overlay(): GPUTextureView {
    return this.formats.isHdr ? this.color : this.toneMapped;
  }

  get resources() {
    const { depth, visibilityBuffer, pixelMemory, solidColor } = this;
    return {
      depth,
      visibilityBuffer,
      rasterPixels: pixelMemory,
      kBuffer: pixelMemory,
      shadedColor: this.color,
      solidColor: solidColor.view,
    };
  }

  /** Makes the targets fit the textures that the picture ends up in. */
  match({ color, depth }: RenderTarget, keepsSolidColor: boolean): void {
    const { picture: format, toneMapped } = this.formats;
    const size = (this.size = { width: color.width, height: color.height });
    if (toneMapped.sampleCount > 1) {
      // SwiftShader resolves between the textures' own formats, not their views', so those must match as well.
      const description = {
        format: color.format,
        viewFormats: [format],
        sampleCount: toneMapped.sampleCount,
        usage: 0,
      };
      this.multisampledPicture ??= new Attachment(this.gpu.memory, { label: 'multisampled picture', ...description });
    }
    for (const target of [this.hdr, this.depthBuffer, this.quadIndices, this.multisampledHdr, this.multisampledPicture])
      target?.resize(size);
    this.solidColor.resize(keepsSolidColor ? size : UNUSED);
    // A view takes all of its texture's usages unless told otherwise, and an sRGB format cannot have STORAGE_BINDING.
    this.picture = createTargetView(color, {
      label: 'picture',
      format,
      usage: GPUTextureUsage.RENDER_ATTACHMENT,
      ...FIRST_IMAGE,
    });
    this.callerDepth = depth && createTargetView(depth, { label: "caller's depth", ...FIRST_IMAGE });
  }

  /** Makes room for this frame's uses of the pixel memory. Call it before the frame's passes. */
  reservePixelMemory(hasTranslucent: boolean): void {
    const rasterBytes = this.isMultisampled ? 0 : rasterPlaneBytes(this.size) * 2;
    this.pixelMemory.trim(Math.max(rasterBytes, this.kBufferBytes) * 2);
    this.pixelMemory.reserve(Math.max(rasterBytes, hasTranslucent ? this.kBufferBytes : 0));
  }

  clearRasterKeys({ encoder }: Commands): void {
    encoder.clearBuffer(this.pixelMemory.buffer, 0, rasterPlaneBytes(this.size));
  }

  private get kBufferBytes(): number {
    return this.size.width * this.size.height * K_BUFFER_BYTES_PER_PIXEL;
  }
}

/** The size of each of the software rasteriser's two planes: see `wgsl/visibility/raster-pixels.wgsl`. */
function rasterPlaneBytes({ width, height }: Size): number {
  return roundUp(width, 4) * height * 4;
}
