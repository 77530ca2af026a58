import * as THREE from 'three/webgpu';
import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { addThreeScene } from 'voxelight/three';
import { createRenderer, device, renderFrame, shoot } from '../support/gpu.js';
import { colorAt, countDifferent, distance } from '../support/pixels.js';
import { box, standardWorld } from '../support/worlds.js';

const GREY = rgb(200, 200, 200);
const CUBE = box([-1, 0, -1], [1, 2, 1]);

/** A cube that a bone has to lift into its place. */
function skinnedCube() {
  const geometry = new THREE.BoxGeometry(2, 2, 2);
  const forEach = (values) => Array.from({ length: geometry.attributes.position.count }, () => values).flat();
  geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(forEach([0, 0, 0, 0]), 4));
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(forEach([1, 0, 0, 0]), 4));
  const bone = new THREE.Bone();
  const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshStandardMaterial({ color: 'rgb(240, 120, 40)' })).add(
    bone,
  );
  mesh.bind(new THREE.Skeleton([bone]));
  bone.position.y = 1;
  return mesh;
}

function roofOver(world) {
  world.fill(box([-7, 0, -7], [7, 7, 8]), GREY);
  world.fill(box([-6, 0, -6], [6, 6, 7]), AIR);
}

const SCENES = {
  'in the sun, half under a shadow': (world) => world.fill(box([0, 5, -3], [6, 6, 6]), GREY),
  'in a dark room': roofOver,
  'by a torch': (world, { torch }) => (roofOver(world), world.set(2, 0, 2, torch)),
  'by a moving light': (world) => (roofOver(world), world.addLight({ position: [2, 3, 3], color: [255, 80, 40] })),
  'under water': (world, { water }) => world.fill(box([-5, 0, -5], [5, 1, 3]), water),
};

describe.each([
  ['flooded light', { shadows: true, reflections: true }],
  ['bounce light', { shadows: true, reflections: true, bounceLight: true, lightShafts: true }],
])('in %s, a skinned three.js mesh looks like a prop of its shape', (_, settings) => {
  test.each(Object.keys(SCENES))('%s', async (name) => {
    const { world, blocks } = standardWorld();
    world.fill(box([-8, -1, -8], [8, 0, 8]), GREY);
    SCENES[name](world, blocks);
    const renderer = await createRenderer(world, { size: [96, 64], sunDirection: [0.5, 1, 0.2], ...settings });
    const empty = await shoot(renderer, [-3, 4, 5.5], [0, 0.5, 0]);
    const model = new Model([2, 2, 2]);
    model.fill(box([0, 0, 0], [2, 2, 2]), rgb(240, 120, 40));
    const prop = world.addProp(model, { position: CUBE.min });
    const withProp = await shoot(renderer, [-3, 4, 5.5], [0, 0.5, 0]);
    prop.remove();
    const remove = await addThreeScene(renderer, new THREE.Scene().add(skinnedCube()));
    expect(countDifferent(await renderer.capture(), withProp, 12)).toBeLessThan(40);
    const front = colorAt(renderer, withProp, [0, 1.5, 1]);
    if (name === 'in a dark room') expect(Math.max(...front.slice(0, 3))).toBeLessThan(30);
    else expect(countDifferent(empty, withProp, 12)).toBeGreaterThan(200);
    remove();
    expect(countDifferent(await renderer.capture(), empty)).toBe(0);
  });
});

test("any engine's mesh casts a shadow that follows it, along renderer.sun, and is lit as the floor is", async () => {
  const world = new World();
  world.fill(box([-16, -1, -16], [16, 0, 16]), GREY);
  const renderer = await createRenderer(world, { shadows: true, timeOfDay: 9, antialias: true });
  const { meshLighting: lighting, sun } = renderer;
  // The names `view` and `light` are the renderer's own too.
  const module = device.createShaderModule({
    code: `${lighting.wgsl(1)}
      struct View { clipFromRelative: mat4x4f, corner: vec3f }
      @group(0) @binding(0) var<uniform> view: View;
      struct Varyings { @builtin(position) clip: vec4f, @location(0) relative: vec3f }
      @vertex fn place(@builtin(vertex_index) vertex: u32) -> Varyings {
        let relative = view.corner + vec3f(vec3u(vertex & 1u, 0u, vertex >> 1u)) * 2.0;
        return Varyings(view.clipFromRelative * vec4f(relative, 1.0), relative);
      }
      @fragment fn light(in: Varyings) -> @location(0) vec4f {
        return vec4f(voxelightShade(in.clip.xy, in.relative, vec3f(0, 1, 0), vec3f(0.578), vec3f(0)), 1.0);
      }`,
  });
  const own = device.createBindGroupLayout({
    entries: [{ binding: 0, visibility: GPUShaderStage.VERTEX, buffer: {} }],
  });
  const pipelineOf = (depth, count, color) =>
    device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: color ? [own, lighting.layout] : [own] }),
      vertex: { module },
      fragment: color && { module, targets: [{ format: color }] },
      primitive: { topology: 'triangle-strip' },
      depthStencil: { format: depth, depthCompare: 'greater-equal', depthWriteEnabled: true },
      multisample: { count },
    });
  const corner = [0, 3, 0];
  const draw =
    (pipeline) =>
    ({ pass, clipFromRelative, eye, lighting: bindGroup }) => {
      const buffer = device.createBuffer({ size: 80, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
      device.queue.writeBuffer(
        buffer,
        0,
        Float32Array.of(...clipFromRelative, ...corner.map((at, axis) => at - eye[axis])),
      );
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, device.createBindGroup({ layout: own, entries: [{ binding: 0, resource: { buffer } }] }));
      if (bindGroup) pass.setBindGroup(1, bindGroup);
      pass.draw(4);
    };
  renderer.addMeshes({
    bounds: () => ({ min: corner, max: [corner[0] + 2, 3, corner[2] + 2] }),
    drawShadow: draw(pipelineOf(lighting.shadowFormat, 1)),
    drawColor: draw(pipelineOf(lighting.format.depth, lighting.format.sampleCount, lighting.format.color)),
  });
  const shadowAt = (x) => [x + 1, 3, 1].map((at, axis) => at - (sun.direction[axis] * 3) / sun.direction[1]);
  const image = await shoot(renderer, [0, 12, 6], [0, 0, 0]);
  const floor = colorAt(renderer, image, [5, 0, 4]);
  expect(distance(colorAt(renderer, image, [1, 3, 1]), floor)).toBeLessThan(4);
  corner[0] = 4;
  const isDark = (shown) => [0, 4].map((x) => colorAt(renderer, shown, shadowAt(x))[0] < floor[0] - 40);
  expect([isDark(image), isDark(renderFrame(renderer))]).toEqual([[true, false], [false, true]]); // prettier-ignore
  expect(sun.color[0]).toBeGreaterThan(sun.color[2]);
  expect(() => renderer.addMeshes({ drawShadow() {} })).toThrow('both bounds and drawShadow');
});
