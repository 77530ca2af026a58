import type { Renderer, Vec3 } from 'voxelight';
import { areaOf, checkSame, checkSamePicture } from '../agreement.js';
import type { DenseVoxels } from '../dense-voxels.js';
import { loadTiles } from '../peers/three-material.js';
import { BATCH_SIDES, ThreePeer, type ThreeScene } from '../peers/three.js';
import { drawFrame, type Findings, LARGE, openRenderer, statsAtRest } from '../rig.js';
import { groundEye, hills, toWorld } from '../scenes.js';
import { type Contender, race } from '../timing.js';

export type PoseAt = (frame: number) => [eye: Vec3, target: Vec3];

/** The camera turns a little each frame, so that what the last frame saw is not a perfect guide. */
export const POSES: Record<'above' | 'ground', PoseAt> = {
  above: (frame) => [
    [-40, 220, -40],
    [256 + frame * 3, 40, 256 - frame * 3],
  ],
  ground: (frame) => [groundEye(128, 128), [512 + frame * 3, groundEye(128, 128)[1], 512 - frame * 3]],
};

export function moving(poseAt: PoseAt, draw: (pose: ReturnType<PoseAt>) => ReturnType<Contender>): Contender {
  let frame = 0;
  return () => draw(poseAt(frame++));
}

/** Times each view. The peer has a scene for each of `BATCH_SIDES`, and in each view the fastest counts. */
export async function raceViews(
  renderer: Renderer,
  three: ThreePeer,
  scenes: ThreeScene[],
  poses: Record<string, PoseAt>,
  rounds?: number,
): Promise<Record<string, number>> {
  const figures: Record<string, number> = {};
  for (const [name, poseAt] of Object.entries(poses)) {
    renderer.camera.lookAt(...poseAt(0));
    await renderer.settled();
    const peers = scenes.map((scene, index) => [index, moving(poseAt, (pose) => three.frame(scene, pose))] as const);
    const timings = await race<string>(
      { ...Object.fromEntries(peers), ours: moving(poseAt, (pose) => drawFrame(renderer, pose)) },
      rounds,
    );
    const [best] = peers.map(([index]) => index).sort((a, b) => timings[a].total - timings[b].total);
    await drawFrame(renderer, poseAt(0));
    const picture = await renderer.capture();
    three.frame(scenes[best], poseAt(0));
    const found = {
      pictureDifference: checkSamePicture(picture, three.picture()),
      oursMs: timings.ours.total,
      peerMs: timings[best].total,
      oursMainThreadMs: timings.ours.mainThread,
      peerMainThreadMs: timings[best].mainThread,
      peerBatchSide: BATCH_SIDES[best],
      drawCalls: (await renderer.stats()).drawCalls,
      peerDrawCalls: three.drawCalls,
    };
    for (const [figure, value] of Object.entries(found)) figures[`${name}.${figure}`] = value;
  }

  return figures;
}

/** Times each view of a volume, and measures memory. */
export async function compareFrames(
  volume: DenseVoxels,
  poses: Record<string, PoseAt>,
  rounds?: number,
): Promise<Record<string, number>> {
  const three = new ThreePeer(LARGE, await loadTiles());
  const scenes = BATCH_SIDES.map((side) => three.build(volume, side));
  const renderer = await openRenderer(toWorld(volume), {}, LARGE);
  await renderer.settled();
  const loaded = (await renderer.stats()).gpuBytes;

  const figures = await raceViews(renderer, three, scenes, poses, rounds);
  const { gpuBytes, quads } = await statsAtRest(renderer);
  const [{ geometryBytes, quadCount, area }] = scenes;
  checkSame('faces', await areaOf(renderer, volume), area);
  renderer.destroy();
  three.dispose();
  return {
    ...figures,
    quads,
    peerQuads: quadCount,
    'geometry.oursMiB': gpuBytes.quads / 2 ** 20,
    'geometry.oursJustLoadedMiB': loaded.quads / 2 ** 20,
    'geometry.peerMiB': geometryBytes / 2 ** 20,
    'all.oursMiB': gpuBytes.total / 2 ** 20,
    'all.peerMiB': (geometryBytes + three.otherBytes) / 2 ** 20,
  };
}

export async function frames(): Promise<Findings> {
  const figures = await compareFrames(hills(512), POSES);
  return {
    ratios: {
      greedyAbove: figures['above.peerMs'] / figures['above.oursMs'],
      greedyGround: figures['ground.peerMs'] / figures['ground.oursMs'],
      greedyMemory: figures['geometry.peerMiB'] / figures['geometry.oursMiB'],
      allMemory: figures['all.peerMiB'] / figures['all.oursMiB'],
    },
    figures,
  };
}
