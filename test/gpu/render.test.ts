import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { Profiler } from 'voxelight/profiler';
import { compareWithRays, confetti } from '../oracles/software-raster.js';
import { createRenderer, newDevice, errors, MAGENTA, shoot } from '../support/gpu.js';
import { centerOf, countDifferent, countMagenta, distance, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const ON_MAGENTA = { background: MAGENTA, fog: false };
const ON_BLACK = { background: [0, 0, 0], fog: false };
const FROM_ABOVE = [
  [0.5, 3, 0.5],
  [0.5, 0, 0.5],
];

function tile(paint, width = 16, height = 16) {
  const data = cellsIn(box([0, 0, 0], [width, height, 1])).flatMap(([x, y]) => paint(x, y));
  return { width, height, data: Uint8Array.from(data) };
}

function worldWithTexture(pixels, definition = {}) {
  const world = new World();
  world.defineTexture('tile', pixels);
  return { world, block: world.defineBlock({ name: 'block', texture: 'tile', ...definition }) };
}

const strongestChannel = (pixel) => 'rgb'[pixel.indexOf(Math.max(...pixel))];

describe('geometry', () => {
  test.each([false, true])('a sealed room of mixed materials has no cracks (antialias %s)', async (antialias) => {
    const { world, blocks } = standardWorld();
    const voxels = [blocks.stone, blocks.grass, rgb(20, 160, 60), blocks.sand];
    const random = seeded(5);
    const within = (reach) => [0, 1, 2].map(() => (random() * 2 - 1) * reach);
    world.fill(box([-41, -41, -41], [41, 41, 41]), blocks.stone);
    for (let patch = 0; patch < 900; patch++) {
      const min = within(44).map((value) => Math.max(-41, Math.min(40, Math.floor(value))));
      const max = min.map((value) => Math.min(41, value + 1 + Math.floor(random() * 14)));
      world.fill(box(min, max), voxels[patch % voxels.length]);
    }
    world.fill(box([-40, -40, -40], [40, 40, 40]), AIR);
    const renderer = await createRenderer(world, { size: [320, 180], antialias, ...ON_MAGENTA });
    for (let pose = 0; pose < 24; pose++) {
      const eye = within(39);
      // Every other pose skims a wall.
      if (pose % 2) eye[pose % 3] = 39.7;
      expect(countMagenta(await shoot(renderer, eye, within(40))), `from ${eye.join()}`).toBe(0);
    }
  });

  test('quads of a few pixels show what a ray through each pixel hits, as the camera jumps about', async () => {
    const renderer = await createRenderer(confetti(), ON_BLACK);
    for (const eye of [
      [61.3, 40.1, 52.7],
      [62.9, 40.6, 50.2],
      [-70.2, -31.9, 18.4],
      [3.7, 9.1, -140.3],
    ]) {
      const { hits, wrong } = compareWithRays(renderer, await shoot(renderer, eye, [0.3, 0.2, 0.1]));
      expect(hits).toBeGreaterThan(300);
      expect(wrong, `from ${eye.join()}`).toBe(0);
    }
  });

  test('without the software rasteriser, the hardware draws the small quads alike', async () => {
    const renderer = await createRenderer(confetti(), ON_BLACK);
    const withIt = await shoot(renderer, [61.3, 40.1, 52.7], [0.3, 0.2, 0.1]);
    const profiler = new Profiler(renderer);
    renderer.configure({ softwareRaster: false });
    const without = await renderer.capture();
    expect((await profiler.report()).work).not.toHaveProperty('software-raster');
    // The hardware's quads are dilated, which moves the pixels at their edges.
    const covered = pixelsIn(withIt).filter((pixel) => Math.max(...pixel) > 0).length;
    expect(countDifferent(without, withIt, 8)).toBeLessThan(covered / 3);
  });

  test('a wall of small quads has no cracks where their edges run through the centres of pixels', async () => {
    const world = new World();
    for (const [x, y] of cellsIn(box([-70, -70, 0], [70, 70, 1]))) {
      world.fill(box([x, y, -2], [x + 1, y + 1, -((x ^ y) & 1)]), rgb(0, 200, 0));
    }
    const renderer = await createRenderer(world, { size: [65, 65], ...ON_MAGENTA });
    renderer.camera.fov = 90;
    for (const away of [32.5, 31.5, 65]) {
      expect(countMagenta(await shoot(renderer, [0, 0, away], [0, 0, 0])), `from ${away}`).toBe(0);
    }
  });

  test('a scene looks the same at the origin, at ±2²⁴ and at the edge of the world', async () => {
    const pictures = [];
    for (const shift of [0, 2 ** 24, -(2 ** 24), 2 ** 30 - 64]) {
      const { world, blocks } = standardWorld();
      const at = (...point) => point.map((value) => value + shift);
      world.fill(box(at(-9, -2, -9), at(9, 0, 9)), blocks.grass);
      world.fill(box(at(0, -1, 0), at(4, 0, 4)), blocks.water);
      [blocks.bricks, blocks.torch, blocks.poppy].forEach((voxel, x) => world.set(...at(x - 2, 0, -1), voxel));
      pictures.push(await shoot(await createRenderer(world), at(3.125, 3.25, 5.375), at(0, 0, 0)));
    }
    expect(new Set(pixelsIn(pictures[0]).map(String)).size).toBeGreaterThan(500);
    for (const picture of pictures.slice(1)) expect(countDifferent(picture, pictures[0])).toBe(0);
  });

  test("digging out a chunk's corner on the smallest budget shows no hole, and shows at once", async () => {
    const world = new World();
    world.fill(box([-64, -64, -64], [64, 0, 64]), rgb(30, 160, 60));
    const renderer = await createRenderer(world, { chunksPerFrame: 1, ...ON_MAGENTA });
    let before = await shoot(renderer, [1.3, 3, 0.9], [0, -1, 0]);
    for (const cell of cellsIn(box([-1, -2, -1], [1, 0, 1])).reverse()) {
      world.set(...cell, AIR);
      const after = await renderer.capture();
      expect(countMagenta(after)).toBe(0);
      expect(countDifferent(after, before)).toBeGreaterThan(0);
      before = after;
    }
  });

  test('pages outside the frustum or facing away are not drawn, and draw calls do not grow', async () => {
    const { world, blocks } = standardWorld();
    for (const [x, , z] of cellsIn(box([-5, 0, -5], [5, 1, 5]))) world.set(x * 32 + 16, 0, z * 32 + 16, blocks.stone);
    const renderer = await createRenderer(world);
    await shoot(renderer, [0, 9, 0], [0, 0, -50]);
    const { quads, quadsDrawn, pages, drawCalls } = await renderer.stats();
    expect(quads).toBe(600);
    expect(pages.outside).toBeGreaterThanOrEqual(300);
    expect(pages.facingAway).toBe(quadsDrawn);
    expect(quadsDrawn).toBeGreaterThan(60);
    expect(drawCalls).toBeLessThanOrEqual(12);
  });
});

describe('colour', () => {
  test.each([false, true])('sRGB colours come out as they went in (antialias %s)', async (antialias) => {
    const { world, block } = worldWithTexture(tile(() => [128, 64, 200, 255]));
    const renderer = await createRenderer(world, { background: [12, 130, 240], antialias });
    for (const voxel of [rgb(128, 64, 200), block]) {
      world.set(0, 0, 0, voxel);
      const image = await shoot(renderer, ...FROM_ABOVE);
      expect(distance(centerOf(image), [128, 64, 200])).toBeLessThanOrEqual(4);
      expect(distance(pixelAt(image, 0, 0), [12, 130, 240])).toBeLessThanOrEqual(antialias ? 1 : 0);
    }
  });

  test('a black and white texture averages as light, not as numbers', async () => {
    const { world, block } = worldWithTexture(tile((x, y) => ((x + y) % 2 ? [255, 255, 255, 255] : [0, 0, 0, 255])));
    world.fill(box([-90, 0, -90], [90, 1, 90]), block);
    const image = await shoot(await createRenderer(world, { fog: false }), [0, 50, 0], [0, 0, 0]);
    for (const pixel of pixelsIn(image)) expect(distance(pixel, [188, 188, 188])).toBeLessThanOrEqual(5);
  });
});

describe('textures', () => {
  const quadrants = tile((x, y) => [x < 8 && y < 8 ? 255 : 0, x >= 8 && y < 8 ? 255 : 0, y >= 8 ? 255 : 0, 255]);

  test.each([
    [4.5, 1, 1],
    [-2.5, 1, 1],
    [1, 1, 4.5],
    [1, 1, -2.5],
    [1, 4.5, 1],
  ])('repeat across a merged quad, upright and unmirrored, seen from %d, %d, %d', async (...eye) => {
    const { world, block } = worldWithTexture(quadrants);
    world.fill(box([0, 0, 0], [2, 2, 2]), block);
    const image = await shoot(await createRenderer(world, { size: [64, 64], ...ON_BLACK }), eye, [1, 1, 1]);
    const rows = [18, 27, 37, 46].map((y) => [18, 27, 37, 46].map((x) => strongestChannel(pixelAt(image, x, y))));
    expect(rows.map((row) => row.join(''))).toEqual(['rgrg', 'bbbb', 'rgrg', 'bbbb']);
  });

  test('are crisp when near', async () => {
    const { world, block } = worldWithTexture(quadrants);
    world.set(0, 0, 0, block);
    const image = await shoot(await createRenderer(world), [0.5, 1.15, 0.25], [0.5, 0, 0.25]);
    const blended = pixelsIn(image, [0, 0.5, 1, 0.51]).filter(([red, green]) => red > 20 && green > 20);
    expect(blended.length).toBeLessThanOrEqual(2);
  });

  test('come from an atlas file, a face each', async () => {
    const canvas = new OffscreenCanvas(16, 16);
    const colors = [
      [255, 0, 0, 255],
      [255, 255, 255, 255],
      [0, 255, 0, 255],
      [0, 0, 255, 255],
    ];
    const { data } = tile((x, y) => colors[(y >> 3) * 2 + (x >> 3)]);
    canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), 16), 0, 0);
    const world = new World();
    const renderer = await createRenderer(world, ON_BLACK);
    const image = URL.createObjectURL(await canvas.convertToBlob());
    world.defineAtlas({ image, tileSize: 8, names: ['red', null, 'green', 'blue'] });
    world.set(0, 0, 0, world.defineBlock({ name: 'block', texture: { top: 'red', side: 'green', bottom: 'blue' } }));
    const seenFrom = async (...eye) => strongestChannel(centerOf(await shoot(renderer, eye, [0.5, 0.5, 0.5])));
    expect([await seenFrom(0.5, 3, 0.5), await seenFrom(3, 0.5, 0.5), await seenFrom(0.5, -3, 0.5)]).toEqual([
      'r',
      'g',
      'b',
    ]);
  });

  test('that are missing or broken are named, and the block shows its colour', async () => {
    const world = new World();
    world.defineTexture('torn', Uint8Array.of(1, 2, 3));
    world.defineTexture('wide', tile(() => [0, 0, 0, 255], 8, 4)); // prettier-ignore
    world.set(0, 0, 0, world.defineBlock({ name: 'block', texture: 'absent', color: [0, 200, 0] }));
    const image = await shoot(await createRenderer(world), ...FROM_ABOVE);
    const messages = errors.splice(0).map(({ message }) => message);
    for (const cause of [/"torn" could not be loaded/, /"wide" is 8×4/, /"block" uses texture "absent"/]) {
      expect(messages).toContainEqual(expect.stringMatching(cause));
    }
    expect(strongestChannel(centerOf(image))).toBe('g');
  });

  test('leaves keep their coverage and never show the colour under alpha 0', async () => {
    const random = seeded(6);
    const leaf = tile(() => (random() < 0.4 ? [0, 200, 0, 255] : [255, 0, 255, 0]));
    const { world, block } = worldWithTexture(leaf, { surface: 'cutout' });
    const coverage = leaf.data.filter((value, index) => index % 4 === 3 && value > 0).length / 256;
    world.fill(box([-160, 0, -160], [160, 1, 160]), block);
    const renderer = await createRenderer(world, { size: [128, 128], detailDistance: Infinity, ...ON_BLACK });
    // A narrow view keeps the faces between the leaves edge on.
    renderer.camera.fov = 2;
    for (const height of [100, 250, 500, 1500, 6000]) {
      const pixels = pixelsIn(await shoot(renderer, [0.3, height, 0.2], [0.3, 0, 0.2]));
      expect(pixels.filter(([red]) => red > 12)).toEqual([]);
      const covered = pixels.filter(([, green]) => green > 50).length / pixels.length;
      expect(Math.abs(covered - coverage), `from ${height}`).toBeLessThan(0.07);
    }
  });

  test('show no stripes from wrapping or from other tiles, antialiased at a grazing angle', async () => {
    const world = new World();
    const atlas = tile((x, y) => (x >= 16 ? [0, 0, 255, 255] : y < 8 ? [0, 255, 0, 255] : [255, 0, 0, 255]), 32);
    world.defineAtlas({ image: atlas, tileSize: 16, names: ['banded', 'blue'] });
    world.fill(box([-60, 0, 0], [4, 1, 1]), world.defineBlock({ name: 'wall', texture: 'banded' }));
    const renderer = await createRenderer(world, { size: [320, 180], quality: 'high', ...ON_BLACK });
    const image = await shoot(renderer, [3, 0.5, 1.6], [-3, 0.5, 1]);
    // Wrapping would put red along the wall's green top edge, and green along its red bottom edge.
    for (let x = 185; x < 320; x++) {
      const wall = pixelsIn(image, [x / 320, 0, (x + 0.5) / 320, 1]).filter((pixel) => Math.max(...pixel) > 30);
      const [top, bottom] = [wall[0], wall.at(-1)];
      expect(Math.max(top[0], top[2], bottom[1], bottom[2]), `column ${x}`).toBeLessThanOrEqual(8);
    }
  });
});

describe('blending', () => {
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);

  test('red glass, water and blue glass across a chunk border blend in order from both sides', async () => {
    const world = new World();
    const common = { surface: 'translucent', absorb: 0 };
    const layers = [
      world.defineBlock({ name: 'red', color: [220, 0, 0, 128], ...common }),
      world.defineBlock({ name: 'water', color: [0, 220, 0, 128], solid: false, ...common }),
      world.defineBlock({ name: 'blue', color: [0, 0, 220, 128], ...common }),
    ];
    layers.forEach((voxel, index) => world.fill(box([31 + index, -4, -4], [32 + index, 4, 4]), voxel));
    // Each layer is told by its own channel, so the light must be white.
    const renderer = await createRenderer(world, { lighting: 'studio', ...ON_BLACK });
    for (const [x, order] of [
      [26, [0, 1, 2]],
      [39, [2, 1, 0]],
    ]) {
      const image = await shoot(renderer, [x, 0.3, 0.3], [32, 0.3, 0.3]);
      const [first, second, third] = order.map((channel) => linear(centerOf(image)[channel]));
      for (const share of [second / first, third / second]) expect(Math.abs(share - 0.5)).toBeLessThan(0.08);
      expect(countDifferent(await renderer.capture(), image)).toBe(0);
    }
  });

  test('many layers of one colour add up to that colour, and no more', async () => {
    const world = new World();
    const pane = world.defineBlock({ name: 'pane', color: [0, 180, 0, 80], surface: 'translucent', absorb: 0 });
    for (let layer = 0; layer < 20; layer++) world.fill(box([-9, -2 * layer, -9], [9, 1 - 2 * layer, 9]), pane);
    const image = await shoot(await createRenderer(world, ON_BLACK), ...FROM_ABOVE);
    expect(Math.abs(centerOf(image)[1] - 180)).toBeLessThan(10);
  });

  test.each([
    [false, 1],
    [false, -1],
    [true, 1],
  ])(
    'water does not sparkle where the two passes round differently (antialias %s, sign %d)',
    async (antialias, sign) => {
      const skewed = await newDevice();
      let changes = 0;
      // Only the pass that sorts gets another alpha, and sees the quads' edges a hair away from where they are.
      skewed.createShaderModule = ({ label, code }) => {
        const skew = (text, original, addition) =>
          text.replace(original, (found) => (changes++, `(${found} + ${sign} * ${addition})`));
        const changed = () =>
          skew(
            skew(code, /mix\(select\(\w+\.albedo\.a, [^)]*\), 1\.0, \w+\)/, 0.002),
            /(?<=fn shadingPointAt[^}]*)rayThrough\(\w+\)/,
            'vec3f(2e-6)',
          );
        return GPUDevice.prototype.createShaderModule.call(skewed, {
          label,
          code: label.endsWith('sort-translucent') ? changed() : code,
        });
      };
      const { world, blocks } = standardWorld();
      world.fill(box([-40, -4, -40], [40, -3, 40]), blocks.sand);
      world.fill(box([-40, -3, -40], [40, 0, 40]), blocks.water);
      world.fill(box([-2, 0, -2], [2, 2, 2]), blocks.redGlass);
      const [exact, rounded] = [
        await createRenderer(world, { antialias }),
        await createRenderer(world, { antialias, device: skewed }),
      ];
      expect(changes).toBe(2);
      for (const eye of [
        [3, 6, 14],
        [0.01, 9, 0],
        [5, -1.5, 9],
      ]) {
        expect(countDifferent(await shoot(rounded, eye, [0, 0, 0]), await shoot(exact, eye, [0, 0, 0]), 4)).toBe(0);
      }
    },
  );

  test('water ripples with time, and tints the view from inside', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-30, -3, -30], [30, -2, 30]), rgb(200, 200, 200));
    world.fill(box([-30, -2, -30], [30, 0, 30]), blocks.water);
    const renderer = await createRenderer(world);
    const still = await shoot(renderer, [0, 2, 0], [9, 0, 0]);
    renderer.time = 1;
    expect(countDifferent(await renderer.capture(), still, 3)).toBeGreaterThan(300);
    const [red, , blue] = centerOf(await shoot(renderer, [0, -1, 0], [4, -2, 0]));
    expect(blue).toBeGreaterThan(red + 20);
  });
});
