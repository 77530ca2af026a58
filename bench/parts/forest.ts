import type { Vec3 } from 'voxelight';
import { ForestMesher } from '../peers/forest-mesher.js';
import { forestScenes } from '../peers/three-forest.js';
import { loadTiles } from '../peers/three-material.js';
import { BATCH_SIDES, ThreePeer } from '../peers/three.js';
import { type Findings, LARGE } from '../rig.js';
import { raceViews } from './frames.js';
import { closeLandscape, openLandscape } from './landscape.js';

/** A box around the sample, with room for the parts of models that reach out of their cells. */
const [ORIGIN, END]: Vec3[] = [
  [-384, -96, -384],
  [384, 224, 384],
];
const READ_SIDE = 128;
const ROUNDS = 5;

/** The Minecraft sample beside three.js, with the same leaves, plants and water. */
export async function forest(): Promise<Findings> {
  const opened = await openLandscape();
  if (!opened) return { figures: {} };
  const { renderer, poses } = opened;
  // The peer has no sea around its land.
  renderer.configure({ seaBeyond: false });
  const mesher = new ForestMesher(renderer, ORIGIN);
  for (let x = ORIGIN[0]; x < END[0]; x += READ_SIDE) {
    for (let z = ORIGIN[2]; z < END[2]; z += READ_SIDE)
      await mesher.add({ min: [x, ORIGIN[1], z], max: [x + READ_SIDE, END[1], z + READ_SIDE] });
  }
  const three = new ThreePeer(LARGE, await loadTiles());
  const scenes = forestScenes(mesher, ORIGIN, BATCH_SIDES);
  const figures = await raceViews(renderer, three, scenes, { above: poses.above, ground: poses.ground }, ROUNDS);
  const { quads } = await renderer.stats();
  const peerQuads = scenes[0].parts.reduce((sum, { mesh }) => sum + mesh.geometry.drawRange.count / 6, 0);
  closeLandscape(renderer);
  three.dispose();
  return {
    ratios: {
      forestAbove: figures['above.peerMs'] / figures['above.oursMs'],
      forestGround: figures['ground.peerMs'] / figures['ground.oursMs'],
    },
    figures: { ...figures, quads, peerQuads },
  };
}
