// For the tests that render in Node.

import { afterAll, afterEach, expect } from 'vitest';
import { createDevice, createRenderer } from 'voxelight/node';

export const device = await createDevice({ adapter: 'software' });
const [errors, renderers] = [[], []];
device.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));

/** Collects a renderer's errors, which fail the test, and destroys the renderer after the test. */
export function adopt(renderer) {
  renderer.on('error', ({ message }) => errors.push(message));
  renderers.push(renderer);
  return renderer;
}

export async function openRenderer(world, options) {
  return adopt(await createRenderer({ world, device, size: [64, 48], ...options }));
}

afterEach(() => {
  for (const renderer of renderers.splice(0)) renderer.destroy();
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => device.destroy());
