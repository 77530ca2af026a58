import { describe, expect, test, vi } from 'vitest';
import { AIR, Model, World } from 'voxelight';
import { openScene, readScene } from 'voxelight/scene';
import { adopt, createRenderer, device, errors, shoot } from '../support/gpu.js';
import { centerOf, countDifferent, distance, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, standardWorld } from '../support/worlds.js';

const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
const FLAT = { size: [240, 240], minSkyLight: 15, fog: false };

function picture(width, height, colorAt) {
  const image = new ImageData(width, height);
  for (let at = 0; at < width * height; at++)
    image.data.set([...colorAt(at % width, Math.floor(at / width)), 255], at * 4);
  return image;
}
async function toPng(image) {
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d').putImageData(image, 0, 0);
  return (await canvas.convertToBlob()).bytes();
}
const hueOf = (pixel) => pixel.map((value) => (value > 90 ? 255 : 0));
const QUARTERS = picture(2, 2, (x, y) => [RED, GREEN, BLUE, YELLOW][y * 2 + x]);
/** Top left, top right, bottom left and bottom right. */
const quartersOf = (image) => [60, 180].flatMap((y) => [60, 180].map((x) => hueOf(pixelAt(image, x, y))));

/** The cell at the origin from its +z side, filling the picture. */
function headOn(renderer) {
  renderer.camera.fov = 2 * Math.atan(0.1) * (180 / Math.PI);
  return shoot(renderer, [0.5, 0.5, 6], [0.5, 0.5, 1]);
}
async function oneBlock(image, definition = {}) {
  const world = new World();
  world.defineTexture('t', image);
  world.set(0, 0, 0, world.defineBlock({ name: 'b', texture: 't', ...definition }));
  return createRenderer(world, FLAT);
}

describe('textures', () => {
  test.each([12, 5, 48])('of %d pixels have even texels', async (side) => {
    const image = await headOn(await oneBlock(picture(side, side, (x, y) => ((x + y) % 2 ? RED : GREEN))));
    const row = Array.from({ length: 240 }, (_, x) => pixelAt(image, x, 2)).map(([red, green]) => red > green);
    expect(row).toEqual(Array.from(row, (_, x) => Math.floor((x * side) / 240) % 2 === 1));
  });

  test('4,096 of them fit at the default limits, and one large one costs only its own memory', async () => {
    const world = new World();
    const colorOf = (index) => [(index & 15) * 17, ((index >> 4) & 15) * 17, (index >> 8) * 17];
    const names = Array.from({ length: 4096 }, (_, index) => `t${index}`);
    world.defineAtlas({ image: picture(1024, 1024, (x, y) => colorOf((y >> 4) * 64 + (x >> 4))), tileSize: 16, names });
    names.forEach((name, index) => {
      world.set(index & 63, 0, index >> 6, world.defineBlock({ name, texture: name }));
      world.set(index & 63, 0, 100 + (index >> 6), world.defineBlock({ name: `plain ${name}`, color: colorOf(index) }));
    });
    const renderer = await createRenderer(world, { size: [128, 128] });
    renderer.camera.fov = 18;
    const [textured, plain] = [
      await shoot(renderer, [32, 200, 32], [32, 0, 32]),
      await shoot(renderer, [32, 200, 132], [32, 0, 132]),
    ];
    expect([new Set(pixelsIn(textured).map(String)).size > 4000, countDifferent(textured, plain, 2)]).toEqual([
      true,
      0,
    ]);
    const before = (await renderer.stats()).gpuBytes.textures;
    world.defineTexture(
      'large',
      picture(512, 512, () => RED),
    );
    await renderer.settled();
    expect((await renderer.stats()).gpuBytes.textures - before).toBeLessThan(6 * 2 ** 20);
  });

  test('stay sharper at a grazing angle with anisotropy, and wrap where they share a layer', async () => {
    const world = new World();
    const stripes = picture(16, 16, (x) => (x < 8 ? [255, 255, 255] : [0, 0, 0]));
    world.defineTexture('stripes', stripes);
    world.fill(box([-20, -1, -200], [20, 0, 0]), world.defineBlock({ name: 'b', texture: 'stripes' }));
    const plain = { shadows: false, bloom: false, antialias: false, ...FLAT, size: [160, 90] };
    const [low, high] = [
      await createRenderer(world, plain),
      await createRenderer(world, { ...plain, quality: 'high' }),
    ];
    const look = (renderer) => shoot(renderer, [0, 1, 0], [0, 0, -10]);
    const contrastOf = (image) => {
      const greens = pixelsIn(image, [0.4, 0.5, 0.6, 0.505]).map(([, green]) => green);
      return Math.max(...greens) - Math.min(...greens);
    };
    const inOwnLayer = await look(high);
    expect(contrastOf(inOwnLayer)).toBeGreaterThan(contrastOf(await look(low)) + 60);

    const names = Array.from({ length: 300 }, (_, index) => `t${index}`);
    world.defineAtlas({ image: picture(16 * 20, 16 * 15, () => RED), tileSize: 16, names });
    expect(countDifferent(await look(high), inOwnLayer, 3)).toBe(0);
  });

  test.each([0, 3])('in an atlas with spacing and a margin of %d do not drift', async (margin) => {
    const colorAt = (x, y) =>
      y < margin || x < margin || (x - margin) % 17 === 16
        ? [255, 255, 255]
        : ([RED, GREEN, BLUE, YELLOW][Math.floor((x - margin) / 17)] ?? RED);
    const scene = readScene({
      atlases: [{ file: 'a.png', tileSize: 16, spacing: 1, margin, names: [null, null, null, 'fourth'] }],
      blocks: [{ name: 'b', texture: 'fourth' }],
    });
    const readFile = () => toPng(picture(67 + 2 * margin, 16 + margin, colorAt));
    const renderer = adopt(await openScene(scene, { canvas: new OffscreenCanvas(8, 8), device, readFile }));
    await renderer.settled();
    expect(renderer.averageColorOf(renderer.world.findBlock('b'))).toEqual([...YELLOW, 255]);
  });

  test.each([
    [undefined, [0, 0.13, 0.26, 0.4, 0.51], [RED, GREEN, BLUE, YELLOW, RED]],
    [{ stone: { secondsPerFrame: 2, frames: [3, 0, 0] } }, [1, 3, 5, 7], [YELLOW, RED, RED, YELLOW]],
  ])(
    'that are a column of squares play, and in a scene file replace a standard one (%j)',
    async (animations, times, colors) => {
      const scene = readScene({ textures: { stone: 's.png' }, animations, fills: [{ voxel: 'stone', at: [0, 0, 0] }] });
      const readFile = () => toPng(picture(16, 64, (_, y) => [RED, GREEN, BLUE, YELLOW][y >> 4]));
      const renderer = adopt(await openScene(scene, { canvas: new OffscreenCanvas(32, 32), device, readFile }));
      await renderer.settled();
      const shown = [];
      for (renderer.time of times) shown.push(hueOf(centerOf(await renderer.capture())));
      expect(shown).toEqual(colors);
      renderer.start();
      await vi.waitFor(() => expect(renderer.time).toBeGreaterThan(times.at(-1)));
    },
  );

  test('are replaced live by the last image given, with no new mesh and no growth, and a bad one leaves the old', async () => {
    const renderer = await oneBlock(picture(8, 8, () => RED));
    const { world } = renderer;
    await headOn(renderer);
    const sizes = [];
    for (let round = 0; round < 6; round++) {
      world.replaceTexture('t', await toPng(picture(64, 64, () => BLUE)));
      renderer.render();
      world.replaceTexture('t', QUARTERS);
      expect(quartersOf(await headOn(renderer))).toEqual([RED, GREEN, BLUE, YELLOW]);
      const { gpuBytes, chunksMeshed } = await renderer.stats();
      sizes.push(`${gpuBytes.textures} ${chunksMeshed}`);
    }
    expect(new Set(sizes).size).toBe(1);
    world.replaceTexture(
      't',
      picture(9, 4, () => RED),
    );
    expect(quartersOf(await headOn(renderer))).toEqual([RED, GREEN, BLUE, YELLOW]);
    expect(errors.splice(0).map(({ code }) => code)).toEqual(['invalid-texture']);
  });
});

describe('block models', () => {
  const panel = (face, part = {}) => ({ model: [{ min: [0, 0, 1], max: [1, 1, 1], faces: { '+z': face }, ...part }] });

  test.each([
    ['a front texture', { texture: { side: 'other', front: 't' } }, [RED, GREEN, BLUE, YELLOW]],
    [
      "a box's own texture",
      { texture: 'other', shape: [{ ...box([0, 0, 0.5], [1, 1, 1]), texture: 't' }] },
      [RED, GREEN, BLUE, YELLOW],
    ],
    ['mirrored UVs', panel({ uv: [1, 0, 0, 1] }), [GREEN, RED, YELLOW, BLUE]],
    ['part of a texture', panel({ uv: [0, 0.5, 1, 1] }), [BLUE, YELLOW, BLUE, YELLOW]],
    ['a texture turned clockwise', panel({ rotation: 90 }), [BLUE, RED, YELLOW, GREEN]],
    ['a rotated part', panel({}, { rotation: { z: 90 } }), [GREEN, YELLOW, RED, BLUE]],
    ["a face's tint", panel({ tint: RED }), [RED, [0, 0, 0], [0, 0, 0], RED]],
  ])('show %s, on screen and as a prop', async (_, definition, expected) => {
    const world = new World();
    world.defineTexture('t', QUARTERS);
    world.defineTexture(
      'other',
      picture(1, 1, () => [255, 0, 255]),
    );
    world.set(0, 0, 0, world.defineBlock({ name: 'b', texture: 't', ...definition }));
    const renderer = await createRenderer(world, FLAT);
    expect(quartersOf(await headOn(renderer))).toEqual(expected);
    world.addProp(world.copy(box([0, 0, 0], [1, 1, 1])));
    world.set(0, 0, 0, AIR);
    expect(quartersOf(await headOn(renderer))).toEqual(expected);
  });

  test('turn with their textures, in all 24 ways, as a prop turned by the same rotation does', async () => {
    const renderer = await oneBlock(QUARTERS);
    const { world } = renderer;
    const model = world.copy(box([0, 0, 0], [1, 1, 1]));
    const turns = new Map([[model.get(0, 0, 0), []]]);
    for (const [voxel, axes] of turns)
      for (const axis of [0, 1, 2])
        if (!turns.has(world.turn(voxel, 'xyz'[axis]))) turns.set(world.turn(voxel, 'xyz'[axis]), [...axes, axis]);
    for (const [voxel, axes] of turns) {
      world.set(0, 0, 0, voxel);
      const asBlock = quartersOf(await headOn(renderer));
      world.set(0, 0, 0, AIR);
      const empty = new Model([1, 1, 1]);
      const root = world.addProp(empty, { position: [0.5, 0.5, 0.5] });
      const parent = axes.reduceRight(
        (outer, axis) => world.addProp(empty, { parent: outer, rotation: [0, 0, 0, 1].with(axis, 1) }),
        root,
      );
      world.addProp(model, { parent, pivot: [0.5, 0.5, 0.5] });
      expect(asBlock, String(axes)).toEqual(quartersOf(await headOn(renderer)));
      root.remove();
    }
  });

  test('that reach outside their cell show while the cell itself is out of view', async () => {
    const world = new World();
    world.set(-1, 0, 0, world.defineBlock({ name: 'b', color: GREEN, model: [box([1.3, 0, 0], [2, 1, 1])] }));
    const renderer = await createRenderer(world, FLAT);
    renderer.camera.fov = 2;
    expect(hueOf(centerOf(await shoot(renderer, [0.8, 0.5, 6], [0.8, 0.5, 1])))).toEqual(GREEN);
  });

  test('take a named tint smoothly across chunks and rings, with their quads still merged, and again when it changes', async () => {
    const world = new World();
    world.defineTint('biome', (x) => [128 + x, 128 - x, 0]);
    world.fill(box([-128, -1, -32], [128, 0, 32]), world.defineBlock({ name: 'b', tint: { top: 'biome' } }));
    const renderer = await createRenderer(world, { size: [256, 16], detailDistance: 48, fog: false, timeOfDay: 12 });
    renderer.camera.fov = 20;
    const row = pixelsIn(await shoot(renderer, [0, 40, 0], [0, 0, 0]), [0, 0.5, 1, 0.55]);
    expect([row[0][1] - row[0][0], row[255][0] - row[255][1]].map((lead) => lead > 170)).toEqual([true, true]);
    expect(Math.max(...row.slice(1).map((pixel, x) => distance(pixel, row[x])))).toBeLessThanOrEqual(3);
    expect((await renderer.stats()).quads).toBeLessThan(80);
    world.defineTint('biome', () => BLUE);
    expect(new Set(pixelsIn(await renderer.capture()).map((pixel) => String(hueOf(pixel))))).toEqual(
      new Set([String(BLUE)]),
    );
  });

  test('leave water even where they are put under it', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-12, 0, -12], [12, 2, 12]), blocks.water);
    [blocks.fence, blocks.plankSlab, blocks.tallGrass].forEach((voxel, index) => world.set(index * 2 - 2, 0, 0, voxel));
    const { voxels, positions } = await (await createRenderer(world)).readMesh(box([-4, 0, -4], [4, 2, 4]));
    const heights = [...voxels.keys()]
      .filter((quad) => voxels[quad] === blocks.water)
      .flatMap((quad) => [1, 7].map((at) => positions[quad * 12 + at]));
    expect(new Set(heights)).toEqual(new Set([0, 2]));
  });
});
