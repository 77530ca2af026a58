import { ADD } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { DrawDefinition, TargetFormat } from '../../gpu/draw-stage.js';

export function defineFarLampStages(compiler: Compiler, format: TargetFormat) {
  const draw = (entry: string, sampleCount: number, depth?: DrawDefinition<string>['depth']) =>
    compiler.draw(
      { ...format, sampleCount },
      {
        vertex: ['far-lamps/expand-lamps', entry],
        fragment: ['far-lamps/draw-lamps', entry],
        resources: ['view', 'atmosphere', 'lampField', 'farLamps'],
        blend: { color: ADD, alpha: ADD },
        depth,
      },
    );
  return {
    drawMap: draw('onMap', 1),
    drawGlows: draw('onScreen', format.sampleCount, { depthCompare: 'greater', depthWriteEnabled: false }),
  };
}

export type FarLampStages = ReturnType<typeof defineFarLampStages>;
