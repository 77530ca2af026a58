import type { Size } from './draw-stage.js';
import type { Memory } from './memory.js';
import { createTargetView } from './target-views.js';

type Description = Pick<GPUTextureDescriptor, 'format' | 'sampleCount' | 'viewFormats'> & {
  label: string;
  usage?: number;
};

/** The size of a texture that shaders bind but do not read. */
export const UNUSED: Size = { width: 1, height: 1 };

/** A texture that passes draw to and shaders read. A resize makes a new, empty texture. */
export class Attachment {
  texture!: GPUTexture;
  /** A view in the first of the texture's `viewFormats`, if it has any. */
  view!: GPUTextureView;

  constructor(
    private readonly memory: Memory,
    private readonly description: Description,
  ) {
    this.resize(UNUSED);
  }

  /** Returns whether a new texture was made. */
  resize({ width, height }: Size): boolean {
    if (this.texture?.width === width && this.texture.height === height) return false;
    const { label, format, viewFormats = [format], usage = GPUTextureUsage.TEXTURE_BINDING } = this.description;
    this.memory.free(this.texture);
    const descriptor = { ...this.description, size: [width, height], usage: usage | GPUTextureUsage.RENDER_ATTACHMENT };
    this.texture = this.memory.texture('targets', descriptor);
    this.view = createTargetView(this.texture, { label, format: [...viewFormats][0] });
    return true;
  }
}
