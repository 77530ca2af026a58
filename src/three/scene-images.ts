import { diffuseColor, emissive, mrt, normalWorld, vec4 } from 'three/tsl';
import * as THREE from 'three/webgpu';
import { getOrMake } from '../base/get-or-make.js';
import type { MeshPass, MeshShadowPass } from '../renderer/meshes/meshes.js';

/** From reversed depth, which is the renderer's, to the usual kind. */
const UNREVERSE = new THREE.Matrix4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 1, 0, 0, 0, 1);

/** Has three.js draw a scene's surfaces, unlit, into textures: a G-buffer for the camera, and depth for the shadow maps. */
export class SceneImages {
  private readonly camera = new THREE.Camera();
  private readonly surfaces = targetOf(1, 1, ['albedo', 'normal', 'emission']);
  private readonly outputs = mrt({ albedo: diffuseColor, normal: vec4(normalWorld, 1), emission: vec4(emissive, 1) });
  private readonly shadows = new Map<string, THREE.RenderTarget>();

  static async create(device: GPUDevice, scene: THREE.Scene): Promise<SceneImages> {
    const canvas = new OffscreenCanvas(1, 1) as unknown as HTMLCanvasElement;
    return new SceneImages(await new THREE.WebGPURenderer({ canvas, device }).init(), scene);
  }

  private constructor(
    private readonly three: THREE.WebGPURenderer,
    private readonly scene: THREE.Scene,
  ) {
    this.camera.coordinateSystem = THREE.WebGPUCoordinateSystem;
  }

  /** Returns the depth, the albedo, the normals and the emission. */
  drawSurfaces(view: MeshPass): GPUTexture[] {
    const { surfaces } = this;
    surfaces.setSize(view.width, view.height);
    this.draw(surfaces, view, this.outputs);
    return [surfaces.depthTexture!, ...surfaces.textures].map((texture) => this.gpuTextureOf(texture));
  }

  /** three.js submits its work at once, long before the map's pass runs. So each map has a texture of its own. */
  drawShadow(view: MeshShadowPass): GPUTexture {
    const target = getOrMake(this.shadows, `${view.map} ${view.width}`, () =>
      targetOf(view.width, view.height, ['unused']),
    );
    this.draw(target, view, null);
    return this.gpuTextureOf(target.depthTexture!);
  }

  dispose(): void {
    for (const target of [this.surfaces, ...this.shadows.values()]) target.dispose();
    void this.three.dispose();
  }

  private draw(target: THREE.RenderTarget, { clipFromRelative, eye }: MeshPass, outputs: THREE.MRTNode | null): void {
    const { three, scene, camera } = this;
    camera.position.set(...eye);
    camera.projectionMatrix.fromArray(clipFromRelative).premultiply(UNREVERSE);
    camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
    three.setRenderTarget(target);
    three.setMRT(outputs);
    three.render(scene, camera);
  }

  /** three.js has no public way to get at a texture. */
  private gpuTextureOf(texture: THREE.Texture): GPUTexture {
    return (this.three.backend as unknown as { get(source: object): { texture: GPUTexture } }).get(texture).texture;
  }
}

function targetOf(width: number, height: number, names: string[]): THREE.RenderTarget {
  const depthTexture = new THREE.DepthTexture(width, height, THREE.FloatType);
  const type = names.length > 1 ? THREE.HalfFloatType : THREE.UnsignedByteType;
  const target = new THREE.RenderTarget(width, height, { type, depthTexture, count: names.length });
  target.textures.forEach((texture, at) => (texture.name = names[at]));
  return target;
}
