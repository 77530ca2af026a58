import { drawStage } from '../gpu/draw-stage.js';

const translucent = (file: string, color: GPUBlendComponent) =>
  drawStage({
    vertex: ['expand-quads', 'translucent'],
    fragment: [file, 'main'],
    depth: { depthCompare: 'greater', depthWriteEnabled: false },
    blend: { color, alpha: { srcFactor: 'zero', dstFactor: 'one' } },
  });

export const sortTranslucent = translucent('sort-translucent', { srcFactor: 'zero', dstFactor: 'one-minus-src-alpha' });
export const drawTranslucent = translucent('draw-translucent', { srcFactor: 'one', dstFactor: 'one' });
