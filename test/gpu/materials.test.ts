import { describe, expect, test, vi } from 'vitest';
import { Model, rgb, World } from 'voxelight';
import { readWorld, writeWorld } from 'voxelight/formats';
import { pathTrace } from 'voxelight/photo';
import { createRenderer, device, errors, frames, renderFrame, shoot } from '../support/gpu.js';
import { colorAt, countDifferent, distance } from '../support/pixels.js';
import { box, standardWorld } from '../support/worlds.js';

const FLAT = { background: [0, 0, 0], fog: false };
const POSE = [[0, 2, 7], [0, 2, 0]]; // prettier-ignore
const WHITE = rgb(255, 255, 255);
/** The strongest channel, or −1 for black. */
const hueOf = (color) => (Math.max(...color.slice(0, 3)) < 20 ? -1 : color.indexOf(Math.max(...color.slice(0, 3))));

const TEAM = {
  uniforms: { team: [1, 0, 0], glow: 0 },
  code: `fn surface(point: Point, albedo: vec4f) -> Surface {
    return Surface(vec4f(albedo.rgb * uniforms.team, albedo.a), vec3f(0, uniforms.glow, 0));
  }`,
};

function cubeOf(voxel) {
  const model = new Model([2, 2, 2]);
  model.fill(box([0, 0, 0], [2, 2, 2]), voxel);
  return model;
}

test('uniforms of blocks and of single props show in the next frame and in a photo, and compile nothing', async () => {
  const world = new World();
  const material = world.defineMaterial('team', TEAM);
  const flag = world.defineBlock({ name: 'flag', material: 'team' });
  world.fill(box([-5, 1, -1], [-3, 3, 0]), flag);
  const own = world.addProp(cubeOf(WHITE), { position: [-1, 1, -2], material: 'team', uniforms: { team: [0, 1, 0] } });
  world.addProp(cubeOf(flag), { position: [3, 1, -2] });
  const renderer = await createRenderer(world, FLAT);
  const huesIn = (image) => [-4, 0, 4].map((x) => hueOf(colorAt(renderer, image, [x, 2, 0])));
  expect(huesIn(await shoot(renderer, ...POSE))).toEqual([0, 1, 0]);

  const compiles = ['createShaderModule', 'createRenderPipeline', 'createRenderPipelineAsync'].map((name) =>
    vi.spyOn(device, name),
  );
  material.uniforms.team = [0, 0, 1];
  expect(huesIn(renderFrame(renderer))).toEqual([2, 1, 2]);
  own.uniforms.team = [1, 0, 0];
  expect(huesIn(renderFrame(renderer))).toEqual([2, 0, 2]);
  expect(compiles.flatMap(({ mock }) => mock.calls)).toEqual([]);
  for (const spy of compiles) spy.mockRestore();
  expect(huesIn(await pathTrace(renderer, { width: 32, height: 18, samples: 4 }))).toEqual([2, 0, 2]);

  material.uniforms.glow = 1;
  renderer.configure({ timeOfDay: 0 });
  expect(huesIn(renderFrame(renderer))).toEqual([1, 1, 1]);
  expect(huesIn(await pathTrace(renderer, { width: 32, height: 18, samples: 4 }))).toEqual([1, 1, 1]);
  expect(() => (material.uniforms.team = 1)).toThrow('uniform "team" must be 3 numbers');
  expect(() => (material.uniforms.taem = [1, 1, 1])).toThrow(TypeError);
});

test('a point has its position in the world, its normal and its uv, and materials keep their names apart', async () => {
  const world = new World();
  // Both declare `shade` and `view`, as the renderer's shaders do, and a member that has a function's name.
  const showing = (expression) => ({
    code: `/* a /* nested */ fn comment */ struct Shown { shade: vec3f }
      const view = 0.7;
      fn shade(point: Point) -> Shown { return Shown(${expression}); }
      fn surface(point: Point, albedo: vec4f) -> Surface { return Surface(vec4f(0, 0, 0, 1), shade(point).shade * view); }`,
  });
  world.defineMaterial(
    'place',
    showing('vec3f(step(1001.0, point.position.x), point.normal.z * step(point.position.x, 1001.0), 0)'),
  );
  world.defineMaterial('uv', showing('vec3f(0, step(0.5, point.uv.y), step(point.uv.y, 0.5))'));
  world.fill(box([1000, 1, -1], [1002, 3, 0]), world.defineBlock({ name: 'a', material: 'place' }));
  world.fill(box([997, 1, -1], [999, 3, 0]), world.defineBlock({ name: 'b', material: 'uv' }));
  const renderer = await createRenderer(world, FLAT);
  const image = await shoot(renderer, [1000, 2, 4], [1000, 2, 0]);
  const points = [[1001.5, 2], [1000.5, 2], [998, 1.25], [998, 1.75]]; // prettier-ignore
  expect(points.map(([x, y]) => hueOf(colorAt(renderer, image, [x, y, 0])))).toEqual([0, 1, 1, 2]);
});

describe('over a sunlit floor', () => {
  async function onFloor(build) {
    const world = new World();
    world.fill(box([-8, -1, -8], [8, 0, 8]), WHITE);
    const built = build(world);
    const renderer = await createRenderer(world, {
      ...FLAT,
      size: [192, 128],
      shadows: true,
      sunDirection: [0, 1, 0.01],
    });
    return { world, built, renderer, image: await shoot(renderer, [0.5, 6, 6], [0.5, 1, 0.5]) };
  }

  test('alpha cuts holes in a block and in a prop, and in their shadows, and thins glass', async () => {
    const { built, renderer, image } = await onFloor((world) => {
      const code =
        'fn surface(point: Point, albedo: vec4f) -> Surface { return Surface(vec4f(1, 0, 0, uniforms.alpha), vec3f(0)); }';
      const material = world.defineMaterial('fading', { code, uniforms: { alpha: 1 } });
      world.fill(
        box([-4, 2, 0], [-2, 3, 2]),
        world.defineBlock({ name: 'net', surface: 'cutout', material: 'fading' }),
      );
      world.fill(
        box([3, 2, 0], [5, 3, 2]),
        world.defineBlock({ name: 'pane', surface: 'translucent', absorb: 0, material: 'fading' }),
      );
      world.addProp(cubeOf(WHITE), { position: [-0.5, 2, 0], scale: [1, 0.5, 1], material: 'fading' });
      return material;
    });
    const greensOf = (shown, points) => points.map((point) => colorAt(renderer, shown, point)[1]);
    const [tops, shadows] = [[[-3, 3, 1], [0.5, 3, 1], [4, 3, 1]], [[-3, 0, 1], [0.5, 0, 1]]]; // prettier-ignore
    built.uniforms.alpha = 0.1;
    const faded = renderFrame(renderer);
    expect(Math.max(...greensOf(image, tops))).toBeLessThan(60);
    expect(Math.min(...greensOf(faded, tops))).toBeGreaterThan(190);
    greensOf(image, shadows).forEach((green, at) => expect(green).toBeLessThan(greensOf(faded, shadows)[at] - 40));
  });

  test('a displaced model looks, with its shadow, like one that was built there, and moves half a cell at most', async () => {
    const partAt = (x) => ({ min: [x, 0.25, 0], max: [x + 1, 0.75, 1] });
    const texels = Uint8Array.from([[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255, 255, 0, 255]].flat()); // prettier-ignore
    const faces = Object.fromEntries(
      ['+x', '-x', '+y', '-y', '+z', '-z'].map((side) => [side, { uv: [0, 0, 1, 1], cull: null }]),
    );
    const show = (x, material) =>
      onFloor((world) => {
        world.defineTexture('squares', { width: 2, height: 2, data: texels });
        world.set(
          0,
          2,
          0,
          world.defineBlock({ name: 'part', texture: 'squares', model: [{ ...partAt(x), faces }], material }),
        );
        const code = 'fn displace(point: Point) -> vec3f { return vec3f(uniforms.shift * point.seconds, 0, 0); }';
        return world.defineMaterial('moving', { code, uniforms: { shift: 9 } });
      });
    const [moving, built] = [await show(0, 'moving'), await show(0.5)];
    expect(countDifferent(moving.image, built.image, 24)).toBeGreaterThan(300);
    moving.renderer.time = 1;
    expect(countDifferent(renderFrame(moving.renderer), built.image, 24)).toBeLessThan(12);
  });
});

test.each([
  [
    '\n\nfn surface(point: Point, albedo: vec4f) -> Surface {\n  return Surface(albedoo, vec3f(0));\n}',
    /"broken", line 4: .*albedoo/,
  ],
  ['fn displace(point: Point) -> vec3f {\n  return view.ray;\n}', /line 2: .*view/],
  ['fn displace(point: Point) -> f32 { return 1; }', /must have `fn surface/],
  ['fn other() {}', /must have `fn surface/],
  ['\n@group(0) @binding(0) var<uniform> a: f32;', /line 2: `group` is not allowed/],
  ['fn surface(point: Point, albedo: vec4f) -> Surface {\n  return Surface(dpdx(albedo), vec3f(0));\n}', /line 2: /],
])('a mistake is reported with its line, and costs only its own material: %j', async (code, message) => {
  const world = new World();
  world.defineMaterial('team', TEAM);
  world.fill(box([-3, 1, -1], [-1, 3, 0]), world.defineBlock({ name: 'flag', material: 'team' }));
  world.fill(box([1, 1, -1], [3, 3, 0]), world.defineBlock({ name: 'blue', color: [0, 0, 255], material: 'broken' }));
  world.defineMaterial('broken', { code });
  const renderer = await createRenderer(world, FLAT);
  const huesIn = (image) => [-2, 2].map((x) => hueOf(colorAt(renderer, image, [x, 2, 0])));
  expect(huesIn(await shoot(renderer, ...POSE))).toEqual([0, 2]);
  expect(errors.splice(0)).toEqual([
    expect.objectContaining({ code: 'invalid-shader', message: expect.stringMatching(message) }),
  ]);
});

test('a material that is defined late, or again, shows in the next capture', async () => {
  const world = new World();
  world.fill(box([-1, 1, -1], [1, 3, 0]), world.defineBlock({ name: 'flag', color: [0, 0, 255], material: 'late' }));
  const warnings = [];
  world.on('warning', ({ message }) => warnings.push(message));
  const renderer = await createRenderer(world, FLAT);
  const hueNow = async () => hueOf(colorAt(renderer, await renderer.capture(), [0, 2, 0]));
  await shoot(renderer, ...POSE);
  expect([await hueNow(), warnings]).toEqual([2, [expect.stringContaining('"late" is not defined')]]);
  for (const [hue, color] of ['1, 0, 0', '0, 1, 0'].entries()) {
    world.defineMaterial('late', {
      code: `fn surface(p: Point, a: vec4f) -> Surface { return Surface(vec4f(${color}, 1), vec3f()); }`,
    });
    expect(await hueNow()).toBe(hue);
  }
});

test('plants and leaves sway with `wind`, and without it a world rests and has no such code', async () => {
  const { world, blocks } = standardWorld();
  world.set(-2, 1, 0, blocks.tallGrass);
  world.set(1, 1, 0, blocks.leaves);
  const renderer = await createRenderer(world, { ...FLAT, size: [256, 128] });
  const still = await shoot(renderer, [0, 1.5, 3.5], [0, 1.5, 0]);
  renderer.start();
  await frames(5);
  const { framesDrawn } = await renderer.stats();
  await frames(5);
  expect([(await renderer.stats()).framesDrawn, renderer.engine.materials.user.swap.current]).toEqual([
    framesDrawn,
    {},
  ]);
  renderer.stop();

  renderer.configure({ wind: true });
  renderer.time = 0;
  expect(countDifferent(await renderer.capture(), still, 8)).toBeLessThan(4);
  renderer.time = 1;
  const { data } = await renderer.capture();
  const moved = [0, 0];
  for (let at = 0; at < data.length; at += 4)
    if (distance(Array.from(data.subarray(at, at + 3)), Array.from(still.data.subarray(at, at + 3))) > 24)
      moved[((at / 4) % 256) >> 7]++;
  expect(Math.min(...moved)).toBeGreaterThan(30);
});

test("a save keeps a prop's material by name, with its uniforms, and none of the code", () => {
  const world = new World();
  world.defineMaterial('team', TEAM);
  world.addProp(cubeOf(WHITE), { material: 'team', uniforms: { team: [0, 1, 0] } });
  const other = new World();
  readWorld(writeWorld(world)).restore(other);
  expect([...other.props].map(({ material, uniforms }) => [material, uniforms])).toEqual([
    ['team', { team: [0, 1, 0] }],
  ]);
  expect([...other.materials.keys()]).toEqual(['wind']);
});
