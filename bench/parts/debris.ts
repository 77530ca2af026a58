import { AIR, Model, rgb } from 'voxelight';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { groundEye, hills, seeded, toWorld } from '../scenes.js';
import { race } from '../timing.js';

function block(side: number, shade: number): Model {
  const model = new Model([side, side, side]);
  model.fill({ min: [0, 0, 0], max: [side, side, side] }, rgb(shade, 120, 90));
  return model;
}

/** The main thread's time at 'medium' with pieces that each have a model of their own, beside a prop of 64³ cells. */
export async function debris(): Promise<Findings> {
  const figures: Record<string, number> = {};
  for (const count of [0, 100, 1000]) {
    const [world, random] = [toWorld(hills(256)), seeded(6)];
    const renderer = await openRenderer(world, { quality: 'medium' }, [160, 90]);
    renderer.camera.lookAt([100, 100, 100], [128, 64, 128]);
    const place = () => ({ position: groundEye(112 + random() * 32, 112 + random() * 32), scale: 1 / 8 });
    const pieces = Array.from({ length: count }, (_, index) => world.addProp(block(3, index & 255), place()));
    const { model } = world.addProp(block(64, 0), place());
    await renderer.settled();
    let turn = 0;
    const timings = await race(
      {
        resting: () => drawFrame(renderer),
        tumbling() {
          turn += 0.1;
          for (const prop of pieces) prop.rotation = [Math.sin(turn), 0, 0, Math.cos(turn)];
          return drawFrame(renderer);
        },
        oneEdited: () => (model.set(Math.round(turn * 10), 63, 0, AIR), drawFrame(renderer)),
      },
      15,
      10,
    );
    for (const [name, { mainThread }] of Object.entries(timings)) figures[`with${count}.${name}Ms`] = mainThread;
    renderer.destroy();
  }
  return { figures };
}
