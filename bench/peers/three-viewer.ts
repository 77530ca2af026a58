// The smallest three.js viewer of a voxel model, for the part `download`: instanced cubes, a sun with shadows and sky
// light. It has no mesher, textures, flood fill or effects.

import {
  BoxGeometry,
  DirectionalLight,
  HemisphereLight,
  InstancedMesh,
  Matrix4,
  MeshLambertMaterial,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three';

const cubes = new InstancedMesh(new BoxGeometry(), new MeshLambertMaterial({ color: 0x66aa44 }), 14 * 14);
for (let index = 0; index < cubes.count; index++) {
  cubes.setMatrixAt(index, new Matrix4().makeTranslation((index % 14) - 7, 0, Math.floor(index / 14) - 7));
}
const sun = new DirectionalLight();
sun.castShadow = cubes.castShadow = cubes.receiveShadow = true;
const scene = new Scene().add(cubes, sun, new HemisphereLight());
const camera = new PerspectiveCamera();
camera.position.set(9, 7, 13);
camera.lookAt(0, 3, 0);
const renderer = new WebGLRenderer({ canvas: document.querySelector('canvas')! });
renderer.shadowMap.enabled = true;
renderer.setAnimationLoop(() => renderer.render(scene, camera));
