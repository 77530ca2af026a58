import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { areaOf } from '../oracles/greedy-quads.js';
import { createRenderer, errors, MAGENTA, shoot } from '../support/gpu.js';
import { averageOf, centerOf, countDifferent, countMagenta, distance, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const [GREEN, RED, WHITE] = [rgb(0, 200, 0), rgb(220, 0, 0), rgb(255, 255, 255)];
const RINGS = { detailDistance: 48, viewDistance: 768, fog: false, background: MAGENTA };
const FLAT = { column: (x, z, out) => out.fillTo(0, GREEN) };

function worldWith(terrain, options?) {
  const world = new World();
  world.setTerrain(terrain, options);
  return world;
}

const workerThat = (name) => () =>
  new Worker(new URL('../support/terrain-worker.ts', import.meta.url), /* @vite-ignore */ { type: 'module', name });

describe('seams', () => {
  const slope = (x, z) => 0.11 * x + 0.05 * z + 5 * Math.sin(x / 19) * Math.cos(z / 23);

  test.each([
    ['from high up', 150, [60, -150, 20], [0, 0, 1, 1]],
    ['at a grazing angle', 9, [100, 4, 20], [0, 0.56, 1, 1]],
  ])('a slope through every ring shows no background %s, while moving', async (_, height, look, below) => {
    const world = worldWith({ column: (x, z, out) => out.fillTo(slope(x, z), GREEN) });
    const renderer = await createRenderer(world, { ...RINGS, viewDistance: 1536, chunksPerFrame: 2 });
    const poseAt = (x) => {
      const eye = [x, slope(x, x / 3) + height, x / 3];
      return [eye, eye.map((value, axis) => value + look[axis])];
    };
    expect(countMagenta(await shoot(renderer, ...poseAt(0)), below)).toBe(0);
    const before = (await renderer.stats()).chunksMeshed;
    for (let x = 0; x < 400; x += 9) {
      renderer.camera.lookAt(...poseAt(x));
      const image = await renderer.capture();
      expect(countMagenta(image, below), `at ${x}`).toBe(0);
      // In daylight, the darkest corner of a step gives about 65. A wall without light would give 20.
      expect(Math.min(...pixelsIn(image, below).map(([, green]) => green)), `a dark wall at ${x}`).toBeGreaterThan(55);
    }
    expect((await renderer.stats()).chunksMeshed).toBeGreaterThan(before + 50);
  });

  test.each([24, 21, 0])('an ocean at %d looks the same across the rings as at full detail', async (level) => {
    const { world, blocks } = standardWorld();
    world.setTerrain({
      column(x, z, out) {
        out.fillTo(level - 4, blocks.sand);
        out.fillTo(level, blocks.water);
      },
    });
    const pose = [
      [3, level + 30, 5],
      [90, level, 5],
    ];
    const ringed = await shoot(await createRenderer(world, { ...RINGS, detailDistance: 32 }), ...pose);
    const whole = await shoot(
      await createRenderer(world, { ...RINGS, detailDistance: 400, viewDistance: 400 }),
      ...pose,
    );
    // From below the horizon, at about 250 blocks, to the camera's feet.
    for (let top = 0.37; top < 0.95; top += 0.012) {
      const band = [0.3, top, 0.7, top + 0.012];
      expect(distance(averageOf(pixelsIn(ringed, band)), averageOf(pixelsIn(whole, band))), `at ${top}`).toBeLessThan(
        6,
      );
    }
  });

  test.each([20, 21, 37])('one layer of snow on dark stone, up to %d, is white in every ring', async (top) => {
    const world = worldWith({
      column(x, z, out) {
        out.fillTo(top - 1, rgb(20, 20, 20));
        out.fillTo(top, WHITE);
      },
    });
    const renderer = await createRenderer(world, { ...RINGS, viewDistance: 3072 });
    for (const height of [10, 70, 150, 300, 600]) {
      const image = await shoot(renderer, [0, top + height, 0], [0, 0, 0]);
      expect(Math.min(...averageOf(pixelsIn(image))), `from ${height}`).toBeGreaterThan(230);
      expect(Math.min(...pixelsIn(image).flat()), `from ${height}`).toBeGreaterThan(130);
    }
  });

  test('the walls between rings do not depend on where the camera came from', async () => {
    // What is solid in the far rings turns to air as they sharpen.
    const world = worldWith({ column: (x, z, out, step) => out.fillTo(step >= 4 ? 200 : 5, GREEN) });
    const renderer = await createRenderer(world, { ...RINGS, viewDistance: 384, chunksPerFrame: 4 });
    const quadsAt = async (...eye) => {
      renderer.camera.lookAt(eye, [9, 0, 9]);
      await renderer.settled();
      return (await renderer.stats()).quads;
    };
    const first = await quadsAt(1, 10, 1);
    for (const away of [
      [300, 0, 0],
      [0, -200, 50],
      [-90, 20, -170],
    ]) {
      await quadsAt(...away);
      expect(await quadsAt(1, 10, 1)).toBe(first);
    }
  });

  test('the debug view gives each ring a colour', async () => {
    const renderer = await createRenderer(worldWith(FLAT), { ...RINGS, debugView: 'rings' });
    const column = pixelsIn(await shoot(renderer, [0, 30, 0], [60, 0, 0]), [0.5, 0.2, 0.505, 1]);
    expect(column.filter((pixel, y) => distance(pixel, column[y - 1] ?? pixel) > 40).length).toBeGreaterThanOrEqual(3);
  });
});

describe('edits', () => {
  test.each([true, false])('show in every ring in the next frame (terrain: %s)', async (hasTerrain) => {
    const world = hasTerrain ? worldWith(FLAT) : new World();
    const renderer = await createRenderer(world, { ...RINGS, viewDistance: 3072, background: [0, 0, 0] });
    const tower = new Model([1, 64, 1]);
    tower.fill(box([0, 0, 0], tower.size), RED);
    for (const away of [30, 200, 700, 2500]) {
      await shoot(renderer, [0.5, 40, 0], [0.5, 40, -1]);
      renderer.camera.fov = 3000 / away;
      const redPixels = async () =>
        pixelsIn(await renderer.capture()).filter(([red, green]) => red > green + 60).length;
      expect(await redPixels()).toBe(0);
      world.paste(tower, [0, 0, -away]);
      expect(await redPixels(), `at ${away}`).toBeGreaterThan(20);
      world.fill(box([0, 0, -away], [1, 64, 1 - away]), AIR);
      expect(await redPixels()).toBe(0);
    }
  });

  test('a pit shows from afar, and is still there after its terrain is unloaded and loaded again', async () => {
    const world = worldWith({
      column(x, z, out) {
        out.fillTo(-24, RED);
        out.fillTo(0, GREEN);
      },
    });
    const renderer = await createRenderer(world, RINGS);
    world.fill(box([-32, -32, -32], [32, 0, 32]), AIR);
    for (const height of [5, 300, 9000, 5]) {
      const [red, green] = centerOf(await shoot(renderer, [0, height, 0], [0, -1, 0]));
      expect(world.isLoaded(box([0, -33, 0], [1, 1, 1]))).toBe(height === 5);
      if (height < 9000) expect(red - green, `from ${height}`).toBeGreaterThan(100);
    }
  });
});

describe('streaming', () => {
  test('memory in use comes back to the start after flying far and teleporting home, 20 times', async () => {
    const world = worldWith({ column: (x, z, out) => out.fillTo(6 * Math.sin(x / 9) + 4 * Math.cos(z / 7), GREEN) });
    const renderer = await createRenderer(world, { size: [32, 18], detailDistance: 32, viewDistance: 64 });
    const atHome = async () => {
      await shoot(renderer, [1, 15, 1], [9, 0, 9]);
      const { usedBytes, chunks, quads } = await renderer.stats();
      return { usedBytes, chunks, quads, leases: world.terrain.size };
    };
    const start = await atHome();
    for (let trip = 1; trip <= 20; trip++) {
      for (let leg = 1; leg <= 4; leg++) {
        renderer.camera.lookAt([leg * trip * 11, 15, leg * -40], [0, 0, 0]);
        await renderer.capture();
      }
      expect(await atHome()).toEqual(start);
    }
    renderer.destroy();
    expect(world.terrain.size).toBe(0);
  });

  test('after a teleport, a coarse picture comes first, and progress ends at zero', async () => {
    const steps = [];
    const world = worldWith({ column: (x, z, out, step) => (steps.push(step), out.fillTo(0, GREEN)) });
    const renderer = await createRenderer(world, RINGS);
    const events = [];
    renderer.on('progress', (event) => events.push(event));
    await shoot(renderer, [1e6, 20, 1e6], [1e6, 0, 1e6 + 9]);
    expect([...new Set(steps)]).toEqual([16, 8, 4, 2, 1]);
    expect(events[0].pending).toBeGreaterThan(0);
    expect(events.at(-1).pending).toBe(0);
  });

  test('work that is no longer wanted is dropped, and a small move reloads nothing', async () => {
    const asked = [];
    const world = worldWith({ column: (x, z, out) => (asked.push(x), out.fillTo(0, GREEN)) });
    const renderer = await createRenderer(world, RINGS);
    renderer.camera.lookAt([1e6, 9, 0], [0, 0, 0]);
    renderer.render();
    await shoot(renderer, [46, 9, 0], [0, 0, 0]);
    expect(asked.length).toBeGreaterThan(1000);
    expect(asked.filter((x) => x > 1e5)).toEqual([]);
    let pending = 0;
    renderer.on('progress', (progress) => (pending = progress.pending));
    const meshedByMoveTo = async (x) => {
      const before = (await renderer.stats()).chunksMeshed;
      renderer.camera.lookAt([x, 9, 0], [0, 0, 0]);
      do await renderer.capture();
      while (pending > 0);
      return (await renderer.stats()).chunksMeshed - before;
    };
    for (const x of [50.5, 46, 50.5]) expect(await meshedByMoveTo(x)).toBe(0);
    // Settling does without hysteresis, and so shows that those moves did cross a border between rings.
    const { chunksMeshed } = await renderer.stats();
    await renderer.settled();
    expect((await renderer.stats()).chunksMeshed).toBeGreaterThan(chunksMeshed);
  });

  test('a moving camera loads less in a frame than one at rest, as streamingMilliseconds allows', async () => {
    const world = new World();
    const renderer = await createRenderer(world, { streamingMilliseconds: 0.1, chunksPerFrame: 20, viewDistance: 256 });
    for (const [x, , z] of cellsIn(box([0, 0, 0], [8, 1, 8]))) world.set(5000 + x * 32, 0, z * 32, GREEN);
    const chunksAfterFrame = async (x) => {
      renderer.camera.lookAt([x, 9, 128], [x, 0, 0]);
      renderer.render();
      return (await renderer.stats()).chunks;
    };
    expect(await chunksAfterFrame(0)).toBe(0);
    expect(await chunksAfterFrame(5128)).toBe(1);
    expect(await chunksAfterFrame(5128)).toBe(21);
  });

  test('a split that overruns the budget is meshed in one frame and lit in the next, and is never dark', async () => {
    const options = {
      ...RINGS,
      viewDistance: 256,
      streamingMilliseconds: 0.1,
      size: [64, 36],
      background: [255, 255, 255],
    };
    const renderer = await createRenderer(worldWith(FLAT), options);
    await shoot(renderer, [0, 30, 0], [60, 0, 0]);
    const context = new OffscreenCanvas(64, 36).getContext('2d');
    const steps = [];
    for (let frame = 0, before = await renderer.stats(); frame < 30; frame++) {
      renderer.camera.lookAt([40 + frame * 0.01, 30, 0], [100, 0, 0]);
      renderer.render();
      context.drawImage(renderer.canvas, 0, 0);
      expect(
        Math.min(...pixelsIn(context.getImageData(0, 0, 64, 36)).map((pixel) => Math.max(...pixel))),
      ).toBeGreaterThan(60);
      const after = await renderer.stats();
      steps.push((after.chunksMeshed > before.chunksMeshed ? 'mesh' : '') + (renderer.engine.owesLight ? ' only' : ''));
      before = after;
    }
    const afterSplits = steps.filter((_, frame) => steps[frame - 1] === 'mesh only');
    expect(new Set(afterSplits)).toEqual(new Set(['']));
  });

  test('readMesh and readLight generate what they need, wherever the camera is', async () => {
    const renderer = await createRenderer(worldWith(FLAT), RINGS);
    expect(areaOf(await renderer.readMesh(box([5000, -9, 0], [5040, 9, 10])))).toBe(400);
    expect([...(await renderer.readLight(box([5000, -1, 0], [5001, 1, 1])))]).toEqual([0, 0, 0, 0, 0, 0, 0, 15]);
  });

  test('a cave far below the loaded surface stays dark', async () => {
    const world = worldWith({
      column(x, z, out) {
        out.fillTo(-500, WHITE);
        out.fillTo(-494, AIR);
        out.fillTo(0, WHITE);
      },
    });
    const image = await shoot(await createRenderer(world, RINGS), [0, -497, 0], [4, -500, 0]);
    expect(centerOf(image)[0]).toBeLessThan(40);
  });
});

describe('workers', () => {
  test('give the same picture as the main thread', async () => {
    const pose = [
      [0, 30, 0],
      [60, 0, 0],
    ];
    const local = worldWith({ column: (x, z, out) => out.fillTo(5, GREEN) });
    const expected = await shoot(await createRenderer(local, RINGS), ...pose);
    expect(
      countDifferent(await shoot(await createRenderer(worldWith(workerThat('works')), RINGS), ...pose), expected),
    ).toBe(0);
  });

  test.each([
    ['hangs', /x = 32 to 64, z = 0 to 32.*did not answer/],
    ['dies', /x = 32 to 64, z = 0 to 32.*it died/],
  ])('one that %s is named with its place, and the rest loads', async (name, cause) => {
    const world = worldWith(workerThat(name), { timeoutSeconds: 1 });
    const renderer = await createRenderer(world, { ...RINGS, viewDistance: 48 });
    expect(centerOf(await shoot(renderer, [10, 20, 9], [10, 0, 9]))[1]).toBeGreaterThan(150);
    expect(errors.splice(0)).toMatchObject([{ code: 'terrain-failed', message: expect.stringMatching(cause) }]);
  });

  test('one whose script is missing rejects load()', async () => {
    const world = worldWith(() => new Worker('/no-such-worker.js', { type: 'module' }));
    world.on('error', () => {});
    await expect(world.load(box([0, 0, 0], [99, 1, 99]))).rejects.toThrow(/did not load/);
  });
});

describe('occlusion culling', () => {
  function cavernousWorld() {
    const { world, blocks } = standardWorld();
    const random = seeded(7);
    world.fill(box([-96, -64, -96], [96, 0, 96]), blocks.stone);
    for (const [x, y, z] of cellsIn(box([-11, -7, -11], [11, 1, 11]))) {
      const corner = [x * 8, y * 8, z * 8];
      const size = corner.map((value) => value + 1 + Math.floor(random() * 6));
      world.fill(
        box(corner, size),
        y < 0 ? AIR : [blocks.bricks, blocks.leaves, blocks.glass, blocks.planks][(x + z) & 3],
      );
    }
    return world;
  }

  test.each([false, true])('after a turn of 180°, equals the picture without it (antialias %s)', async (antialias) => {
    const world = cavernousWorld();
    const [culled, plain] = [
      await createRenderer(world, { antialias }),
      await createRenderer(world, { antialias, occlusionCulling: false }),
    ];
    await Promise.all([culled.settled(), plain.settled()]);
    for (const [eye, target] of [
      [
        [7.5, 9, 7.5],
        [90, 0, 30],
      ],
      [
        [7.5, 9, 7.5],
        [-75, 0, -15],
      ],
      [
        [150, 90, 170],
        [0, 0, 0],
      ],
      [
        [151, 90, 170],
        [0, 0, 3],
      ],
    ]) {
      expect(countDifferent(await shoot(culled, eye, target), await shoot(plain, eye, target), 1)).toBe(0);
    }
    await culled.capture();
    expect((await culled.stats()).quadsDrawn).toBeLessThan((await plain.stats()).quadsDrawn * 0.8);
  });

  test('frozen, it shows from elsewhere only what the old camera saw', async () => {
    const renderer = await createRenderer(cavernousWorld(), { background: MAGENTA, fog: false });
    await shoot(renderer, [7.5, 9, 7.5], [90, 0, 7.5]);
    renderer.configure({ freezeCulling: true });
    const frozen = await shoot(renderer, [0, 80, 0], [0, 0, 0]);
    expect(countMagenta(frozen, [0.1, 0, 0.3, 1])).toBe(pixelsIn(frozen, [0.1, 0, 0.3, 1]).length);
    renderer.configure({ freezeCulling: false });
    expect(countMagenta(await renderer.capture(), [0.1, 0, 0.3, 1])).toBe(0);
  });
});
