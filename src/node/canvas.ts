import { show, VoxelightError } from '../base/errors.js';

const MAX_SIDE = 8192;

/** The part of an `OffscreenCanvas` and of its context that a renderer uses, over a plain texture. */
class TextureCanvas {
  private configuration: GPUCanvasConfiguration | undefined;
  private texture: GPUTexture | undefined;

  constructor(
    public width: number,
    public height: number,
  ) {}

  getContext(kind: string): this | null {
    return kind === 'webgpu' ? this : null;
  }

  configure(configuration: GPUCanvasConfiguration): void {
    this.unconfigure();
    this.configuration = configuration;
  }

  unconfigure(): void {
    this.texture?.destroy();
    this.texture = this.configuration = undefined;
  }

  getCurrentTexture(): GPUTexture {
    const { width, height, texture } = this;
    if (texture?.width === width && texture.height === height) return texture;
    texture?.destroy();
    const { device, format, viewFormats, usage = GPUTextureUsage.RENDER_ATTACHMENT } = this.configuration!;
    return (this.texture = device.createTexture({
      label: 'canvas',
      size: [width, height],
      format,
      viewFormats,
      usage,
    }));
  }
}

/** A stand-in for a canvas, for `openScene` and `Renderer.create`. Assign to `width` and `height` to resize it. */
export function createCanvas(size: ArrayLike<number>): OffscreenCanvas {
  const isSide = (side: number): boolean => Number.isInteger(side) && side >= 1 && side <= MAX_SIDE;
  if (size?.length !== 2 || !isSide(size[0]) || !isSide(size[1])) {
    const message = `size must be a width and a height from 1 to ${MAX_SIDE}, in whole pixels, not ${show(size)}.`;
    throw new VoxelightError('invalid-argument', message);
  }
  return new TextureCanvas(size[0], size[1]) as unknown as OffscreenCanvas;
}
