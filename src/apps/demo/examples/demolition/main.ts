import * as THREE from 'three/webgpu';
import { Renderer, World } from 'voxelight';
import { ThirdPersonControls } from 'voxelight/controls';
import { addThreeScene } from 'voxelight/three';
import { Character } from './character.js';
import { buildLevel, METRE, START } from './level.js';
import { GRAVITY, Physics } from './physics.js';
import { Wreckage } from './wreckage.js';

/** A press that moves less than this many pixels fires, and any other turns the view. */
const CLICK_PIXELS = 5;
/** A slow frame counts as this long. */
const MAX_FRAME_SECONDS = 0.1;

const world = new World();
buildLevel(world);
const physics = await Physics.create(world);
const wreckage = new Wreckage(world, physics);
const character = new Character();
const flash = world.addLight({ color: [255, 160, 70], range: 10 * METRE, intensity: 0 });

const canvas = document.querySelector('canvas')!;
const renderer = await Renderer.create({ canvas, world, shadows: true, timeOfDay: 15.2 });
await addThreeScene(renderer, new THREE.Scene().add(character.root));
renderer.camera.lookAt([0, 0, 0], [-0.06, -0.1, -1]);
const controls = new ThirdPersonControls(renderer, {
  keyTarget: window,
  width: 0.6 * METRE,
  // The camera looks over the figure's head, at the top of this height.
  height: 2.15 * METRE,
  speed: 4 * METRE,
  stepHeight: 0.5 * METRE,
  jumpHeight: 1.1 * METRE,
  gravity: 2 * GRAVITY,
  distance: 4.5 * METRE,
  props: (prop) => wreckage.pieces.has(prop),
});
const { walker } = controls;
walker.place(START);

function fire(): void {
  const { position, direction } = renderer.camera;
  const hit = world.raycast(position, direction, 60 * METRE, {
    filter: (voxel) => world.blockOf(voxel)?.solid ?? true,
  });
  character.throw();
  controls.facing = Math.atan2(direction[0], direction[2]);
  if (!hit) return;
  wreckage.explode(hit, direction);
  flash.position = hit.point;
  flash.intensity = 8;
}

let pressed = [0, 0];
canvas.addEventListener('pointerdown', ({ x, y }) => (pressed = [x, y]));
canvas.addEventListener('pointerup', ({ x, y }) => Math.hypot(x - pressed[0], y - pressed[1]) < CLICK_PIXELS && fire());
window.addEventListener('keydown', ({ code, repeat }) => code === 'KeyF' && !repeat && fire());

renderer.on('frame', ({ deltaSeconds }) => {
  const seconds = Math.min(deltaSeconds, MAX_FRAME_SECONDS);
  physics.step(seconds);
  wreckage.step(seconds);
  flash.intensity = Math.max(0, flash.intensity - 24 * seconds);
  if (walker.position[1] < -10 * METRE) walker.place(START);
  character.root.position.fromArray(walker.eye).y -= walker.eyeHeight;
  character.root.rotation.y = controls.facing;
  character.animate(seconds, Math.hypot(walker.velocity[0], walker.velocity[2]), !walker.isOnGround);
});
renderer.start();

Object.assign(globalThis, { renderer, walker, wreckage });
