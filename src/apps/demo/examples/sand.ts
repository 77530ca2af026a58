import { AIR, Renderer, rgb, World } from 'voxelight';
import { OrbitControls } from 'voxelight/controls';
import { sandRule } from './sand-rule.js';

const BOX = { min: [0, 0, 0], max: [64, 64, 64] };
const STEPS = 4;

const world = new World();
const [stone, sand] = [rgb(120, 124, 135), rgb(226, 188, 110)];
const water = world.defineBlock({ name: 'water', color: [50, 130, 220, 170], surface: 'translucent', solid: false });
world.fill({ min: [-2, -2, -2], max: [66, 7, 66] }, stone);
world.fill(BOX, AIR);
world.fill({ min: [10, 22, 12], max: [30, 24, 32] }, stone);
world.fill({ min: [18, 0, 20], max: [22, 22, 24] }, stone);
world.fillSphere([22, 48, 24], 13, sand);
world.fillSphere([46, 40, 44], 14, water);

const canvas = document.querySelector('canvas')!;
const renderer = await Renderer.create({ canvas, world, shadows: true });
renderer.camera.lookAt([72, 52, 92], [32, 18, 32]);
new OrbitControls(renderer, { target: [32, 18, 32] });
canvas.addEventListener('click', ({ offsetX, offsetY, shiftKey }) => {
  const { clientWidth: width, clientHeight: height } = canvas;
  const hit = world.raycast(
    renderer.camera.position,
    renderer.camera.directionAt(offsetX / width, offsetY / height, width / height),
  );
  const within = (at: number): number => Math.min(57, Math.max(6, at));
  if (hit) world.fillSphere([within(hit.cell[0]), 56, within(hit.cell[2])], 6, shiftKey ? water : sand);
});

// A frame starts more steps only when the last ones have arrived.
const code = sandRule(sand, water, BOX);
let [first, isBusy] = [0, false];
renderer.on('frame', () => {
  if (isBusy) return;
  isBusy = true;
  first = (first + STEPS) % 2 ** 20;
  void renderer.editOnGpu(BOX, { code, steps: STEPS, uniforms: { first } }).finally(() => (isBusy = false));
});
renderer.start();

Object.assign(globalThis, { renderer });
