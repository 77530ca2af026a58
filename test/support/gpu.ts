import { expect } from 'vitest';
import { commands } from 'vitest/browser';
import { Renderer } from 'voxelight';

export const MAGENTA = [255, 0, 255];

/** At the default limits and with no optional feature, as the library promises to work. */
export async function newDevice(descriptor = {}) {
  return (await navigator.gpu.requestAdapter()).requestDevice(descriptor);
}

export const device = await newDevice();

const renderers = [];
/** Error events, and WebGPU's own errors. A test that expects some takes them out; any left over fail it. */
export const errors = [];
device.addEventListener('uncapturederror', (event) => errors.push(event.error));

export async function createRenderer(world, { size = [160, 90], ...options } = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width: size[0], height: size[1] });
  return adopt(await Renderer.create({ canvas, world, device, ...options }));
}

/** Collects a renderer's errors, and destroys it after the test. */
export function adopt(renderer) {
  renderer.on('error', (error) => errors.push(error));
  renderers.push(renderer);
  return renderer;
}

export async function cleanUp() {
  await device.queue.onSubmittedWorkDone();
  for (const renderer of renderers.splice(0)) renderer.destroy();
  expect(errors.splice(0).map((error) => error.message)).toEqual([]);
}

/** The settled picture from one pose. */
export async function shoot(renderer, eye, target) {
  renderer.camera.lookAt(eye, target);
  await renderer.settled();
  return renderer.capture();
}

/** The bytes that `copy` puts in a buffer. */
export async function readBuffer(size, copy) {
  const buffer = device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const encoder = device.createCommandEncoder();
  copy(encoder, buffer);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  return buffer.getMappedRange();
}

/** The first image of a texture of four bytes a pixel, whose width is a multiple of 64. */
export async function readTexture(texture) {
  const { width, height } = texture;
  const bytes = await readBuffer(width * height * 4, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: width * 4 }, [width, height]),
  );
  return { width, height, data: new Uint8Array(bytes) };
}

export async function readSample(file) {
  return Uint8Array.fromBase64(await commands.readSample(file));
}

export async function expectReference(name, image) {
  const base64 = new Uint8Array(image.data.buffer).toBase64();
  expect(await commands.checkPicture(name, image.width, image.height, base64)).toBeNull();
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** One frame of `render()`. */
export function renderFrame(renderer) {
  const { width, height } = renderer.canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  renderer.render();
  context.drawImage(renderer.canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}
