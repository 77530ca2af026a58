import { expect, onTestFinished, test, vi } from 'vitest';
import { rgb, World } from 'voxelight';
import { createLandscape } from 'voxelight/landscape';
import { pipelinesOf } from '../../src/gpu/pipeline.js';
import { createRenderer, newDevice, shoot } from '../support/gpu.js';
import { countDifferent } from '../support/pixels.js';
import { box, standardWorld } from '../support/worlds.js';

const POSE = [
  [-12, 21, 27],
  [2, 10, -20],
];

function landscape() {
  const { world, blocks } = standardWorld();
  world.setTerrain(createLandscape('resources', blocks));
  return { world, blocks };
}

test('at rest, spare memory and cached planes are given back, and edits still give what a fresh renderer does', async () => {
  const { world, blocks } = landscape();
  const options = { detailDistance: 48, viewDistance: 600 };
  const renderer = await createRenderer(world, options);
  let loaded;
  renderer.on('progress', () => (loaded = renderer.engine.gpu.memory.bytes()));
  const loadedPicture = await shoot(renderer, ...POSE);
  await expect
    .poll(async () => (await renderer.stats()).gpuBytes.voxels, { timeout: 20_000 })
    .toBeLessThan(loaded.voxels * 0.6);
  const { gpuBytes } = await renderer.stats();
  expect(gpuBytes.quads).toBeLessThan(loaded.quads / 2);
  expect(gpuBytes.scratch).toBeLessThan(loaded.scratch / 2);
  expect(countDifferent(await renderer.capture(), loadedPicture)).toBe(0);

  world.fillSphere([0, 6, 0], 9, blocks.glass);
  world.fillSphere([0, 16, -32], 3, blocks.water);
  renderer.engine.gpuWorld.invalidateMeshes();
  renderer.engine.gpuWorld.lighting.invalidateAll();
  const fresh = await shoot(await createRenderer(world, options), ...POSE);
  expect(countDifferent(await shoot(renderer, ...POSE), fresh)).toBe(0);
});

test("a model's first picture waits for no pipeline, and fewer than half of them are compiled for it", async () => {
  const [device, world] = [await newDevice(), new World()];
  onTestFinished(() => device.destroy());
  world.fill(box([1, 1, -9], [2, 2, -8]), rgb(200, 40, 40));
  const renderer = await createRenderer(world, { device });
  const all = pipelinesOf(...Object.values(renderer.engine.stages));
  expect(all.filter(({ isCompiled }) => isCompiled).length).toBeLessThan(all.length / 2);
  const makers = [vi.spyOn(device, 'createComputePipeline'), vi.spyOn(device, 'createRenderPipeline')];
  renderer.render();
  expect(makers.flatMap(({ mock }) => mock.calls.map(([{ label }]) => label))).toEqual([]);
  expect((await renderer.stats()).quadsDrawn).toBe(3);
  renderer.destroy();
});

test("on a real GPU, 'auto' follows the frame time, but captures and fixed qualities do not", async () => {
  const device = await newDevice({ requiredFeatures: ['timestamp-query'] });
  onTestFinished(() => device.destroy());
  Object.defineProperty(device, 'adapterInfo', { value: { architecture: 'a real one', isFallbackAdapter: false } });
  const plain = {
    shadows: false,
    cloudShadows: false,
    reflections: false,
    bloom: false,
    antialias: false,
    animate: false,
  };
  const open = async (quality) => {
    const renderer = await createRenderer(landscape().world, { device, quality, viewDistance: 230, ...plain });
    renderer.canvas.style.cssText = 'width: 160px; height: 90px';
    onTestFinished(() => renderer.canvas.remove());
    document.body.append(renderer.canvas);
    return renderer;
  };
  const injectSlowFrames = (renderer) => {
    for (let frame = 0; frame < 200; frame++) renderer.adapt(200 * renderer.adaptation.scale ** 2);
    renderer.render();
  };

  const [auto, fixed] = [await open('auto'), await open('medium')];
  const whole = await shoot(auto, ...POSE);
  const { quads } = await auto.stats();
  injectSlowFrames(auto);
  expect([auto.quality, auto.canvas.width, auto.canvas.height]).toEqual(['medium', 80, 45]);
  await expect
    .poll(async () => (auto.render(), (await auto.stats()).quads), { timeout: 30_000 })
    .toBeLessThan(quads * 0.8);
  expect(countDifferent(await auto.capture(), whole)).toBe(0);

  await shoot(fixed, ...POSE);
  injectSlowFrames(fixed);
  expect(fixed.canvas.width).toBe(160);

  const noteFrame = vi.spyOn(auto.adaptation.governor, 'noteFrame');
  const noteRaster = vi.spyOn(auto.adaptation.rasterTrial, 'noteFrame');
  // The wait for a screen is no part of the GPU's time.
  const workDone = device.queue.onSubmittedWorkDone.bind(device.queue);
  device.queue.onSubmittedWorkDone = () => workDone().then(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  const stopInvalidating = auto.on('frame', () => auto.invalidate());
  auto.start();
  await expect.poll(() => noteFrame.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(1);
  stopInvalidating();
  expect(noteFrame.mock.calls[0][0]).toSatisfy((milliseconds) => milliseconds > 0 && milliseconds < 1000);
  expect(noteRaster.mock.calls.slice(0, 2).map(([usedSoftware]) => usedSoftware)).toEqual([true, false]);

  // There, too, the other pipelines follow the first picture.
  const all = pipelinesOf(...Object.values(auto.engine.stages));
  await expect.poll(() => all.every(({ isCompiled }) => isCompiled), { timeout: 60_000 }).toBe(true);
  for (const renderer of [auto, fixed]) renderer.destroy();
});
