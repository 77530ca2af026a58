import { rgb, World } from 'voxelight';
import { checkSamePicture } from '../agreement.js';
import { loadTiles } from '../peers/three-material.js';
import { ThreePeer } from '../peers/three.js';
import { drawFrame, type Findings, openRenderer, SMALL } from '../rig.js';
import { ball, COLORS, FIRST_COLOR, fromAboveCorner } from '../scenes.js';
import { percentile } from '../timing.js';

export type Side = 'ours' | 'peer';
export type FirstPicture = Awaited<ReturnType<typeof firstPicture>>;

/** in-browser.ts defines these functions. The first starts a browser with nothing cached, and calls `firstPicture` there. */
declare const inFreshBrowser: ((side: Side) => Promise<FirstPicture>) | undefined;
declare const measureDownloads: (() => Promise<Findings>) | undefined;
declare const measureShaders: (() => Promise<Findings>) | undefined;

const ROUNDS = 3;

/**
 * Times a small model's first picture, from loaded code and dense voxels. The time includes the device and the shaders.
 */
export async function firstPicture(side: Side) {
  const [volume, texels] = [ball(), await loadTiles()];
  const pose = fromAboveCorner(volume);
  const start = performance.now();
  if (side === 'peer') {
    const three = new ThreePeer(SMALL, texels);
    three.frame(three.build(volume, 32), pose);
    return { milliseconds: performance.now() - start, pixels: [...three.picture().data] };
  }
  const world = new World();
  world.paste(volume.toModel([...Array(FIRST_COLOR), ...COLORS.map((color) => rgb(...color))]), [0, 0, 0]);
  const renderer = await openRenderer(world);
  await drawFrame(renderer, pose);
  return { milliseconds: performance.now() - start, pixels: [...(await renderer.capture()).data] };
}

/** A page cannot start a browser, so only `npm run bench` has this part. */
export async function startUp(): Promise<Findings> {
  if (typeof inFreshBrowser === 'undefined') return { figures: {} };
  const runs: Record<Side, FirstPicture>[] = [];
  for (let round = 0; round < ROUNDS; round++)
    runs.push({ peer: await inFreshBrowser('peer'), ours: await inFreshBrowser('ours') });
  const medianOf = (side: Side): number =>
    percentile(
      runs.map((run) => run[side].milliseconds),
      0.5,
    );
  const pictureOf = (side: Side) => ({
    width: SMALL[0],
    height: SMALL[1],
    data: Uint8Array.from(runs[0][side].pixels),
  });
  const pictureDifference = checkSamePicture(pictureOf('ours'), pictureOf('peer'));
  return {
    ratios: { startUp: medianOf('peer') / medianOf('ours') },
    figures: { oursMs: medianOf('ours'), peerMs: medianOf('peer'), pictureDifference },
  };
}

export async function download(): Promise<Findings> {
  return typeof measureDownloads === 'undefined' ? { figures: {} } : measureDownloads();
}

export async function shaders(): Promise<Findings> {
  return typeof measureShaders === 'undefined' ? { figures: {} } : measureShaders();
}
