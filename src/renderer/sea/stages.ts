import { OVER } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { DAYLIGHT_RESOURCES } from '../shading/stages.js';

export function defineSeaStages(compiler: Compiler, format: TargetFormat) {
  return {
    drawSea: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['sea/draw-sea', 'main'],
      resources: [...DAYLIGHT_RESOURCES, 'view', 'atmosphere', 'materials', 'litAir', 'sea', 'landMask'],
      depth: { depthCompare: 'greater', depthWriteEnabled: true },
      blend: { color: OVER, alpha: OVER },
    }),
  };
}

export type SeaStages = ReturnType<typeof defineSeaStages>;
