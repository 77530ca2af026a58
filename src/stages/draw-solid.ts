import { drawStage, QUAD_ID_FORMAT } from '../gpu/draw-stage.js';

const solid = (entry: string) =>
  drawStage({
    vertex: ['expand-quads', entry],
    fragment: ['draw-solid', entry],
    colorFormat: QUAD_ID_FORMAT,
    cullMode: 'back',
    depth: { depthCompare: 'greater', depthWriteEnabled: true },
  });

/** Apart from the cutout pipeline, because a shader that may discard loses the early depth test. */
export const drawOpaque = solid('opaque');
export const drawCutout = solid('cutout');
