// Runs in Firefox, and posts each result to run.ts.

import { Renderer, voxelize } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { openScene, readScene } from 'voxelight/scene';
import { compileAll, pipelinesOf } from '../../src/gpu/pipeline.js';
import { cubeQuadsOf, greedyQuads } from '../oracles/greedy-quads.js';
import { compareWithRays, confetti } from '../oracles/software-raster.js';
import { firstDifference, floodLight } from '../oracles/spread-light.js';
import { box, mixedVoxels, seeded, standardWorld } from '../support/worlds.js';

const SCENES = ['cave', 'water-and-glass', 'shapes', 'props', 'sunset-over-water'];

const post = (message) => fetch('/result', { method: 'POST', body: JSON.stringify(message) });
const errors = [];

/** `run` returns what it has for Node to compare: `actual` and `expected`, or a `picture`. */
async function check(name, run) {
  const result = await run().catch((error) => void errors.push(`${error.message}\n${error.stack}`));
  await post({ name, ...result, errors: errors.splice(0) });
}

async function checkAll() {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  device.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));
  const canvasOf = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
  const { world, blocks } = standardWorld();

  await check('every pipeline compiles and runs', async () => {
    for (const antialias of [false, true]) {
      const renderer = await Renderer.create({ canvas: canvasOf(32, 32), world, device, antialias });
      await compileAll(pipelinesOf(...Object.values(renderer.engine.stages)));
      for (const layout of [undefined, 'tiles', 'linear'])
        renderer.createVolume({ size: [32, 32, 32], texture: layout && { layout, width: 256, height: 256 } });
      world.set(0, 0, -4, blocks.water);
      for (const debugView of ['none', 'overdraw']) {
        renderer.configure({ debugView });
        await renderer.settled();
        await renderer.capture();
      }
      renderer.destroy();
    }
    const photographed = await Renderer.create({ canvas: canvasOf(16, 16), world, device });
    await pathTrace(photographed, { samples: 1 });
    photographed.destroy();
    const square = {
      positions: new Float32Array([0, 0, 0, 8, 0, 0, 8, 0, 8, 0, 0, 8]),
      indices: new Uint32Array([0, 1, 2, 0, 2, 3]),
    };
    const model = await voxelize(device, square, { resolution: 8, fill: 'solid' });
    return { actual: [...model.cells()].length, expected: 64 };
  });

  const renderer = await Renderer.create({ canvas: canvasOf(32, 32), world, device });
  const [random, voxels, region] = [seeded(5), mixedVoxels(blocks), box([-32, -32, -32], [32, 32, 32])];
  for (let round = 1; round <= 3; round++) {
    for (const voxel of voxels)
      world.fillSphere(
        [0, 0, 0].map(() => Math.round(random() * 40 - 20)),
        random() * 8,
        voxel,
      );
    await renderer.settled();
    await check(`the mesh equals its oracle after edit round ${round}`, async () => ({
      actual: cubeQuadsOf(world, await renderer.readMesh(region), region.min),
      expected: greedyQuads(world, region),
    }));
    await check(`the light equals its oracle after edit round ${round}`, async () => ({
      actual: firstDifference(await renderer.readLight(region), floodLight(world, region, 96), region),
      expected: null,
    }));
  }
  renderer.destroy();

  await check('small quads equal their oracle', async () => {
    const options = { canvas: canvasOf(160, 90), device, antialias: false, background: [0, 0, 0], fog: false };
    const drawer = await Renderer.create({ ...options, world: confetti() });
    drawer.camera.lookAt([61.3, 40.1, 52.7], [0.3, 0.2, 0.1]);
    await drawer.settled();
    const { wrong } = compareWithRays(drawer, await drawer.capture());
    drawer.destroy();
    return { actual: wrong, expected: 0 };
  });

  await check("on a real GPU, 'auto' gets each frame's time from timestamps", async () => {
    const timed = await (await navigator.gpu.requestAdapter()).requestDevice({ requiredFeatures: ['timestamp-query'] });
    Object.defineProperty(timed, 'adapterInfo', { value: { architecture: 'a real one', isFallbackAdapter: false } });
    timed.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));
    const drawer = await Renderer.create({ canvas: canvasOf(32, 32), world, device: timed });
    await drawer.settled();
    const milliseconds = await drawer.drawIfChanged(0).gpuTime;
    drawer.destroy();
    return { actual: milliseconds > 0, expected: true };
  });

  await check('the page still paints after a renderer is destroyed in the middle of a frame', async () => {
    const paints = () =>
      new Promise((resolve) => (requestAnimationFrame(() => resolve(true)), setTimeout(resolve, 9000)));
    const canvas = document.body.appendChild(canvasOf(1280, 800));
    let rounds = 0;
    for (let isPainting = true; isPainting && rounds < 6; rounds += Number(isPainting)) {
      const drawer = await Renderer.create({ canvas, world });
      drawer.on('frame', () => drawer.invalidate());
      drawer.start();
      for (let frame = 0; frame < 4; frame++) await paints();
      await new Promise((resolve) => setTimeout(resolve, 5));
      drawer.destroy();
      for (let frame = 0; frame < 4 && isPainting; frame++) isPainting = Boolean(await paints());
    }
    canvas.remove();
    return { actual: rounds, expected: 6 };
  });

  const readFile = async (name) => (await fetch(`../scenes/${name}`)).bytes();
  for (const name of SCENES) {
    await check(name, async () => {
      const scene = readScene(await readFile(`${name}.json`));
      const drawer = await openScene(scene, { canvas: canvasOf(...scene.size), device, readFile });
      drawer.on('error', ({ message }) => errors.push(message));
      await drawer.settled();
      const { width, height, data } = await drawer.capture();
      drawer.destroy();
      return { picture: { width, height, base64: new Uint8Array(data.buffer).toBase64() } };
    });
  }
}

await check('all checks ran', checkAll);
await post({ isDone: true });
