import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { firstDifference, floodLight } from '../oracles/spread-light.js';
import { createRenderer, shoot } from '../support/gpu.js';
import { averageOf, centerOf, countDifferent, distance, pixelAt, pixelsIn } from '../support/pixels.js';
import { applyEdit, arbitraryEdits, box, cellsIn, gameWorld, seeded, standardWorld } from '../support/worlds.js';

const EIGHT_CHUNKS = box([-32, -32, -32], [32, 32, 32]);
const WHITE = rgb(255, 255, 255);

async function expectOracleLight(renderer, region, top?) {
  const actual = await renderer.readLight(region);
  expect(firstDifference(actual, floodLight(renderer.world, region, top), region)).toBeNull();
  return actual;
}

const lightAt = async (renderer, x, y, z) => [...(await renderer.readLight(box([x, y, z], [x + 1, y + 1, z + 1])))];

/** A sealed, dark room with the given inside. */
function room(world, inside) {
  const [min, max] = [inside.min.map((value) => value - 1), inside.max.map((value) => value + 1)];
  world.fill(box(min, max), WHITE);
  world.fill(inside, AIR);
}

describe('GPU light equals a flood fill', () => {
  test('over random edit sequences', async () => {
    const rounds = fc.array(arbitraryEdits(48, { minLength: 1, maxLength: 7 }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(rounds, async (batches) => {
      const { world, blocks, voxels } = gameWorld();
      const renderer = await createRenderer(world);
      for (const edits of batches) {
        for (const edit of edits) applyEdit(world, edit, voxels, 48);
        // A plant in each chunk keeps it on screen, so what is read is the light that the edits have been updating.
        for (const [x, y, z] of cellsIn(box([-1, -1, -1], [1, 1, 1]))) world.set(x * 9, y * 9, z * 9, blocks.poppy);
        await renderer.settled();
        await expectOracleLight(renderer, EIGHT_CHUNKS, 48);
      }
      renderer.destroy();
    });
    await fc.assert(property, { seed: 3, numRuns: 8, endOnFailure: true });
  });

  test('in a maze of slabs and stairs that face every way', async () => {
    const { world, blocks } = standardWorld();
    const random = seeded(8);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const shape = () =>
      world.variant(pick([blocks.plankSlab, blocks.stairsEast]), { up: pick(['+x', '-x', '+y', '-y', '+z', '-z']) });
    for (const cell of cellsIn(box([-9, -9, -9], [9, 9, 9])))
      world.set(...cell, random() < 0.01 ? blocks.lamp : random() < 0.7 ? shape() : AIR);
    const renderer = await createRenderer(world);
    await renderer.settled();
    await expectOracleLight(renderer, box([-12, -12, -12], [12, 12, 12]));
  });

  test.each(['+y', '-y'])(
    'in a room whose roof is slabs with their tops towards %s, which is dark to its corners',
    async (up) => {
      const { world, blocks } = standardWorld();
      room(world, box([-4, 0, -4], [4, 4, 4]));
      world.fill(box([-5, 4, -5], [5, 5, 5]), up === '+y' ? blocks.stoneSlab : WHITE);
      world.fill(box([-4, 4, -4], [4, 5, 4]), world.variant(blocks.stoneSlab, { up }));
      const renderer = await createRenderer(world, { timeOfDay: 12 });
      const image = await shoot(renderer, [3, 2, 3], [-4, 3, -4]);
      expect(new Set(await expectOracleLight(renderer, box([-4, 0, -4], [4, 4, 4]), 5))).toEqual(new Set([0]));
      expect(Math.max(...pixelsIn(image).flat())).toBeLessThan(40);
    },
  );

  test('when there is too much for one run', async () => {
    const { world, blocks } = standardWorld();
    for (const [x, , z] of cellsIn(box([0, 0, 0], [19, 1, 19]))) {
      world.fill(box([x * 32, 0, z * 32], [x * 32 + 20, 3, z * 32 + 25]), blocks.stone);
      world.set(x * 32 + 30, 2, z * 32 + 29, blocks.lamp);
    }
    const renderer = await createRenderer(world, { chunksPerFrame: Infinity });
    await renderer.settled();
    expect((await renderer.stats()).chunksLit).toBeGreaterThan(700);
    await expectOracleLight(renderer, box([0, 0, 280], [608, 4, 292]));
    await expectOracleLight(renderer, box([280, 0, 0], [292, 4, 608]));
  });

  test('after lamp light is packed, and through edits beside packed chunks', async () => {
    const { world, blocks } = standardWorld();
    const region = box([0, 0, 0], [224, 8, 224]);
    const random = seeded(4);
    world.fill(region, WHITE);
    world.fill(box([1, 2, 1], [223, 5, 223]), AIR);
    const addLamp = (x, z) => world.set(x, 2, z, random() < 0.5 ? blocks.lamp : blocks.blueCrystal);
    for (const [x, , z] of cellsIn(box([0, 0, 0], [7, 1, 7]))) addLamp(x * 32 + 29, z * 32 + 2 + x * 4);
    const renderer = await createRenderer(world);
    const look = () => shoot(renderer, [50, 4, 30], [70, 2, 0]);
    const packedBytes = async () => {
      renderer.engine.gpuWorld.trim();
      return (await renderer.stats()).gpuBytes.light;
    };
    const picture = await look();
    const looseBytes = (await renderer.stats()).usedBytes.light;
    expect(await packedBytes()).toBeLessThan(looseBytes / 2);
    expect(countDifferent(await look(), picture)).toBe(0);

    // Each of these relights one chunk, with packed ones shining in. Reading unpacks more, so
    // the second packing has both kinds to move.
    for (const [x, , z] of cellsIn(box([0, 0, 0], [2, 1, 2]))) addLamp(x * 96 + 80, z * 96 + 80);
    await renderer.settled();
    await expectOracleLight(renderer, box([0, 0, 64], [224, 8, 224]), 8);
    const edited = await look();
    expect(await packedBytes()).toBeLessThan(looseBytes / 2);
    expect(countDifferent(await look(), edited)).toBe(0);
    await expectOracleLight(renderer, region, 8);
  });

  test('in absent chunks, under a roof far above', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-25, 200, -25], [25, 201, 25]), blocks.stone);
    world.set(0, 33, 0, blocks.blueCrystal);
    const renderer = await createRenderer(world);
    await expectOracleLight(renderer, box([-30, 20, -3], [30, 40, 3]), 201);
    expect(await lightAt(renderer, 0, 31, 0)).toEqual([3, 9, 12, 0]);
    expect(await lightAt(renderer, 23, -5000, 0)).toEqual([0, 0, 0, 13]);
  });

  test('when a roof far above comes and goes', async () => {
    const world = new World();
    world.fill(box([0, 0, 0], [32, 1, 32]), WHITE);
    const renderer = await createRenderer(world);
    await renderer.settled();
    world.fill(box([-20, 150, -20], [52, 151, 52]), WHITE);
    expect(await lightAt(renderer, 16, 1, 16)).toEqual([0, 0, 0, 0]);
    world.set(16, 150, 16, AIR);
    expect(await lightAt(renderer, 18, 1, 16)).toEqual([0, 0, 0, 13]);
    await expectOracleLight(renderer, box([0, 0, 0], [32, 32, 32]), 151);
  });

  test('after lamps at x = 31 and 32 are removed', async () => {
    const { world, blocks } = standardWorld();
    const inside = box([10, 1, 1], [54, 8, 12]);
    room(world, inside);
    world.set(31, 3, 5, blocks.lamp);
    world.set(32, 3, 5, blocks.blueCrystal);
    const renderer = await createRenderer(world);
    await renderer.settled();
    expect(await lightAt(renderer, 33, 3, 5)).toEqual([11, 10, 13, 0]);
    world.set(31, 3, 5, AIR);
    await expectOracleLight(renderer, inside);
    world.set(32, 3, 5, AIR);
    expect((await expectOracleLight(renderer, inside)).every((level) => level === 0)).toBe(true);
  });

  test('after a white lamp beside an orange one is removed', async () => {
    const world = new World();
    const inside = box([-12, 0, -12], [12, 6, 12]);
    room(world, inside);
    world.set(0, 1, 0, rgb(255, 128, 0, { glow: 14 }));
    const renderer = await createRenderer(world);
    await renderer.settled();
    const orangeAlone = await expectOracleLight(renderer, inside);
    world.set(1, 1, 0, rgb(255, 255, 255, { glow: 15 }));
    expect(await renderer.readLight(inside)).not.toEqual(orangeAlone);
    world.set(1, 1, 0, AIR);
    expect(await renderer.readLight(inside)).toEqual(orangeAlone);
  });

  test.each([
    ['top down', [3, 2, 1, 0]],
    ['bottom up', [0, 1, 2, 3]],
    ['shuffled', [1, 3, 0, 2]],
  ])('in a roofed column loaded %s', async (_, order) => {
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    for (const storey of order) {
      world.fill(box([0, storey * 32, 0], [2, storey * 32 + 32, 32]), blocks.stone);
      if (storey === 3) world.fill(box([0, 120, 0], [32, 121, 32]), blocks.stone);
      if (storey === 1) world.fill(box([2, 50, 0], [32, 53, 20]), blocks.water);
      await renderer.settled();
    }
    await expectOracleLight(renderer, box([0, 0, 0], [32, 128, 32]));
  });
});

describe('the rule', () => {
  test('water and leaves dim light, stained glass tints it, and clear glass does neither', async () => {
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    room(world, box([0, 0, 0], [5, 1, 1]));
    world.set(0, 0, 0, rgb(255, 255, 255, { glow: 15 }));
    const behind = (voxel) => {
      world.set(1, 0, 0, voxel);
      return lightAt(renderer, 2, 0, 0);
    };
    expect(await behind(blocks.glass)).toEqual([13, 13, 13, 0]);
    expect(await behind(blocks.water)).toEqual([12, 12, 12, 0]);
    expect(await behind(blocks.leaves)).toEqual([12, 12, 12, 0]);
    expect(await behind(blocks.redGlass)).toEqual([13, 6, 6, 0]);
    expect(await behind(blocks.stone)).toEqual([0, 0, 0, 0]);
  });
});

describe('work and memory', () => {
  test('a lamp relights only the chunks in its reach, meshes only its own, and shows in the same frame', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-96, 0, -96], [96, 16, 96]), WHITE);
    const renderer = await createRenderer(world, { timeOfDay: 0 });
    const dark = await shoot(renderer, [35, 22, 16.1], [35, 16, 16]);
    const before = await renderer.stats();
    world.set(29, 16, 16, blocks.lamp);
    const lit = await renderer.capture();
    const after = await renderer.stats();
    expect([after.chunksLit - before.chunksLit, after.chunksMeshed - before.chunksMeshed]).toEqual([2, 1]);
    expect(centerOf(lit)[0]).toBeGreaterThan(centerOf(dark)[0] + 60);
  });

  test("an edit's meshing and light go in one submission with its frame", async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([0, 0, 0], [32, 4, 32]), blocks.stone);
    world.set(9, 4, 9, blocks.lamp);
    const renderer = await createRenderer(world);
    await renderer.settled();
    // The first edit still grows some buffers.
    world.set(11, 4, 9, blocks.stone);
    await renderer.capture();
    const submit = vi.spyOn(renderer.device.queue, 'submit');
    world.set(12, 4, 9, blocks.stone);
    renderer.render();
    const sizes = submit.mock.calls.map(([buffers]) => buffers.length);
    submit.mockRestore();
    // Masks, mesh, lamps, sky and the frame.
    expect(sizes).toEqual([5]);
    await expectOracleLight(renderer, box([0, 0, 0], [32, 8, 32]));
  });

  test('chunks in uniform light store none', async () => {
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    const lightBytes = async () => {
      await renderer.settled();
      return (await renderer.stats()).usedBytes.light;
    };
    world.fill(box([0, -96, 0], [96, 0, 96]), blocks.stone);
    const solid = await lightBytes();
    // A sealed cave just under the surface is within the sky's reach, and turns out dark.
    world.fill(box([40, -9, 40], [50, -2, 50]), AIR);
    expect(await lightBytes()).toBe(solid);
    world.set(45, -5, 45, blocks.torch);
    expect(await lightBytes()).toBe(solid + 3 * 16_384);
  });

  test('the time of day changes the picture and relights nothing', async () => {
    const world = new World();
    world.fill(box([-8, 0, -8], [8, 1, 8]), WHITE);
    const renderer = await createRenderer(world);
    const noon = await shoot(renderer, [0, 6, 6], [0, 0, 0]);
    const { chunksLit, chunksMeshed } = await renderer.stats();
    renderer.configure({ timeOfDay: 23 });
    expect(centerOf(await renderer.capture())[0]).toBeLessThan(centerOf(noon)[0] / 2);
    expect(await renderer.stats()).toMatchObject({ chunksLit, chunksMeshed });
  });
});

describe('shading', () => {
  test('a block on a floor has the same occlusion under quarter turns', async () => {
    const world = new World();
    world.fill(box([-8, -1, -8], [8, 0, 8]), rgb(200, 200, 200));
    world.set(0, 0, 0, rgb(200, 200, 200));
    const image = await shoot(await createRenderer(world, { size: [128, 128] }), [0.5, 4, 0.5], [0.5, 0, 0.5]);
    for (const [x, y] of cellsIn(box([0, 0, 0], [64, 64, 1]))) {
      const turned = [pixelAt(image, 127 - y, x), pixelAt(image, 127 - x, 127 - y), pixelAt(image, y, 127 - x)];
      for (const pixel of turned) expect(distance(pixel, pixelAt(image, x, y))).toBeLessThanOrEqual(2);
    }
    expect(pixelAt(image, 64, 48)[0]).toBeLessThan(pixelAt(image, 64, 20)[0] - 10);
  });

  test('no light leaks through a wall of blocks that touch only at their edges', async () => {
    const { world, blocks } = standardWorld();
    room(world, box([-8, 0, -8], [8, 4, 8]));
    for (let along = -8; along < 8; along++) world.fill(box([along, 0, along], [along + 1, 4, along + 1]), WHITE);
    const renderer = await createRenderer(world);
    const unlit = await shoot(renderer, [3, 2.5, -2], [0.5, 0.5, 0.5]);
    world.set(-1, 0, 2, blocks.lamp);
    expect(countDifferent(await renderer.capture(), unlit)).toBe(0);
    expect(await lightAt(renderer, 0, 0, 1)).toEqual([13, 11, 8, 0]);
    expect(await lightAt(renderer, 1, 0, 0)).toEqual([0, 0, 0, 0]);
  });

  test('chunk borders leave no seam: a scene across them looks as it does inside one chunk', async () => {
    const pictures = [];
    for (const shift of [0, 16]) {
      const { world, blocks } = standardWorld();
      const at = (...cell) => cell.map((value) => value + shift);
      room(world, box(at(-6, -2, -6), at(6, 4, 6)));
      world.fill(box(at(-1, -2, 0), at(0, 0, 3)), WHITE);
      world.set(...at(2, -2, -1), blocks.violetCrystal);
      pictures.push(await shoot(await createRenderer(world), at(4.2, 2.3, 5.1), at(0, -2, 0)));
    }
    expect(averageOf(pixelsIn(pictures[0]))[2]).toBeGreaterThan(60);
    expect(countDifferent(pictures[0], pictures[1], 3)).toBeLessThan(10);
  });

  test('a dark gradient is dithered, not banded', async () => {
    const world = new World();
    room(world, box([-16, 0, -16], [16, 4, 16]));
    world.set(0, 0, 0, rgb(255, 255, 255, { glow: 6 }));
    const image = await shoot(await createRenderer(world, { size: [256, 16] }), [5.5, 0.08, 0.5], [5.5, 0, 0.5]);
    const row = pixelsIn(image, [0, 0.5, 1, 0.55]).map(([red]) => red);
    const rises = row.filter((red, x) => red > row[x - 1]).length;
    expect(row[0]).toBeGreaterThan(row.at(-1) + 3);
    expect(rises).toBeGreaterThan(20);
  });
});
