import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { createRenderer, MAGENTA, shoot } from '../support/gpu.js';
import { centerOf, countDifferent, countMagenta, distance, isMagenta, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const [RED, GREEN, WHITE] = [rgb(220, 0, 0), rgb(0, 200, 0), rgb(230, 230, 230)];
const ON_MAGENTA = { background: MAGENTA, fog: false };

function solid(size, voxel) {
  const model = new Model(size);
  model.fill(box([0, 0, 0], size), voxel);
  return model;
}

/** Clumps with much empty space between them. */
function clumps() {
  const model = new Model([70, 37, 45]);
  const random = seeded(1);
  for (let clump = 0; clump < 25; clump++) {
    const min = model.size.map((side) => Math.floor(random() * side));
    model.fill(
      box(
        min,
        min.map((value) => value + 1 + Math.floor(random() * 7)),
      ),
      random() < 0.5 ? RED : GREEN,
    );
  }
  return model;
}

describe('a prop', () => {
  test.each([0, 1])(
    'has the outline and the colours of the same model meshed (quarter turns: %d)',
    async (quarterTurns) => {
      const [meshed, marched] = [new World(), new World()];
      meshed.paste(clumps(), [0, 0, 0], { quarterTurns });
      marched.addProp(clumps(), quarterTurns ? { position: [0, 0, 70], rotation: [0, 1, 0, 1] } : {});
      const renderers = [
        await createRenderer(meshed, { size: [640, 360], ...ON_MAGENTA }),
        await createRenderer(marched, { size: [640, 360], ...ON_MAGENTA }),
      ];
      for (const eye of [
        [80.3, 50.1, 75.7],
        [-22.2, -9.4, 3.3],
        [31.4, 18.6, 22.2],
      ]) {
        const classOf = (pixel) => (isMagenta(pixel) ? 'background' : pixel[0] > pixel[1] ? 'red' : 'green');
        const [expected, actual] = await Promise.all(
          renderers.map(async (renderer) => pixelsIn(await shoot(renderer, eye, [30, 15, 25])).map(classOf)),
        );
        const covered = expected.filter((kind) => kind !== 'background').length;
        expect(covered).toBeGreaterThan(2000);
        // Quads are grown by a fraction of a pixel, so a few pixels along the outline may go either way.
        expect(actual.filter((kind, index) => kind !== expected[index]).length).toBeLessThan(covered * 0.035);
        expect(
          actual.filter((kind, index) => kind !== 'background' && expected[index] === 'background').length,
        ).toBeLessThan(5);
      }
    },
  );

  test('that is hollow and half sunk in terrain is at the right depth all the way through', async () => {
    const world = new World();
    world.fill(box([-40, -9, -40], [40, 0, 40]), GREEN);
    const hut = solid([32, 32, 32], RED);
    hut.fill(box([2, 2, 2], [30, 30, 30]), AIR);
    world.addProp(hut, { position: [-4, -4, -4], rotation: [0, 0.1, 0.03, 1], scale: 0.25 });
    const renderer = await createRenderer(world, { size: [48, 27], ...ON_MAGENTA });
    for (let x = -9; x < 3.5; x += 0.7) {
      const image = await shoot(renderer, [x, 1.5, -0.7], [x + 1, 1.3, -0.7]);
      if (world.raycast(renderer.camera.position, renderer.camera.direction)?.distance < 0.3) continue;
      const wrong = cellsIn(box([0, 0, 0], [48, 27, 1])).filter(([u, v]) => {
        const hit = world.raycast(
          renderer.camera.position,
          renderer.camera.directionAt((u + 0.5) / 48, (v + 0.5) / 27, 48 / 27),
        );
        const pixel = pixelAt(image, u, v);
        return hit?.voxel !== (isMagenta(pixel) ? undefined : pixel[0] > pixel[1] ? RED : GREEN);
      });
      expect(wrong.length, `at ${x}`).toBeLessThan(12);
    }
  });

  test('is tinted by the water in front of it, and not by the water behind', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-9, -1, -9], [9, 0, 9]), blocks.water);
    const prop = world.addProp(solid([2, 1, 2], RED), { position: [-1, 0.5, -1] });
    const renderer = await createRenderer(world);
    expect(centerOf(await shoot(renderer, [0, 6, 0], [0, 0, 0]))[2]).toBeLessThan(5);
    prop.position[1] = -2;
    expect(centerOf(await renderer.capture())[2]).toBeGreaterThan(80);
  });

  test("takes the world's light and fog, and its glowing voxels glow", async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-20, -20, -20], [20, 20, 20]), blocks.stone);
    world.fill(box([-9, -9, -9], [9, 9, 9]), AIR);
    const prop = world.addProp(solid([4, 4, 4], WHITE), { position: [-0.5, -0.5, -0.5], scale: 0.25 });
    const renderer = await createRenderer(world, { viewDistance: 200, background: [0, 0, 255] });
    expect(Math.max(...centerOf(await shoot(renderer, [0, 0, 3], [0, 0, 0])))).toBeLessThan(40);
    world.set(1, 0, 2, blocks.greenCrystal);
    const [red, green] = centerOf(await renderer.capture());
    expect(green).toBeGreaterThan(red + 60);
    prop.model = solid([4, 4, 4], rgb(255, 0, 0, { glow: 15 }));
    expect(centerOf(await renderer.capture())[0]).toBeGreaterThan(220);
    Object.assign(prop, { position: [-20, 300, -20], scale: 10 });
    expect(centerOf(await shoot(renderer, [0, 320, 205], [0, 320, 0]))[2]).toBeGreaterThan(200);
  });

  test('shows a change of its model, its frame or its place in the next frame, and goes when removed', async () => {
    const world = new World();
    const frames = [solid([2, 2, 2], RED), solid([2, 2, 2], GREEN)];
    const prop = world.addProp(frames, { position: [-1, -1, -1] });
    const renderer = await createRenderer(world, ON_MAGENTA);
    const top = async () => centerOf(await shoot(renderer, [0.4, 5, 0.4], [0.4, 0, 0.4]));
    expect(distance(await top(), [220, 0, 0])).toBeLessThan(6);
    prop.frame++;
    expect(distance(await top(), [0, 200, 0])).toBeLessThan(6);
    frames[1].set(1, 1, 1, RED);
    expect(distance(await top(), [220, 0, 0])).toBeLessThan(6);
    prop.remove();
    expect(await top()).toEqual(MAGENTA);
  });

  test('looks the same far from the origin', async () => {
    const pictures = [];
    for (const shift of [0, 2 ** 28]) {
      const world = new World();
      world.addProp(clumps(), { position: [shift + 0.25, 0, 0], rotation: [0.1, 0.2, 0.3, 1], scale: 1 / 16 });
      pictures.push(await shoot(await createRenderer(world, ON_MAGENTA), [shift + 2, 2, 6], [shift + 2, 2, 0]));
    }
    expect(countMagenta(pictures[0])).toBeLessThan(160 * 90 - 200);
    expect(countDifferent(...pictures)).toBe(0);
  });
});

test('a thousand moving props are culled on the GPU, take two draw calls, and upload only their transforms', async () => {
  const world = new World();
  world.fill(box([-99, -99, -12], [0, 99, -11]), GREEN);
  const renderer = await createRenderer(world);
  await shoot(renderer, [0, 0, 0], [0, 0, -1]);
  const without = await renderer.stats();
  const model = clumps();
  // Half are behind the camera, and half of the rest are behind the wall.
  const props = Array.from({ length: 1000 }, (_, index) =>
    world.addProp(model, { position: [index & 1 ? 9 : -14, (index % 9) - 4, index & 2 ? 30 : -30], scale: 0.02 }),
  );
  renderer.render();
  const { queue } = renderer.device;
  let uploaded = 0;
  queue.writeBuffer = (...args) => (
    (uploaded += args[2].byteLength),
    GPUQueue.prototype.writeBuffer.apply(queue, args)
  );
  for (const prop of props) prop.position[1] += 0.1;
  renderer.render();
  delete queue.writeBuffer;
  // A transform is 64 bytes, and a place in the order from near to far is 4.
  expect(uploaded).toBeLessThan(1000 * 68 + 2048);
  expect(await renderer.stats()).toMatchObject({ props: 1000, propsDrawn: 250, drawCalls: without.drawCalls + 2 });
});
