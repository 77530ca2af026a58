import { Model, Renderer, rgb, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { OrbitControls } from 'voxelight/controls';

const world = new World();
const { stoneBricks, log } = defineStandardBlocks(world);

// The cloth waves more the further it is from its pole, which is at x = −5.
const cloth = world.defineMaterial('cloth', {
  uniforms: { sway: 0.12, team: [0.7, 0.03, 0.02] },
  code: `
    fn surface(point: Point, albedo: vec4f) -> Surface {
      let isBand = abs(fract(point.position.y * 0.5) - 0.5) < 0.12;
      return Surface(vec4f(select(uniforms.team, vec3f(0.9, 0.7, 0.2), isBand), 1), vec3f(0));
    }
    fn displace(point: Point) -> vec3f {
      let along = point.position.x + 5.0;
      return vec3f(0, 0, sin(along * 2.2 + point.position.y - point.seconds * 4.0) * along * uniforms.sway);
    }`,
});
world.defineMaterial('lava', {
  code: `
    fn surface(point: Point, albedo: vec4f) -> Surface {
      let at = floor(point.position.xz * 8.0) / 8.0;
      let flow = sin(at * 2.3 + sin(at.yx * 3.1 + point.seconds) * 1.4);
      let heat = pow(saturate(1.0 - abs(flow.x + flow.y)), 2.0);
      return Surface(vec4f(0.05, 0.02, 0.02, 1), vec3f(3.0, 0.5, 0.04) * heat);
    }`,
});
// A prop's point is in its model's cells.
world.defineMaterial('dissolve', {
  uniforms: { height: 20 },
  code: `
    fn surface(point: Point, albedo: vec4f) -> Surface {
      let cell = floor(point.position);
      let left = uniforms.height - cell.y + 5.0 * fract(sin(dot(cell, vec3f(12.9, 78.2, 37.7))) * 437.5);
      return Surface(vec4f(albedo.rgb, step(0.0, left)), vec3f(0.2, 1.6, 2.4) * saturate(1.5 - left));
    }`,
});

// Only corners are displaced, so the cloth is made of narrow strips.
const strips = [0, 1, 2, 3].map((strip) => ({ min: [strip / 4, 0, 0.5], max: [(strip + 1) / 4, 1, 0.5] }));
world.fill({ min: [-7, -1, -4], max: [7, 0, 5] }, stoneBricks);
world.fill({ min: [-6, 0, -2], max: [-5, 7, -1] }, log);
world.fill(
  { min: [-5, 4, -2], max: [-1, 6, -1] },
  world.defineBlock({ name: 'banner', model: strips, material: 'cloth' }),
);
world.fill(
  { min: [-4, -1, 1], max: [1, 0, 4] },
  world.defineBlock({ name: 'lava', light: [11, 5, 1], material: 'lava' }),
);

const pawn = new Model([16, 32, 16]);
for (let y = 0; y < 32; y++) {
  const radius = y < 20 ? 8 - 5.5 * Math.sqrt(y / 20) : Math.sqrt(36 - (y - 25.5) ** 2);
  for (let at = 0; at < 256; at++)
    if (Math.hypot((at & 15) - 7.5, (at >> 4) - 7.5) < radius) pawn.set(at & 15, y, at >> 4, rgb(225, 220, 205));
}
const statue = world.addProp(pawn, { position: [2.5, 0, -1], scale: 0.16, material: 'dissolve' });

const renderer = await Renderer.create({ canvas: document.querySelector('canvas')!, world, shadows: true });
renderer.camera.lookAt([3, 5.5, 10], [0, 2.2, 0]);
new OrbitControls(renderer, { target: [0, 2.2, 0] });
renderer.on('frame', () => {
  statue.uniforms.height = 22 + 12 * Math.sin(renderer.time * 0.7);
  cloth.uniforms.sway = 0.09 + 0.03 * Math.cos(renderer.time * 0.5);
});
renderer.start();

Object.assign(globalThis, { renderer });
