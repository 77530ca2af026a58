import { drawStage } from '../gpu/draw-stage.js';

export const drawSky = drawStage({
  vertex: ['cover-screen', 'main'],
  fragment: ['draw-sky', 'main'],
  depth: { depthCompare: 'equal', depthWriteEnabled: false },
});
