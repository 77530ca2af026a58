// WebGPU cannot say which texture a view belongs to, nor which views a bind group holds. A profiler needs both in order
// to count the bytes of render targets.

/** The render targets behind a texture view or a bind group. */
export const targetsOf = new WeakMap<object, readonly GPUTexture[]>();

export function createTargetView(texture: GPUTexture, descriptor: GPUTextureViewDescriptor): GPUTextureView {
  const view = texture.createView(descriptor);
  targetsOf.set(view, [texture]);
  return view;
}
