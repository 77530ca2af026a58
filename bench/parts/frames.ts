import type { Vec3 } from 'voxelight';
import { prepareThree } from '../peers/three.js';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { groundEye, hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';

const WIDTH = 512;

type Pose = [eye: Vec3, target: Vec3];

/** The camera turns a little each frame, so that what the last frame saw is not a perfect guide. */
const POSES: Record<'Above' | 'Ground', (frame: number) => Pose> = {
  Above: (frame) => [
    [-40, 220, -40],
    [256 + frame * 3, 40, 256 - frame * 3],
  ],
  Ground: (frame) => [groundEye(128, 128), [512 + frame * 3, groundEye(128, 128)[1], 512 - frame * 3]],
};

export async function frames(): Promise<Findings> {
  const volume = hills(WIDTH);
  const three = await prepareThree(volume);
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();

  const ratios: Record<string, number> = {};
  const figures: Record<string, number> = {};
  const mainThread = { ours: 0, peer: 0 };
  for (const [name, poseAt] of Object.entries(POSES)) {
    const counts = { ours: 0, peer: 0 };
    const { peer, ours } = await race({
      peer: () => three.frame(...poseAt(counts.peer++)),
      ours: () => drawFrame(renderer, poseAt(counts.ours++)),
    });
    const { quadsDrawn, drawCalls } = await renderer.stats();
    ratios[`frame${name}`] = peer.total / ours.total;
    mainThread.ours += ours.mainThread / 2;
    mainThread.peer += peer.mainThread / 2;
    const found = { oursMs: ours.total, peerMs: peer.total, quadsDrawn, drawCalls, peerDrawCalls: three.drawCalls() };
    for (const [figure, value] of Object.entries(found)) figures[`${name.toLowerCase()}.${figure}`] = value;
  }

  const { usedBytes, quads } = await renderer.stats();
  renderer.destroy();
  three.dispose();
  return {
    ratios: {
      ...ratios,
      mainThread: mainThread.peer / mainThread.ours,
      geometryMemory: three.geometryBytes / usedBytes.quads,
    },
    figures: {
      ...figures,
      'mainThread.oursMs': mainThread.ours,
      'mainThread.peerMs': mainThread.peer,
      'geometry.oursMiB': usedBytes.quads / 2 ** 20,
      'geometry.peerMiB': three.geometryBytes / 2 ** 20,
      'geometry.quads': quads,
      'geometry.peerFaces': three.faceCount,
    },
  };
}
