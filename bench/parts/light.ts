import { prepareFloodFill } from '../peers/flood-fill.js';
import { type Findings, openRenderer } from '../rig.js';
import { addLamps, hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';

export async function light(): Promise<Findings> {
  const volume = hills(256);
  const floodFill = prepareFloodFill(volume, addLamps(volume, 2000));
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();
  const { peer, ours } = await race({
    peer: () => void floodFill(),
    ours: () => (renderer.engine.scene.light.invalidateAll(), renderer.settled()),
  });
  renderer.destroy();
  return { ratios: { light: peer.total / ours.total }, figures: { oursMs: ours.total, peerMs: peer.total } };
}
