import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { FlyControls } from 'voxelight/controls';

const world = new World();
defineStandardBlocks(world);
world.setTerrain(() => new Worker(new URL('./terrain-worker.ts', import.meta.url), { type: 'module' }));

const renderer = await Renderer.create({
  canvas: document.querySelector('canvas')!,
  world,
  viewDistance: 4096,
  timeOfDay: 16.5,
});
renderer.camera.lookAt([0, 45, 0], [100, 25, -60]);
new FlyControls(renderer, { speed: 60, keyTarget: window });
renderer.start();

Object.assign(globalThis, { renderer });
