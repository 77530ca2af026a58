import { Renderer, rgb, World } from 'voxelight';

async function draw(canvas) {
  const world = new World();
  world.fill({ min: [-5, -1, -5], max: [5, 0, 5] }, rgb(0, 200, 0));
  const renderer = await Renderer.create({ canvas, world });
  renderer.start();
  await renderer.settled();
  postMessage(await renderer.capture());
}

addEventListener('message', ({ data }) => void draw(data));
