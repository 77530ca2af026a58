import { drawStage } from '../gpu/draw-stage.js';

const ADD: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one' };

export const debugView = drawStage({
  vertex: ['cover-screen', 'main'],
  fragment: ['debug-view', 'main'],
  depth: { depthCompare: 'less', depthWriteEnabled: false },
});

/** The vertex shader for cutout quads takes opaque ones too. */
export const debugOverdraw = drawStage({
  vertex: ['expand-quads', 'cutout'],
  fragment: ['debug-view', 'overdraw'],
  cullMode: 'back',
  depth: { depthCompare: 'always', depthWriteEnabled: false },
  blend: { color: ADD, alpha: ADD },
});
