import { describe, expect, test } from 'vitest';
import { Renderer, rgb, World } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { Profiler } from 'voxelight/profiler';
import { confetti } from '../oracles/software-raster.js';
import {
  adopt,
  createRenderer,
  device,
  frames,
  newDevice,
  readBuffer,
  readTexture,
  renderFrame,
  shoot,
} from '../support/gpu.js';
import { averageOf, centerOf, colorAt, countDifferent, pixelAt, pixelsIn } from '../support/pixels.js';
import { room } from '../support/rooms.js';
import { box, standardWorld } from '../support/worlds.js';

const ON_BLACK = { background: [0, 0, 0], fog: false };
const FROM_ABOVE = [
  [0.5, 3, 0.5],
  [0.5, 0, 0.5],
];

function worldOf(voxel) {
  const world = new World();
  world.set(0, 0, 0, voxel);
  return world;
}

test('exposure multiplies the light, and leaves the background alone', async () => {
  const renderer = await createRenderer(worldOf(rgb(188, 188, 188)), { background: [9, 99, 199], exposure: 0.25 });
  const image = await shoot(renderer, ...FROM_ABOVE);
  expect(Math.abs(centerOf(image)[1] - 99)).toBeLessThanOrEqual(3);
  expect(pixelAt(image, 0, 0)).toEqual([9, 99, 199]);
});

describe('auto exposure', () => {
  const brightnessOf = (image) => averageOf(pixelsIn(image))[1];

  async function dimRoom() {
    const { world, pose, settings } = room('sky');
    const renderer = await createRenderer(world, { ...settings, exposure: 1, size: [64, 48] });
    const plain = brightnessOf(await shoot(renderer, ...pose));
    renderer.configure({ autoExposure: true });
    return { renderer, pose, plain, adapted: brightnessOf(await renderer.capture()) };
  }

  test('brightens a room at once in a capture and in a photo, and `exposure` multiplies it', async () => {
    const { renderer, plain, adapted } = await dimRoom();
    expect(adapted).toBeGreaterThan(plain * 2);
    expect(Math.abs(brightnessOf(await pathTrace(renderer, { samples: 24 })) - adapted)).toBeLessThan(adapted * 0.15);
    renderer.configure({ exposure: 0.5 });
    expect(brightnessOf(await renderer.capture())).toBeLessThan(adapted * 0.8);
  });

  test('adapts over many frames to a room that is entered', async () => {
    const { renderer, pose } = await dimRoom();
    renderer.configure({ bounceLight: false, minSkyLight: 3 });
    const adapted = brightnessOf(await renderer.capture());
    await shoot(renderer, [0, 9, 11], [0, 0, 0]);
    renderer.camera.lookAt(...pose);
    const levels = Array.from({ length: 90 }, () => brightnessOf(renderFrame(renderer)));
    const steps = levels.slice(1).map((level, at) => level - levels[at]);
    expect(levels[0]).toBeLessThan(adapted * 0.7);
    expect([Math.min(...steps) > -0.2, Math.max(...steps) < adapted * 0.03]).toEqual([true, true]);
    expect(levels.at(-1)).toBeGreaterThan(adapted * 0.95);
  });

  test('takes a sunset behind a cliff from black to white', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-90, -1, -90], [90, 0, 90]), blocks.grass);
    world.fill(box([-40, 0, -60], [-30, 14, -2]), blocks.stone);
    const renderer = await createRenderer(world, { quality: 'medium', timeOfDay: 17.5, temporalAntialias: false });
    const image = await shoot(renderer, [0, 2, 0], [-40, 8, 0]);
    const greens = pixelsIn(image).map(([, green]) => green);
    expect([Math.min(...greens) < 30, Math.max(...greens) > 250]).toEqual([true, true]);
    expect(colorAt(renderer, image, [-30, 7, -14])[1]).toBeLessThan(60);
  });
});

test('bloom spreads only what is brighter than white', async () => {
  const besideIt = async (voxel, bloom) =>
    pixelAt(await shoot(await createRenderer(worldOf(voxel), { ...ON_BLACK, bloom }), ...FROM_ABOVE), 60, 45)[0];
  const lamp = rgb(255, 255, 255, { glow: 15 });
  expect([await besideIt(lamp, false), await besideIt(rgb(200, 200, 200), true)]).toEqual([0, 0]);
  expect(await besideIt(lamp, true)).toBeGreaterThan(30);
});

test.each([false, true])("a caller's float target gets light above white only with hdr (%s)", async (hdr) => {
  const world = worldOf(rgb(255, 255, 255, { glow: 15 }));
  const renderer = adopt(await Renderer.create({ world, device, format: 'rgba16float', hdr }));
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const color = device.createTexture({ size: [32, 32], format: 'rgba16float', usage });
  renderer.camera.lookAt(...FROM_ABOVE);
  await renderer.settled();
  renderer.render({ color });
  const bytes = await readBuffer(8, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture: color, origin: [16, 16] }, { buffer }, [1, 1]),
  );
  expect(new Float16Array(bytes)[0]).toBeCloseTo(hdr ? 1.7 : 0.96, 1);
});

test('water mirrors the land, and darkens with its depth', async () => {
  const { world, blocks } = standardWorld();
  world.fill(box([-40, -9, -40], [40, -1, 40]), rgb(240, 240, 240));
  world.fill(box([-40, -1, -30], [40, 0, 40]), blocks.water);
  world.fill(box([0, -8, 10], [40, 0, 40]), blocks.water);
  world.fill(box([-40, -1, -32], [40, 12, -30]), rgb(255, 0, 0));
  const renderer = await createRenderer(world, { reflections: true });
  const mirrored = centerOf(await shoot(renderer, [-20, 1.5, 0], [-20, 0, -20]));
  expect(mirrored[0]).toBeGreaterThan(mirrored[2] + 40);
  const bed = await shoot(renderer, [0, 6, 25], [0, 0, 25]);
  expect(pixelAt(bed, 40, 45)[1]).toBeGreaterThan(pixelAt(bed, 120, 45)[1] + 40);
  renderer.configure({ reflections: false });
  const plain = centerOf(await shoot(renderer, [-20, 1.5, 0], [-20, 0, -20]));
  expect(plain[0]).toBeLessThan(plain[2]);
});

describe('temporal antialiasing', () => {
  test('leaves capture() the same whatever was drawn before', async () => {
    const renderer = await createRenderer(confetti(), { ...ON_BLACK, temporalAntialias: true });
    const first = await shoot(renderer, [61, 40, 52], [0, 0, 0]);
    renderer.camera.lookAt([50, 40, 60], [0, 0, 0]);
    for (let frame = 0; frame < 3; frame++) renderer.render();
    expect(countDifferent(await shoot(renderer, [61, 40, 52], [0, 0, 0]), first)).toBe(0);
  });

  test('more than halves how much far detail flickers in motion', async () => {
    const flickerWith = async (temporalAntialias) => {
      const options = { world: confetti(), device, format: 'rgba8unorm-srgb', temporalAntialias, ...ON_BLACK };
      const renderer = adopt(await Renderer.create(options));
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
      const color = device.createTexture({ size: [64, 64], format: 'rgba8unorm-srgb', usage });
      await renderer.settled();
      const pictures = [];
      for (let frame = 0; frame < 16; frame++) {
        // About a third of a pixel in each frame.
        renderer.camera.lookAt([61 + frame, 40, 52], [frame, 0, 0]);
        renderer.render({ color });
        pictures.push(pixelsIn(await readTexture(color)).flat());
      }
      return pictures[15].reduce((sum, value, at) => sum + Math.abs(value - pictures[14][at]), 0);
    };
    expect(await flickerWith(true)).toBeLessThan((await flickerWith(false)) / 2);
  });

  test('stops drawing an idle scene', async () => {
    const renderer = await createRenderer(worldOf(rgb(9, 9, 9)), { size: [32, 32], temporalAntialias: true });
    await renderer.settled();
    renderer.start();
    const counts = [];
    while (counts.length < 3 || counts.at(-1) !== counts.at(-3)) {
      await frames(4);
      counts.push((await renderer.stats()).framesDrawn);
      expect(counts.at(-1)).toBeLessThan(30);
    }
    expect(counts.at(-1)).toBeGreaterThan(4);
  });
});

test('each effect is a stage in a profile, and runs only while it is on', async () => {
  const { world, blocks } = standardWorld();
  world.setTerrain({ column: (x, z, out) => (out.fillTo(-3, blocks.stone), out.fillTo(0, blocks.water)) });
  const own = await newDevice({ requiredFeatures: ['timestamp-query'] });
  const renderer = await createRenderer(world, { device: own, size: [32, 32], viewDistance: 64 });
  const profiler = new Profiler(renderer);
  const stagesWith = async (settings) => {
    renderer.configure(settings);
    profiler.reset();
    await shoot(renderer, [0, 9, 0], [9, 0, 0]);
    return Object.keys((await profiler.report()).gpu);
  };
  const without = await stagesWith({});
  for (const [effect, stage] of Object.entries({
    shadows: 'draw-shadows',
    cloudShadows: 'cloud-shadows',
    reflections: 'reflections',
    bloom: 'bloom',
    bounceLight: 'trace-bounce',
    autoExposure: 'auto-exposure',
    lightShafts: 'light-shafts',
    temporalAntialias: 'temporal-antialias',
  })) {
    expect(without).not.toContain(stage);
    expect(await stagesWith({ [effect]: true })).toContain(stage);
  }
});
