import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { OrbitControls } from 'voxelight/controls';

const world = new World();
const { grass, dirt, stone, sand, snow, water } = defineStandardBlocks(world);

// A density in three dimensions gives overhangs and arches, which a height for each column cannot.
const code = `
  fn waves(at: vec3f) -> f32 {
    return dot(sin(at + 1.6 * sin(at.yzx * 0.8 + uniforms.seed)), cos(at.zxy * 1.1 + uniforms.seed * 2.0)) / 3.0;
  }

  // Above 0 in the ground, and about its depth in blocks.
  fn density(at: vec3f) -> f32 {
    let inland = 1.0 - smoothstep(0.0, 62.0, length(at.xz));
    let crags = waves(at / 13.0) * 34.0 + waves(at / 4.7) * 7.0;
    return inland * (40.0 + crags) + 2.0 + waves(at / 8.0) * 2.0 - at.y;
  }

  fn cell(at: vec3i) -> u32 {
    let depth = density(vec3f(at));
    if (length(vec2f(at.xz) + 0.5) > 64.0) { return 0u; }
    if (depth <= 0.0 && at.y > 0) { return select(0u, ${water}u, at.y < 7); }
    let isTop = density(vec3f(at + vec3i(0, 1, 0))) <= 0.0;
    if (at.y < 8) { return ${sand}u; }
    if (isTop && at.y > 37) { return ${snow}u; }
    if (density(vec3f(at + vec3i(0, 3, 0))) > 0.0 || at.y > 30) { return ${stone}u; }
    return select(${dirt}u, ${grass}u, isTop);
  }`;

const canvas = document.querySelector('canvas')!;
const renderer = await Renderer.create({ canvas, world, shadows: true });
let seed = 0;
const generate = (): Promise<void> =>
  renderer.editOnGpu({ min: [-64, 0, -64], max: [64, 64, 64] }, { code, uniforms: { seed: ++seed } });
await generate();
canvas.addEventListener('click', () => void generate());
renderer.camera.lookAt([50, 62, 92], [0, 6, 0]);
new OrbitControls(renderer, { target: [0, 6, 0] });
renderer.start();

Object.assign(globalThis, { renderer });
