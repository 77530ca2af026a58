import { prepareAoMesher } from '../peers/ao-mesher.js';
import { type Findings, openRenderer } from '../rig.js';
import { hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';

export async function mesh(): Promise<Findings> {
  const volume = hills(256);
  const aoMesher = await prepareAoMesher(volume);
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();
  const { peer, ours } = await race({
    peer: () => void aoMesher(),
    ours: () => (renderer.engine.scene.invalidateMeshes(), renderer.settled()),
  });
  const { quads } = await renderer.stats();
  renderer.destroy();
  return {
    ratios: { mesh: peer.total / ours.total },
    figures: { oursMs: ours.total, peerMs: peer.total, quads, peerQuads: aoMesher() },
  };
}
