// Leaves and water take the cheapest draw that gives the right picture.

import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { Profiler } from 'voxelight/profiler';
import { Quad } from '../../src/renderer/meshing/layouts.js';
import { cellsOf, readQuads } from '../../src/renderer/readback/read-mesh.js';
import { layersOf } from '../oracles/foliage.js';
import { createRenderer, MAGENTA, shoot } from '../support/gpu.js';
import { countDifferent, countMagenta, distance, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const ON_MAGENTA = { background: MAGENTA, fog: false };

/** What each stage does in one frame from a pose. */
async function workAt(renderer, ...pose) {
  await shoot(renderer, ...pose);
  const profiler = new Profiler(renderer, { frames: 1 });
  renderer.render();
  return (await profiler.report().finally(() => profiler.destroy())).work;
}

describe('foliage', () => {
  test('knows how deep in its crown each quad lies', async () => {
    const [{ world, blocks }, random] = [standardWorld(), seeded(8)];
    for (let count = 0; count < 30; count++) {
      const center = [0, 0, 0].map(() => Math.round(random() * 30 - 15));
      world.fillSphere(center, 1 + random() * 5, count % 4 ? blocks.leaves : blocks.stone);
    }
    const renderer = await createRenderer(world);
    await renderer.settled();
    const { gpu, gpuWorld } = renderer.engine;
    const all = await readQuads(gpu, gpuWorld.mesher, box([-1, -1, -1], [1, 1, 1]));
    const quads = [...all].filter(({ voxel }) => voxel === blocks.leaves);
    const found = quads.map(({ geometry }) => ({
      isLayered: Quad.get(geometry, 'isLayered'),
      isDeep: Quad.get(geometry, 'isDeep'),
    }));
    expect(new Set(found.map(({ isLayered, isDeep }) => isLayered + isDeep))).toEqual(new Set([0, 1, 2]));
    expect(found).toEqual(quads.map((quad) => layersOf(world, cellsOf(quad), quad.direction)));
  });

  test.each([
    ['two layers, nearby', 0.6, 2, 12, true],
    ['three layers, nearby', 0.6, 3, 12, false],
    ['one layer, far away', 0.6, 1, 900, true],
    ['two layers, far away', 0.6, 2, 900, false],
    ['four layers of a grating, far away', 0.2, 4, 900, true],
  ])('of %s', async (_, coverage, thickness, height, showsThrough) => {
    const [world, random] = [new World(), seeded(2)];
    const texels = cellsIn(box([0, 0, 0], [16, 16, 1])).flatMap(() => [0, 200, 0, random() < coverage ? 255 : 0]);
    world.defineTexture('leaf', { width: 16, height: 16, data: Uint8Array.from(texels) });
    const leaves = world.defineBlock({ name: 'leaves', texture: 'leaf', surface: 'cutout' });
    world.fill(box([-96, 4, -96], [96, 4 + thickness, 96]), leaves);
    const renderer = await createRenderer(world, { size: [64, 64], ...ON_MAGENTA });
    renderer.camera.fov = 8;
    const image = await shoot(renderer, [0.3, 4 + height, 0.2], [0.3, 0, 0.2]);
    expect(countMagenta(image) > 0).toBe(showsThrough);
    // A hole that is drawn as solid takes the leaves' colour, and is not black.
    expect(Math.min(...pixelsIn(image).map((pixel) => Math.max(...pixel)))).toBeGreaterThan(30);
  });

  test('hides what is behind it from culling, with no change to the picture', async () => {
    const { world, blocks } = standardWorld();
    for (let z = 0; z < 60; z += 6) world.fill(box([-20, 0, z], [20, 20, z + 4]), blocks.leaves);
    const renderer = await createRenderer(world);
    // In a narrow view none of the leaves count as far.
    renderer.camera.fov = 12;
    const drawn = [];
    const images = [];
    for (const occlusionCulling of [true, false]) {
      renderer.configure({ occlusionCulling });
      await shoot(renderer, [0.4, 10.3, -4], [2, 9, 10]);
      images.push(await renderer.capture());
      drawn.push((await renderer.stats()).quadsDrawn);
    }
    expect(drawn[0]).toBeLessThan(drawn[1] / 4);
    expect(countDifferent(...images)).toBe(0);
  });
});

describe('water', () => {
  const ON_SHORE = [
    [0, 6, 30],
    [0, 0, 0],
  ];

  function lake() {
    const { world, blocks } = standardWorld();
    world.fill(box([-40, -6, -40], [40, 0, 40]), blocks.sand);
    world.fill(box([-20, -3, -20], [20, 0, 20]), blocks.water);
    return { world, blocks };
  }

  test('costs no pass outside the frustum, no work while hidden, and no k-buffer in one layer', async () => {
    const { world, blocks } = lake();
    const renderer = await createRenderer(world, { reflections: true });
    const away = await workAt(renderer, [0, 60, 0], [9, 200, 0]);
    expect(Object.keys(away).filter((stage) => /translucent|k-buffer|layers|reflections/.test(stage))).toEqual([]);

    const sizesOf = (work) =>
      [work.reflections.invocations, work['sort-translucent'].invocations, work['draw-translucent'].invocations].map(
        Math.sign,
      );
    expect(sizesOf(await workAt(renderer, ...ON_SHORE))).toEqual([1, 0, 1]);
    world.fill(box([-1, 2, 20], [1, 5, 21]), blocks.redGlass);
    expect(sizesOf(await workAt(renderer, ...ON_SHORE))).toEqual([1, 1, 1]);
    world.fill(box([-40, 0, 24], [40, 30, 25]), blocks.stone);
    expect(sizesOf(await workAt(renderer, ...ON_SHORE))).toEqual([0, 0, 0]);
  });

  test('stays in one layer beside a translucent prop, which costs no pass outside the frustum', async () => {
    const { world, blocks } = lake();
    world.set(0, -90, 0, blocks.redGlass);
    world.addProp(world.copy(box([0, -90, 0], [1, -89, 1])), { position: [0, 9, 0] });
    world.set(0, -90, 0, AIR);
    const renderer = await createRenderer(world);
    expect(await workAt(renderer, [0, 60, 0], [9, 200, 0])).not.toHaveProperty('sort-translucent');
    // The box's 36 vertices, and no quad of the lake.
    expect((await workAt(renderer, ...ON_SHORE))['sort-translucent'].invocations).toBe(36);
  });

  // The k-buffer follows a pixel's first sample alone, so with multisampling it is the less exact along edges.
  test.each([
    [false, 0],
    [true, 100],
  ])('looks the same with and without the k-buffer (antialias %s)', async (antialias, mostDifferent) => {
    const [{ world, blocks }, random] = [lake(), seeded(9)];
    const panes = [blocks.redGlass, blocks.water, rgb(0, 0, 255, { alpha: 100 })];
    for (let count = 0; count < 12; count++)
      world.set(Math.floor(random() * 16 - 8), Math.floor(random() * 4), Math.floor(random() * 26), panes[count % 3]);
    const renderer = await createRenderer(world, { reflections: true, antialias });
    const poses = [ON_SHORE, [[3, 0.3, 12], [0, 1, 20]], [[2, -1.5, 9], [0, 2, 18]]]; // prettier-ignore
    const shootAll = async () => {
      const images = [];
      for (const pose of poses) images.push(pixelsIn(await shoot(renderer, ...pose)));
      return images.flat();
    };
    const usual = await shootAll();
    const layeredWork = (await workAt(renderer, ...ON_SHORE))['sort-translucent'].invocations;
    // The tiles under a translucent prop's box use the k-buffer. This box is around the camera, and its glass is out of sight.
    world.set(0, -90, 0, blocks.redGlass);
    world.addProp(world.copy(box([0, -90, 0], [8, -82, 8])), { position: [0, -150, 0], scale: 40 });
    world.set(0, -90, 0, AIR);
    expect((await workAt(renderer, ...ON_SHORE))['sort-translucent'].invocations).toBeGreaterThan(layeredWork);
    expect((await shootAll()).filter((pixel, at) => distance(pixel, usual[at]) > 3).length).toBeLessThanOrEqual(
      mostDifferent,
    );
  });
});
