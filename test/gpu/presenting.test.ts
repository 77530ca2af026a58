import { describe, expect, onTestFinished, test } from 'vitest';
import { Model, rgb, World } from 'voxelight';
import { OrbitControls } from 'voxelight/controls';
import { frameWorld } from 'voxelight/scene';
import { mat4 } from 'wgpu-matrix';
import { compareWithRays, confetti } from '../oracles/software-raster.js';
import { createRenderer, shoot } from '../support/gpu.js';
import { centerOf, colorAt, countDifferent, distance, pixelAt } from '../support/pixels.js';
import { box, cellsIn, standardWorld } from '../support/worlds.js';

const ON_BLACK = { background: [0, 0, 0], fog: false };
const CLEAR = { background: [0, 0, 0, 0], fog: false };
const ORANGE = [230, 120, 40];
const alphaAt = ({ width, data }, x, y) => data[(y * width + x) * 4 + 3];

function cube() {
  const world = new World();
  world.fill(box([-1, 0, -1], [1, 2, 1]), rgb(...ORANGE));
  return world;
}

describe('an orthographic camera', () => {
  test.each(['chunks', 'a prop'])('shows what the rays of rayAt hit, in %s', async (form) => {
    const world = form === 'chunks' ? confetti() : new World();
    if (form === 'a prop')
      world.addProp(confetti().copy(box([-20, -20, -20], [20, 20, 20])), { position: [-20, -20, -20] });
    const renderer = await createRenderer(world, ON_BLACK);
    renderer.camera.orthographicHeight = 14;
    for (const eye of [
      [61.3, 40.1, 52.7],
      [-70.2, -31.9, 18.4],
    ]) {
      // Its quads all go through the hardware, which dilates them.
      const { hits, wrong } = compareWithRays(renderer, await shoot(renderer, eye, [0.3, 0.2, 0.1]), 0.15);
      expect([hits > 5000, wrong < 15], `${wrong} wrong`).toEqual([true, true]);
    }
  });

  test('comes through setMatrices too, and sorts glass', async () => {
    const { world, blocks } = standardWorld();
    [blocks.redGlass, blocks.water, blocks.bricks].forEach((voxel, z) =>
      world.fill(box([-2, -2, -2 * z], [2, 2, 1 - 2 * z]), voxel),
    );
    const renderer = await createRenderer(world, { size: [64, 64], ...ON_BLACK });
    renderer.camera.orthographicHeight = 10;
    const own = await shoot(renderer, [6, 5, 20], [0, 0, 0]);
    renderer.camera.orthographicHeight = null;
    renderer.camera.setMatrices({
      view: mat4.lookAt([6, 5, 20], [0, 0, 0], [0, 1, 0]),
      projection: mat4.ortho(-5, 5, -5, 5, 0.1, 99),
    });
    expect(renderer.camera.orthographicHeight).toBeCloseTo(10);
    expect(countDifferent(await renderer.capture(), own, 4)).toBeLessThan(8);
    expect(centerOf(own)[0]).toBeGreaterThan(centerOf(own)[2]);
  });

  test('gets cells that fit its pixels, however far away it is', async () => {
    const world = new World();
    world.setTerrain({ column: (x, z, out) => out.fillTo(0, rgb((x & 1) * 255, 99, 0)) });
    const renderer = await createRenderer(world, ON_BLACK);
    renderer.camera.orthographicHeight = 9;
    const image = await shoot(renderer, [0, 900, 0], [0, 0, 0]);
    expect([75, 85].map((x) => pixelAt(image, x, 45)[0] > 128)).toEqual([true, false]);
  });
});

test.each([{}, { antialias: true }, { temporalAntialias: true }])(
  'a clear background keeps the colour of edges and of glass, with %o',
  async (options) => {
    const world = cube();
    world.fill(box([3, 1, -1], [5, 2, 1]), rgb(40, 90, 250, { alpha: 128 }));
    const image = await shoot(await createRenderer(world, { ...CLEAR, ...options }), [0.1, 9, 0.13], [0.1, 0, 0.13]);
    expect([alphaAt(image, 0, 0), alphaAt(image, 80, 45)]).toEqual([0, 255]);
    expect(Math.abs(alphaAt(image, 116, 45) - 128)).toBeLessThan(8);
    expect(distance(pixelAt(image, 116, 45), [40, 90, 250])).toBeLessThan(16);
    const left = cellsIn(box([0, 0, 0], [95, 90, 1])).filter(([x, y]) => alphaAt(image, x, y) > 50);
    expect(Math.max(...left.map(([x, y]) => distance(pixelAt(image, x, y), ORANGE)))).toBeLessThan(12);
    expect(left.some(([x, y]) => alphaAt(image, x, y) < 250)).toBe(Object.keys(options).length > 0);
  },
);

test('the ground shows a shadow, and nothing else', async () => {
  const renderer = await createRenderer(cube(), { ...CLEAR, shadows: true, ground: true, sunDirection: [1, 1, 0] });
  const image = await shoot(renderer, [0, 9, 0], [0, 0, 0]);
  expect([alphaAt(image, 65, 45) > 100, alphaAt(image, 95, 45), pixelAt(image, 65, 45)]).toEqual([true, 0, [0, 0, 0]]);
});

test("a studio's light follows the camera, and keeps colours true", async () => {
  const renderer = await createRenderer(cube(), { lighting: 'studio' });
  const sides = [];
  for (const [x, z] of [
    [6, 0],
    [0, 6],
    [-6, 0],
    [0, -6],
  ])
    sides.push(centerOf(await shoot(renderer, [x, 1, z], [0, 1, 0])));
  for (const side of sides) expect(distance(side, sides[0])).toBeLessThan(12);
  expect(distance(centerOf(await shoot(renderer, [2, 7, 3], [0, 2, 0])), ORANGE)).toBeLessThan(5);
});

test.each(['low', 'medium'])(
  "at '%s', a studio gives top, front and side three tones, before a graded backdrop",
  async (quality) => {
    const world = new World();
    world.fill(box([0, 0, 0], [8, 8, 8]), rgb(165, 165, 165));
    const renderer = await createRenderer(world, { lighting: 'studio', ground: true, quality, antialias: false });
    const image = await shoot(renderer, [14, 13, 20], [4, 4, 4]);
    const [top, front, side] = [[4, 8, 4], [4, 4, 8], [8, 4, 4]].map((point) => colorAt(renderer, image, point)[1]); // prettier-ignore
    expect(Math.abs(top - 165)).toBeLessThan(4);
    expect([top - front > 14, front - side > 24, side > 90]).toEqual([true, true, true]);
    expect(pixelAt(image, 40, 75)[1]).toBeGreaterThan(pixelAt(image, 2, 2)[1] + 20);
  },
);

describe('frameWorld', () => {
  test.each([null, 1])('fills the picture with the voxels, not their box (orthographicHeight %s)', async (height) => {
    const { world, camera } = await createRenderer(new World());
    const model = new Model([40, 40, 40]);
    const cells = Array.from({ length: 40 }, (_, at) => [at, 39 - at, at]);
    for (const cell of cells) model.set(...cell, rgb(1, 2, 3));
    world.addProp(model);
    camera.orthographicHeight = height;
    frameWorld(camera, world, 2);
    const reach = cells
      .flatMap((cell) =>
        camera.project(
          cell.map((value) => value + 0.5),
          2,
        ),
      )
      .map((at) => Math.abs(at - 0.5));
    expect(Math.max(...reach)).toBeGreaterThan(0.4);
    expect(Math.max(...reach)).toBeLessThan(0.45);
  });

  test('looks into a room, and not at the back of its wall', async () => {
    const { world, camera } = await createRenderer(new World());
    world.fill(box([0, 0, 19], [20, 20, 20]), rgb(9, 9, 9));
    for (const [x, y] of cellsIn(box([2, 2, 0], [18, 18, 1]))) world.set(x, y, 18, rgb(x * 9, y * 9, 0));
    frameWorld(camera, world);
    expect(camera.direction[2]).toBeGreaterThan(0);
    expect(frameWorld(camera, new World())).toBeNull();
  });
});

describe('OrbitControls', () => {
  async function orbit(options) {
    const renderer = await createRenderer(new World());
    renderer.camera.lookAt([0, 0, 10], [0, 0, 0]);
    const controls = new OrbitControls(renderer, { target: [0, 0, 0], ...options });
    onTestFinished(() => controls.destroy());
    const wheel = (init) => renderer.canvas.dispatchEvent(new WheelEvent('wheel', { cancelable: true, ...init }));
    return { controls, wheel, canvas: renderer.canvas, camera: renderer.camera };
  }

  test('keep within their limits', async () => {
    const { controls, wheel, canvas, camera } = await orbit({
      maxDistance: 12,
      maxElevation: 30,
      maxAzimuth: 45,
      minAzimuth: 0,
      pans: false,
    });
    wheel({ deltaY: 900 });
    for (const code of ['ArrowUp', 'ArrowRight']) canvas.dispatchEvent(new KeyboardEvent('keydown', { code }));
    for (let step = 0; step < 20; step++) controls.update(0.1);
    const level = 12 * Math.cos(Math.PI / 6) * Math.SQRT1_2;
    expect(distance(camera.position, [level, 6, level])).toBeLessThan(1e-6);
  });

  test('rotate by themselves, but not just after the user has moved them', async () => {
    const { controls, wheel, camera } = await orbit({ autoRotate: 90 });
    controls.update(1);
    expect(distance(camera.position, [10, 0, 0])).toBeLessThan(1e-6);
    wheel({ deltaY: 1 });
    for (let step = 0; step < 2; step++) controls.update(1);
    expect(camera.position[2]).toBeCloseTo(0);
  });

  test('can leave the page its scrolling', async () => {
    const { wheel, canvas } = await orbit({ leavesScrolling: true });
    expect([wheel({ deltaY: 9 }), wheel({ deltaY: 9, ctrlKey: true })]).toEqual([true, false]);
    expect(canvas.style.touchAction).toBe('pan-y');
  });
});
