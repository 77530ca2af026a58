import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';

const world = new World();
const { grass, log, leaves, lamp } = defineStandardBlocks(world);
world.fill({ min: [-7, -1, -7], max: [7, 0, 7] }, grass);
world.fillSphere([0, 6, 0], 3.3, leaves);
world.fillLine([0, 0, 0], [0, 5, 0], log);
world.set(3, 0, 3, lamp);
const renderer = await Renderer.create({ canvas: document.querySelector('canvas')!, world });
renderer.camera.lookAt([9, 7, 13], [0, 3, 0]);
renderer.start();

Object.assign(globalThis, { renderer });
