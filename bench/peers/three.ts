import * as THREE from 'three';
import type { Vec3 } from 'voxelight';
import { SIZE } from '../rig.js';
import { GRASS, STONE } from '../scenes.js';
import { millisecondsOf } from '../timing.js';
import type { Volume } from '../volume.js';

const TILES = ['stone', 'dirt', 'grass-top', 'grass-side'];

export interface ThreePeer {
  geometryBytes: number;
  faceCount: number;
  drawCalls(): number;
  /** Draws until the GPU has finished, and returns the milliseconds of JavaScript that it took. */
  frame(eye: Vec3, target: Vec3): number;
  dispose(): void;
}

/**
 * The usual way in three.js: culled faces, one indexed mesh per chunk, an atlas and one Lambert material. It culls by
 * frustum and sorts near to far, its matrices are not updated, and it has no smooth light or ambient occlusion.
 */
export async function prepareThree(volume: Volume): Promise<ThreePeer> {
  const [width, height] = SIZE;
  const renderer = new THREE.WebGLRenderer({ antialias: false, powerPreference: 'high-performance' });
  renderer.setSize(width, height, false);
  const material = new THREE.MeshLambertMaterial({ map: await loadAtlas() });
  const scene = new THREE.Scene();
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(0.4, 0.8, 0.5);
  scene.add(sun, new THREE.AmbientLight(0xffffff, 1.5));
  scene.background = new THREE.Color(0x87b5e8);

  let geometryBytes = 0;
  let faceCount = 0;
  for (const corner of volume.chunkCorners()) {
    const geometry = meshChunk(volume, corner);
    if (geometry.index!.count === 0) continue;
    for (const { array } of [geometry.index!, ...Object.values(geometry.attributes)]) geometryBytes += array.byteLength;
    faceCount += geometry.index!.count / 6;
    scene.add(new THREE.Mesh(geometry, material).translateX(corner[0]).translateY(corner[1]).translateZ(corner[2]));
  }
  scene.updateMatrixWorld();
  scene.matrixWorldAutoUpdate = false;

  const camera = new THREE.PerspectiveCamera(70, width / height, 0.1, 4000);
  const gl = renderer.getContext();
  const pixel = new Uint8Array(4);
  return {
    geometryBytes,
    faceCount,
    drawCalls: () => renderer.info.render.calls,
    frame(eye, target) {
      const mainThread = millisecondsOf(() => {
        camera.position.set(...eye);
        camera.lookAt(...target);
        renderer.render(scene, camera);
      });
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return mainThread;
    },
    dispose: () => renderer.forceContextLoss(),
  };
}

async function loadAtlas(): Promise<THREE.Texture> {
  const canvas = new OffscreenCanvas(16 * TILES.length, 16);
  for (const [index, name] of TILES.entries()) {
    const image = await new THREE.ImageLoader().loadAsync(`../textures/${name}.png`);
    canvas.getContext('2d')!.drawImage(image, index * 16, 0);
  }
  const texture = new THREE.CanvasTexture(canvas);
  texture.magFilter = THREE.NearestFilter;
  texture.colorSpace = THREE.SRGBColorSpace;
  return texture;
}

function meshChunk(volume: Volume, corner: Vec3): THREE.BufferGeometry {
  const [positions, normals, uvs, indices]: number[][] = [[], [], [], []];
  const addFace = (cell: number[], axis: number, sign: number, value: number): void => {
    const tile = value !== GRASS ? (value - STONE) % TILES.length : axis !== 1 ? 3 : sign > 0 ? 2 : 1;
    const first = positions.length / 3;
    for (let vertex = 0; vertex < 4; vertex++) {
      const offset = [0, 0, 0];
      offset[axis] = sign > 0 ? 1 : 0;
      offset[(axis + (sign > 0 ? 1 : 2)) % 3] = vertex & 1;
      offset[(axis + (sign > 0 ? 2 : 1)) % 3] = vertex >> 1;
      positions.push(cell[0] + offset[0], cell[1] + offset[1], cell[2] + offset[2]);
      normals.push(axis === 0 ? sign : 0, axis === 1 ? sign : 0, axis === 2 ? sign : 0);
      uvs.push((tile + offset[axis === 0 ? 2 : 0]) / TILES.length, offset[axis === 1 ? 2 : 1]);
    }
    indices.push(first, first + 1, first + 2, first + 2, first + 1, first + 3);
  };
  for (let index = 0; index < 32 ** 3; index++) {
    const [x, y, z] = [corner[0] + (index & 31), corner[1] + (index >> 10), corner[2] + ((index >> 5) & 31)];
    const value = volume.get(x, y, z);
    for (let direction = 0; direction < 6 && value !== 0; direction++) {
      const [axis, sign] = [direction >> 1, direction % 2 ? -1 : 1];
      const neighbor = volume.get(axis === 0 ? x + sign : x, axis === 1 ? y + sign : y, axis === 2 ? z + sign : z);
      if (neighbor === 0) addFace([x & 31, y & 31, z & 31], axis, sign, value);
    }
  }
  return new THREE.BufferGeometry()
    .setAttribute('position', new THREE.Float32BufferAttribute(positions, 3))
    .setAttribute('normal', new THREE.Float32BufferAttribute(normals, 3))
    .setAttribute('uv', new THREE.Float32BufferAttribute(uvs, 2))
    .setIndex(indices);
}
