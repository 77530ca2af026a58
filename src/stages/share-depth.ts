import { drawStage } from '../gpu/draw-stage.js';

const copyDepth = (entry: string) =>
  drawStage({
    vertex: ['cover-screen', 'main'],
    fragment: ['share-depth', entry],
    colorFormat: null,
    depth: { depthCompare: 'always', depthWriteEnabled: true },
  });

export const takeInDepth = copyDepth('takeIn');
export const giveOutDepth = copyDepth('giveOut');
