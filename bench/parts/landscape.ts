import { type Renderer, type Vec3, World } from 'voxelight';
import { openSave } from 'voxelight/minecraft';
import { drawFrame, type Findings, LARGE, openRenderer, statsAtRest } from '../rig.js';
import { race } from '../timing.js';
import { moving, type PoseAt } from './frames.js';
import { sampleBlobs, tiled } from './saves.js';

const MIB = 2 ** 20;

/** Tries some places deep under the world's centre, and returns the one with the longest clear view along x. */
function findCave(world: World): Vec3 {
  let best = { eye: [0, 0, 0] as Vec3, distance: 0 };
  for (let at = 0; at < 16 ** 3; at++) {
    const eye: Vec3 = [(at & 15) * 8 - 63.5, ((at >> 4) & 15) * 4 - 47.5, (at >> 8) * 8 - 63.5];
    const distance = world.get(eye[0] - 0.5, eye[1] - 0.5, eye[2] - 0.5)
      ? 0
      : (world.raycast(eye, [1, 0, 0], 100)?.distance ?? 0);
    if (distance > best.distance) best = { eye, distance };
  }
  return best.eye;
}

/** The Minecraft sample at full detail, with a view from above, in its forest and in a cave. Undefined without it. */
export async function openLandscape(): Promise<{ renderer: Renderer; poses: Record<string, PoseAt> } | undefined> {
  const regions = await sampleBlobs();
  if (regions.length === 0) return undefined;
  const world = new World();
  const renderer = await openRenderer(world, { detailDistance: 768, viewDistance: 768 }, LARGE);
  await (await openSave(tiled(regions, 1))).attach(world);
  renderer.camera.lookAt([0, 90, 0], [50, 70, 0]);
  await renderer.settled();
  const groundY = 300 - world.raycast([0.5, 300, 0.5], [0, -1, 0], 400)!.distance;
  const poses = {
    above: turning([-190, 230, -190], [190, -170, 190]),
    ground: turning([0.5, groundY + 1.7, 0.5], [200, 0, 200]),
    cave: turning(findCave(world), [280, 0, 0]),
  };
  return { renderer, poses };
}

export function closeLandscape(renderer: Renderer): void {
  renderer.destroy();
  renderer.world.setSource(null);
}

function turning(eye: Vec3, [dx, dy, dz]: Vec3): PoseAt {
  return (frame) => [eye, [eye[0] + dx, eye[1] + dy, eye[2] + dz - frame * 3]];
}

/** Our own figures for the sample. The part `forest` has its frames beside three.js. */
export async function landscape(): Promise<Findings> {
  const opened = await openLandscape();
  if (!opened) return { figures: {} };
  const { renderer, poses } = opened;
  const { gpuBytes, quads, chunks } = await statsAtRest(renderer);
  const figures: Findings['figures'] = {
    chunks,
    quads,
    worldMiB: (gpuBytes.voxels + gpuBytes.quads + gpuBytes.light) / MIB,
  };
  for (const pool of ['voxels', 'quads', 'light'] as const) figures[`${pool}MiB`] = gpuBytes[pool] / MIB;

  for (const [name, poseAt] of Object.entries(poses)) {
    renderer.camera.lookAt(...poseAt(0));
    await renderer.settled();
    figures[`${name}.frameMs`] = (await race({ ours: moving(poseAt, (pose) => drawFrame(renderer, pose)) })).ours.total;
    figures[`${name}.quadsDrawn`] = (await renderer.stats()).quadsDrawn;
  }
  closeLandscape(renderer);
  return { figures };
}
