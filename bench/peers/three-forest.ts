// A baked forest as a three.js scene: opaque quads first, then leaves and plants with an alpha test, then water.

import * as THREE from 'three';
import type { Vec3 } from 'voxelight';
import { getOrMake } from '../../src/base/get-or-make.js';
import {
  ANY_DIRECTION,
  BRIGHTEST,
  type ForestBatch,
  type ForestMesher,
  STEPS_PER_BLOCK,
  STEPS_PER_TEXTURE,
  type Surface,
  WORDS_PER_VERTEX,
} from './forest-mesher.js';
import { createTileArray, TILE_SIZE } from './three-material.js';
import { MAX_QUADS_PER_MESH, quadIndices, type ThreeScene } from './three.js';

const SURFACES: Surface[] = ['opaque', 'cutout', 'translucent'];
const WORDS_PER_QUAD = WORDS_PER_VERTEX * 4;

const vertexShader = /* glsl */ `
  uniform mat4 modelViewMatrix, projectionMatrix;
  in uvec4 place;
  in ivec2 mapping;
  in vec4 shade;
  out vec4 light;
  out vec3 texel;

  void main() {
    light = vec4(shade.rgb * shade.rgb * ${BRIGHTEST}.0, shade.a);
    texel = vec3(vec2(mapping) / ${STEPS_PER_TEXTURE}.0, place.w);
    gl_Position = projectionMatrix * (modelViewMatrix * vec4(vec3(place.xyz) / ${STEPS_PER_BLOCK}.0, 1.0));
  }`;

const fragmentShaderFor = (surface: Surface): string => /* glsl */ `
  precision highp float;
  uniform mediump sampler2DArray tiles;
  in vec4 light;
  in vec3 texel;
  out vec4 color;

  void main() {
    vec4 sampled = texture(tiles, texel);
    ${surface === 'cutout' ? 'if (sampled.a < 0.5) discard;' : ''}
    vec3 straight = ${surface === 'opaque' ? 'sampled.rgb' : 'sampled.rgb / max(sampled.a, 0.01)'};
    color = vec4(pow(straight * light.rgb, vec3(1.0 / 2.2)), ${surface === 'translucent' ? 'sampled.a * light.a' : '1.0'});
  }`;

/**
 * Returns a scene for each side of a batch. three.js has no occlusion culling, so it is given what a game's cave culling
 * would gain: the cubes that no daylight reaches are left out.
 */
export function forestScenes({ batches, textures }: ForestMesher, origin: Vec3, sides: number[]): ThreeScene[] {
  const uniforms = { tiles: { value: createTileArray(texelsOf(textures)) } };
  const materials = SURFACES.map(
    (surface) =>
      new THREE.RawShaderMaterial({
        glslVersion: THREE.GLSL3,
        vertexShader,
        fragmentShader: fragmentShaderFor(surface),
        uniforms,
        transparent: surface === 'translucent',
        depthWrite: surface !== 'translucent',
      }),
  );
  const index = quadIndices(MAX_QUADS_PER_MESH);
  const lit = [...batches.values()].filter(({ hasSkyLight }) => hasSkyLight);
  return sides.map((side) => {
    const parts = merged(lit, side).map(({ surface, direction, words }) => {
      const renderOrder = SURFACES.indexOf(surface);
      const { geometry, box } = geometryOf(words, index);
      const mesh = Object.assign(new THREE.Mesh(geometry, materials[renderOrder]), {
        frustumCulled: false,
        renderOrder,
      });
      return {
        mesh,
        direction: direction === ANY_DIRECTION ? undefined : direction,
        box: box.translate(mesh.position.set(...origin)),
      };
    });
    const scene = new THREE.Scene();
    for (const { mesh } of parts) scene.add(mesh);
    scene.updateMatrixWorld();
    scene.matrixWorldAutoUpdate = false;
    return { scene, parts };
  });
}

/** Joins the batches within cubes of `side`, as far as 16-bit indices reach. */
function merged(batches: ForestBatch[], side: number) {
  const groups = new Map<string, ForestBatch[]>();
  for (const batch of batches) {
    const key = [...batch.corner.map((value) => Math.floor(value / side)), batch.surface, batch.direction].join();
    getOrMake(groups, key, () => []).push(batch);
  }
  const step = MAX_QUADS_PER_MESH * WORDS_PER_QUAD;
  return [...groups.values()].flatMap((group) => {
    const words = Uint16Array.from(group.flatMap((batch) => batch.words));
    return Array.from({ length: Math.ceil(words.length / step) }, (_, part) => ({
      ...group[0],
      words: words.slice(part * step, (part + 1) * step),
    }));
  });
}

function geometryOf(words: Uint16Array, index: THREE.BufferAttribute) {
  const geometry = new THREE.BufferGeometry().setIndex(index);
  const attributeOf = (array: THREE.TypedArray, size: number, first: number, isNormalized = false) => {
    const stride = (WORDS_PER_VERTEX * 2) / array.BYTES_PER_ELEMENT;
    const values = array.filter((_, at) => at % stride >= first && at % stride < first + size);
    const attribute = new THREE.BufferAttribute(values, size, isNormalized);
    return isNormalized ? attribute : Object.assign(attribute, { gpuType: THREE.IntType });
  };
  geometry.setAttribute('place', attributeOf(words, 4, 0));
  geometry.setAttribute('mapping', attributeOf(new Int16Array(words.buffer), 2, 4));
  geometry.setAttribute('shade', attributeOf(new Uint8Array(words.buffer), 4, 12, true));
  geometry.setDrawRange(0, (words.length / WORDS_PER_QUAD) * 6);
  const [box, point] = [new THREE.Box3(), new THREE.Vector3()];
  for (let at = 0; at < words.length; at += WORDS_PER_VERTEX)
    box.expandByPoint(point.fromArray(words, at).divideScalar(STEPS_PER_BLOCK));
  geometry.boundingSphere = box.getBoundingSphere(new THREE.Sphere());
  return { geometry, box };
}

/** Clear texels are made black, so that the mips are premultiplied. */
function texelsOf(textures: ForestMesher['textures']): Uint8Array {
  const texels = new Uint8Array(textures.size * TILE_SIZE ** 2 * 4).fill(255);
  [...textures.values()].forEach((texture, layer) => {
    for (let at = 0; texture && at < TILE_SIZE ** 2; at++) {
      const [x, y] = [at % TILE_SIZE, Math.floor(at / TILE_SIZE)].map((place) =>
        Math.floor((place * texture.width) / TILE_SIZE),
      );
      const first = (y * texture.width + x) * 4;
      texels.set(
        texture.data[first + 3] > 0 ? texture.data.slice(first, first + 4) : [0, 0, 0, 0],
        (layer * TILE_SIZE ** 2 + at) * 4,
      );
    }
  });
  return texels;
}
