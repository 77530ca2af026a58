import { prepareFloodFill } from '../peers/flood-fill.js';
import { type Findings, openRenderer } from '../rig.js';
import { addLamps, hills, toWorld } from '../scenes.js';
import { race, type Timing } from '../timing.js';

async function compare(onFloors: boolean): Promise<Record<'ours' | 'peer', Timing>> {
  const volume = addLamps(hills(256), 2000, onFloors);
  const floodFill = prepareFloodFill(volume);
  const renderer = await openRenderer(toWorld(volume));
  await renderer.settled();
  const timings = await race({
    peer: () => floodFill.run(),
    ours: () => (renderer.engine.gpuWorld.lighting.invalidateAll(), renderer.settled()),
  });

  const levels = await renderer.readLight({ min: [0, 0, 0], max: volume.size });
  renderer.destroy();
  volume.forEach((x, y, z, index) => {
    for (let channel = 0; channel < 4 && volume.cells[index] === 0; channel++) {
      if (levels[index * 4 + channel] === floodFill.channels[channel][floodFill.index(x, y, z)]) continue;
      throw new Error(`The flood fill and the GPU disagree at ${x}, ${y}, ${z}, so their times do not compare.`);
    }
  });
  return timings;
}

export async function light(): Promise<Findings> {
  const anywhere = await compare(false);
  const onFloors = await compare(true);
  return {
    ratios: {
      light: anywhere.peer.total / anywhere.ours.total,
      lightOnFloors: onFloors.peer.total / onFloors.ours.total,
    },
    figures: {
      oursMs: anywhere.ours.total,
      peerMs: anywhere.peer.total,
      'onFloors.oursMs': onFloors.ours.total,
      'onFloors.peerMs': onFloors.peer.total,
    },
  };
}
