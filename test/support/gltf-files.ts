import { encode } from 'fast-png';

export const dataUri = (array) =>
  `data:application/octet-stream;base64,${btoa(String.fromCharCode(...new Uint8Array(array.buffer)))}`;
export const toBytes = (json) => new TextEncoder().encode(JSON.stringify(json));

/**
 * A .gltf of one upright unit square facing +z. Its texture has red at the top left, green at the top right and blue
 * below, and its vertex colours are 16-bit integers that are white unless given.
 */
export function squareGltf({ node = {}, color = [65535, 65535, 65535, 65535], textured = true } = {}) {
  const arrays = [
    Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0),
    Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0),
    Uint16Array.from([color, color, color, color].flat()),
    Uint16Array.of(0, 1, 2, 0, 2, 3),
  ];
  const data = Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 255, 255);
  return {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [
      { children: [1], translation: [10, 0, 0] },
      { mesh: 0, ...node },
    ],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1, COLOR_0: 2 }, indices: 3, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: textured ? { baseColorTexture: { index: 0 } } : {} }],
    textures: [{ source: 0 }],
    images: [{ uri: dataUri(encode({ width: 2, height: 2, data }).slice()) }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' },
      { bufferView: 1, componentType: 5126, count: 4, type: 'VEC2' },
      { bufferView: 2, componentType: 5123, count: 4, type: 'VEC4', normalized: true },
      { bufferView: 3, componentType: 5123, count: 6, type: 'SCALAR' },
    ],
    bufferViews: arrays.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
    buffers: arrays.map((array) => ({ uri: dataUri(array), byteLength: array.byteLength })),
  };
}

/** The same JSON inside a .glb. */
export function toGlb(json) {
  const text = JSON.stringify(json);
  const padded = new TextEncoder().encode(text.padEnd(Math.ceil(text.length / 4) * 4));
  const header = Uint32Array.of(0x46546c67, 2, 20 + padded.length, padded.length, 0x4e4f534a);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...padded]);
}

export const CUBE_CORNERS = [0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1];
export const CUBE_INDICES = [
  0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 5, 7, 1, 7, 3,
];
const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};

export const plainPng = (...color) => encode({ width: 1, height: 1, data: Uint8Array.from(color) }).slice();

/** Builds a .gltf, each of whose buffers is a data URI. Every method returns the index of what it added. */
export class GltfBuilder {
  json = { asset: { version: '2.0' }, scenes: [{ nodes: [] }] };

  add(list, entry) {
    return (this.json[list] ??= []).push(entry) - 1;
  }

  view(array, fields = {}) {
    const buffer = this.add('buffers', { uri: dataUri(array), byteLength: array.byteLength });
    return this.add('bufferViews', { buffer, byteLength: array.byteLength, ...fields });
  }

  accessor(array, width, fields = {}) {
    const type = { 1: 'SCALAR', 16: 'MAT4' }[width] ?? `VEC${width}`;
    const componentType = COMPONENT_TYPES[array.constructor.name];
    return this.add('accessors', {
      bufferView: this.view(array),
      componentType,
      type,
      count: array.length / width,
      ...fields,
    });
  }

  floats(values, width) {
    return this.accessor(Float32Array.from(values), width);
  }

  /** `image` is a URI, or a file's bytes. Returns a reference to the texture. */
  texture(image) {
    const source = this.add('images', { uri: typeof image === 'string' ? image : dataUri(image) });
    return { index: this.add('textures', { source }) };
  }

  /** A node in the scene with a unit cube, or with one that faces inwards. */
  cube({ node = {}, mesh = {}, primitive = {}, attributes = {}, material, isInverted = false } = {}) {
    const own = {
      attributes: { POSITION: this.floats(CUBE_CORNERS, 3), ...attributes },
      indices: this.accessor(Uint16Array.from(isInverted ? CUBE_INDICES.toReversed() : CUBE_INDICES), 1),
      material: material && this.add('materials', material),
      ...primitive,
    };
    const index = this.add('nodes', { mesh: this.add('meshes', { primitives: [own], ...mesh }), ...node });
    this.json.scenes[0].nodes.push(index);
    return index;
  }

  get bytes() {
    return toBytes(this.json);
  }
}

/** A cube of 200, 30, 30, with its corners in `data/cube.bin` and its texture in `red paint.png`. */
export function cubeWithSideFiles() {
  const gltf = new GltfBuilder();
  gltf.cube({
    material: {
      pbrMetallicRoughness: { baseColorTexture: gltf.texture('red%20paint.png') },
      normalTexture: gltf.texture('absent.png'),
    },
  });
  gltf.json.buffers[0].uri = 'data/cube.bin';
  return {
    'cube.gltf': gltf.bytes,
    'data/cube.bin': new Uint8Array(Float32Array.from(CUBE_CORNERS).buffer),
    'red paint.png': plainPng(200, 30, 30, 255),
  };
}
