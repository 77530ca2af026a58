import { drawStage, QUAD_ID_FORMAT } from '../gpu/draw-stage.js';
import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export interface SplatInput {
  resources: Resources;
  /** Starts with the numbers of workgroups. */
  splatPages: GPUBuffer;
  /** Once a frame, after every phase. */
  isLast: boolean;
}

export const splatQuads = computeStage('splat-quads', ['main'], ({ splatPages, isLast }: SplatInput) => [
  { entry: 'main', workgroups: splatPages, step: Number(isLast) },
]);

export const drawSplats = drawStage({
  vertex: ['cover-tiles', 'main'],
  fragment: ['draw-splats', 'main'],
  colorFormat: QUAD_ID_FORMAT,
  depth: { depthCompare: 'greater', depthWriteEnabled: true },
});
