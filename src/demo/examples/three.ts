import { texture } from 'three/tsl';
import * as THREE from 'three/webgpu';
import { Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';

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
const sun = new THREE.DirectionalLight(0xffffff, 2.5).translateX(4).translateY(8).translateZ(5);
const scene = new THREE.Scene().add(ring.translateY(3.5), sun, new THREE.AmbientLight(0xffffff, 1));
const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 1000);
camera.position.set(7, 8, 13);
camera.lookAt(0, 3, 0);

// three.js draws its meshes into a target, we add the voxels to its colour and depth, and three.js shows the result.
const depthTexture = new THREE.DepthTexture(1, 1, THREE.FloatType);
const target = new THREE.RenderTarget(1, 1, { type: THREE.HalfFloatType, depthTexture });
const screen = new THREE.QuadMesh(Object.assign(new THREE.NodeMaterial(), { fragmentNode: texture(target.texture) }));
const gpuTextureOf = (source: THREE.Texture): GPUTexture =>
  (three.backend as unknown as { get(source: object): { texture: GPUTexture } }).get(source).texture;

await three.setAnimationLoop((milliseconds) => {
  if (target.width !== canvas.clientWidth || target.height !== canvas.clientHeight) {
    three.setSize(canvas.clientWidth, canvas.clientHeight, false);
    target.setSize(canvas.clientWidth, canvas.clientHeight);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
  }
  ring.rotation.set(Math.PI / 2, 0.2 * Math.sin(milliseconds / 900), 0);
  three.setRenderTarget(target);
  three.render(scene, camera);
  voxels.camera.setMatrices({ view: camera.matrixWorldInverse.elements, projection: camera.projectionMatrix.elements });
  voxels.render({ color: gpuTextureOf(target.texture), depth: gpuTextureOf(depthTexture) });
  three.setRenderTarget(null);
  screen.render(three);
});

Object.assign(globalThis, { renderer: voxels });
