import type { DenseVoxels } from '../dense-voxels.js';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { building, checkerboard, colorNoise, fromAboveCorner, hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';
import { compareFrames } from './frames.js';
import { compareMeshing } from './mesh.js';

const SCENES: Record<string, () => DenseVoxels> = {
  building: () => building([128, 64, 128]),
  colorNoise: () => colorNoise([64, 64, 64]),
  checkerboard: () => checkerboard([64, 64, 64]),
};
const [ROUNDS, WARM_UPS] = [3, 2];

async function beatPeers(volume: DenseVoxels): Promise<Record<string, number>> {
  const meshing = await compareMeshing(volume, ROUNDS);
  const drawing = await compareFrames(volume, { above: () => fromAboveCorner(volume) }, ROUNDS);
  return {
    Mesh: meshing.peerMs / meshing.oursMs,
    Frame: drawing['above.peerMs'] / drawing['above.oursMs'],
    Memory: drawing['geometry.peerMiB'] / drawing['geometry.oursMiB'],
  };
}

async function costsOf(volume: DenseVoxels): Promise<Record<string, number>> {
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();
  const { gpuWorld } = renderer.engine;
  const { mesh, light, frame } = await race(
    {
      mesh: () => (gpuWorld.invalidateMeshes(), renderer.settled()),
      light: () => (gpuWorld.lighting.invalidateAll(), renderer.settled()),
      frame: () => drawFrame(renderer, fromAboveCorner(volume)),
    },
    ROUNDS,
    WARM_UPS,
  );
  const { quads } = await renderer.stats();
  renderer.destroy();
  return { quads, mesh: mesh.total, light: light.total, frame: frame.total };
}

/** Checks whether the ratios hold in other scenes, and how the costs grow on hills of ten times the area. */
export async function otherScenes(): Promise<Findings> {
  const findings = { ratios: {} as Record<string, number>, figures: {} as Record<string, number> };
  for (const [scene, make] of Object.entries(SCENES)) {
    for (const [name, ratio] of Object.entries(await beatPeers(make()))) findings.ratios[scene + name] = ratio;
  }
  const [small, large] = [await costsOf(hills(192)), await costsOf(hills(608))];
  for (const name of Object.keys(small)) findings.figures[`tenfold.${name}Factor`] = large[name] / small[name];
  return findings;
}
