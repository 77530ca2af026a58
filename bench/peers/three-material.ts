// Our look in three.js, in its cheapest form: lighting is computed for each vertex, not for each pixel.

import * as THREE from 'three';
import { DEFAULT_SETTINGS } from '../../src/renderer/settings.js';
import { describeAtmosphere } from '../../src/renderer/shading/atmosphere.js';
import { COLORS, FIRST_COLOR, FIRST_LAMP, TILES } from '../scenes.js';

export const TILE_SIZE = 16;
/** The light at the default time of day. */
export const DAYLIGHT = describeAtmosphere(DEFAULT_SETTINGS, 0, {
  eye: [0, 0, 0],
  direction: [0, 0, -1],
  liquid: undefined,
  isOrthographic: false,
  hasLandscape: false,
  sky: undefined,
});

/** The vertex inputs that both of the peer's materials share. */
export const VERTEX_INPUTS = /* glsl */ `
  uniform vec3 lightDirection, ambientLight, directLight;
  in uvec4 place;
  in uvec4 shade;
  out vec3 light;
  out vec3 texel;`;

export const UNPACK_VERTEX = /* glsl */ `
  uint axis = shade.g >> 6;
  vec3 normal = vec3(equal(uvec3(axis), uvec3(0, 1, 2))) * (shade.b >> 6 == 0u ? 1.0 : -1.0);
  vec4 levels = vec4(shade & 63u) / 60.0;
  float sides = 0.76 + 0.24 * normal.y + 0.06 * (abs(normal.z) - abs(normal.x));
  float openness = 1.0 - 0.2375 * float(shade.r >> 6);
  vec3 sun = directLight * max(dot(normal, lightDirection), 0.0) * smoothstep(0.6, 1.0, levels.a);
  vec3 ambient = ambientLight * sides + directLight * 0.2 * lightDirection.y * (0.5 - 0.5 * normal.y);
  vec3 daylight = ambient * levels.a * levels.a * (0.55 + 0.45 * levels.a) + sun;
  vec3 lamps = levels.rgb * levels.rgb * levels.rgb * 0.95 * (1.0 + sides) / (1.0 + 3.0 * daylight.g);
  light = place.w == ${FIRST_LAMP}u ? vec3(1.4) : (0.011 * sides + daylight + lamps) * openness;

  vec3 corner = vec3(place.xyz);
  vec2 along = axis == 0u ? corner.zy : axis == 1u ? corner.xz : corner.xy;
  texel = vec3(along * vec2(normal.x > 0.0 || normal.z < 0.0 ? -1.0 : 1.0, normal.y > 0.0 ? 1.0 : -1.0), place.w);`;

const vertexShader = /* glsl */ `
  uniform mat4 modelViewMatrix, projectionMatrix;
  ${VERTEX_INPUTS}

  void main() {
    ${UNPACK_VERTEX}
    gl_Position = projectionMatrix * (modelViewMatrix * vec4(corner, 1.0));
  }`;

const fragmentShader = /* glsl */ `
  precision highp float;
  uniform mediump sampler2DArray tiles;
  in vec3 light;
  in vec3 texel;
  out vec4 color;

  void main() {
    color = vec4(pow(texture(tiles, texel).rgb * light, vec3(1.0 / 2.2)), 1.0);
  }`;

/** The texture array's texels. */
export async function loadTiles(): Promise<Uint8Array> {
  const context = new OffscreenCanvas(TILE_SIZE, TILE_SIZE * (FIRST_COLOR + COLORS.length)).getContext('2d', {
    willReadFrequently: true,
  })!;
  for (const [layer, name] of TILES.entries()) {
    context.drawImage(await new THREE.ImageLoader().loadAsync(`../textures/${name}.png`), 0, layer * TILE_SIZE);
  }
  COLORS.forEach((color, index) => {
    context.fillStyle = `rgb(${color.join()})`;
    context.fillRect(0, (FIRST_COLOR + index) * TILE_SIZE, TILE_SIZE, TILE_SIZE);
  });
  return new Uint8Array(context.getImageData(0, 0, TILE_SIZE, context.canvas.height).data.buffer);
}

export function createTileArray(texels: Uint8Array): THREE.DataArrayTexture {
  return Object.assign(new THREE.DataArrayTexture(texels, TILE_SIZE, TILE_SIZE, texels.length / (4 * TILE_SIZE ** 2)), {
    colorSpace: THREE.SRGBColorSpace,
    wrapS: THREE.RepeatWrapping,
    wrapT: THREE.RepeatWrapping,
    minFilter: THREE.NearestMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

export function createMaterial(texels: Uint8Array): THREE.RawShaderMaterial {
  const { lightDirection, ambientLight, directLight } = DAYLIGHT;
  const values = Object.entries({ tiles: createTileArray(texels), lightDirection, ambientLight, directLight });
  const uniforms = Object.fromEntries(values.map(([name, value]) => [name, { value }]));
  return new THREE.RawShaderMaterial({ glslVersion: THREE.GLSL3, vertexShader, fragmentShader, uniforms });
}
