export const ADD: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one' };
export const KEEP: GPUBlendComponent = { srcFactor: 'zero', dstFactor: 'one' };
/** `OVER` and `UNDER` expect premultiplied alpha. */
export const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };
export const UNDER: GPUBlendComponent = { srcFactor: 'one-minus-dst-alpha', dstFactor: 'one' };
export const MULTIPLY: GPUBlendComponent = { srcFactor: 'dst', dstFactor: 'zero' };
