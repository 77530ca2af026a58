import { VoxelightError } from '../base/errors.js';
import type { Commands } from '../gpu/commands.js';
import type { Size } from '../gpu/draw-stage.js';
import { K_BUFFER_BYTES_PER_PIXEL } from './frame/layouts.js';
import { readPicture } from './read-picture.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Several renderers may draw to one canvas, as when a framework mounts a component twice. They share its context. */
interface SharedContext {
  /** The context's current configuration. */
  configuration?: GPUCanvasConfiguration;
  /** Counts the times that a renderer was destroyed and left the canvas blank. */
  clears: number;
}

const sharedContexts = new WeakMap<Canvas, SharedContext>();

/** A canvas as a render target: its size, its texture, and its pixels. */
export class CanvasOutput {
  /** Shaders write linear colour, and a view in this format encodes it. */
  readonly format: GPUTextureFormat;
  /** The canvas's size on the page, as last seen. Reading it forces no layout. */
  layout = '0×0';
  private readonly storedFormat = globalThis.navigator?.gpu?.getPreferredCanvasFormat() ?? 'rgba8unorm';
  private readonly context: GPUCanvasContext;
  private readonly observer: ResizeObserver | undefined;
  private readonly shared: SharedContext;
  /** The first frame applies the configuration, since configuring a canvas without pixels is an error. */
  private configuration: GPUCanvasConfiguration | undefined;
  private layoutHeight = 0;
  private maxSide = 0;
  private maxPixels = 0;

  constructor(readonly canvas: Canvas) {
    const context = canvas.getContext('webgpu') as GPUCanvasContext | null;
    if (!context) {
      throw new VoxelightError('invalid-argument', 'The canvas already has a 2D or WebGL context. Use a fresh canvas.');
    }
    this.context = context;
    this.shared = sharedContexts.get(canvas) ?? { clears: 0 };
    sharedContexts.set(canvas, this.shared);
    this.format = `${this.storedFormat}-srgb` as GPUTextureFormat;
    if ('style' in canvas) {
      this.layoutHeight = canvas.clientHeight;
      this.observer = new ResizeObserver(([{ contentRect }]) => {
        this.layout = `${contentRect.width}×${contentRect.height}`;
        this.layoutHeight = contentRect.height;
      });
      this.observer.observe(canvas);
    }
  }

  configure(device: GPUDevice): void {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
    this.configuration = { device, format: this.storedFormat, viewFormats: [this.format], usage };
    this.maxSide = device.limits.maxTextureDimension2D;
    this.maxPixels = Math.min(device.limits.maxStorageBufferBindingSize, 2 ** 29) / K_BUFFER_BYTES_PER_PIXEL;
  }

  /**
   * Matches the canvas's pixels to its size on the page. A canvas that is not laid out keeps the size that it was
   * given.
   */
  fit(pixelRatio: number): Size {
    const { canvas } = this;
    if (!('style' in canvas) || canvas.clientWidth === 0 || canvas.clientHeight === 0) {
      this.resize(canvas, 1);
      return canvas;
    }
    const before = contentSize(canvas);
    if (this.resize(before, pixelRatio)) {
      // A canvas that no style sizes takes its layout from its pixels, and would now grow without end.
      const after = contentSize(canvas);
      if (Math.abs(after.width - before.width) > 1 || Math.abs(after.height - before.height) > 1) {
        Object.assign(canvas.style, { boxSizing: 'content-box', width: `${before.width}px` });
        if (Math.abs(contentSize(canvas).height - before.height) > 1) canvas.style.height = `${before.height}px`;
      }
    }
    return canvas;
  }

  /** The height in pixels that the canvas's size on the page calls for, whatever its current resolution. */
  heightAt(pixelRatio: number): number {
    return this.layoutHeight * pixelRatio || this.canvas.height;
  }

  textureWith(alphaMode: GPUCanvasAlphaMode): GPUTexture {
    if (this.configuration!.alphaMode !== alphaMode) this.configuration = { ...this.configuration!, alphaMode };
    if (this.shared.configuration !== this.configuration) this.context.configure(this.configuration!);
    this.shared.configuration = this.configuration;
    return this.context.getCurrentTexture();
  }

  /** A counter that changes when another renderer leaves the canvas blank. */
  get clears(): number {
    return this.shared.clears;
  }

  /** Reads back the picture as it is at this point of a submission. */
  read(commands: Commands): Promise<ImageData> {
    return readPicture(commands, this.context.getCurrentTexture(), this.configuration!.alphaMode === 'premultiplied');
  }

  destroy(): void {
    this.observer?.disconnect();
    if (!this.configuration || this.shared.configuration !== this.configuration) return;
    this.context.unconfigure();
    this.shared.configuration = undefined;
    this.shared.clears++;
  }

  /** Returns whether the size changed. The ratio is lowered if the size would pass the device's limits. */
  private resize({ width, height }: Size, ratio: number): boolean {
    const limit = Math.min(this.maxSide / Math.max(width, height), Math.sqrt(this.maxPixels / (width * height)));
    const scale = (side: number): number => (ratio < limit ? Math.round(side * ratio) : Math.floor(side * limit));
    const [newWidth, newHeight] = [scale(width), scale(height)];
    if (newWidth === this.canvas.width && newHeight === this.canvas.height) return false;
    this.canvas.width = newWidth;
    this.canvas.height = newHeight;
    return true;
  }
}

function contentSize(canvas: HTMLCanvasElement): Size {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(canvas);
  return {
    width: Math.max(1, canvas.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)),
    height: Math.max(1, canvas.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom)),
  };
}
