import { allOf, type Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';

export function compileOutlineStages(compiler: Compiler, format: TargetFormat) {
  const over: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };
  return allOf({
    drawOutlines: compiler.draw(format, {
      vertex: ['outlines/expand-outlines', 'main'],
      fragment: ['outlines/draw-outlines', 'main'],
      resources: ['view', 'outlineBoxes'],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: over, alpha: over },
      onDemand: true,
    }),
  });
}

export type OutlineStages = Awaited<ReturnType<typeof compileOutlineStages>>;
