import * as THREE from 'three/webgpu';
import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { OrbitControls } from 'voxelight/controls';
import { addThreeScene } from 'voxelight/three';

const world = new World();
const { grass, sand, bricks, water, torch } = defineStandardBlocks(world);
world.fill({ min: [-8, -3, -8], max: [8, 0, 8] }, grass);
world.fill({ min: [-1, 0, -1], max: [1, 7, 1] }, bricks);
world.fill({ min: [1, -3, 1], max: [7, 0, 7] }, sand);
world.fill({ min: [2, -2, 2], max: [7, 0, 7] }, water);
world.set(-3, 0, 2, torch);

// The ring passes both in front of the tower and behind it, and the knot lies half in the water.
const ring = new THREE.Mesh(
  new THREE.TorusGeometry(3, 0.5, 16, 64),
  new THREE.MeshStandardMaterial({ color: 0x2060ff }),
);
const knot = new THREE.Mesh(
  new THREE.TorusKnotGeometry(0.9, 0.3, 96),
  new THREE.MeshStandardMaterial({ color: 0xff70a0 }),
);
ring.position.set(0, 3.5, 0);
knot.position.set(4.5, 0, 4.5);

const renderer = await Renderer.create({ canvas: document.querySelector('canvas')!, world, shadows: true });
await addThreeScene(renderer, new THREE.Scene().add(ring, knot));
renderer.camera.lookAt([7, 8, 13], [0, 2, 0]);
new OrbitControls(renderer, { target: [0, 2, 0] });
renderer.on('frame', () => {
  ring.rotation.set(Math.PI / 2, 0.2 * Math.sin(renderer.time), 0);
  knot.rotation.y = renderer.time / 2;
});
renderer.start();

Object.assign(globalThis, { renderer });
