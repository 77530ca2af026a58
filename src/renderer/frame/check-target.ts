import { show, VoxelightError } from '../../base/errors.js';
import { DEPTH_FORMAT, type TargetFormat } from '../../gpu/draw-stage.js';
import type { RenderTarget } from './hooks.js';
import { K_BUFFER_BYTES_PER_PIXEL } from './layouts.js';

function refuse(problem: string): never {
  throw new VoxelightError('invalid-argument', `A render target's ${problem}.`);
}

/** Refuses textures that a frame cannot be drawn to, where WebGPU would only drop the frame. */
export function checkTarget({ color, depth }: RenderTarget, format: TargetFormat, maxBufferBytes: number): void {
  checkAttachment('color', color);
  if (color.format.replace('-srgb', '') !== format.color.replace('-srgb', '')) {
    refuse(`color is ${color.format}, and the renderer's format is ${format.color}`);
  }
  if (color.width * color.height * K_BUFFER_BYTES_PER_PIXEL > maxBufferBytes) {
    refuse('size is more than this device can blend');
  }
  if (!depth) return;
  checkAttachment('depth', depth);
  if (format.sampleCount > 1) refuse('depth cannot be shared while antialias is on');
  if (depth.format !== DEPTH_FORMAT || !(depth.usage & GPUTextureUsage.TEXTURE_BINDING)) {
    refuse(`depth must be ${DEPTH_FORMAT}, with TEXTURE_BINDING usage`);
  }
  if (depth.width !== color.width || depth.height !== color.height) refuse('color and depth must have the same size');
}

function checkAttachment(name: string, texture: GPUTexture): void {
  if (typeof texture?.createView !== 'function') refuse(`${name} must be a GPUTexture, not ${show(texture)}`);
  if (texture.dimension !== '2d') refuse(`${name} must be a 2D texture`);
  if (texture.sampleCount !== 1) refuse(`${name} must have one sample`);
  if (!(texture.usage & GPUTextureUsage.RENDER_ATTACHMENT)) refuse(`${name} needs RENDER_ATTACHMENT usage`);
}
