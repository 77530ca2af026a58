import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { createRenderer, shoot } from '../support/gpu.js';
import { centerOf, colorAt, countDifferent, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const WHITE = rgb(255, 255, 255);
const NIGHT = { timeOfDay: 0, fog: false, background: [0, 0, 0] };

test('project undoes directionAt, and gives null behind the camera', async () => {
  const { camera } = await createRenderer(new World());
  camera.lookAt([2 ** 24, 5, 9], [2 ** 24 + 3, 1, -4]);
  const along = (distance) =>
    camera.directionAt(0.2, 1.4, 1.5).map((value, axis) => camera.position[axis] + value * distance);
  expect([camera.project(along(30), 1.5), camera.project(along(-30), 1.5)]).toEqual([
    [expect.closeTo(0.2, 6), expect.closeTo(1.4, 6)],
    null,
  ]);
});

test.each([false, true])(
  'an outline follows the shape in its cell, and is hidden by what is in front (antialias %s)',
  async (antialias) => {
    const { world, blocks } = standardWorld();
    world.set(0, 0, 0, blocks.stoneSlab);
    const renderer = await createRenderer(world, { size: [160, 160], antialias });
    const outline = renderer.addOutline({ color: [255, 0, 0], width: 3 });
    const plain = await shoot(renderer, [1.6, 1.5, 2], [0.5, 0.3, 0.5]);
    outline.show([0, 0, 0]);
    const image = await renderer.capture();
    const isRedAt = (point) =>
      ((pixel) => pixel[0] > 220 && pixel[1] < 60)(
        pixelAt(image, ...renderer.camera.project(point, 1).map((share) => share * 160)),
      );
    expect(
      [
        [0.5, 0.5, 1],
        [0.5, 0.5, 0],
        [0.5, 1, 1],
        [0.5, 0, 0],
      ].map(isRedAt),
    ).toEqual([true, true, false, false]);
    outline.show(null);
    expect(countDifferent(await renderer.capture(), plain)).toBe(0);
  },
);

describe('moving lights', () => {
  test('span a hall of small voxels, with a shadow at its far end', async () => {
    const world = new World();
    world.fill(box([-110, -1, -8], [110, 0, 8]), WHITE);
    world.fill(box([70, 0, 0], [71, 30, 8]), WHITE);
    const light = world.addLight({ position: [-90, 40, 0], color: [255, 0, 0], range: 256, intensity: 8 });
    const renderer = await createRenderer(world, NIGHT);
    const reds = async () => {
      const image = await shoot(renderer, [85, 30, 0.1], [85, 0, 0]);
      return [-4, 4].map((z) => colorAt(renderer, image, [85, 0, z])[0]);
    };
    const [lit, shaded] = await reds();
    light.remove();
    const [unlit, stillShaded] = await reds();
    expect(lit).toBeGreaterThan(unlit + 50);
    expect(shaded).toBe(stillShaded);
  });

  test('light just the pixels from which a ray gets to them', async () => {
    const { world, blocks } = standardWorld();
    const random = seeded(3);
    world.fill(box([-20, -1, -20], [20, 0, 20]), WHITE);
    for (const cell of cellsIn(box([-9, 0, -9], [9, 1, 9]))) if (random() < 0.08) world.set(...cell, blocks.stone);
    const light = world.addLight({ color: [255, 0, 0], range: 32, intensity: 3 });
    const renderer = await createRenderer(world, { size: [96, 96], ...NIGHT });
    for (light.position of [
      [0.3, 2.2, 0.6],
      [-3.6, 1.4, 4.2],
    ]) {
      const image = await shoot(renderer, [0, 14, 0.1], [0, 0, 0]);
      const outcomes = cellsIn(box([0, 0, 0], [96, 1, 96])).flatMap(([x, , y]) => {
        const seenAt = (right, down) =>
          world.raycast(renderer.camera.position, renderer.camera.directionAt((x + right) / 96, (y + down) / 96, 1));
        // Quads grow by a fraction of a pixel, so a pixel on a stone's silhouette may show the stone's lit top.
        const isFloor = [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 1],
        ].every((corner) => seenAt(...corner).voxel === WHITE);
        const { point } = seenAt(0.5, 0.5);
        const toLight = light.position.map((value, axis) => value - point.with(1, 0.02)[axis]);
        const isLit = !world.raycast(point.with(1, 0.02), toLight, Math.hypot(...toLight));
        return isFloor ? `${isLit} ${pixelAt(image, x, y)[0] > 100}` : [];
      });
      const count = (outcome) => outcomes.filter((other) => other === outcome).length;
      expect(Math.min(count('true true'), count('false false'))).toBeGreaterThan(500);
      expect(count('true false') + count('false true')).toBeLessThan(5);
    }
  });

  test('100 of them show at once, each in its own colour, and none through the walls or slabs around it', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-21, -1, -21], [20, 2, 20]), WHITE);
    const rooms = cellsIn(box([-5, 0, -5], [5, 1, 5])).map(([x, , z], index) => ({
      center: [x * 4 + 1.5, 0, z * 4 + 1.5],
      channel: index % 3,
    }));
    for (const {
      center: [x, , z],
      channel,
    } of rooms) {
      world.fill(box([x - 1.5, 0, z - 1.5], [x + 1.5, 2, z + 1.5]), AIR);
      world.addLight({ position: [x, 1, z], color: [0, 0, 0].with(channel, 255), range: 9 });
    }
    const renderer = await createRenderer(world, { size: [160, 160], ...NIGHT });
    renderer.camera.fov = 25;
    const image = await shoot(renderer, [0, 100, 0.1], [0, 0, 0]);
    const seen = rooms.map(({ center }) =>
      pixelAt(image, ...renderer.camera.project(center, 1).map((share) => share * 160)).map((value) => value > 130),
    );
    expect(seen).toEqual(rooms.map(({ channel }) => [false, false, false].with(channel, true)));

    world.fill(box([-21, 2, -21], [20, 3, 20]), blocks.plankSlab);
    world.fill(box([-9, 4, -9], [9, 5, 9]), WHITE);
    expect(
      Math.max(...pixelsIn(await shoot(renderer, [0, 3, 0], [1, 4, 0.1]), [0.3, 0.3, 0.7, 0.7]).flat()),
    ).toBeLessThan(70);
  });
});

describe("a prop's voxels", () => {
  test.each(['leaves', 'fence', 'stairsEast', 'redGlass', 'glass'])(
    'of %s look as they do in the world',
    async (name) => {
      const { world, blocks } = standardWorld();
      const region = box([0, 0, 0], [2, 1, 2]);
      world.fill(region, blocks[name]);
      const renderer = await createRenderer(world, {
        size: [128, 128],
        background: [40, 60, 200],
        fog: false,
        minSkyLight: 15,
      });
      const pose = [
        [2.6, 2.1, 3.6],
        [1, 0.4, 1],
      ];
      const meshed = await shoot(renderer, ...pose);
      const model = world.copy(region);
      world.fill(region, AIR);
      expect(countDifferent(await shoot(renderer, ...pose), meshed, 24)).toBeGreaterThan(700);
      world.addProp(model);
      expect(countDifferent(await shoot(renderer, ...pose), meshed, 24)).toBeLessThan(60);
    },
  );

  test.each([false, true])(
    'that are translucent blend in order with water, and hide behind stone (antialias %s)',
    async (antialias) => {
      const world = new World();
      const layers = [rgb(255, 0, 0, { alpha: 128 }), rgb(0, 255, 0, { alpha: 128 }), rgb(0, 0, 255, { alpha: 128 })];
      const regions = layers.map((_, index) => box([-2, -2, index * 3], [2, 2, index * 3 + 1]));
      layers.forEach((voxel, index) => world.fill(regions[index], voxel));
      const renderer = await createRenderer(world, { antialias, background: [0, 0, 0], fog: false, minSkyLight: 15 });
      const fromBothSides = async () => [
        centerOf(await shoot(renderer, [0.3, 0.2, 14], [0, 0, 0])),
        centerOf(await shoot(renderer, [0.3, 0.2, -8], [0, 0, 0])),
      ];
      const meshed = await fromBothSides();
      world.addProp(world.copy(regions[1]), { position: regions[1].min });
      world.fill(regions[1], AIR);
      expect(await fromBothSides()).toEqual(meshed.map((pixel) => pixel.map((value) => expect.closeTo(value, -1.3))));
      world.fill(regions[2], rgb(255, 0, 0));
      expect((await fromBothSides())[0][1]).toBeLessThan(10);
    },
  );
});
