import { expect, onTestFinished, test, vi } from 'vitest';
import { rgb, World } from 'voxelight';
import { createRenderer, MAGENTA, shoot } from '../support/gpu.js';
import { averageOf, countDifferent, countMagenta, isMagenta, pixelAt, pixelsIn } from '../support/pixels.js';
import { box } from '../support/worlds.js';

const [GREY, RED] = [rgb(200, 200, 200), rgb(220, 0, 0)];
const RINGS = { detailDistance: 48, viewDistance: 768, fog: false };

function plainWith(terrain = {}) {
  const world = new World();
  world.setTerrain({ column: (x, z, out) => out.fillTo(0, GREY), ...terrain });
  return world;
}

test.each([{}, { antialias: true }, { temporalAntialias: true }])(
  'flat ground shows no line where rings meet, with %o',
  async (options) => {
    const renderer = await createRenderer(plainWith(), { ...RINGS, size: [320, 180], ...options });
    for (const height of [3, 23, 70]) {
      const image = await shoot(renderer, [3.3, height, 5.7], [70, 0, 40]);
      const reds = pixelsIn(image, [0, height > 3 ? 0.4 : 0.51, 1, 1]).map(([red]) => red);
      expect(Math.max(...reds) - Math.min(...reds), `from ${height}`).toBeLessThanOrEqual(3);
    }
  },
);

test.each([
  ['terrain', 1],
  ['terrain', -3],
  ['edits', 1],
  ['edits', 63],
])('level %s at y = %d keeps its height in every ring', async (kind, height) => {
  const world = kind === 'terrain' ? plainWith({ column: (x, z, out) => out.fillTo(height, GREY) }) : new World();
  if (kind === 'edits') world.fill(box([-500, height - 2, -500], [500, height, 500]), GREY);
  const renderer = await createRenderer(world, { ...RINGS, size: [320, 180] });
  const image = await shoot(renderer, [3.3, height + 12, 5.7], [70, height, 40]);
  const reds = pixelsIn(image, [0, 0.42, 1, 1]).map(([red]) => red);
  expect(Math.max(...reds) - Math.min(...reds)).toBeLessThanOrEqual(3);
});

test('a far cell of edits has the mean colour of the blocks that it covers', async () => {
  const world = new World();
  world.fill(box([0, 0, 0], [64, 2, 64]), rgb(0, 0, 0));
  for (let at = 0; at < 32 ** 2; at++) world.set((at % 32) * 2, 1, (at >> 5) * 2, rgb(255, 255, 255));
  const linearRedWith = async (detailDistance) => {
    const renderer = await createRenderer(world, { detailDistance, fog: false, size: [192, 192] });
    renderer.camera.fov = 10;
    const reds = pixelsIn(await shoot(renderer, [32, 240, 32.1], [32, 2, 32])).map(([red]) => (red / 255) ** 2.2);
    return { mean: reds.reduce((sum, red) => sum + red) / reds.length, spread: Math.max(...reds) - Math.min(...reds) };
  };
  const [near, far] = [await linearRedWith(512), await linearRedWith(128)];
  expect(Math.abs(far.mean - near.mean)).toBeLessThan(near.mean * 0.15);
  expect(far.spread).toBeLessThan(near.spread / 4);
});

test('from straight above, a slope towards the sun is brighter than one away from it', async () => {
  const ridge = plainWith({ column: (x, z, out) => out.fillTo(Math.round(60 - Math.abs(x) / 2), GREY) });
  const renderer = await createRenderer(ridge, { ...RINGS, sunDirection: [1, 1, 0] });
  renderer.camera.orthographicHeight = 120;
  renderer.camera.lookAt([0, 200, 0], [0, 0, 0], [0, 0, -1]);
  const contrastWith = async (relief) => {
    renderer.configure({ relief });
    await renderer.settled();
    const image = await renderer.capture();
    return averageOf(pixelsIn(image, [0.6, 0, 0.9, 1]))[0] - averageOf(pixelsIn(image, [0.1, 0, 0.4, 1]))[0];
  };
  expect(await contrastWith(true)).toBeGreaterThan(40);
  expect(Math.abs(await contrastWith(false))).toBeLessThan(8);
});

test('the view ends in a clean edge, with no loose faces beyond it', async () => {
  const world = plainWith({ column: (x, z, out) => out.fillTo(3 * Math.sin(x / 9) * Math.sin(z / 11), GREY) });
  const renderer = await createRenderer(world, { ...RINGS, viewDistance: 400, background: MAGENTA });
  renderer.camera.fov = 30;
  const image = await shoot(renderer, [0, 200, 0], [0, 0, -340]);
  expect(countMagenta(image)).toBeGreaterThan(2000);
  for (let x = 0; x < image.width; x++) {
    const column = Array.from({ length: image.height }, (_, y) => isMagenta(pixelAt(image, x, y)));
    expect(column.lastIndexOf(true) - column.indexOf(false), `column ${x}`).toBeLessThanOrEqual(1);
  }
});

test('a narrow field of view gets finer cells, unless detailDistance is set', async () => {
  const stepAhead = async (fov, options) => {
    let finest = Infinity;
    const column = (x, z, out, step) => {
      if (Math.hypot(x - 700, z) < 40) finest = Math.min(finest, step);
      out.fillTo(0, GREY);
    };
    const renderer = await createRenderer(plainWith({ column }), { viewDistance: 900, size: [320, 180], ...options });
    renderer.camera.fov = fov;
    await shoot(renderer, [0, 40, 0], [700, 0, 0]);
    return finest;
  };
  const wide = await stepAhead(70);
  expect(await stepAhead(4)).toBeLessThanOrEqual(wide / 4);
  expect(await stepAhead(4, { detailDistance: 96 })).toBe(wide);
});

test.each([true, false])('what decorate adds shows in far rings if it asks to (%s)', async (decoratesFar) => {
  const world = plainWith({ decoratesFar, decorate: (chunk) => chunk.fill(box([400, 0, -40], [440, 80, 40]), RED) });
  const [red, green] = pixelAt(await shoot(await createRenderer(world, RINGS), [0, 40, 0], [400, 40, 0]), 80, 45);
  expect(red > green + 80).toBe(decoratesFar);
});

test.each(['an edit', 'decorate'])('a far lamp from %s glows, and lights the ground', async (origin) => {
  const lamp = [300, 3, 0, rgb(255, 160, 40, { glow: 15 })];
  const world = plainWith(origin === 'decorate' && { decoratesFar: true, decorate: (chunk) => chunk.set(...lamp) });
  if (origin === 'an edit') world.set(...lamp);
  const renderer = await createRenderer(world, { ...RINGS, timeOfDay: 0 });
  renderer.camera.fov = 10;
  const lit = await shoot(renderer, [0, 150, 0], [300, 0, 0]);
  renderer.configure({ farLamps: false });
  const dark = await renderer.capture();
  const redBeside = (image) => averageOf(pixelsIn(image, [0.44, 0.49, 0.46, 0.51]))[0];
  expect(redBeside(lit)).toBeGreaterThan(redBeside(dark) + 30);
  expect(Math.max(...pixelsIn(lit).map(([red]) => red))).toBeGreaterThan(230);
  expect(countDifferent(lit, dark, 3)).toBeLessThan(1500);
});

test('a far lamp that is invisible lights the ground, and has no glow', async () => {
  const world = plainWith();
  world.set(300, 6, 0, world.defineBlock({ name: 'light', model: [], solid: false, light: [15, 15, 15] }));
  const renderer = await createRenderer(world, { ...RINGS, timeOfDay: 0 });
  renderer.camera.fov = 10;
  /** How many pixels in a part of the picture the far lamps change. */
  const litPixels = async (eye, part) => {
    const [lit, dark] = [
      await shoot(renderer, eye, [300, 6, 0]),
      (renderer.configure({ farLamps: false }), await renderer.capture()),
    ];
    renderer.configure({ farLamps: true });
    const before = pixelsIn(dark, part);
    return pixelsIn(lit, part).filter(([red], at) => red > before[at][0] + 3).length;
  };
  expect(await litPixels([0, 150, 0], [0, 0, 1, 1])).toBeGreaterThan(50);
  // From lower down, the lamp is against the sky.
  expect(await litPixels([0, 2, 0], [0, 0, 1, 0.53])).toBe(0);
});

test.each([
  [{}, true],
  [{ antialias: true }, true],
  [{ ringFade: false }, false],
])('with %o, far land that changes its ring fades: %s', async (options, fades) => {
  const column = (x, z, out, step) => out.fillTo(0, step > 2 ? RED : GREY);
  const renderer = await createRenderer(plainWith({ column }), { ...RINGS, size: [48, 32], ...options });
  // The test gives the frames their times, so that the adapter's speed plays no part.
  let [onRefresh, time] = [undefined, 0];
  vi.stubGlobal('requestAnimationFrame', (callback) => ((onRefresh = callback), 0));
  onTestFinished(() => vi.unstubAllGlobals());
  const copy = new OffscreenCanvas(48, 32).getContext('2d', { willReadFrequently: true });
  const greenOfNextFrame = async () => {
    renderer.invalidate();
    onRefresh((time += 50));
    copy.drawImage(renderer.canvas, 0, 0);
    await renderer.stats();
    return copy.getImageData(24, 16, 1, 1).data[1];
  };
  /** The camera stands just outside the reach of a finer ring, and then steps into it. */
  const approach = async () => {
    await shoot(renderer, [20, 40, 16], [150, 0, 16]);
    const greens = [await greenOfNextFrame()];
    renderer.camera.lookAt([42, 40, 16], [150, 0, 16]);
    for (let still = 0; still < 7; still = renderer.engine.residency.progress.pending > 0 ? 0 : still + 1)
      greens.push(await greenOfNextFrame());
    return greens;
  };
  renderer.start();
  // The first one loads the fade's code.
  await approach();
  const greens = await approach();
  const change = greens.at(-1) - greens[0];
  const largestStep = Math.max(...greens.slice(1).map((green, at) => green - greens[at]));
  expect(change).toBeGreaterThan(100);
  expect(largestStep / change < 0.6).toBe(fades);
});
