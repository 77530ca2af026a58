import { Model, rgb, type Prop } from 'voxelight';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { groundEye, hills, seeded, toWorld } from '../scenes.js';
import { race } from '../timing.js';

function ball(): Model {
  const model = new Model([16, 16, 16]);
  for (let index = 0; index < 16 ** 3; index++) {
    const [x, y, z] = [index & 15, (index >> 4) & 15, index >> 8];
    if (Math.hypot(x - 7.5, y - 7.5, z - 7.5) < 8) model.set(x, y, z, rgb(x * 16, y * 16, 200));
  }
  return model;
}

/** Balls two blocks wide, strewn over the hills in front of the camera. Every one moves in every frame. */
export async function props(): Promise<Findings> {
  const world = toWorld(hills(256));
  const renderer = await openRenderer(world);
  renderer.camera.lookAt([60, 130, 60], [128, 64, 128]);
  const [model, random] = [ball(), seeded(6)];
  const added: Prop[] = [];
  const figures: Record<string, number> = {};
  for (const count of [0, 1, 100, 1000]) {
    while (added.length < count) {
      added.push(world.addProp(model, { position: groundEye(96 + random() * 96, 96 + random() * 96), scale: 1 / 8 }));
    }
    await renderer.settled();
    const { frame } = await race({
      frame() {
        for (const prop of added) prop.position[1] += 0.01;
        return drawFrame(renderer);
      },
    });
    const { gpuBytes, drawCalls } = await renderer.stats();
    const found = { frameMs: frame.total, mainThreadMs: frame.mainThread, KiB: gpuBytes.props / 1024, drawCalls };
    for (const [name, value] of Object.entries(found)) figures[`with${count}.${name}`] = value;
  }
  renderer.destroy();
  return { figures };
}
