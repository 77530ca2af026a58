import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { AIR, Model, Renderer, rgb, World } from 'voxelight';
import { cubeQuadsOf, greedyQuads } from '../oracles/greedy-quads.js';
import { firstDifference, floodLight } from '../oracles/spread-light.js';
import {
  adopt,
  cleanUp,
  createRenderer,
  device,
  errors,
  frames,
  MAGENTA,
  newDevice,
  readTexture,
  shoot,
} from '../support/gpu.js';
import { centerOf, countDifferent, countMagenta } from '../support/pixels.js';
import { box, checkerboard, mixedVoxels, seeded, standardWorld } from '../support/worlds.js';

const GREEN = rgb(0, 200, 0);
const POSE = [
  [3, 14, 20],
  [0, 0, 0],
];
const NEAR = { detailDistance: 48, viewDistance: 192 };
const HILLS = { column: (x, z, out) => out.fillTo(4 * Math.sin(x / 9) * Math.cos(z / 7), GREEN) };
const terrainWorker = () => new Worker(new URL('../support/terrain-worker.ts', import.meta.url), { type: 'module' });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Something of everything that a renderer holds. */
function busyWorld(terrain = HILLS) {
  const { world, blocks } = standardWorld();
  world.setTerrain(terrain);
  world.fill(box([-4, 5, -4], [4, 7, 4]), blocks.water);
  world.set(0, 7, 0, blocks.lamp);
  const model = new Model([2, 2, 2]);
  model.set(1, 1, 1, blocks.bricks);
  world.addProp(model, { position: [0, 7, 3] });
  return { world, blocks };
}

async function expectOracles(renderer, region) {
  await renderer.settled();
  const { world } = renderer;
  await world.load(
    box(
      region.min.map((value) => value - 16),
      [region.max[0] + 16, 96, region.max[2] + 16],
    ),
  );
  expect(cubeQuadsOf(world, await renderer.readMesh(region), region.min)).toEqual(greedyQuads(world, region));
  expect(firstDifference(await renderer.readLight(region), floodLight(world, region, 96), region)).toBeNull();
}

describe('a lost device', () => {
  test('is replaced, while idle or streaming, with no edit lost; repeated losses end in an error', async () => {
    const { world, blocks } = busyWorld();
    const renderer = await createRenderer(world, { ...NEAR, device: undefined });
    const volume = renderer.createVolume({ size: [32, 32, 32] });
    const before = await shoot(renderer, ...POSE);
    const [first, firstTexture] = [renderer.device, volume.texture];
    first.destroy();
    expect(countDifferent(await renderer.capture(), before)).toBe(0);
    expect([renderer.device === first, volume.texture === firstTexture]).toEqual([false, false]);

    renderer.camera.lookAt([500, 14, 20], [500, 0, 0]);
    const streaming = renderer.settled();
    await frames(2);
    renderer.device.destroy();
    world.fill(box([498, -9, -2], [502, 9, 2]), blocks.bricks);
    await streaming;
    expect(centerOf(await renderer.capture())[0]).toBeGreaterThan(90);

    renderer.on('restored', ({ device: next }) => next.destroy());
    renderer.device.destroy();
    await expect(renderer.settled()).rejects.toMatchObject({
      code: 'device-lost',
      message: expect.stringMatching(/keeps happening/),
    });
    expect(errors.splice(0)).toMatchObject([{ code: 'device-lost' }]);
  });

  test("that is the caller's own is asked for again", async () => {
    const renderer = await createRenderer(busyWorld().world, { ...NEAR, device: await newDevice() });
    const before = await shoot(renderer, ...POSE);
    renderer.on('devicelost', () => renderer.setDevice(device));
    renderer.device.destroy();
    await renderer.settled();
    expect(renderer.device).toBe(device);
    expect(countDifferent(await renderer.capture(), before)).toBe(0);
  });
});

describe('short of memory', () => {
  const ROUGH = {
    column: (x, z, out, step) => out.fillTo(((Math.imul(x, 73) ^ Math.imul(z, 151)) & 7) * step - 8 * step, GREEN),
  };

  test.each(['a budget', 'the GPU itself'])('by %s, the far rings go first, with a warning', async (cause) => {
    const world = new World();
    world.setTerrain(ROUGH);
    // The world takes about 6 MiB. With no budget at all, spare pages would be the first to go, and be enough.
    const isInjected = cause === 'the GPU itself';
    const memoryBudget = (isInjected ? 9 : 4) * 2 ** 20;
    const renderer = await createRenderer(world, {
      detailDistance: 48,
      viewDistance: 49_152,
      background: MAGENTA,
      fog: false,
      memoryBudget,
    });
    const warnings = [];
    renderer.on('warning', (warning) => warnings.push(warning));
    await shoot(renderer, [0, 12, 0], [0, 0, 0]);
    expect(warnings.length === 0).toBe(isInjected);
    if (isInjected)
      device.dispatchEvent(
        new GPUUncapturedErrorEvent('uncapturederror', { error: new GPUOutOfMemoryError('injected') }),
      );
    expect(errors.splice(0).map(({ message }) => message)).toEqual(isInjected ? ['injected'] : []);
    expect(countMagenta(await shoot(renderer, [0, 12, 0], [0, 0, 0]))).toBe(0);
    expect(warnings[0]).toMatchObject({
      code: 'out-of-gpu-memory',
      message: expect.stringMatching(/view now ends at \d+/),
    });
  });

  test('the view comes back once the camera has moved on to where there is room', async () => {
    const world = new World();
    world.setTerrain({
      column: (x, z, out, step) => (x < 60_000 ? ROUGH.column(x, z, out, step) : out.fillTo(0, GREEN)),
    });
    const options = {
      detailDistance: 48,
      viewDistance: 3072,
      background: MAGENTA,
      fog: false,
      memoryBudget: 2.5 * 2 ** 20,
    };
    const renderer = await createRenderer(world, options);
    const warnings = [];
    renderer.on('warning', ({ message }) => warnings.push(Number(/ends at (\d+)/.exec(message)[1])));
    await shoot(renderer, [0, 12, 0], [0, 0, 0]);
    expect(warnings.at(-1)).toBeLessThan(250);
    errors.length = 0;
    // From so high up, the short view has nothing in it.
    expect(countMagenta(await shoot(renderer, [90_000, 300, 0], [90_000, 0, 0]))).toBe(0);
  });

  test('where even the nearest chunks do not fit, each new place gets fresh pools, and an error of its own', async () => {
    const world = new World();
    const PLACES = [0, 1000, 2000];
    for (const x of PLACES.slice(0, 2))
      for (const at of [0, 32, 64, 96]) world.paste(checkerboard(GREEN), [x + at, 0, 0]);
    // The last place has few quads, and needs the memory for its voxels.
    const palette = Array.from({ length: 4096 }, (_, at) => rgb(at & 63, 150 + (at >> 6), 0));
    const indices = Uint16Array.from({ length: 128 * 30 * 128 }, (_, at) => at % 4093);
    world.fill(box([1984, 0, -64], [2114, 32, 66]), GREEN);
    world.write(box([1985, 1, -63], [2113, 31, 65]), { palette, indices });
    const options = { detailDistance: 160, viewDistance: 160, background: MAGENTA, memoryBudget: 4.5 * 2 ** 20 };
    const renderer = await createRenderer(world, options);
    const visit = async (x) => {
      const image = await shoot(renderer, [x + 48, 60, 0], [x + 48, 0, 0]);
      return [errors.splice(0).some(({ code }) => code === 'out-of-gpu-memory'), countMagenta(image)];
    };
    expect([(await visit(PLACES[0]))[0], (await visit(PLACES[1]))[0], await visit(PLACES[2])]).toEqual([
      true,
      true,
      [false, 0],
    ]);
  });

  test('a budget that the world fits in is kept, with no warning', async () => {
    const world = new World();
    world.setTerrain(ROUGH);
    const memoryBudget = 9 * 2 ** 20;
    const renderer = await createRenderer(world, { detailDistance: 48, viewDistance: 49_152, memoryBudget });
    renderer.on('warning', (warning) => errors.push(warning));
    await shoot(renderer, [0, 12, 0], [0, 0, 0]);
    expect((await renderer.stats()).gpuBytes.total).toBeLessThanOrEqual(memoryBudget);
  });
});

describe('it keeps working', () => {
  test('when readbacks come 200 ms late', async () => {
    const realMap = Reflect.get(GPUBuffer.prototype, 'mapAsync');
    vi.spyOn(GPUBuffer.prototype, 'mapAsync').mockImplementation(async function (...args) {
      await Promise.all([realMap.apply(this, args), new Promise((resolve) => setTimeout(resolve, 200))]);
    });
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    for (let round = 0; round < 8; round++) {
      if (round % 3 === 2) world.fill(box([0, 0, 0], [32, 32, 32]), AIR);
      world.paste(checkerboard(round % 2 ? blocks.lamp : GREEN), [round < 7 ? round * 32 : 1, 0, 0]);
      renderer.render();
      await frames(1);
    }
    await expectOracles(renderer, box([0, 0, 0], [32, 32, 32]));
  });

  test('when no readback comes at all, as no frame waits for one', async () => {
    const world = new World();
    const format = 'rgba8unorm-srgb';
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
    const color = device.createTexture({ size: [64, 36], format, usage });
    const renderer = adopt(await Renderer.create({ world, device, format, background: [0, 0, 0], timeOfDay: 0 }));
    renderer.camera.lookAt([0.5, 4, 0.5], [0.5, 0, 0.5]);
    const realMap = Reflect.get(GPUBuffer.prototype, 'mapAsync');
    const held = [];
    vi.spyOn(GPUBuffer.prototype, 'mapAsync').mockImplementation(function (...args) {
      return this.label === 'readback' ? new Promise(() => held.push(this)) : realMap.apply(this, args);
    });
    for (const channel of [0, 1, 2, 0]) {
      // The floor is white, so its colour in the picture needs both the new mesh and the new light.
      const lamp = [0, 1, 2].map((index) => (index === channel ? 255 : 0));
      world.fill(box([-9, -1, -9], [9, 0, 9]), rgb(255, 255, 255));
      world.set(2, 0, 0, rgb(...lamp, { glow: 15 }));
      renderer.render({ color });
      const pixel = centerOf(await readTexture(color)).slice(0, 3);
      expect(pixel.map((value) => value > 150)).toEqual(lamp.map(Boolean));
    }
    expect(held.length).toBeGreaterThanOrEqual(8);
  });

  test('on a canvas of 0×0, and of 4K', async () => {
    const { world, blocks } = standardWorld();
    world.set(0, 0, 0, blocks.redGlass);
    const renderer = await createRenderer(world, { size: [0, 0], background: [0, 0, 0] });
    renderer.render();
    await renderer.settled();
    await expect(renderer.capture()).rejects.toThrow(/no pixels/);
    Object.assign(renderer.canvas, { width: 3840, height: 2160 });
    const image = await shoot(renderer, [0.5, 9, 0.5], [0.5, 0, 0.5]);
    expect([image.width, centerOf(image)[0] > 100]).toEqual([3840, true]);
  });

  test('in a hidden tab, which gets no animation frames', async () => {
    vi.stubGlobal('requestAnimationFrame', () => 0);
    const renderer = await createRenderer(busyWorld(terrainWorker).world, NEAR);
    renderer.start();
    expect(centerOf(await shoot(renderer, [20, 14, 20], [20, 0, 20]))[1]).toBeGreaterThan(150);
  });

  test('when a worker dies without a word', async () => {
    const workers = [];
    const world = new World();
    world.setTerrain(() => workers[workers.push(terrainWorker()) - 1], { timeoutSeconds: 1 });
    await world.load(box([0, 0, 0], [1, 1, 1]));
    workers[0].terminate();
    await world.load(box([64, 0, 0], [65, 1, 1]));
    expect(world.get(64, 0, 0)).toBe(GREEN);
    world.setTerrain(null);
  });

  test.each([0, 1, 30])('destroy() after %d ms of anything leaves no promise hanging', async (milliseconds) => {
    const renderer = await createRenderer(busyWorld(terrainWorker).world, NEAR);
    const far = box([900, -9, 0], [990, 9, 90]);
    renderer.start();
    const waiting = Promise.allSettled([
      renderer.settled(),
      renderer.capture(),
      renderer.stats(),
      renderer.readMesh(far),
      renderer.readLight(far),
    ]);
    if (milliseconds > 0) await new Promise((resolve) => setTimeout(resolve, milliseconds));
    renderer.destroy();
    const reasons = (await waiting).filter(({ status }) => status === 'rejected').map(({ reason }) => reason.code);
    expect(new Set(reasons)).toEqual(new Set(['destroyed']));
  });
});

describe('nothing leaks', () => {
  /** Watches for the GPU objects and the workers that are made from now on and not yet ended. */
  function watchLiving() {
    const living = new Set();
    const watch = (prototype, method, after) => {
      const real = prototype[method];
      prototype[method] = function (...args) {
        const result = real.apply(this, args);
        after(this, result);
        return result;
      };
      return () => (prototype[method] = real);
    };
    const undo = [
      ...['createBuffer', 'createTexture'].map((method) =>
        watch(GPUDevice.prototype, method, (_, made) => living.add(made)),
      ),
      ...[GPUBuffer, GPUTexture].map(({ prototype }) => watch(prototype, 'destroy', (ended) => living.delete(ended))),
      watch(Worker.prototype, 'postMessage', (worker) => living.add(worker)),
      watch(Worker.prototype, 'terminate', (worker) => living.delete(worker)),
    ];
    return { living, stop: () => undo.forEach((restore) => restore()) };
  }

  test('from 50 renderers', async () => {
    const { world } = busyWorld(terrainWorker);
    const { living, stop } = watchLiving();
    const engines = [];
    const useOne = async (index) => {
      const renderer = await createRenderer(world, { size: [16, 16], detailDistance: 16, viewDistance: 16 });
      renderer.start();
      await (index % 10 ? renderer.capture() : renderer.settled());
      engines.push(new WeakRef(renderer.engine));
    };
    for (let index = 0; index < 50; index++) await useOne(index).then(cleanUp);
    stop();
    await expect.poll(() => living.size).toBe(0);
    const stillInMemory = async () => (
      await commands.collectGarbage(),
      engines.filter((engine) => engine.deref()).length
    );
    await expect.poll(stillInMemory, { timeout: 10_000, interval: 500 }).toBe(0);
  });

  test('from a long flight with random edits, which ends equal to the oracles', async () => {
    const { world, blocks } = busyWorld();
    const renderer = await createRenderer(world, {
      size: [32, 18],
      detailDistance: 80,
      viewDistance: 160,
      chunksPerFrame: 8,
    });
    await shoot(renderer, ...POSE);
    const { living, stop } = watchLiving();
    const [random, voxels] = [seeded(9), mixedVoxels(blocks)];
    for (let frame = 0; frame <= 120; frame++) {
      const x = 300 * Math.sin((frame / 120) * Math.PI);
      const center = [x, 0, 0].map((value) => Math.round(value + random() * 50 - 25));
      world.fillSphere(center, random() * 7, voxels[Math.floor(random() * voxels.length)]);
      renderer.camera.lookAt([x, 14, 0], [x + 9, 0, 0]);
      await renderer.capture();
    }
    await expectOracles(renderer, box([-32, -32, -32], [32, 32, 32]));
    stop();
    // Only pools that grew on the way have new buffers.
    expect(living.size).toBeLessThan(25);
  });
});

describe('with invocations mapped to work in another order', () => {
  /** Mirrors each workgroup, and the order of the workgroups, by rewriting every entry point's built-in ids. */
  function mirrored(code) {
    const entry =
      /@workgroup_size\(([^)]+)\)\s*fn (\w+)\(@builtin\((global_invocation_id|local_invocation_index)\) (\w+): ?\w+\) ?\{/g;
    return code.replace(entry, (_, sizeText, name, builtin, id) => {
      const size = `vec3u(${[...sizeText.split(','), '1', '1'].slice(0, 3).join()})`;
      const [type, last] =
        builtin === 'global_invocation_id' ? ['vec3u', `mirroredGroups * ${size}`] : ['u32', `${size}.x`];
      return `@workgroup_size(${sizeText}) fn ${name}(@builtin(${builtin}) given: ${type}, @builtin(num_workgroups) mirroredGroups: vec3u) { let ${id} = ${last} - 1u - given;`;
    });
  }

  test('the stages give the same mesh, light and picture', async () => {
    const other = await newDevice();
    const unchanged = [];
    other.createShaderModule = ({ label, code }) => {
      if (/@builtin\((global|local)_invocation_\w+\) (?!given)/.test(mirrored(code))) unchanged.push(label);
      return GPUDevice.prototype.createShaderModule.call(other, { label, code: mirrored(code) });
    };
    const { world, blocks } = busyWorld();
    const [random, voxels] = [seeded(4), mixedVoxels(blocks)];
    const renderers = [
      await createRenderer(world, { device: other, ...NEAR, detailDistance: 96 }),
      await createRenderer(world, { ...NEAR, detailDistance: 96 }),
    ];
    for (let round = 0; round < 2; round++) {
      for (const voxel of voxels)
        world.fillSphere(
          [0, 0, 0].map(() => Math.round(random() * 40 - 20)),
          random() * 6,
          voxel,
        );
      const [reordered, usual] = [await shoot(renderers[0], ...POSE), await shoot(renderers[1], ...POSE)];
      expect(countDifferent(reordered, usual)).toBe(0);
      await expectOracles(renderers[0], box([-32, -32, -32], [32, 32, 32]));
    }
    expect(unchanged).toEqual([]);
  });
});
