import * as THREE from 'three/webgpu';
import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { combine } from './three-recipe.js';

const world = new World();
const { grass, bricks, water } = defineStandardBlocks(world);
world.fill({ min: [-8, -2, -8], max: [8, 0, 8] }, grass);
world.fill({ min: [-1, 0, -1], max: [1, 7, 1] }, bricks);
world.fill({ min: [2, -1, 2], max: [6, 0, 6] }, water);

const canvas = document.querySelector('canvas')!;
const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
const voxels = await Renderer.create({ world, device, format: 'rgba16float' });
const three = await new THREE.WebGPURenderer({ canvas, device }).init();

// A ring around the tower passes both in front of it and behind it.
const ring = new THREE.Mesh(
  new THREE.TorusGeometry(3, 0.5, 16, 64),
  new THREE.MeshStandardMaterial({ color: 0x2060ff, roughness: 0.4 }),
);
const bubble = new THREE.Mesh(
  new THREE.SphereGeometry(1.8, 48, 24),
  new THREE.MeshStandardMaterial({
    color: 0xff70c0,
    roughness: 0.2,
    transparent: true,
    opacity: 0.5,
    depthWrite: false,
  }),
);
bubble.position.set(-3.5, 1.2, 4);
const sun = new THREE.DirectionalLight(0xffffff, 2.5).translateX(4).translateY(8).translateZ(5);
const scene = new THREE.Scene().add(ring.translateY(3.5), bubble, sun, new THREE.AmbientLight(0xffffff, 1));
const camera = new THREE.PerspectiveCamera(50, canvas.clientWidth / canvas.clientHeight, 0.1, 1000);
camera.position.set(7, 8, 13);
camera.lookAt(0, 3, 0);

const draw = combine(three, voxels);
await three.setAnimationLoop((milliseconds) => {
  if (canvas.width !== canvas.clientWidth || canvas.height !== canvas.clientHeight) {
    three.setSize(canvas.clientWidth, canvas.clientHeight, false);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
  }
  ring.rotation.set(Math.PI / 2, 0.2 * Math.sin(milliseconds / 900), 0);
  draw(scene, camera);
});

Object.assign(globalThis, { renderer: voxels });
