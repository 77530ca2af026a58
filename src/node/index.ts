// Rendering in Node, with no browser. Photos and the voxelizer work on such a renderer and its device as on any other.

import { deviceOf } from '../gpu/device.js';
import { imageLoader } from '../renderer/materials/images.js';
import type { RendererOptions } from '../renderer/options.js';
import { Renderer } from '../renderer/renderer.js';
import { checkChoice } from '../renderer/settings.js';
import { createCanvas } from './canvas.js';
import { findAdapter } from './dawn.js';
import { loadImage } from './load-image.js';

export { createCanvas };

export interface DeviceOptions {
  /** 'auto', the default, takes a real GPU where there is one. 'software' gives the same picture on every run. */
  adapter?: 'auto' | 'software';
}

export interface NodeRendererOptions extends Omit<RendererOptions, 'canvas'>, DeviceOptions {
  /** The picture's width and height, in pixels. Default: [640, 360]. */
  size?: ArrayLike<number>;
}

/** A device on Dawn. It also defines WebGPU's globals, such as `GPUBufferUsage`. */
export async function createDevice({ adapter = 'auto' }: DeviceOptions = {}): Promise<GPUDevice> {
  checkChoice('adapter', adapter, ['auto', 'software']);
  imageLoader.load = loadImage;
  return deviceOf(await findAdapter(adapter));
}

/** Like `Renderer.create`, with a size in place of a canvas. `capture()` gives `{ width, height, data }`. */
export async function createRenderer(options: NodeRendererOptions): Promise<Renderer> {
  const { size = [640, 360], adapter, ...others } = options ?? {};
  const canvas = others.format === undefined ? createCanvas(size) : undefined;
  imageLoader.load = loadImage;
  return Renderer.createWith({ ...others, canvas }, () => createDevice({ adapter }));
}
