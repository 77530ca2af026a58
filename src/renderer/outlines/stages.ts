import { OVER } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';

export function defineOutlineStages(compiler: Compiler, format: TargetFormat) {
  return {
    drawOutlines: compiler.draw(format, {
      vertex: ['outlines/expand-outlines', 'main'],
      fragment: ['outlines/draw-outlines', 'main'],
      resources: ['view', 'outlineBoxes'],
      depth: { depthCompare: 'greater', depthWriteEnabled: false },
      blend: { color: OVER, alpha: OVER },
    }),
  };
}

export type OutlineStages = ReturnType<typeof defineOutlineStages>;
