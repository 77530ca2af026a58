// The three.js peer with its cascaded shadow maps, the addon `CSM`. That needs one of three's own lit materials, which
// here does no more than look up the shadow.

import * as THREE from 'three';
import { CSM } from 'three/examples/jsm/csm/CSM.js';
import { UNPACK_VERTEX, VERTEX_INPUTS } from './three-material.js';
import type { ThreePeer, VolumeScene } from './three.js';

/** Returns what to run after each frame's culling. `reach` is how far from the camera there are shadows. */
export function addShadows(
  { renderer, camera, material: plain }: ThreePeer,
  { scene, parts }: VolumeScene,
  reach: number,
): () => void {
  const toSun = new THREE.Vector3(...(plain.uniforms.lightDirection.value as number[]));
  const csm = new CSM({
    camera,
    parent: scene,
    cascades: 3,
    maxFar: reach,
    shadowMapSize: 1024,
    lightDirection: toSun.clone().negate(),
    lightIntensity: Math.PI,
  });
  const material = new THREE.MeshLambertMaterial();
  csm.setupMaterial(material);
  const addCascades = material.onBeforeCompile.bind(material);
  material.onBeforeCompile = (shader) => {
    addCascades(shader, renderer);
    Object.assign(shader.uniforms, plain.uniforms);
    shader.vertexShader = `${VERTEX_INPUTS} out vec3 sunlight;\n${shader.vertexShader}`.replace(
      '#include <beginnormal_vertex>',
      `${UNPACK_VERTEX}
      vec3 objectNormal = normal;
      light -= sun * openness;
      sunlight = directLight * smoothstep(0.6, 1.0, levels.a) * openness;`,
    );
    shader.fragmentShader =
      `uniform mediump sampler2DArray tiles; in vec3 light, sunlight, texel;\n${shader.fragmentShader}`.replace(
        '#include <map_fragment>',
        `vec3 albedo = texture(tiles, texel).rgb;
      diffuseColor.rgb = albedo * sunlight;
      totalEmissiveRadiance = albedo * light;`,
      );
  };
  renderer.shadowMap.enabled = true;

  const seen = new Set<THREE.Mesh>();
  for (const { mesh, direction } of parts) {
    const { geometry } = mesh;
    const { count } = geometry.drawRange;
    const { data } = geometry.getAttribute('place') as THREE.InterleavedBufferAttribute;
    geometry.setAttribute('position', new THREE.InterleavedBufferAttribute(data, 3, 0));
    // Given any normal attribute, three.js does not derive a normal for each pixel.
    geometry.setAttribute('normal', geometry.getAttribute('position'));
    // Only the faces that look away from the sun are drawn into the maps.
    const castShadow = toSun.getComponent(direction >> 1) > 0 === Boolean(direction & 1);
    Object.assign(mesh, { material, castShadow, receiveShadow: true, frustumCulled: true });
    // A caster that the camera cannot see must stay `visible`, so it draws no indices in the picture.
    mesh.onBeforeShadow = () => geometry.setDrawRange(0, count);
    mesh.onBeforeRender = () => geometry.setDrawRange(0, seen.has(mesh) ? count : 0);
  }
  return () => {
    for (const { mesh } of parts) {
      seen[mesh.visible ? 'add' : 'delete'](mesh);
      mesh.visible ||= mesh.castShadow;
    }
    if (renderer.shadowMap.autoUpdate) csm.update();
    for (const light of csm.lights) for (const part of [light, light.target]) part.updateMatrixWorld();
  };
}
