import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { Profiler } from 'voxelight/profiler';
import { createRenderer, newDevice, renderFrame, shoot } from '../support/gpu.js';
import { averageOf, centerOf, countDifferent, pixelAt, pixelsIn } from '../support/pixels.js';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const WHITE = rgb(230, 230, 230);
const SUN = [0.5, 0.6, 0.3];
const SHADOWS = { shadows: true, sunDirection: SUN, fog: false, background: [0, 0, 0] };
/** Between what a white floor shows in the sun, and in the shade with all of its sky light. */
const LIT_RED = 175;

/** A pixel's centre, and as far around it as a wall's dilated rim reaches. */
const IN_PIXEL = [[0.5, 0.5], ...[0.3, 0.7].flatMap((x) => [0.3, 0.7].map((y) => [x, y]))];

function pillars() {
  const [world, random] = [new World(), seeded(3)];
  world.fill(box([-60, -1, -60], [60, 0, 60]), WHITE);
  for (let count = 0; count < 40; count++) {
    const [x, z, side, height] = [100, 100, 3, 9].map((most) => Math.floor(random() * most));
    world.fill(box([x - 50, 0, z - 50], [x - 49 + side, 2 + height, z - 49 + side]), WHITE);
  }
  return world;
}

/**
 * Casts a ray through each pixel, and from the floor that it finds to the sun. Pixels count only if they are `margin`
 * blocks clear of a shadow's edge, which is soft.
 */
function compareWithSunRays(
  { world, camera, settings },
  image,
  margin,
  castRay = world.raycast.bind(world),
  showsFloor = () => true,
) {
  const counts = { lit: 0, shaded: 0, wrong: 0 };
  const floorAt = (x, y) => {
    const { origin, direction } = camera.rayAt(x / image.width, y / image.height, image.width / image.height);
    const hit = castRay(origin, direction, 4000);
    const isFloor = hit?.cell[1] === -1 && hit.normal[1] === 1;
    return isFloor ? origin.map((value, axis) => value + direction[axis] * hit.distance) : null;
  };
  for (const [x, y] of cellsIn(box([0, 0, 0], [image.width, image.height, 1]))) {
    const [center, ...corners] = IN_PIXEL.map(([across, down]) => floorAt(x + across, y + down));
    if (!center || corners.includes(null) || !showsFloor(x, y)) continue;
    const [pointX, , pointZ] = center;
    const answers = cellsIn(box([-1, 0, -1], [2, 1, 2])).map(([dx, , dz]) => {
      const start = [pointX + dx * margin, 0.001, pointZ + dz * margin];
      return castRay(start, settings.sunDirection, 4000) === null;
    });
    if (answers.includes(!answers[0])) continue;
    counts[answers[0] ? 'lit' : 'shaded']++;
    if (pixelAt(image, x, y)[0] > LIT_RED !== answers[0]) counts.wrong++;
  }
  return counts;
}

describe('shadows agree with rays cast towards the sun', () => {
  test.each([
    ['a high sun', SUN, null, [160, 90]],
    // From there the shadows look thin, so it takes more pixels to have enough that are clear of their edges.
    ['another side', [-0.3, 0.6, -0.55], null, [320, 180]],
    ['an orthographic camera', SUN, 50, [160, 90]],
  ])('across the near cascades, with %s', async (_, sunDirection, orthographicHeight, size) => {
    const renderer = await createRenderer(pillars(), { ...SHADOWS, sunDirection, size });
    renderer.camera.orthographicHeight = orthographicHeight;
    const image = await shoot(renderer, [-30, 16, 34], [0, 0, 0]);
    renderer.configure({ shadows: false });
    const plain = await renderer.capture();
    // A wall that is seen edge on is dilated to a point, a pixel or two past its corner. Those pixels are not floor.
    const isFloor = (x, y) => pixelAt(plain, x, y)[0] > LIT_RED;
    const { lit, shaded, wrong } = compareWithSunRays(renderer, image, 0.6, undefined, isFloor);
    expect(Math.min(lit, shaded)).toBeGreaterThan(100);
    expect(wrong).toBe(0);
  });

  test('in far rings', async () => {
    const ridge = box([512, 0, -256], [576, 256, 256]);
    const isInRidge = (x, z) => x >= ridge.min[0] && x < ridge.max[0] && z >= ridge.min[2] && z < ridge.max[2];
    const [world, exact] = [new World(), new World()];
    world.setTerrain({ column: (x, z, out) => out.fillTo(isInRidge(x, z) ? 256 : 0, WHITE) });
    exact.fill(box([-1024, -1, -1024], [1024, 0, 1024]), WHITE);
    exact.fill(ridge, WHITE);
    const renderer = await createRenderer(world, {
      ...SHADOWS,
      size: [96, 54],
      detailDistance: 48,
      viewDistance: 3000,
    });
    const image = await shoot(renderer, [-200, 420, 0], [350, 0, 0]);
    const { lit, shaded, wrong } = compareWithSunRays(renderer, image, 14, exact.raycast.bind(exact));
    expect(Math.min(lit, shaded)).toBeGreaterThan(80);
    expect(wrong).toBe(0);
  });

  test('for props, also after they have moved', async () => {
    const [world, model] = [new World(), new Model([4, 4, 4])];
    world.fill(box([-30, -1, -30], [30, 0, 30]), WHITE);
    model.fill(box([0, 0, 0], model.size), WHITE);
    const prop = world.addProp(model, { position: [0, 3, 0], rotation: [0.2, 0.3, 0, 0.93] });
    const renderer = await createRenderer(world, SHADOWS);
    for (const x of [0, 7]) {
      prop.position = [x, 3, 0];
      const { shaded, wrong } = compareWithSunRays(renderer, await shoot(renderer, [-6, 14, 9], [0, 0, 0]), 0.3);
      expect([shaded > 100, wrong]).toEqual([true, 0]);
    }
  });
});

test('a shadow starts at the foot of its wall, and a lit floor has no acne under a low sun', async () => {
  const world = new World();
  world.fill(box([-20, -1, -20], [20, 0, 20]), WHITE);
  world.fill(box([0, 0, -20], [1, 2, 20]), WHITE);
  const renderer = await createRenderer(world, { ...SHADOWS, sunDirection: [1, 0.25, 0.2] });
  const foot = pixelsIn(await shoot(renderer, [-0.3, 0.3, 0], [0, 0, 0]));
  const open = pixelsIn(await shoot(renderer, [12, 3, 0], [11, 0, 0])).map(([red]) => red);
  expect(Math.max(...open) - Math.min(...open)).toBeLessThanOrEqual(3);
  expect(Math.max(...foot.map(([red]) => red))).toBeLessThan(Math.min(...open) - 30);
});

test('shadows stay where they are when the camera moves, even where the maps move with it', async () => {
  const renderer = await createRenderer(pillars(), { ...SHADOWS, size: [128, 64] });
  // A step is then a whole number of pixels, so the two pictures can be laid over each other.
  renderer.camera.orthographicHeight = 16;
  const shootAt = (x) => shoot(renderer, [x, 12, 0.1], [x, 0, 0.1]);
  for (let x = -20; x < 0; x += 1) {
    const [before, after] = [pixelsIn(await shootAt(x), [4 / 128, 0, 1, 1]), pixelsIn(await shootAt(x + 1))];
    const moved = after.filter((_, index) => index % 128 < 124);
    expect(before.filter(([red], index) => Math.abs(red - moved[index][0]) > 12).length, `at ${x}`).toBeLessThan(8);
  }
});

test("an edit's shadow shows in the same frame, and nothing is drawn again while nothing changes", async () => {
  const world = new World();
  world.fill(box([-30, -1, -30], [30, 0, 30]), WHITE);
  const device = await newDevice({ requiredFeatures: ['timestamp-query'] });
  const renderer = await createRenderer(world, { ...SHADOWS, device });
  const before = await shoot(renderer, [0, 4, 0.1], [0, 0, 0]);
  const profiler = new Profiler(renderer);
  renderer.camera.lookAt([0, 4, 0.1], [0.5, 0, 0]);
  renderer.render();
  expect(Object.keys((await profiler.report()).gpu)).not.toContain('draw-shadows');

  world.fill(box([8, 11, 4], [12, 12, 8]), WHITE);
  expect([centerOf(before)[0] > LIT_RED, centerOf(await renderer.capture())[0] > LIT_RED]).toEqual([true, false]);
  expect(Object.keys((await profiler.report()).gpu)).toContain('draw-shadows');
  world.fill(box([8, 11, 4], [12, 12, 8]), AIR);
  expect(countDifferent(await shoot(renderer, [0, 4, 0.1], [0, 0, 0]), before)).toBe(0);
});

test('under a moving sun a frame draws one of the three cascades, its shadows keep up, and a capture is exact', async () => {
  const renderer = await createRenderer(pillars(), SHADOWS);
  const first = await shoot(renderer, [-30, 16, 34], [0, 0, 0]);
  const context = new OffscreenCanvas(first.width, first.height).getContext('2d');
  const profiler = new Profiler(renderer, { frames: 1 });
  const mapCounts = [];
  for (let frame = 1; frame <= 20; frame++) {
    renderer.configure({ sunDirection: SUN.with(0, SUN[0] + frame * 0.003) });
    renderer.render();
    context.drawImage(renderer.canvas, 0, 0);
    mapCounts.push((await profiler.report()).work['draw-shadows']?.passes ?? 0);
  }
  expect(mapCounts).toEqual(Array(20).fill(1));
  const [moving, exact] = [context.getImageData(0, 0, first.width, first.height), await renderer.capture()];
  expect(countDifferent(moving, exact, 25)).toBeLessThan(countDifferent(first, exact, 25) / 2);
  renderer.configure({ sunDirection: SUN });
  expect(countDifferent(await renderer.capture(), first)).toBe(0);
});

test("a model's one cascade is drawn by halves as the sun moves, and no frame shows half a map", async () => {
  const world = pillars();
  const renderer = await createRenderer(world, SHADOWS);
  renderer.camera.fov = 14;
  await shoot(renderer, [-190, 190, 200], [0, 0, 0]);
  const profiler = new Profiler(renderer, { frames: 1 });
  const sunAt = (frame) => SUN.with(0, SUN[0] + frame * 0.003);
  const drawFrame = async (frame) => {
    renderer.configure({ sunDirection: sunAt(frame) });
    const picture = renderFrame(renderer);
    return { picture, vertices: (await profiler.report()).work['draw-shadows']?.invocations ?? 0 };
  };
  // A cut draws the map whole.
  const whole = await drawFrame(-50);
  const frames = [];
  for (let frame = 0; frame < 10; frame++) frames.push(await drawFrame(frame));

  // The first two frames are a cut, and make room for the spare map.
  const CLEARING_VERTICES = 32 * 32 * 6;
  const shares = frames
    .slice(2)
    .flatMap(({ vertices }) => (vertices ? (vertices - CLEARING_VERTICES) / whole.vertices : []));
  expect(shares.length).toBeGreaterThan(3);
  expect(Math.max(...shares)).toBeLessThan(0.75);
  for (const [index, { picture }] of frames.entries()) {
    renderer.configure({ sunDirection: sunAt(index) });
    // The shadows trail by a frame or two, which moves a few pixels along their edges.
    expect(countDifferent(picture, await renderer.capture(), 25)).toBeLessThan(60);
  }
});

describe('the sun reaches into a room only through its window', () => {
  /** Walls of mixed voxels have many T-junctions. The window is at x = 6, and its glass shows as pure blue. */
  function room(random, roofOf) {
    const { world, blocks } = standardWorld();
    world.fill(box([-40, -1, -40], [40, 0, 40]), WHITE);
    for (const cell of cellsIn(box([-7, 0, -7], [7, 6, 7])))
      world.set(...cell, cell[1] === 5 && roofOf ? roofOf(blocks) : rgb(230, 230, 226 + Math.floor(random() ** 4 * 4)));
    world.fill(box([-6, 0, -6], [6, 5, 6]), AIR);
    return world;
  }
  // In a model, which this sky light makes it, the shadow maps alone decide where the sun is.
  const INDOORS = { ...SHADOWS, minSkyLight: 8, size: [160, 120] };

  test.each([
    ['cubes', undefined],
    ['slabs', (blocks) => blocks.plankSlab],
  ])('and not through the seams of a roof of %s', async (_, roofOf) => {
    const random = seeded(5);
    const renderer = await createRenderer(room(random, roofOf), INDOORS);
    renderer.camera.fov = 100;
    renderer.configure({ sunDirection: [0, 1, 0] });
    const shade = Math.max(...pixelsIn(await shoot(renderer, [0, 4.5, 0.1], [0, 0, 0])).map(([red]) => red));
    for (let attempt = 0; attempt < 8; attempt++) {
      renderer.configure({ sunDirection: [random() - 0.5, 0.7, random() - 0.5] });
      const specks = pixelsIn(await renderer.capture()).filter(([red]) => red > shade + 12);
      expect(specks.length, `sun ${attempt}`).toBe(0);
    }
  });

  test('and no sunlit edge shows beside the glass', async () => {
    const world = room(seeded(5));
    world.fill(box([6, 1, -2], [7, 4, 2]), rgb(0, 0, 255, { alpha: 240 }));
    const renderer = await createRenderer(world, { ...INDOORS, sunDirection: [0.8, 0.4, 0.4] });
    // The patch of sun on the floor is out of view.
    renderer.camera.fov = 22;
    for (const eye of [
      [-3, 3.3, 5],
      [-1, 2.1, 4],
    ]) {
      const pixels = pixelsIn(await shoot(renderer, eye, [6, 2.6, 0]));
      expect(pixels.filter(([red, , blue]) => blue > red + 40).length).toBeGreaterThan(1000);
      expect(pixels.filter(([red]) => red > LIT_RED).length).toBe(0);
    }
  });
});

test('leaves dapple the ground, and a cave stays dark', async () => {
  const { world, blocks } = standardWorld();
  world.fill(box([-40, -30, -40], [40, 0, 40]), WHITE);
  world.fill(box([-20, -28, -20], [20, -8, 20]), AIR);
  world.fill(box([-9, 4, -9], [12, 5, 12]), blocks.leaves);
  const renderer = await createRenderer(world, SHADOWS);
  const reds = pixelsIn(await shoot(renderer, [0, 2, 0.1], [0, 0, 0])).map(([red]) => red);
  expect(Math.max(...reds) - Math.min(...reds)).toBeGreaterThan(25);
  expect(Math.max(...averageOf(pixelsIn(await shoot(renderer, [0, -20, 0], [9, -28, 0]))))).toBeLessThan(35);
});

test('the shade under a floating island is not black, and has no edge where full detail ends', async () => {
  const world = new World();
  world.setTerrain({
    column(x, z, out) {
      out.fillTo(0, WHITE);
      if (Math.abs(z) > 64 || Math.abs(x) > 320) return;
      out.fillTo(64, AIR);
      out.fillTo(96, WHITE);
    },
  });
  const renderer = await createRenderer(world, { ...SHADOWS, sunDirection: [0, 1, 0.01], detailDistance: 64 });
  const image = await shoot(renderer, [-40, 40, 0], [40, 0, 0]);
  const greens = pixelsIn(image, [0.5, 0.3, 0.505, 1]).map(([, green]) => green);
  expect(Math.min(...greens)).toBeGreaterThan(55);
  expect(Math.max(...greens)).toBeLessThan(130);
  expect(Math.max(...greens.slice(1).map((green, at) => Math.abs(green - greens[at])))).toBeLessThan(8);
});
