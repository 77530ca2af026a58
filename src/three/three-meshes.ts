import * as THREE from 'three/webgpu';
import COPY_MESHES from '../../wgsl/three/copy-meshes.wgsl?raw';
import type { MeshColorPass, Meshes, MeshPass, MeshShadowPass } from '../renderer/meshes/meshes.js';
import type { Renderer } from '../renderer/renderer.js';
import type { Box } from '../voxels/space.js';
import { SceneImages } from './scene-images.js';

/** A skinned mesh's box is that of its first pose, grown by this fraction of its size. Posing every vertex would be slow. */
const POSE_MARGIN = 0.5;

type Pipelines = Record<'shadow' | 'depth' | 'color', GPURenderPipeline>;

/** A three.js scene as a renderer's meshes, on one device. three.js draws the surfaces, and the renderer lights them. */
export class ThreeMeshes implements Meshes {
  private surfaces: GPUTexture[] = [];

  static async create(renderer: Renderer, scene: THREE.Scene): Promise<ThreeMeshes> {
    const { device } = renderer;
    const [images, pipelines] = await Promise.all([SceneImages.create(device, scene), createPipelines(renderer)]);
    return new ThreeMeshes(device, scene, images, pipelines);
  }

  private constructor(
    private readonly device: GPUDevice,
    private readonly scene: THREE.Scene,
    readonly images: SceneImages,
    private readonly pipelines: Pipelines,
  ) {}

  bounds(): Box | null {
    const [all, own] = [new THREE.Box3(), new THREE.Box3()];
    this.scene.updateMatrixWorld();
    this.scene.traverseVisible((object) => {
      if (!(object instanceof THREE.Mesh)) return;
      if (object instanceof THREE.InstancedMesh) object.computeBoundingBox();
      own.setFromObject(object);
      if (object instanceof THREE.SkinnedMesh) own.expandByScalar(own.min.distanceTo(own.max) * POSE_MARGIN);
      if (Number.isFinite(own.min.distanceTo(own.max))) all.union(own);
    });
    return all.isEmpty() ? null : { min: all.min.toArray(), max: all.max.toArray() };
  }

  drawShadow(view: MeshShadowPass): void {
    this.copy(view.pass, this.pipelines.shadow, [this.images.drawShadow(view)]);
  }

  drawDepth(view: MeshPass): void {
    this.surfaces = this.images.drawSurfaces(view);
    this.copy(view.pass, this.pipelines.depth, this.surfaces.slice(0, 1));
  }

  drawColor({ pass, lighting }: MeshColorPass): void {
    pass.setBindGroup(1, lighting);
    this.copy(pass, this.pipelines.color, this.surfaces);
  }

  private copy(pass: GPURenderPassEncoder, pipeline: GPURenderPipeline, textures: GPUTexture[]): void {
    const entries = textures.map((texture, binding) => ({ binding, resource: texture.createView() }));
    pass.setPipeline(pipeline);
    pass.setBindGroup(
      0,
      this.device.createBindGroup({ label: 'three.js', layout: pipeline.getBindGroupLayout(0), entries }),
    );
    pass.draw(3);
  }
}

async function createPipelines({ device, meshLighting }: Renderer): Promise<Pipelines> {
  const { format, shadowFormat } = meshLighting;
  const module = device.createShaderModule({ label: 'three.js', code: meshLighting.wgsl(1) + COPY_MESHES });
  const texturesOf = (...types: GPUTextureSampleType[]): GPUBindGroupLayout =>
    device.createBindGroupLayout({
      entries: types.map((sampleType, binding) => ({
        binding,
        visibility: GPUShaderStage.FRAGMENT,
        texture: { sampleType },
      })),
    });
  const create = (depth: GPUTextureFormat, count: number, color?: GPUTextureFormat) =>
    device.createRenderPipelineAsync({
      label: 'three.js',
      layout: device.createPipelineLayout({
        bindGroupLayouts: color
          ? [texturesOf('depth', 'float', 'float', 'float'), meshLighting.layout]
          : [texturesOf('depth')],
      }),
      vertex: { module },
      fragment: { module, entryPoint: color ? 'light' : 'copyDepth', targets: color ? [{ format: color }] : [] },
      depthStencil: { format: depth, depthCompare: 'greater-equal', depthWriteEnabled: true },
      multisample: { count },
    });
  const [shadow, depth, color] = await Promise.all([
    create(shadowFormat, 1),
    create(format.depth, format.sampleCount),
    create(format.depth, format.sampleCount, format.color),
  ]);
  return { shadow, depth, color };
}
