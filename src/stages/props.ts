import { drawStage } from '../gpu/draw-stage.js';
import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export const cullProps = computeStage(
  'cull-props',
  ['main'],
  ({ propCount, phase }: { resources: Resources; propCount: number; phase: number }) => [
    { entry: 'main', workgroups: [Math.ceil(propCount / 64)], step: phase },
  ],
);

export const drawProps = drawStage({
  vertex: ['expand-props', 'main'],
  fragment: ['draw-props', 'main'],
  cullMode: 'front',
  depth: { depthCompare: 'greater', depthWriteEnabled: true },
});
