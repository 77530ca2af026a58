import { depthVariant, type TargetFormat } from '../gpu/draw-stage.js';
import { allOf } from '../gpu/stage.js';
import { buildMasks } from './build-masks.js';
import { buildPyramid } from './build-pyramid.js';
import { cullFaces } from './cull-faces.js';
import { cullPages } from './cull-pages.js';
import { debugOverdraw, debugView } from './debug-view.js';
import { drawSky } from './draw-sky.js';
import { drawCutout, drawOpaque } from './draw-solid.js';
import { drawTranslucent, sortTranslucent } from './draw-translucent.js';
import { emitQuads } from './emit-quads.js';
import { fillVolume, flattenVolume } from './fill-volume.js';
import { linkPages } from './link-pages.js';
import { listDraws } from './list-draws.js';
import { mergeQuads } from './merge-quads.js';
import { cullProps, drawProps } from './props.js';
import { reservePages } from './reserve-pages.js';
import { seedLight } from './seed-light.js';
import { shadeSolid } from './shade-solid.js';
import { shapeFaces } from './shape-faces.js';
import { giveOutDepth, takeInDepth } from './share-depth.js';
import { drawSplats, splatQuads } from './splat-quads.js';
import { spreadLight } from './spread-light.js';
import { storeLight } from './store-light.js';
import { turnFaces } from './turn-faces.js';

/** Compiles every stage of a frame. They are listed in the order in which they run. */
export function compileStages(device: GPUDevice, format: TargetFormat) {
  return allOf({
    buildMasks: buildMasks(device),
    cullFaces: cullFaces(device),
    turnFaces: turnFaces(device),
    mergeQuads: mergeQuads(device),
    shapeFaces: shapeFaces(device),
    reservePages: reservePages(device),
    emitQuads: emitQuads(device),
    linkPages: linkPages(device),
    seedLight: seedLight(device),
    spreadLight: spreadLight(device),
    storeLight: storeLight(device),
    fillVolume: fillVolume(device),
    flattenVolume: flattenVolume(device),
    takeInDepth: takeInDepth(device, format),
    cullPages: cullPages(device, depthVariant(format)),
    splatQuads: splatQuads(device),
    listDraws: listDraws(device),
    drawOpaque: drawOpaque(device, format),
    drawCutout: drawCutout(device, format),
    drawSplats: drawSplats(device, format),
    buildPyramid: buildPyramid(device, depthVariant(format)),
    shadeSolid: shadeSolid(device, format),
    drawSky: drawSky(device, format),
    cullProps: cullProps(device),
    drawProps: drawProps(device, format),
    sortTranslucent: sortTranslucent(device, format),
    drawTranslucent: drawTranslucent(device, format),
    giveOutDepth: giveOutDepth(device, format),
    debugView: debugView(device, format),
    debugOverdraw: debugOverdraw(device, format),
  });
}

export type Stages = Awaited<ReturnType<typeof compileStages>>;
