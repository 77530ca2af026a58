import { texture } from 'three/tsl';
import * as THREE from 'three/webgpu';
import type { Renderer } from 'voxelight';

/**
 * Returns a function that draws a three.js scene and the voxels as one picture. Both renderers must share one device,
 * and the voxel renderer's format must be 'rgba16float'.
 */
export function combine(three: THREE.WebGPURenderer, voxels: Renderer) {
  const depthTexture = new THREE.DepthTexture(1, 1, THREE.FloatType);
  const target = new THREE.RenderTarget(1, 1, { type: THREE.HalfFloatType, depthTexture });
  const screen = new THREE.QuadMesh(Object.assign(new THREE.NodeMaterial(), { fragmentNode: texture(target.texture) }));
  const gpuTextureOf = (source: THREE.Texture): GPUTexture =>
    (three.backend as unknown as { get(source: object): { texture: GPUTexture } }).get(source).texture;

  return (scene: THREE.Scene, camera: THREE.PerspectiveCamera): void => {
    target.setSize(three.domElement.width, three.domElement.height);
    three.setRenderTarget(target);

    // 1. The opaque meshes, so that the voxels' water and glass have them to tint.
    Object.assign(three, { autoClear: true, opaque: true, transparent: false });
    three.render(scene, camera);

    // 2. The voxels and their sky, which hide the meshes or are hidden by them, and add their own depth.
    voxels.camera.setMatrices({
      view: camera.matrixWorldInverse.elements,
      projection: camera.projectionMatrix.elements,
    });
    voxels.render({ color: gpuTextureOf(target.texture), depth: gpuTextureOf(depthTexture) });

    // 3. The transparent meshes, which blend over everything drawn so far. A background would clear that picture.
    const { background } = scene;
    Object.assign(three, { autoClear: false, opaque: false, transparent: true });
    scene.background = null;
    three.render(scene, camera);
    scene.background = background;

    Object.assign(three, { autoClear: true, opaque: true });
    three.setRenderTarget(null);
    screen.render(three);
  };
}
