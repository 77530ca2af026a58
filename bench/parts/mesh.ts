import { areaOf, checkSame } from '../agreement.js';
import type { DenseVoxels } from '../dense-voxels.js';
import { meshVolume } from '../peers/binary-mesher.js';
import { type Findings, openRenderer } from '../rig.js';
import { hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';

/** The peer starts from dense voxels, and we from chunks that are on the GPU. Both build their masks. */
export async function compareMeshing(
  volume: DenseVoxels,
  rounds?: number,
): Promise<Record<'oursMs' | 'peerMs' | 'quads', number>> {
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();
  const { peer, ours } = await race(
    {
      peer: () => void meshVolume(volume),
      ours: () => (renderer.engine.gpuWorld.invalidateMeshes(), renderer.settled()),
    },
    rounds,
  );
  const { quads } = await renderer.stats();
  const { quadCount, area } = meshVolume(volume);
  checkSame('quads', quads, quadCount);
  checkSame('faces', await areaOf(renderer, volume), area);
  renderer.destroy();
  return { oursMs: ours.total, peerMs: peer.total, quads };
}

export async function mesh(): Promise<Findings> {
  const figures = await compareMeshing(hills(256));
  return { ratios: { meshBinary: figures.peerMs / figures.oursMs }, figures };
}
