import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { AIR, colorOf, Model, rgb, World } from 'voxelight';
import { readVox } from 'voxelight/formats';
import { areaOf, cubeQuadsOf, greedyQuads, quadsOf } from '../oracles/greedy-quads.js';
import { shapeFaults } from '../oracles/shape-faces.js';
import { createRenderer, errors, readSample } from '../support/gpu.js';
import { testSamples } from '../support/sample-tests.js';
import {
  applyEdit,
  arbitraryEdits,
  box,
  cellsIn,
  checkerboard,
  gameWorld,
  seeded,
  standardWorld,
} from '../support/worlds.js';

const EIGHT_CHUNKS = box([-32, -32, -32], [32, 32, 32]);
const GREY = rgb(128, 128, 128);

async function expectOracleMesh(renderer, region) {
  await renderer.settled();
  const mesh = await renderer.readMesh(region);
  expect(cubeQuadsOf(renderer.world, mesh, region.min)).toEqual(greedyQuads(renderer.world, region));
  return mesh;
}

describe('the GPU mesher equals its CPU twin', () => {
  test('over random edit sequences', async () => {
    const rounds = fc.array(arbitraryEdits(32, { minLength: 1, maxLength: 8 }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(rounds, async (batches) => {
      const { world, voxels } = gameWorld();
      const renderer = await createRenderer(world);
      for (const edits of batches) {
        for (const edit of edits) applyEdit(world, edit, voxels, 32);
        const mesh = await expectOracleMesh(renderer, EIGHT_CHUNKS);
        expect(shapeFaults(world, mesh, EIGHT_CHUNKS)).toEqual([]);
        expect((await renderer.stats()).quads).toBe(mesh.voxels.length);
      }
      renderer.destroy();
    });
    await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
  });

  test('for every kind of block next to every other, across the borders of eight chunks, and after edits there', async () => {
    const { world, blocks, voxels } = gameWorld();
    const renderer = await createRenderer(world);
    const random = seeded(5);
    const pick = () => (random() < 0.25 ? blocks.water : voxels[Math.floor(random() * voxels.length)]);
    for (const cell of cellsIn(box([-7, -7, -7], [7, 7, 7]))) world.set(...cell, pick());
    for (let round = 0; round < 4; round++) {
      expect(shapeFaults(world, await expectOracleMesh(renderer, EIGHT_CHUNKS), EIGHT_CHUNKS)).toEqual([]);
      // These cells are all in one chunk, whose diagonal neighbours have to follow.
      for (const cell of cellsIn(box([0, 0, 0], [1, 5, 1]))) world.set(...cell, round === 0 ? blocks.fence : pick());
    }
  });

  test('with thousands of colours in a chunk', async () => {
    const world = new World();
    const random = seeded(2);
    for (const cell of cellsIn(box([0, 0, 0], [40, 20, 32]))) {
      const options = random() < 0.2 ? { alpha: 100 } : {};
      if (random() < 0.7) world.set(...cell, rgb(random() * 255, random() * 40, 7, options));
    }
    await expectOracleMesh(await createRenderer(world), box([0, 0, 0], [64, 32, 32]));
  });

  test('at the edge of the world, far from the camera', async () => {
    const world = new World();
    const corner = [2 ** 30 - 64, -(2 ** 30) + 32, 2 ** 24];
    world.paste(checkerboard(GREY), corner);
    const region = box(corner, [corner[0] + 32, corner[1] + 32, corner[2] + 32]);
    const mesh = await expectOracleMesh(await createRenderer(world), region);
    expect(mesh.voxels.length).toBe(98_304);
  });

  test('after edits made twice in a frame, and while the GPU is busy', async () => {
    const world = new World();
    const renderer = await createRenderer(world);
    for (let round = 0; round < 6; round++) {
      world.fill(box([-20, -20, -20], [20, round, 20]), rgb(round, 0, 0));
      world.fill(box([-round, -30, -3], [round, 30, 3]), AIR);
      renderer.render();
      if (round === 3) world.fill(EIGHT_CHUNKS, AIR);
      renderer.render();
    }
    await expectOracleMesh(renderer, EIGHT_CHUNKS);
  });

  test('when a border voxel is deleted before its neighbour is loaded', async () => {
    const world = new World();
    world.fill(box([0, 0, 0], [128, 32, 32]), GREY);
    const renderer = await createRenderer(world, { chunksPerFrame: 1 });
    renderer.camera.lookAt([-5, 5, 5], [0, 5, 5]);
    renderer.render();
    expect((await renderer.stats()).chunks).toBeLessThan(4);
    world.set(31, 5, 5, AIR);
    world.set(96, 6, 6, AIR);
    renderer.render();
    await expectOracleMesh(renderer, box([0, 0, 0], [128, 32, 32]));
  });
});

describe('work and memory', () => {
  test('only the outside of solid glass is meshed', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([0, 0, 0], [64, 32, 32]), blocks.glass);
    const mesh = await (await createRenderer(world)).readMesh(box([0, 0, 0], [64, 32, 32]));
    expect([mesh.voxels.length, areaOf(mesh)]).toEqual([10, 10 * 1024]);
  });

  test('uniform chunks take no voxel memory, and buried ones are not meshed', async () => {
    const world = new World();
    const renderer = await createRenderer(world);
    const empty = await renderer.stats();
    world.fill(box([-64, -160, -64], [96, 0, 96]), GREY);
    await renderer.settled();
    const stats = await renderer.stats();
    expect(stats).toMatchObject({ chunks: 125, chunksMeshed: 125 - 27, quads: 6 * 25 });
    expect(stats.usedBytes.voxels).toBe(empty.usedBytes.voxels);
  });

  test('an edit meshes only the chunks that it touches', async () => {
    const world = new World();
    world.fill(box([-64, -32, -64], [64, 10, 64]), GREY);
    const renderer = await createRenderer(world);
    const meshedBy = async (...cell) => {
      await renderer.settled();
      const before = (await renderer.stats()).chunksMeshed;
      world.set(...cell, AIR);
      renderer.render();
      return (await renderer.stats()).chunksMeshed - before;
    };
    expect([await meshedBy(9, 9, 9), await meshedBy(31, 9, 9), await meshedBy(0, 0, 0)]).toEqual([1, 2, 4]);
  });

  test('emptying the world frees every page, slot and slab', async () => {
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    const empty = await renderer.stats();
    world.paste(checkerboard(blocks.lamp), [-7, -7, -7]);
    await renderer.settled();
    world.fill(EIGHT_CHUNKS, AIR);
    await renderer.settled();
    expect(await renderer.stats()).toMatchObject({
      chunks: 0,
      chunksWithMesh: 0,
      quads: 0,
      usedBytes: empty.usedBytes,
    });
  });

  test('the pool grows for checkerboards', async () => {
    const world = new World();
    const renderer = await createRenderer(world);
    for (let index = 0; index < 8; index++) world.paste(checkerboard(GREY), [index * 32, 0, 0]);
    await renderer.settled();
    expect((await renderer.stats()).quads).toBe(8 * 98_304);
  });

  test('at the limit an error says why, and other chunks stay and still take edits', async () => {
    const world = new World();
    world.fill(box([0, -64, 0], [8, -60, 8]), GREY);
    const renderer = await createRenderer(world, { memoryBudget: 5 * 2 ** 20 });
    await renderer.settled();
    for (let index = 0; index < 8; index++) world.paste(checkerboard(GREY), [index * 32, 0, 0]);
    world.set(2, -61, 2, AIR);
    await renderer.settled();
    const reported = errors.splice(0);
    expect(new Set(reported.map(({ code }) => code))).toEqual(new Set(['out-of-gpu-memory']));
    expect(reported.map(({ message }) => message).join()).toMatch(/quads.*5 MiB/);
    await expectOracleMesh(renderer, box([0, -64, 0], [32, -32, 32]));
  });
});

describe('readMesh', () => {
  test('clips quads to the box, and gives positions relative to it', async () => {
    const world = new World();
    world.fill(box([-20, 0, -20], [20, 3, 20]), rgb(10, 20, 30));
    const mesh = await (await createRenderer(world)).readMesh(box([2, 1, 3], [6, 9, 8]));
    expect(quadsOf(mesh)).toEqual([{ voxel: rgb(10, 20, 30), direction: 2, min: [0, 2, 0], max: [4, 2, 5] }]);
    expect(Array.from(mesh.colors.slice(0, 4))).toEqual([10, 20, 30, 255]);
    expect([...mesh.indices]).toEqual([0, 1, 2, 0, 2, 3]);
  });

  test('winds every triangle counter-clockwise about its normal', async () => {
    const { world, blocks } = standardWorld();
    [blocks.stone, blocks.fence, blocks.fence, blocks.poppy].forEach((voxel, x) => world.set(x, 0, 0, voxel));
    const { positions, normals, indices } = await (await createRenderer(world)).readMesh(EIGHT_CHUNKS);
    expect(indices.length).toBeGreaterThan(100);
    for (let at = 0; at < indices.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => positions.slice(indices[at + corner] * 3));
      const cross = (i, j) => (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
      const normal = normals.slice(indices[at] * 3);
      expect(cross(1, 2) * normal[0] + cross(2, 0) * normal[1] + cross(0, 1) * normal[2]).toBeGreaterThan(0);
    }
  });
});

describe('real .vox files, taken as opaque, are covered exactly', async () => {
  const samples = await commands.listSamples('.vox');
  testSamples('$file', samples, async ({ file, expected }) => {
    const painted = readVox(await readSample(file)).flatten();
    const model = new Model(painted.size);
    for (const [x, y, z, voxel] of painted.cells()) model.set(x, y, z, rgb(...colorOf(voxel).slice(0, 3)));
    const world = new World();
    world.paste(model, [-11, 5, -40]);
    const renderer = await createRenderer(world);
    await renderer.settled();
    expect(areaOf(await renderer.readMesh(box([-11, 5, -40], [400, 400, 400])))).toBe(expected.exposedFaces);
  });
});
