import { OVER } from '../../gpu/blending.js';
import { allOf, type Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';

export function compileOutlineStages(compiler: Compiler, format: TargetFormat) {
  return allOf({
    drawOutlines: compiler.draw(format, {
      vertex: ['outlines/expand-outlines', 'main'],
      fragment: ['outlines/draw-outlines', 'main'],
      resources: ['view', 'outlineBoxes'],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: OVER, alpha: OVER },
      onDemand: true,
    }),
  });
}

export type OutlineStages = Awaited<ReturnType<typeof compileOutlineStages>>;
