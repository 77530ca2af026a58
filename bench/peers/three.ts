import * as THREE from 'three';
import type { Pixels, Vec3 } from 'voxelight';
import type { DenseVoxels } from '../dense-voxels.js';
import { BACKGROUND } from '../rig.js';
import { millisecondsOf } from '../timing.js';
import { BakedMesher, type Batch, WORDS_PER_QUAD } from './baked-mesher.js';
import { prepareFloodFill } from './flood-fill.js';
import { createMaterial } from './three-material.js';

/** The sides of the cubes that quads may be batched by. Which is fastest depends on the view and the GPU. */
export const BATCH_SIDES = [32, 64, 128];
/** The quads that 16-bit indices can address, leaving out the primitive restart index. */
export const MAX_QUADS_PER_MESH = 2 ** 14 - 1;
const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

export interface ThreeScene {
  scene: THREE.Scene;
  /** A part without a direction has faces that look any way. */
  parts: { mesh: THREE.Mesh; direction: number | undefined; box: THREE.Box3 }[];
}

/** A volume, lit and meshed. */
export interface VolumeScene extends ThreeScene {
  parts: (ThreeScene['parts'][number] & { direction: number })[];
  quadCount: number;
  /** The number of voxel faces that the quads cover. */
  area: number;
  /** Vertices, and the index buffer that all meshes share. */
  geometryBytes: number;
}

/**
 * three.js at its best, on WebGL: greedy quads with baked light and occlusion, 8 bytes a vertex, one shared index
 * buffer and a texture array. Batches are culled by frustum and by facing, and drawn near to far.
 */
export class ThreePeer {
  /** The depth buffer and the textures. The canvas itself is counted on neither side. */
  readonly otherBytes: number;
  readonly renderer = new THREE.WebGLRenderer({ antialias: false, powerPreference: 'high-performance' });
  readonly camera: THREE.PerspectiveCamera;
  readonly material: THREE.RawShaderMaterial;

  constructor([width, height]: number[], texels: Uint8Array) {
    this.renderer.setSize(width, height, false);
    this.renderer.setClearColor(`rgb(${BACKGROUND.join()})`);
    this.camera = new THREE.PerspectiveCamera(70, width / height, 0.1, 4000);
    this.material = createMaterial(texels);
    this.otherBytes = width * height * 4 + (texels.length * 4) / 3;
  }

  get drawCalls(): number {
    return this.renderer.info.render.calls;
  }

  /** From dense voxels: flood fill, mesher and meshes. The first frame uploads them. */
  build(volume: DenseVoxels, batchSide: number): VolumeScene {
    const light = prepareFloodFill(volume);
    light.run();
    const mesher = new BakedMesher(volume, light);
    const batches = mesher.batches(batchSide).flatMap(split);
    const quadCounts = batches.map(({ vertices }) => vertices.length / WORDS_PER_QUAD);
    const index = quadIndices(Math.max(...quadCounts));
    const parts = batches.map((batch) => this.partOf(batch, index));
    const scene = new THREE.Scene();
    for (const { mesh } of parts) scene.add(mesh);
    scene.updateMatrixWorld();
    scene.matrixWorldAutoUpdate = false;
    const quadCount = quadCounts.reduce((sum, count) => sum + count);
    return {
      scene,
      parts,
      quadCount,
      area: mesher.area,
      geometryBytes: quadCount * WORDS_PER_QUAD * 4 + index.array.byteLength,
    };
  }

  /** Draws until the GPU has finished, and returns the milliseconds of JavaScript that it took. */
  frame({ scene, parts }: ThreeScene, [eye, target]: [Vec3, Vec3], afterCulling?: () => void): number {
    const { camera, renderer } = this;
    const mainThread = millisecondsOf(() => {
      camera.position.set(...eye);
      camera.lookAt(...target);
      camera.updateMatrixWorld();
      const frustum = new THREE.Frustum().setFromProjectionMatrix(
        camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse),
      );
      for (const { mesh, direction, box } of parts) {
        mesh.visible = (direction === undefined || mayFace(box, direction, eye)) && frustum.intersectsBox(box);
      }
      afterCulling?.();
      renderer.render(scene, camera);
    });
    this.read(1, 1);
    return mainThread;
  }

  /** Call it in the same task as `frame`. */
  picture(): Pixels {
    const { width, height } = this.renderer.domElement;
    const upsideDown = this.read(width, height);
    const data = new Uint8Array(upsideDown.length);
    for (let y = 0; y < height; y++)
      data.set(upsideDown.subarray(y * width * 4, (y + 1) * width * 4), (height - 1 - y) * width * 4);
    return { width, height, data };
  }

  free({ parts }: ThreeScene): void {
    for (const { mesh } of parts) mesh.geometry.dispose();
  }

  dispose(): void {
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private read(width: number, height: number): Uint8Array {
    const gl = this.renderer.getContext();
    const data = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return data;
  }

  private partOf({ corner, direction, vertices }: Batch, index: THREE.BufferAttribute): VolumeScene['parts'][number] {
    const bytes = new Uint8Array(vertices.buffer, vertices.byteOffset, vertices.byteLength);
    const buffer = new THREE.InterleavedBuffer(bytes, 8);
    const geometry = new THREE.BufferGeometry().setIndex(index);
    for (const [name, offset] of Object.entries({ place: 0, shade: 4 })) {
      geometry.setAttribute(
        name,
        Object.assign(new THREE.InterleavedBufferAttribute(buffer, 4, offset), { gpuType: THREE.IntType }),
      );
    }
    geometry.setDrawRange(0, (vertices.length / WORDS_PER_QUAD) * 6);
    const [box, point] = [new THREE.Box3(), new THREE.Vector3()];
    // A quad's first and third vertices are opposite corners.
    for (let at = 0; at < bytes.length; at += 16) box.expandByPoint(point.fromArray(bytes, at));
    geometry.boundingSphere = box.getBoundingSphere(new THREE.Sphere());
    const mesh = Object.assign(new THREE.Mesh(geometry, this.material), { frustumCulled: false });
    return { mesh, direction, box: box.translate(mesh.position.set(...corner)) };
  }
}

export function quadIndices(quadCount: number): THREE.BufferAttribute {
  const indices = new Uint16Array(quadCount * 6).map((_, at) => Math.floor(at / 6) * 4 + QUAD_INDICES[at % 6]);
  return new THREE.BufferAttribute(indices, 1);
}

function mayFace({ min, max }: THREE.Box3, direction: number, eye: Vec3): boolean {
  const axis = direction >> 1;
  return direction & 1 ? eye[axis] < max.getComponent(axis) : eye[axis] > min.getComponent(axis);
}

function split(batch: Batch): Batch[] {
  const step = MAX_QUADS_PER_MESH * WORDS_PER_QUAD;
  return Array.from({ length: Math.ceil(batch.vertices.length / step) }, (_, part) => ({
    ...batch,
    vertices: batch.vertices.subarray(part * step, (part + 1) * step),
  }));
}
